package tlm.term;

import org.jspecify.annotations.Nullable;

/**
 * A logic variable. Only the machine binds one, because it must be able to undo that. A subclass may carry constraints.
 */
public non-sealed class Var extends Term {
    /**
     * The machine's clock when the variable was made. A variable that is younger than the newest choice point is not
     * trailed.
     */
    public final long birth;

    /** Null while the variable is unbound. */
    public @Nullable Term value;

    public Var(long birth) {
        this.birth = birth;
    }

    /** Returns the variable as it was before any constraint was put on it, so that a printer can keep its name. */
    public Var original() {
        return this;
    }
}
