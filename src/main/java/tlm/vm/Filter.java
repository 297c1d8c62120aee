package tlm.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;

/** A {@link Precondition} on parts of a call's arguments. */
final class Filter {
    private static final int[] NOWHERE = {};

    /** An argument's position and then those of parts within it; or, with no path, the outside of a term. */
    private static final class Place {
        private final int[] path;
        private final Term fixed;

        /** If the path has just that; otherwise -1. It is the usual case, and worth a short cut. */
        private final int argument;

        Place(int[] path, Term fixed) {
            this.path = path;
            this.fixed = fixed;
            argument = path.length == 1 ? path[0] : -1;
        }

        /** None if the arguments do not have that part yet. */
        @Nullable
        Term in(Term[] args) {
            Term term = path.length == 0 ? fixed : args[path[0]].deref();
            for (int i = 1; i < path.length; i++) {
                if (term instanceof Cons cell) {
                    term = (path[i] == 0 ? cell.head : cell.tail).deref();
                } else if (term instanceof Struct struct && path[i] < struct.args.length) {
                    term = struct.args[path[i]].deref();
                } else {
                    return null;
                }
            }
            return term;
        }
    }

    private final Place left;
    private final Precondition.Comparison comparison;
    private final Place right;

    private Filter(Place left, Precondition.Comparison comparison, Place right) {
        this.left = left;
        this.comparison = comparison;
        this.right = right;
    }

    /** None if the head does not hold its variables. */
    static Optional<Filter> of(Precondition test, List<Pattern> head) {
        Place left = place(test.left(), head);
        Place right = place(test.right(), head);
        return left == null || right == null
                ? Optional.empty()
                : Optional.of(new Filter(left, test.comparison(), right));
    }

    private static @Nullable Place place(Pattern operand, List<Pattern> head) {
        if (operand instanceof Pattern.Variable) {
            List<Integer> path = new ArrayList<>();
            return findIn(head, operand, path)
                    ? new Place(path.stream().mapToInt(i -> i).toArray(), Atom.NIL)
                    : null;
        } else if (operand instanceof Pattern.Compound compound) {
            return new Place(NOWHERE, new Struct(compound.functor(), Registers.NONE));
        }
        return new Place(NOWHERE, operand instanceof Pattern.Constant it ? it.value() : new Cons(Atom.NIL, Atom.NIL));
    }

    private static boolean findIn(List<Pattern> parts, Pattern variable, List<Integer> path) {
        for (int i = 0; i < parts.size(); i++) {
            path.add(i);
            if (parts.get(i).equals(variable) || findIn(cells(parts.get(i)), variable, path)) {
                return true;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }

    /** A list's parts as they are at run time. Only its first two items are worth a look. */
    private static List<Pattern> cells(Pattern pattern) {
        if (pattern instanceof Pattern.Sequence list && list.items().size() > 1) {
            return List.of(
                    list.items().get(0),
                    new Pattern.Sequence(list.items().subList(1, 2), new Pattern.Constant(Atom.NIL)));
        }
        return pattern.parts();
    }

    boolean rejects(Term[] args) {
        Term a = left.argument >= 0 ? args[left.argument].deref() : left.in(args);
        Term b = right.argument >= 0 ? args[right.argument].deref() : right.in(args);
        if (a instanceof Int x && b instanceof Int y) {
            return switch (comparison) {
                case EQUAL -> x.value != y.value;
                case UNEQUAL -> x.value == y.value;
                case LESS -> x.value >= y.value;
                case NOT_LESS -> x.value < y.value;
            };
        } else if (a == null || b == null || a instanceof Var || b instanceof Var) {
            return false;
        }
        return comparison == Precondition.Comparison.EQUAL
                ? IndexKey.of(a) != IndexKey.of(b)
                : comparison == Precondition.Comparison.UNEQUAL && a == b;
    }
}
