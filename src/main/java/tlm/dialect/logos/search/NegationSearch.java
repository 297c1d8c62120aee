package tlm.dialect.logos.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.solver.ValueRegion;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.Threshold;
import tlm.vm.trail.ChoicePoint;

/**
 * The state of one inner search, which {@link Negations} makes to negate a formula. The search may be infinite, so this
 * class decides when to cut it short, and gathers its frontier: the regions where the formula is proved, and the
 * unsettled ones, where a branch was stuck or cut short. Outside them all, the formula is false.
 *
 * <p>The technique is a step budget with restarts, as in iterative deepening. A search is <em>open</em> if the formula
 * has unbound variables, and otherwise <em>ground</em>. Past its budget it starts <em>closing</em>, but only if that is
 * of use: the frontier would tell something, or other coroutines are waiting. Each remaining branch then ends at its
 * next call of a recursive procedure, and becomes an unsettled region. For {@code ~nat(X)} the frontier may be X=0,
 * proved, and X=s(Y), unsettled.
 *
 * <p>A search closes whenever the one around it does. Nested searches share one clock. A search that has had a side
 * effect is given no deadline, because a restart would repeat the effect.
 */
final class NegationSearch {
    private static final long NEVER = Long.MAX_VALUE;

    /**
     * The first budget of an open search. It is small, because a frontier can grow exponentially with its depth, and
     * the cases of its negation with its size.
     */
    private static final Threshold OPEN_BUDGET = new Threshold("open budget", 2, 16);

    /** The first budget of a ground search, which is how long other coroutines wait for it. */
    private static final Threshold GROUND_BUDGET = new Threshold("ground budget", 2, 4096);

    /**
     * The steps that are charged for starting an open search. Each nested one can multiply the cases of the outer
     * frontier, so the charge lets a budget afford only a few.
     */
    private static final long COST_OF_NESTING = 4;

    /** A region that the search could not settle. The reason is why it was stuck; null if it was only cut short. */
    record Unsettled(ValueRegion region, @Nullable DelayReason reason) {}

    /** Counts the steps made inside an outermost negation. All the searches within it are timed by this. */
    private static final class Clock {
        long now;

        /** How many more calls a search that is being cut short allows to branches that restrict no variable. */
        long grace;
    }

    final @Nullable NegationSearch parent;
    final int level;

    /** A list of the formula's unbound variables; empty in a ground search. */
    final Term variables;

    final Runnable restoreCoroutines;
    final List<ValueRegion> proved = new ArrayList<>();
    final List<Unsettled> unsettled = new ArrayList<>();

    /** The choice point that leads on to {@link Negations#conclude}. Null until the inner search begins. */
    @Nullable
    ChoicePoint conclusion;

    private final int openBudget;
    private final int groundBudget;
    private final Clock clock;
    private final boolean othersWait;
    private final long start;
    private long budget;
    private long deadline;

    /** The earliest deadline of this search and those around it, as of the last review. */
    private long due;

    private boolean closing;

    private boolean hasActed;

    /** True if one unsettled region covers every value that is still possible, so that the search has learnt nothing. */
    private boolean saysNothing;

    /** {@code wanted} is the budget from {@link #nextBudget}, or 0 for the default. */
    NegationSearch(LogosRuntime runtime, @Nullable NegationSearch parent, Term variables, long wanted) {
        openBudget = runtime.machine.valueOf(OPEN_BUDGET);
        groundBudget = runtime.machine.valueOf(GROUND_BUDGET);
        this.parent = parent;
        this.variables = variables;
        othersWait = runtime.coroutines.hasOthers();
        restoreCoroutines = runtime.coroutines.setAside();
        level = parent == null ? 1 : parent.level + 1;
        clock = parent == null ? new Clock() : parent.clock;
        start = clock.now;
        clock.now += variables == Atom.NIL ? 0 : COST_OF_NESTING;
        closing = parent != null && parent.closing;

        // Without a share of the outer budget, each level of nesting would multiply the work by its own restarts.
        long inherited = parent == null || parent.due == NEVER ? 0 : parent.budget - parent.budget / level;
        budget = Math.max(Math.max(wanted, inherited), variables == Atom.NIL ? groundBudget : openBudget);
        deadline = variables == Atom.NIL && !othersWait ? NEVER : clock.now + budget;
        due = Math.min(deadline, parent == null ? NEVER : parent.due);
    }

