package tlm.term;

/** A run-time value. Constants compare with {@code equals}; variables and compound terms only by identity. */
public abstract sealed class Term
        permits Var, Atom, Int, BigInt, Decimal, Quote, AsciiCode, ScanCode, Composite, Foreign {
    /**
     * Follows bindings to a value or to an unbound variable. The JVM inlines this everywhere, so it handles one binding
     * without a loop, and leaves longer chains to another method.
     */
    public final Term deref() {
        if (!(this instanceof Var variable)) {
            return this;
        }
        Term value = variable.value;
        if (value == null) {
            return this;
        }
        return value instanceof Var ? value.followChain() : value;
    }

    private Term followChain() {
        Term term = this;
        while (term instanceof Var variable) {
            Term value = variable.value;
            if (value == null) {
                break;
            }
            term = value;
        }
        return term;
    }

    public final boolean isCompound() {
        return this instanceof Cons || this instanceof Struct;
    }
}
