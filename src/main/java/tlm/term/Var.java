package tlm.term;

import org.jspecify.annotations.Nullable;

/** A logic variable. Only the machine binds one, because it must be able to undo that. A subclass may carry constraints. */
public non-sealed class Var extends Term {
    /** The machine's clock when this was made. A variable younger than the last choice needs no undoing. */
    public final long birth;

    public @Nullable Term value;

    public Var(long birth) {
        this.birth = birth;
    }
}
