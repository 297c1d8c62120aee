package tlm.term;

import org.jspecify.annotations.Nullable;

/** A compound term: a list cell or a structure. */
public abstract sealed class Composite extends Term permits Cons, Struct {
    /**
     * A cache for occurs checks: while this variable is bound, the term holds no unbound variable. Null until a check
     * has visited the term. With compressed references the field fits in the padding of both a {@link Cons} and a
     * {@link Struct}.
     */
    public @Nullable Var groundWhile;
}
