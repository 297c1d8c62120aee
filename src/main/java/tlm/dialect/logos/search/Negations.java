package tlm.dialect.logos.search;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import tlm.dialect.logos.search.CaseSplitter.End;
import tlm.dialect.logos.search.CaseSplitter.Step;
import tlm.dialect.logos.solver.Solver;
import tlm.dialect.logos.solver.ValueRegion;
import tlm.term.Atom;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.program.Procedure;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.Frame;
import tlm.vm.trail.TrailedRef;

/**
 * Negates any formula, even one with unbound variables, where negation as failure would be unsound. The technique is
 * constructive negation, after Chan and Stuckey: search for the formula, and answer with the complement of a finite
 * frontier of that search. With the facts {@code p(a)} and {@code p(b)}, the frontier of {@code p(X)} is X=a and X=b,
 * so its negation succeeds with {@code X/=a /\ X/=b}.
 *
 * <p>The inner search runs on the same machine, as the first branch of a choice point. Each of its own branches records
 * a {@link ValueRegion} in the {@link NegationSearch} and fails, so no binding escapes. The second branch is {@link
 * #conclude}, which has the {@link CaseSplitter} enumerate the cases.
 *
 * <p>Every solution of the formula lies in a proved or an unsettled region, so what is outside them all is a sound
 * answer. Inside an unsettled region the negation restarts with more known, instead of keeping and copying the
 * continuations of the inner search.
 */
final class Negations {
    private final LogosRuntime runtime;
    private final BacktrackState backtracking;
    private final Solver solver;
    private final TrailedRef<Optional<NegationSearch>> current = TrailedRef.alwaysTrailed(Optional.empty());

    private final ProgramTraits traits;

    Negations(LogosRuntime runtime, ProgramTraits traits) {
        this.runtime = runtime;
        this.traits = traits;
        backtracking = runtime.machine.backtracking();
        solver = runtime.solver;
    }

    int level() {
        NegationSearch negation = current.get().orElse(null);
        return negation == null ? 0 : negation.level;
    }

    /** Starts a negation. The terms hold the formula's free variables. */
    void open(Term terms, long budget) {
        runtime.scheduler.watchCalls();
        Term variables = Lists.of(List.copyOf(solver.variables(terms)), Atom.NIL);

        NegationSearch outer = current.get().orElse(null);
        backtracking.set(current, Optional.of(new NegationSearch(runtime, outer, variables, budget)));
    }

    /** Notes the choice point between the inner search and the conclusion, which must just have been made. */
    void beginSearch() {
        negation().conclusion = runtime.scheduler.lastChoice();
    }

    private NegationSearch negation() {
        return current.get().orElseThrow();
    }

    /** Records a proof of the formula. One that restricts none of the variables refutes the negation at once. */
    void addProof() {
        NegationSearch negation = negation();
        ValueRegion region = negation.variables == Atom.NIL ? null : region(negation);
        if (region == null || isEverything(region)) {
            runtime.scheduler.abandon(requireNonNull(negation.conclusion));
        } else {
            negation.proved.add(region);
        }
    }

    private ValueRegion region(NegationSearch negation) {
        return solver.region(negation.variables, negation.level);
    }

    private static boolean isEverything(ValueRegion region) {
        return region.constraints().isEmpty() && areUnbound(region.values());
    }

    private static boolean areUnbound(Term variables) {
        Set<Term> seen = new HashSet<>();
        return Lists.parts(variables).items().stream().allMatch(each -> each instanceof Var && seen.add(each));
    }

    /** Counts a call inside a negation. False if the running branch has been cut short, and must fail. */
    boolean allowsCall(Procedure procedure) {
        NegationSearch negation = negation();
        negation.step(each -> !isEverything(region(each)));
        return !(negation.isClosing() && traits.isRecursive(procedure) && cutsShortAfterGrace());
    }

    boolean allowsAction() {
        NegationSearch negation = current.get().orElse(null);
        if (negation != null && !negation.isClosing()) {
            negation.noteAction();
        }
        return !cutsShort();
    }

    /** If the search is closing, records the running branch as unsettled, and returns true. */
    private boolean cutsShort() {
        NegationSearch negation = current.get().orElse(null);
        if (negation == null || !negation.isClosing()) {
            return false;
        }
        negation.unsettled.add(new NegationSearch.Unsettled(region(negation), null));
        return true;
    }

    private boolean cutsShortAfterGrace() {
        NegationSearch negation = current.get().orElse(null);
        return negation != null && negation.isClosing() && !negation.takeGrace(Negations::areUnbound) && cutsShort();
    }

    void addStuck(DelayReason reason) {
        negation().addStuck(region(negation()), reason);
    }

    /**
     * Succeeds once for each case outside the frontier, and retries the unsettled regions. Given a budget, {@code
     * again} returns a continuation that restarts the negation.
     */
    boolean conclude(LongFunction<Frame> again) {
        NegationSearch negation = negation();
        backtracking.set(current, Optional.ofNullable(negation.parent));
        negation.restoreCoroutines.run();
        if (negation.proved.isEmpty() && negation.unsettled.isEmpty()) {
            return true;
        }
        negation.sortUnsettled(region -> solver.isWithin(negation.variables, region));
        return runtime.cases.run(outside(negation, 0, again));
    }

    /** Splits on the frontier's regions from this position on: the proved ones, and then the unsettled. */
    private Step outside(NegationSearch negation, int position, LongFunction<Frame> again) {
        Step rest = () -> outside(negation, position + 1, again);
        int later = position - negation.proved.size();
        if (later < 0) {
            return runtime.cases.decide(negation.variables, negation.proved.get(position), End.FAIL, rest);
        } else if (later == negation.unsettled.size()) {
            return End.SUCCEED;
        }
        NegationSearch.Unsettled part = negation.unsettled.get(later);
        Step inside = () -> retry(negation, part, again) ? End.SUCCEED : End.FAIL;
        return runtime.cases.decide(negation.variables, part.region(), inside, rest);
    }

    private boolean retry(NegationSearch negation, NegationSearch.Unsettled part, LongFunction<Frame> again) {
        Frame resumption = again.apply(negation.nextBudget());
        if (part.reason() != null) {
            return runtime.coroutines.await(solver.variables(negation.variables), part.reason(), resumption);
        }
        runtime.lookahead.hurry();
        runtime.scheduler.goTo(resumption);
        return !cutsShortAfterGrace();
    }
}
