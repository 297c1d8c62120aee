package tlm.dialect.logos.search;

import org.jspecify.annotations.Nullable;
import tlm.vm.Frame;

/**
 * What one branch of a search has still to do beside its running strand. It never changes.
 *
 * @param sides those that have not begun, the innermost first
 * @param ready the strands that have begun and can go on, the next first
 * @param waiting those that have met an obstacle, the latest first; some may have been woken since
 */
record Agenda(
        @Nullable Chain<Side> sides,
        @Nullable Chain<Ready> ready,
        @Nullable Chain<Strands.Waiter> waiting) {
    static final Agenda EMPTY = new Agenda(null, null, null);

    /** The round counts the turns that the strand has used up. */
    record Ready(Frame resumption, int round) {}

    Agenda withSides(@Nullable Chain<Side> others) {
        return new Agenda(others, ready, waiting);
    }

    Agenda withReady(@Nullable Chain<Ready> others) {
        return new Agenda(sides, others, waiting);
    }

    Agenda withWaiting(Strands.Waiter waiter) {
        Chain<Strands.Waiter> others = waiting;
        while (others != null && others.first().isWoken()) {
            others = others.rest();
        }
        return new Agenda(sides, ready, new Chain<>(waiter, others));
    }
}
