package tlm.vm.ir;

import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;

/**
 * Summarizes the principal functor or constant of a term in one word, for clause indexing. Terms whose keys differ
 * cannot unify, unless one key is {@link #ANY}. Equal keys prove nothing, which is safe because the clause's own code
 * still unifies. This class is public only for the other packages of the VM.
 */
public final class IndexKey {
    /** The key of a variable, which matches anything. */
    public static final long ANY = 0;

    /** The levels of a term that indexes look at. An argument itself is the first. */
    public static final int DEPTH = 4;

    public static final long LIST = 1;

    private static final long ATOM = 2;
    private static final long STRUCT = 3;
    private static final long INTEGER = 4;
    private static final long OTHER = 5;

    private static final int TAG_BITS = 3;
    private static final long TAG_MASK = (1 << TAG_BITS) - 1;

    private IndexKey() {}

    /** Returns the key of a term, which must already be dereferenced. */
    public static long of(Term term) {
        if (term instanceof Cons) {
            return LIST;
        } else if (term instanceof Var) {
            return ANY;
        } else if (term instanceof Atom atom) {
            return key(atom.serial(), ATOM);
        } else if (term instanceof Int number) {
            return key(number.value, INTEGER);
        } else if (term instanceof Struct struct) {
            return key(struct.functor.serial(), STRUCT);
        }
        return key(term.hashCode(), OTHER);
    }

    /** False if, within so many levels, some key of a term differs from that of a term without variables. */
    public static boolean mayMatch(Term term, Term ground, int levels) {
        Term value = term.deref();
        if (value == ground || value instanceof Var || levels == 0) {
            return true;
        } else if (value instanceof Cons cell) {
            return ground.deref() instanceof Cons other
                    && mayMatch(cell.head, other.head, levels - 1)
                    && mayMatch(cell.tail, other.tail, levels - 1);
        } else if (value instanceof Struct struct) {
            return ground.deref() instanceof Struct other
                    && struct.functor == other.functor
                    && partsMayMatch(struct, other, levels - 1);
        }
        return of(value) == of(ground.deref());
    }

    private static boolean partsMayMatch(Struct struct, Struct ground, int levels) {
        for (int i = 0; i < struct.arity(); i++) {
            if (!mayMatch(struct.arg(i), ground.arg(i), levels)) {
                return false;
            }
        }
        return true;
    }

    public static long[] ofEach(Term[] terms) {
        long[] keys = new long[terms.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = of(terms[i].deref());
        }
        return keys;
    }

    /** Equals {@code of(term) == key}, but the JVM reduces it to one or two tests when the key is a constant. */
    public static boolean matches(Term term, long key) {
        long tag = key & TAG_MASK;
        if (tag == LIST) {
            return term instanceof Cons;
        } else if (tag == ATOM) {
            return term instanceof Atom atom && atom.serial() == (int) (key >> TAG_BITS);
        } else if (tag == STRUCT) {
            return term instanceof Struct struct && struct.functor.serial() == (int) (key >> TAG_BITS);
        }
        return tag == INTEGER ? term instanceof Int number && key(number.value, INTEGER) == key : of(term) == key;
    }

    public static long of(Pattern pattern) {
        if (pattern instanceof Pattern.Constant constant) {
            return of(constant.value());
        } else if (pattern instanceof Pattern.Compound compound) {
            return key(compound.functor().serial(), STRUCT);
        }
        return pattern instanceof Pattern.Sequence ? LIST : ANY;
    }

    private static long key(long value, long tag) {
        return value << TAG_BITS | tag;
    }

    public static boolean isStruct(long key) {
        return (key & TAG_MASK) == STRUCT;
    }
}
