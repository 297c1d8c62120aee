package tlm.vm;

import tlm.term.Term;

/** Hears from {@link Probes}. What it keeps in {@link Cell}s follows the search, except where {@link Tables} move it. */
public interface Inspector {
    Inspector NONE = new Inspector() {};

    /** The terms are the caption's. */
    default void onPort(TraceListener.Port port, Caption caption, Term[] terms) {}

    /** The head of a clause has matched. */
    default void onRule(Probes.Rule rule, Term[] variables) {}

    /** The call that has just begun takes its answers from the table of an earlier one. */
    default void onTable() {}

    /** An action that brings it back to the present call, when that has an answer to go on with. */
    default Runnable suspension() {
        return () -> {};
    }

    /** An action that makes the present call's proof that of whichever call is running then. */
    default Runnable evidence() {
        return () -> {};
    }
}
