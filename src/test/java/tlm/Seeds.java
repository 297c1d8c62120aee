package tlm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import tlm.session.Recorder;

/**
 * Runs a property on one random program for each seed of a series. The build tries the first few of each series, and
 * {@code scripts/soak} goes on from there.
 *
 * <p>A property's count is that of one round. {@code -Dtlm.times=N} tries N whole rounds, {@code -Dtlm.series=N} chooses other seeds, and {@code
 * -Dtlm.seed=N} tries just one.
 */
public final class Seeds {
    private static final int MAX_FAILURES = 10;

    private Seeds() {}

    /** The property returns false if the reference gave up, so that nothing was compared. */
    public static void compare(String name, int count, LongPredicate property) {
        List<AssertionError> failures = new ArrayList<>();
        long[] seeds = seeds(name, count);
        int compared = 0;
        for (int i = 0; i < seeds.length && failures.size() < MAX_FAILURES; i++) {
            try {
                compared += property.test(seeds[i]) ? 1 : 0;
            } catch (AssertionError | RuntimeException e) {
                failures.add(
                        new AssertionError(name + " fails with -Dtlm.seed=" + seeds[i] + "\n" + e.getMessage(), e));
            }
        }
        System.out.println(name + ": " + compared + " programs agree, " + failures.size() + " disagree");
        if (!failures.isEmpty()) {
            failures.stream().skip(1).forEach(failures.get(0)::addSuppressed);
            throw failures.get(0);
        }
        assertThat(2 * compared).as("most programs are compared").isGreaterThanOrEqualTo(seeds.length);
    }

    public static void check(String name, int count, LongConsumer property) {
        compare(name, count, seed -> {
            property.accept(seed);
            return true;
        });
    }

    /**
     * For programs whose search is finite, but may be exponential. One in a hundred of those tried may be stopped before its end, and is
     * then named, and not counted.
     */
    public static void checkThoseThatFinish(String name, int count, LongConsumer property) {
        compareThoseThatFinish(name, count, 100, seed -> {
            property.accept(seed);
            return true;
        });
    }

    /** Like {@link #compare}, but one program in so many may be stopped before its end. */
    public static void compareThoseThatFinish(String name, int count, int oneIn, LongPredicate property) {
        List<Long> unfinished = new ArrayList<>();
        int allowed = seeds(name, count).length / oneIn;
        compare(name, count, seed -> {
            try {
                return property.test(seed);
            } catch (Recorder.Unfinished e) {
                if (unfinished.size() >= allowed) {
                    throw e;
                }
                unfinished.add(seed);
                return false;
            }
        });
        System.out.println(name + ": " + unfinished.size() + " unfinished " + unfinished);
    }

    private static long[] seeds(String name, int count) {
        Long only = Long.getLong("tlm.seed");
        if (only != null) {
            return new long[] {only};
        }
        Long rounds = Long.getLong("tlm.times");
        return new SplittableRandom(name.hashCode() + (Long.getLong("tlm.series", 0) << 32))
                .longs(rounds == null ? count / share() : count * rounds)
                .toArray();
    }

    /** The build tries one part in so many of a round. The other two tiers are slower, and try fewer seeds. */
    private static int share() {
        return switch (Tools.JIT) {
            case ON -> 3;
            case OFF -> 10;
            case ALWAYS -> 25;
        };
    }
}
