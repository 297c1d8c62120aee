package tlm.dialect.logos.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Composite;
import tlm.term.Cons;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;

/**
 * Finds the unbound variables of a term, for the occurs check and the solver. A plain occurs check would make a program
 * that hands a large term around quadratic. So this depth-first walk memoizes groundness, and is linear overall on
 * ground data: once a long ground list has been walked, binding a variable to any of its tails takes one step.
 *
 * <p>The memo is the field {@code groundWhile} of each compound term, which fits in the object's padding. It holds a
 * witness: a variable that is bound for as long as the term is known to be ground. That is {@link #ALWAYS} if the term
 * is ground without any binding. If the term is ground only through bindings, it is a witness that backtracking
 * unbinds. Any other term gets a variable that is never bound, which only marks it as seen in this walk.
 */
final class VariableWalk {
    private static final Var ALWAYS = new Var(0);
    private static final int STEPS_BETWEEN_LIMITS = 1 << 14;

    static {
        ALWAYS.value = Atom.NIL;
    }

    private final Machine machine;
    private @Nullable Composite[] path = new Composite[16];
    private int[] nextPart = new int[16];
    private int depth;

    /** Every term on the current path at a depth less than this is known to contain an unbound variable. */
    private int openBelow;

    /** Every term on the current path at a depth less than this is known to contain a binding that backtracking may undo. */
    private int boundBelow;

    private int steps;

    VariableWalk(Machine machine) {
        this.machine = machine;
    }

    /**
     * The occurs check. {@code lasting} is false during a trial unification, whose bindings are undone without the
     * trail.
     */
    boolean occurs(Var variable, Term term, boolean lasting) {
        return term instanceof Composite whole
                && !isPlainlyWithout(variable, whole)
                && anyMatch(whole, found -> found == variable, lasting);
    }

    /** The fast path: most bindings are to a new cell whose parts need no walk. */
    private static boolean isPlainlyWithout(Var variable, Composite term) {
        if (term instanceof Cons cell) {
            return isLeaf(cell.head, variable) && isLeaf(cell.tail, variable);
        }
        Struct struct = (Struct) term;
        for (int i = 0; i < struct.arity(); i++) {
            if (!isLeaf(struct.arg(i), variable)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLeaf(Term part, Var other) {
        Term term = part.deref();
        return term instanceof Composite whole ? isKnownGround(whole) : term != other;
    }

    private static boolean isKnownGround(Composite term) {
        Var witness = term.groundWhile;
        return witness != null && witness.value != null;
    }

    /** Tests the variables from left to right, some perhaps more than once, until one passes. */
    boolean anyMatch(Term term, Predicate<Var> test, boolean lasting) {
        // This is never bound. It marks the parts that this walk has seen, which a term may share many times over.
        Var seen = new Var(0);
        openBelow = 0;
        boundBelow = 0;
        boolean found = visit(term, test, seen);
        while (!found && depth > 0) {
            int position = nextPart[depth - 1]++;
            Term part = part(requireNonNull(path[depth - 1]), position);
            if (part == null) {
                leave(seen, lasting);
            } else {
                found = visit(part, test, seen);
            }
        }
        Arrays.fill(path, 0, depth, null);
        depth = 0;
        return found;
    }

    private static @Nullable Term part(Composite term, int position) {
        if (term instanceof Struct struct) {
            return position < struct.arity() ? struct.arg(position) : null;
        }
        return switch (position) {
            case 0 -> ((Cons) term).head;
            case 1 -> ((Cons) term).tail;
            default -> null;
        };
    }

    private boolean visit(Term part, Predicate<Var> test, Var seen) {
        Term term = part.deref();
        if (term != part) {
            boundBelow = depth;
        }
        if (term instanceof Var variable) {
            openBelow = depth;
            return test.test(variable);
        } else if (term instanceof Composite whole) {
            if (whole.groundWhile == seen) {
                openBelow = depth;
            } else if (!isKnownGround(whole)) {
                enter(whole);
            } else if (whole.groundWhile != ALWAYS) {
                boundBelow = depth;
            }
        }
        return false;
    }

    private void enter(Composite term) {
        if (depth == path.length) {
            path = Arrays.copyOf(path, 2 * depth);
            nextPart = Arrays.copyOf(nextPart, 2 * depth);
        }
        path[depth] = term;
        nextPart[depth++] = 0;
        if (++steps % STEPS_BETWEEN_LIMITS == 0) {
            machine.checkLimits();
        }
    }

    private void leave(Var seen, boolean lasting) {
        depth--;
        Composite term = requireNonNull(path[depth]);
        path[depth] = null;
        if (depth >= openBelow && depth >= boundBelow) {
            term.groundWhile = ALWAYS;
        } else {
            term.groundWhile =
                    depth >= openBelow && lasting ? machine.backtracking().witness() : seen;
        }
        openBelow = Math.min(openBelow, depth);
        boundBelow = Math.min(boundBelow, depth);
    }
}
