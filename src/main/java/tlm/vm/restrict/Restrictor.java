package tlm.vm.restrict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import tlm.term.Cons;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.term.unify.Binder;
import tlm.vm.trail.BacktrackState;

/**
 * Keeps terms within {@linkplain Restriction restrictions}, by attributed variables. A check tests the parts of a term
 * that are known, and turns each unbound part into a {@link RestrictedVar}, whose value is checked in turn when it is
 * bound.
 *
 * <p>A term that has passed stays valid as long as the bindings inside it do, so checks are memoized. Only a random
 * sample of the compound terms is recorded. That is enough to end the check of a cyclic term, and to make the checks of
 * all the tails of a list take linear time together.
 */
public final class Restrictor implements Binder {
    /**
     * The memo records one compound term in this many, chosen irregularly. A fixed stride could miss every cell of a
     * list of compound items.
     */
    private static final int SAMPLE = 16;

    private record Part(Term term, Restriction restriction) {}

    /** The result of one call of {@link #restrict}, shared by all the terms that it has memoized. */
    private static final class Check {
        boolean hasFailed;
        boolean isRecorded;
        /** True if it relied on an earlier check that backtracking may invalidate. */
        boolean isProvisional;
        /**
         * The result holds while this is bound. Null while the check runs, and if no backtracking can invalidate it.
         */
        @Nullable
        Var witness;

        boolean holds() {
            return !hasFailed && (witness == null || witness.value != null);
        }
    }

    private final BacktrackState backtracking;
    private final Runnable limits;
    private final Deque<Part> pending = new ArrayDeque<>();
    /** The variables that the running check has met inside the term. */
    private final List<Var> met = new ArrayList<>();

    private final Map<Restriction, Map<Term, Check>> passed = new HashMap<>();
    private final SplittableRandom sampler = new SplittableRandom(0);

    /** Installs itself as the binder, so that it checks every later binding. */
    public Restrictor(BacktrackState backtracking, Runnable limits) {
        this.backtracking = backtracking;
        this.limits = limits;
        backtracking.setBinder(this);
    }

    @Override
    public boolean bind(Var variable, Term value) {
        backtracking.set(variable, value);
        if (variable instanceof RestrictedVar restricted) {
            for (Restriction restriction : restricted.restrictions) {
                if (!restrict(value, restriction)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Restricts a term. Returns false if the term lies outside the restriction, and the caller must then backtrack. */
    public boolean restrict(Term term, Restriction restriction) {
        Check check = new Check();
        boolean fits = visit(term.deref(), restriction, check);
        while (fits && !pending.isEmpty()) {
            Part part = pending.pop();
            fits = visit(part.term.deref(), part.restriction, check);
            noteVariables(part.term);
        }
        check.hasFailed = !fits;
        if (fits && check.isRecorded && (check.isProvisional || (!met.isEmpty() && backtracking.mayUnbind(met)))) {
            check.witness = backtracking.witness();
        }
        pending.clear();
        met.clear();
        return fits;
    }

    private void noteVariables(Term part) {
        for (Term link = part; link instanceof Var variable; link = variable.value) {
            met.add(variable);
        }
    }

    private boolean visit(Term term, Restriction restriction, Check check) {
        if (term instanceof Var variable) {
            if (!RestrictedVar.restrictionsOf(variable).contains(restriction)) {
                backtracking.set(variable, RestrictedVar.narrowed(variable, restriction));
            }
            return true;
        }
        List<Restriction> parts = restriction.ofParts(term);
        if (parts != null && !parts.isEmpty() && isNew(term, restriction, check)) {
            pushParts(term, parts);
        }
        return parts != null;
    }

    /** False if the term is known to pass, or is being checked already. */
    private boolean isNew(Term compound, Restriction restriction, Check check) {
        Map<Term, Check> known = passed.computeIfAbsent(restriction, unused -> new WeakHashMap<>());
        Check earlier = known.get(compound);
        if (earlier != null && earlier.holds()) {
            check.isProvisional |= earlier.witness != null;
            return false;
        }
        if (sampler.nextInt(SAMPLE) == 0) {
            known.put(compound, check);
            check.isRecorded = true;
            limits.run();
        }
        return true;
    }

    private void pushParts(Term compound, List<Restriction> parts) {
        if (compound instanceof Cons cell) {
            pending.push(new Part(cell.tail, parts.get(1)));
            pending.push(new Part(cell.head, parts.get(0)));
        } else {
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(new Part(((Struct) compound).arg(i), parts.get(i)));
            }
        }
    }
}
