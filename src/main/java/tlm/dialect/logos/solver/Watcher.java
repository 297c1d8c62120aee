package tlm.dialect.logos.solver;

import tlm.term.Var;

/** Something that waits for a variable to be bound. */
public interface Watcher {
    /** False if the binding, which has been made, must fail. */
    boolean wake(Var bound);
}
