package tlm.dialect.logos.search;

import org.jspecify.annotations.Nullable;

/**
 * The strands of one branch of a search, apart from the one that runs. It never changes.
 *
 * @param recent those begun or woken in this turn, the latest first; they share the turn
 * @param front the others, which get turns in order: these, then {@code back} reversed
 * @param waiting those that have met an obstacle, the latest first; some may have been woken since
 */
record Agenda(
        @Nullable Chain<Strand> recent,
        @Nullable Chain<Strand> front,
        @Nullable Chain<Strand> back,
        @Nullable Chain<Strands.Waiter> waiting) {
    static final Agenda EMPTY = new Agenda(null, null, null, null);

    boolean hasReady() {
        return recent != null || front != null || back != null;
    }

    Agenda withRecent(@Nullable Chain<Strand> strands) {
        return new Agenda(strands, front, back, waiting);
    }

    Agenda withWaiting(Strands.Waiter waiter) {
        Chain<Strands.Waiter> others = waiting;
        while (others != null && others.first().isWoken()) {
            others = others.rest();
        }
        return new Agenda(recent, front, back, new Chain<>(waiter, others));
    }

    /** Ends the turn: the recent strands, oldest first, and then this one go to the end of the line. */
    Agenda after(Strand interrupted) {
        Chain<Strand> line = Chain.reversedOnto(Chain.reversedOnto(recent, null), back);
        return new Agenda(null, front, new Chain<>(interrupted, line), waiting);
    }

    /** The same, with a {@link #front} if there is a line at all. */
    Agenda facingFront() {
        return front != null ? this : new Agenda(recent, Chain.reversedOnto(back, null), null, waiting);
    }

    Agenda withFront(@Nullable Chain<Strand> strands) {
        return new Agenda(recent, strands, back, waiting);
    }
}