    /**
     * Counts a step, and reviews the deadlines if one is due. {@code isRestricted} tells whether the running branch
     * restricts a search's variables.
     */
    void step(Predicate<NegationSearch> isRestricted) {
        clock.now++;
        if (clock.now < due || closing) {
            return;
        }
        Deque<NegationSearch> outermostFirst = new ArrayDeque<>();
        for (NegationSearch each = this; each != null; each = each.parent) {
            outermostFirst.push(each);
        }
        outermostFirst.forEach(each -> each.review(isRestricted));
    }

    private void review(Predicate<NegationSearch> isRestricted) {
        closing |= parent != null && parent.closing;
        if (!closing && clock.now >= deadline) {
            budget = clock.now - start;
            // Stopping now is worthwhile only in these cases. Otherwise nothing would be learnt, and the same search
            // would begin again.
            closing = (othersWait && budget >= groundBudget)
                    || !proved.isEmpty()
                    || !unsettled.isEmpty()
                    || isRestricted.test(this);
            deadline = clock.now + openBudget + budget / 8;
            if (closing) {
                clock.grace = Math.max(clock.grace, budget);
            }
        }
        due = Math.min(deadline, parent == null ? NEVER : parent.due);
    }

    boolean isClosing() {
        return closing;
    }

    /**
     * True if a closing branch may make one more call, which this counts. A branch that restricts no variable would
     * make the whole frontier useless, so it gets a little longer.
     */
    boolean takeGrace(Predicate<Term> areUnbound) {
        NegationSearch cause = this;
        while (clock.grace > 0 && cause.parent != null && cause.parent.closing) {
            cause = cause.parent;
        }
        if (clock.grace <= 0 || cause.variables == Atom.NIL || !areUnbound.test(cause.variables)) {
            return false;
        }
        clock.grace--;
        return true;
    }

    /** Notes a side effect. A restart would repeat it, so this search and those around it now run to their ends. */
    void noteAction() {
        for (NegationSearch each = this; each != null && !each.hasActed; each = each.parent) {
            each.hasActed = true;
            each.deadline = NEVER;
            each.due = NEVER;
        }
    }

    /**
     * Adds a region where every coroutine waits. It also sets a deadline, so that an endless search cannot hide the
     * error.
     */
    void addStuck(ValueRegion region, DelayReason reason) {
        unsettled.add(new Unsettled(region, reason));
        deadline = hasActed ? NEVER : Math.min(deadline, clock.now + budget);
        due = Math.min(due, deadline);
    }

    /**
     * Puts the stuck regions first, as they may be errors. Of the regions that were cut short, one that holds every
     * possible value stands for them all.
     */
    void sortUnsettled(Predicate<ValueRegion> saysNothingNew) {
        List<Unsettled> cut =
                unsettled.stream().filter(each -> each.reason() == null).toList();
        unsettled.removeIf(each -> each.reason() == null);
        Optional<Unsettled> idle =
                cut.stream().filter(each -> saysNothingNew.test(each.region())).findFirst();
        saysNothing = idle.isPresent();
        unsettled.addAll(idle.map(List::of).orElse(cut));
    }

    /**
     * Returns the budget for a restart, which is doubled if the frontier restricted nothing. Otherwise it returns 0,
     * for the default, because a search that restarts with more known gets further on the same budget.
     */
    long nextBudget() {
        return saysNothing ? 2 * Math.max(budget, clock.now - start) : 0;
    }
}
