package tlm.vm.fair;

import static java.util.Objects.requireNonNull;

import tlm.vm.Threshold;
import tlm.vm.engine.Machine;
import tlm.vm.fair.BranchQueues.Strategy;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.ChoicePoint;
import tlm.vm.trail.Frame;

/**
 * Makes a search fair to the clauses of fair procedures, by <em>preemptive time slicing</em>.
 *
 * <p>Given {@code p(1) :- loop} and {@code p(2)}, a depth-first search never finds 2, but interleaving the clauses at
 * every step would slow all programs. So the search runs depth first, at full speed, for a slice of time. If a fair
 * choice point is waiting when the slice ends, the running branch moves into the {@link SearchTree}, and
 * {@link BranchQueues} picks the next. Here {@code loop} is suspended after one slice, and the second clause answers.
 *
 * <p>Time is counted in steps (calls and retries), never by the clock, so a search goes the same way on every run.
 * Every fair alternative is started in the end. Each slice is lengthened by the cost of switching to its branch, so
 * that switching does not crowd out the search.
 */
final class TimeSlicer {
    /** The length in steps of a slice of the depth-first strategy. */
    private static final Threshold LONG_SLICE = new Threshold("long slice", 2, 20_000);
    /** The length in steps of a slice of the other strategies. */
    private static final Threshold SHORT_SLICE = new Threshold("short slice", 2, 2_000);

    /** A branch that was picked from a queue is suspended early once it has left this many fair choice points. */
    private static final Threshold MAX_NEW_CHOICES = new Threshold("dive", 1, 16);

    /** Sets what an early answer costs its strategy: each of the first few counts as a long slice divided by this. */
    private static final int FIRST_ANSWERS = 10;

    private final int longSlice;
    private final int shortSlice;
    private final int maxNewChoices;
    private final BacktrackState backtracking;
    private final BranchQueues queues;
    private final SearchTree tree;
    private Strategy strategy = Strategy.LEFTMOST;
    private long start;
    private long end;

    /** No answer ends the slice before this time, which amortizes the cost of switching branches. */
    private long earliestEnd;

    private long answers;

    /**
     * The depth of the stack at which its fair choice points are next counted. It doubles, to amortize the counting.
     */
    private int nextCountDepth;

    TimeSlicer(Machine machine, Frame placeholder) {
        longSlice = machine.valueOf(LONG_SLICE);
        shortSlice = machine.valueOf(SHORT_SLICE);
        maxNewChoices = machine.valueOf(MAX_NEW_CHOICES);
        end = longSlice;
        backtracking = machine.backtracking();
        queues = new BranchQueues(machine.valueOf(BranchQueues.QUEUE_PENALTY_SCALE));
        tree = new SearchTree(backtracking, queues, placeholder);
    }

    /** The number of steps that may pass before {@link #isOver} is asked again. */
    int timeout() {
        return strategy == Strategy.LEFTMOST ? shortSlice : maxNewChoices;
    }

    /**
     * True if the running branch must be suspended. If its slice has ended and no other is due, it gets a new slice.
     */
    boolean isOver(long now) {
        if (now < end) {
            return strategy != Strategy.LEFTMOST && hasTooManyChoices();
        }
        queues.charge(strategy, now - start);
        start = now;
        if (isAnotherBranchDue()) {
            return true;
        }
        // Counting the choice points may walk the whole stack, so the slice grows with it to amortize that.
        end = now + longSlice + backtracking.depth();
        return false;
    }

    /**
     * True if some other branch should run now. The leftmost branch is in no queue, so it is always waiting while
     * another runs. While it runs itself, the queues and its own fair choice points tell whether any other is waiting.
     */
    private boolean isAnotherBranchDue() {
        if (strategy != Strategy.LEFTMOST) {
            return true;
        }
        return queues.areEmpty() ? backtracking.fairChoices() > 0 : queues.leastServed() != strategy;
    }

    /**
     * True if a branch that has just answered should make way. An answer is charged as steps to the running strategy,
     * so that the others catch up. The first few cost about a short slice each, and later ones less and less; otherwise
     * a branch without answers would slow a long stream of them.
     */
    boolean isOverAtAnswer(long now) {
        long worth = 1 + longSlice / (FIRST_ANSWERS + answers++);
        start -= worth;
        earliestEnd -= worth;
        if (now < earliestEnd) {
            return false;
        }
        // This amortizes the count of the choice points below.
        earliestEnd = now + backtracking.depth();
        return strategy != Strategy.LEFTMOST
                || !queues.areEmpty()
                || backtracking.fairChoices()
                        > (requireNonNull(backtracking.top()).isFair() ? 1 : 0);
    }

    /** Suspends a branch that has just answered, and puts it last in the round-robin queue. */
    void passTurn(ChoicePoint resumption, long now) {
        backtracking.push(resumption);
        queues.queueInTurn(tree.freeze());
        begin(now);
    }

    private boolean hasTooManyChoices() {
        if (backtracking.depth() < nextCountDepth) {
            return false;
        }
        nextCountDepth = 2 * backtracking.depth();
        return backtracking.fairChoices() >= maxNewChoices;
    }

    /** Suspends the running branch, with the choice point that resumes it. The next backtrack enters another. */
    void suspend(ChoicePoint resumption, long now) {
        boolean isSteady = backtracking.fairChoices() < maxNewChoices;
        backtracking.push(resumption);
        SearchNode node = tree.freeze();
        if (strategy != Strategy.LEFTMOST && isSteady) {
            queues.queueInTurn(node);
        } else if (strategy != Strategy.LEFTMOST) {
            queues.queueByDepth(node);
        }
        begin(now);
    }

    /**
     * Replaces a branch that has failed. Returns false if no other is left; otherwise the next backtrack enters one.
     */
    boolean replace(long now) {
        SearchNode node = tree.retire();
        if (node == null) {
            return false;
        } else if (strategy == Strategy.LEFTMOST || (node.left == null && node.alternative != null)) {
            tree.take(node.leftmost());
        } else {
            begin(now);
        }
        return true;
    }

    /** Starts a slice for the least served strategy, lengthened by the cost of switching to its branch. */
    private void begin(long now) {
        queues.charge(strategy, now - start);
        strategy = queues.leastServed();
        SearchNode node = strategy == Strategy.LEFTMOST ? tree.leftmost() : queues.first(strategy);
        long work = tree.take(node) + (strategy == Strategy.LEFTMOST ? node.depth : 0);
        start = now - work;
        earliestEnd = now + work;
        end = now + work + (strategy == Strategy.LEFTMOST ? longSlice : shortSlice);
        nextCountDepth = maxNewChoices + 1;
    }

    void abandon(ChoicePoint choice) {
        tree.abandon(choice);
    }
}
