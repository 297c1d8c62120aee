package tlm.vm.fair;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import tlm.vm.Threshold;

/**
 * Holds the waiting branches of a fair search, and decides which strategy picks the next one.
 *
 * <p>No single order is good enough: depth first is incomplete, and breadth first takes exponential time to reach a
 * deep answer. So three {@linkplain Strategy strategies} get equal shares of the steps, by <em>fair queueing</em>: each
 * is charged for what it uses, and the least served goes next. An answer that Prolog finds in n steps therefore costs
 * at most about 3n.
 *
 * <p>A node is in at most one queue, and has a nonzero ticket exactly while it is. Depth-first search needs no queue,
 * as it reads the {@link SearchTree}. Tickets break all ties, so the order is the same on every run.
 */
final class BranchQueues {
    /** Queueing a node costs one step for every this many nodes in the queues. */
    static final Threshold QUEUE_PENALTY_SCALE = new Threshold("crowd", 1, 256);

    /** A way to pick the next branch. */
    enum Strategy {
        /** Depth first, so that whatever a sequential search finds is found nearly as soon. */
        LEFTMOST,
        /** Breadth first, so that no branch waits for ever. */
        SHALLOWEST,
        /**
         * Round robin among branches that run long with few choices, which breadth first would visit ever more rarely.
         */
        STEADY
    }

    private final TreeSet<SearchNode> shallowest = new TreeSet<>(
            Comparator.comparingInt((SearchNode node) -> node.fairDepth).thenComparingLong(node -> node.ticket));
    private final Set<SearchNode> steady = new LinkedHashSet<>();
    private final int penaltyScale;
    private long leftmostCost;
    private long shallowestCost;
    private long steadyCost;
    private long tickets;
    private int queuedAtCharge;

    BranchQueues(int penaltyScale) {
        this.penaltyScale = penaltyScale;
    }

    void queueByDepth(SearchNode node) {
        node.ticket = ++tickets;
        shallowest.add(node);
    }

    void queueInTurn(SearchNode node) {
        node.ticket = ++tickets;
        steady.add(node);
    }

    void remove(SearchNode node) {
        if (node.ticket != 0 && !shallowest.remove(node)) {
            steady.remove(node);
        }
        node.ticket = 0;
    }

    boolean areEmpty() {
        return shallowest.isEmpty() && steady.isEmpty();
    }

    /**
     * Charges a strategy for its steps, and also for the nodes that it has queued, so that breadth-first search cannot
     * fill the memory on a finite search.
     */
    void charge(Strategy strategy, long steps) {
        long queued = (long) shallowest.size() + steady.size();
        long cost = steps + Math.max(0, queued - queuedAtCharge) * queued / penaltyScale;
        queuedAtCharge = (int) queued;
        // A strategy is not credited for time when its queue was empty, or it could later run for too long at once.
        if (shallowest.isEmpty()) {
            shallowestCost = Math.max(shallowestCost, leftmostCost);
        }
        if (steady.isEmpty()) {
            steadyCost = Math.max(steadyCost, leftmostCost);
        }
        switch (strategy) {
            case LEFTMOST -> leftmostCost += cost;
            case SHALLOWEST -> shallowestCost += cost;
            case STEADY -> steadyCost += cost;
        }
    }

    /** Returns the strategy that has been charged least, among those that have a branch to run. */
    Strategy leastServed() {
        long byDepth = shallowest.isEmpty() ? Long.MAX_VALUE : shallowestCost;
        long inTurn = steady.isEmpty() ? Long.MAX_VALUE : steadyCost;
        if (leftmostCost <= Math.min(byDepth, inTurn)) {
            return Strategy.LEFTMOST;
        }
        return byDepth <= inTurn ? Strategy.SHALLOWEST : Strategy.STEADY;
    }

    /** Returns the head of a strategy's queue. The strategy must not be {@code LEFTMOST}, which has none. */
    SearchNode first(Strategy strategy) {
        return strategy == Strategy.SHALLOWEST
                ? shallowest.first()
                : steady.iterator().next();
    }
}
