package tlm.dialect.logos.search;

import java.util.List;
import tlm.dialect.logos.solver.Disequation;
import tlm.dialect.logos.solver.Solver;
import tlm.dialect.logos.solver.Solver.Comparison;
import tlm.dialect.logos.solver.ValueRegion;
import tlm.term.Term;
import tlm.vm.engine.Machine;
import tlm.vm.fair.Scheduler;

/**
 * Decides whether terms are in a {@link ValueRegion} when that depends on their unbound variables. A negation must continue
 * differently inside and outside a region, and must not give the same answer twice.
 *
 * <p>The technique is case splitting on one variable at a time. To match {@code X} with {@code f(a)}, it tries {@code X
 * isnt f}, and then {@code X=f(Y)}, which splits again into {@code Y/=a} and {@code Y=a}. The cases are disjoint and
 * cover every value, and each is a fair choice of the search. Each step returns the next (a trampoline), so a long
 * analysis does not grow the Java stack.
 */
final class CaseSplitter {
    private static final int STEPS_BETWEEN_LIMITS = 256;

    /** One step of the analysis, which does its work and returns the next. */
    interface Step {
        Step next();
    }

    /** The outcomes that end an analysis. Neither is ever run as a step. */
    enum End implements Step {
        SUCCEED,
        FAIL;

        @Override
        public Step next() {
            return this;
        }
    }

    private final Machine machine;
    private final Solver solver;
    private final Scheduler scheduler;
    private final Lookahead lookahead;

    CaseSplitter(LogosRuntime runtime) {
        machine = runtime.machine;
        solver = runtime.solver;
        scheduler = runtime.scheduler;
        lookahead = runtime.lookahead;
    }

    boolean run(Step first) {
        Step step = first;
        for (int count = 1; !(step instanceof End); count++) {
            if (count % STEPS_BETWEEN_LIMITS == 0) {
                machine.checkLimits();
            }
            step = step.next();
        }
        return step == End.SUCCEED;
    }

    /**
     * Continues with {@code inside} where the terms are an instance of the pattern, and with {@code outside} elsewhere.
     */
    Step match(Term terms, Term pattern, Step inside, Step outside) {
        Comparison comparison = solver.compare(terms, pattern);
        if (!(comparison instanceof Comparison.Depends open)) {
            return comparison == Comparison.Known.EQUAL ? inside : outside;
        }
        Step deeper = () -> match(terms, pattern, inside, outside);
        scheduler.orElse(() -> solver.assume(open.variable(), open.outside()) && !lookahead.refutes() && run(deeper));
        return solver.forbid(open.variable(), open.outside()) ? outside : End.FAIL;
    }

    /** Like {@link #match}, for a region: the terms are inside if they match its values and meet its constraints. */
    Step decide(Term terms, ValueRegion region, Step inside, Step outside) {
        if (inside == End.FAIL && region.constraints().isEmpty()) {
            return solver.forbid(terms, region.values()) ? outside : End.FAIL;
        } else if (!machine.backtracking().attempt(() -> solver.confine(terms, region))) {
            return outside;
        }
        Step constraints = () -> {
            ValueRegion instance = solver.instance(region);
            return machine.unify(instance.values(), terms)
                    ? meet(instance.constraints(), 0, inside, outside)
                    : End.FAIL;
        };
        return match(terms, region.values(), constraints, outside);
    }

    /** Splits on each constraint from this position on. The terms are outside as soon as one is violated. */
    private Step meet(List<Disequation> constraints, int position, Step inside, Step outside) {
        if (position == constraints.size()) {
            return inside;
        }
        Disequation each = constraints.get(position);
        Step rest = () -> meet(constraints, position + 1, inside, outside);
        if (inside != End.FAIL || position + 1 < constraints.size()) {
            scheduler.orElse(() -> solver.forbid(each.left(), each.right()) && run(rest));
        }
        return solver.assume(each.left(), each.right()) ? outside : End.FAIL;
    }
}
