package tlm.term;

import org.jspecify.annotations.Nullable;

/** A term with parts. */
public abstract sealed class Composite extends Term permits Cons, Struct {
    /**
     * A note for occurs checks: while this variable is bound, the term holds no unbound one. It costs no memory, as it
     * fills the object's padding.
     */
    public @Nullable Var groundWhile;
}
