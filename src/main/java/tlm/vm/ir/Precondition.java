package tlm.vm.ir;

import java.util.ArrayList;
import java.util.List;
import tlm.term.Int;
import tlm.term.Term;
import tlm.term.Var;

/**
 * A test without which a clause's body must fail. A call evaluates it before it leaves a choice point, so clauses with
 * exclusive tests run as an if-then-else would. It is only a hint: the body must still make the test.
 */
public record Precondition(Pattern left, Comparison comparison, Pattern right) {
    /** How the two terms must compare. {@code LESS} and {@code NOT_LESS} apply to integers. */
    public enum Comparison {
        EQUAL,
        /** Like {@link #EQUAL}, but the right term has no variables, and is compared down to {@link IndexKey#DEPTH}. */
        ALIKE,
        UNEQUAL,
        LESS,
        NOT_LESS;

        /**
         * True if the comparison certainly fails. It avoids a switch, which the JVM would not fold for a constant
         * comparison.
         */
        public boolean isFalseOf(Term left, Term right) {
            if (this == ALIKE) {
                return !IndexKey.mayMatch(left, right, IndexKey.DEPTH);
            }
            Term a = left.deref();
            Term b = right.deref();
            if (a instanceof Int x && b instanceof Int y) {
                return isOrder()
                        ? (x.value < y.value) == (this == NOT_LESS)
                        : (x.value == y.value) == (this == UNEQUAL);
            } else if (a instanceof Var || b instanceof Var) {
                return false;
            }
            return this == EQUAL ? IndexKey.of(a) != IndexKey.of(b) : this == UNEQUAL && a == b;
        }

        public boolean isOrder() {
            return this == LESS || this == NOT_LESS;
        }

        /** True if the body's own test might raise an error, which skipping the clause for a later test would hide. */
        public boolean mayRaiseError(Term left, Term right) {
            return isOrder() && !(left.deref() instanceof Int && right.deref() instanceof Int);
        }
    }

    /**
     * Returns the tests that a body begins with. It stops at any other goal, which could have an effect or raise an
     * error.
     */
    public static List<Precondition> leading(Goal body) {
        List<Precondition> found = new ArrayList<>();
        gather(body, found);
        return found;
    }

    /**
     * Adds the goal's leading tests. Returns true if it holds only tests, so that the next goal may be examined too.
     */
    private static boolean gather(Goal goal, List<Precondition> found) {
        if (goal instanceof Goal.All all) {
            for (Goal each : all.goals()) {
                if (!gather(each, found)) {
                    return false;
                }
            }
            return true;
        }
        boolean holds = !(goal instanceof Goal.Not);
        Goal test = goal instanceof Goal.Not not ? not.goal() : goal;
        Comparison equality = holds ? Comparison.EQUAL : Comparison.UNEQUAL;
        if (test instanceof Goal.Same same) {
            return found.add(new Precondition(same.left(), equality, same.right()));
        } else if (test instanceof Goal.Unify unify) {
            return found.add(new Precondition(unify.left(), equality, unify.right()));
        } else if (test instanceof Goal.Arithmetic less && less.operator() == Operator.LESS) {
            Comparison order = holds ? Comparison.LESS : Comparison.NOT_LESS;
            return found.add(
                    new Precondition(less.args().get(0), order, less.args().get(1)));
        }
        return test instanceof Goal.IsKind;
    }
}
