package tlm.dialect.logos.search;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.term.Var;
import tlm.vm.Threshold;
import tlm.vm.program.Procedure;
import tlm.vm.trail.TrailedRef;

/**
 * Keeps the endless left side of a parallel conjunction from hiding the failure of its right side. If {@code p(X)}
 * binds X to {@code s(Y)} and then loops, {@code p(X) /\ zero(X)} would never reach its right side, which is sure to
 * fail.
 *
 * <p>The technique is lookahead, as in constraint solving. Now and then a {@link Probe} searches a copy of the
 * unfinished sides, under the bindings so far and within a budget of steps; if the copy has no proof, the branch is
 * pruned. Nothing but a refutation is kept. Running those sides in earnest would multiply the search by each guess that
 * they make about a variable which the left side has yet to bind.
 *
 * <p>That is enough for completeness: wherever some other order of the goals would fail, an endless branch of the left
 * side reaches bindings under which the right fails, and the budgets grow without bound. Probes that refute nothing
 * take a fixed share of the time. Lookahead alone is exponential on a recursion that is called before its argument is
 * made, which is why a conjunction also chooses the order of its sides.
 */
final class Lookahead {
    /** The smallest budget of a probe, in steps. Making a probe's machine is also charged as this many steps. */
    private static final Threshold MIN_BUDGET = new Threshold("probe budget", 2, 64);

    /**
     * After a probe that refutes nothing, the search runs this many steps for each of the probe's before it probes
     * again.
     */
    private static final Threshold REST = new Threshold("rest between probes", 1, 4);

    /** The pause between probes is this many times longer in a search that is expected to end without them. */
    private static final Threshold TRUST = new Threshold("trust in predictions", 1, 8);

    /** Past this budget a probe may well be filling the memory, and is tried less often. */
    private static final long LARGE_BUDGET = 1 << 23;

    /**
     * The earliest probe on this branch that ran out of budget, and the step at which to retry it with a larger one. If
     * it then refutes, every branch that has grown from there is pruned.
     */
    private static final class Oldest {
        final Probe probe;

        /**
         * The end marker of its outermost side, which identifies that side. Once the side has begun, the probe is
         * useless.
         */
        final Var outermost;

        final int level;
        long due;

        Oldest(Probe probe, Var outermost, int level, long due) {
            this.level = level;
            this.probe = probe;
            this.outermost = outermost;
            this.due = due;
        }
    }

    private final long minBudget;
    private final int rest;
    private final LogosRuntime runtime;
    private final ProgramTraits traits;
    private final TrailedRef<Optional<Oldest>> oldest = TrailedRef.alwaysTrailed(Optional.empty());
    /** The step at which the next probe may be made. */
    private long due;

    private boolean isHurried;
    private long probes;
    /** The steps that the last refutation took. It decays with each probe that refutes nothing. */
    private long lastRefutation;

    private long spent;

    Lookahead(LogosRuntime runtime, ProgramTraits traits) {
        this.traits = traits;
        this.runtime = runtime;
        minBudget = runtime.machine.valueOf(MIN_BUDGET);
        rest = runtime.machine.valueOf(REST);
        due = minBudget / 2;
    }

    /** The steps that all the probes have taken. */
    long spent() {
        return spent;
    }

    /** Makes a probe due at the next call, which may be the only one for a long time that has sides to probe. */
    void hurry() {
        isHurried = true;
    }

    /** True if the running branch, which is about to make a call, cannot succeed. */
    boolean refutesAt(Procedure procedure) {
        // Every endless branch calls recursive procedures, so no other call needs a probe.
        return isRefuted() || (isDue() && (isHurried || traits.isRecursive(procedure)) && probe());
    }

    /** True if the running branch cannot succeed. */
    boolean refutes() {
        return isRefuted() || (isDue() && probe());
    }

    /**
     * True if the oldest probe has been refuted at this level. It must not prune an inner search, whose failure would
     * make the negation succeed.
     */
    private boolean isRefuted() {
        Oldest first = oldest.get().orElse(null);
        return first != null && first.probe.outcome == Probe.Outcome.REFUTED && first.level == runtime.level();
    }

    private boolean isDue() {
        return runtime.coroutines.agenda().pending() != null
                && (isHurried || runtime.scheduler.steps() >= due)
                && runtime.allowance() >= 2 * minBudget;
    }

    private boolean probe() {
        isHurried = false;
        Agenda agenda = runtime.coroutines.agenda();
        Side outermost = requireNonNull(agenda.pending()).last().right();
        Oldest first = oldest.get()
                .filter(each -> each.probe.outcome == Probe.Outcome.UNFINISHED && each.outermost == outermost.ended())
                .orElse(null);
        if (first == null) {
            return probe(agenda, outermost);
        }
        return (runtime.scheduler.steps() >= first.due && retry(first)) || probe(agenda, null);
    }

    private boolean retry(Oldest first) {
        long budget = Math.max(
                2 * first.probe.budget,
                Math.min(LARGE_BUDGET, (runtime.scheduler.steps() - first.due) / (2 * trust())));
        first.due = runtime.scheduler.steps() + budget * Math.max(2 * trust(), budget < LARGE_BUDGET ? 2 : 32);
        return search(first.probe, budget);
    }

    /**
     * Makes and searches a new probe. The budgets follow the ruler sequence (1, 2, 1, 4, ...), so most are small and
     * every size comes sooner or later. If {@code outermost} is not null, an unfinished probe becomes the oldest for as
     * long as that side is the outermost.
     */
    private boolean probe(Agenda agenda, @Nullable Side outermost) {
        long walked = runtime.solver.work();
        Probe probe = new Probe(runtime, agenda.unfinished(outermost != null || probes % 2 == 0));
        if (search(probe, Math.max(minBudget * Long.lowestOneBit(1 + probes / 2), 2 * lastRefutation))) {
            // The neighbouring branches are likely to fail too, at a similar cost.
            lastRefutation = probe.steps;
            return true;
        }
        probes++;
        lastRefutation -= lastRefutation / 8;
        due = runtime.scheduler.steps()
                + rest * trust() * (minBudget + probe.steps + probe.copied + runtime.solver.work() - walked);
        if (outermost != null && probe.outcome == Probe.Outcome.UNFINISHED) {
            runtime.machine
                    .backtracking()
                    .set(oldest, Optional.of(new Oldest(probe, outermost.ended(), runtime.level(), due)));
        }
        return false;
    }

    private long trust() {
        return traits.isExpectedToEnd() ? runtime.machine.valueOf(TRUST) : 1;
    }

    private boolean search(Probe probe, long budget) {
        probe.search(Math.min(budget, runtime.allowance() / 2));
        spent += probe.steps;
        return probe.outcome == Probe.Outcome.REFUTED;
    }
}
