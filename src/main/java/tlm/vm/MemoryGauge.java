package tlm.vm;

/**
 * Compares the live heap with a limit. Terms are Java objects, so only a full collection tells what is live; one is
 * forced only when live data and garbage together pass the limit.
 */
final class MemoryGauge {
    /** The collector needs the rest of the heap to work in. */
    private static final double USABLE_SHARE = 0.7;

    private static final long MIN_STEP = 8L << 20;

    private final Runtime runtime = Runtime.getRuntime();
    private final long limit;
    private long nextCollection;

    MemoryGauge(long wanted) {
        limit = Math.min(wanted, (long) (runtime.maxMemory() * USABLE_SHARE));
        nextCollection = limit;
    }

    long limit() {
        return limit;
    }

    boolean isExceeded() {
        if (used() <= nextCollection) {
            return false;
        }
        runtime.gc();
        long live = used();
        // Without some headroom, a program just under its limit would do nothing but collect.
        nextCollection = Math.max(limit, live + Math.max(limit / 8, MIN_STEP));
        // A hair under the limit would only mean one more long collection before the same end.
        return live > limit - limit / 32;
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
