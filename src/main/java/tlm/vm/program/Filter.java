package tlm.vm.program;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tlm.term.Cons;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.ir.IndexKey;
import tlm.vm.ir.Precondition;

/** A {@link Precondition} on parts of a call's arguments, which a call tests before it leaves a choice point for the clause. */
public record Filter(Place left, Precondition.Comparison comparison, Place right) {
    /** Stands for a part that the arguments do not have yet. Nothing binds it. */
    private static final Var UNKNOWN = new Var(0);

    /**
     * An operand. Its path holds an argument's position and then the positions of parts within it. With an empty path it is
     * the fixed term, of which only the outermost symbol counts.
     */
    public static final class Place {
        public final int[] path;
        public final Term fixed;

        Place(Term fixed, int... path) {
            this.path = path;
            this.fixed = fixed;
        }

        private Term in(Term[] args) {
            return path.length == 0 ? fixed : follow(path, args);
        }

        static Term follow(int[] path, Term[] args) {
            Term term = args[path[0]];
            for (int i = 1; i < path.length; i++) {
                term = part(term, path[i]);
            }
            return term;
        }
    }

    /** Returns an argument of translated code, which holds null for an output that has no variable. */
    public static Term orUnknown(@Nullable Term argument) {
        return argument == null ? UNKNOWN : argument;
    }

    public static Term part(Term whole, int position) {
        Term term = whole.deref();
        if (term instanceof Cons cell) {
            return position == 0 ? cell.head : cell.tail;
        }
        return term instanceof Struct struct && position < struct.arity() ? struct.arg(position) : UNKNOWN;
    }

    /** False if some filter certainly fails. It stops at one that could raise an error, which the clause itself must do. */
    static boolean admit(Filter[] filters, Term[] args) {
        for (Filter filter : filters) {
            Term a = filter.left.in(args);
            Term b = filter.right.in(args);
            if (filter.comparison.isFalseOf(a, b)) {
                return false;
            } else if (filter.comparison.mayRaiseError(a, b)) {
                break;
            }
        }
        return true;
    }

    /** The key that the filters demand at a place, or {@link IndexKey#ANY}. Like {@link #admit}, it stops at one that could raise an error. */
    static long keyAt(Filter[] filters, int[] path) {
        for (int i = 0; i < filters.length && !filters[i].comparison.isOrder(); i++) {
            if (filters[i].key() != IndexKey.ANY && Arrays.equals(filters[i].left.path, path)) {
                return filters[i].key();
            }
        }
        return IndexKey.ANY;
    }

    /** The key that it demands of its left place; {@link IndexKey#ANY} if it is not such a filter. */
    long key() {
        return comparison == Precondition.Comparison.EQUAL && right.path.length == 0
                ? IndexKey.of(right.fixed)
                : IndexKey.ANY;
    }
}
