package tlm.term;

import org.jspecify.annotations.Nullable;

/**
 * Lets a computation check its limits as a large number or name is made. Limits are otherwise checked every few
 * thousand steps, which could take minutes or gigabytes if each step made such an object. The code that makes these
 * objects is shared and has no machine at hand, so the check is kept with the thread.
 */
public final class LargeObjects {
    /** An object of more bytes than this is large. */
    private static final int MIN_BYTES = 512;

    private static final ThreadLocal<@Nullable Runnable> CHECK = new ThreadLocal<>();

    private LargeObjects() {}

    /** Sets this thread's check, and returns the one that the caller must put back afterwards. */
    public static @Nullable Runnable checkWith(@Nullable Runnable check) {
        Runnable outer = CHECK.get();
        CHECK.set(check);
        return outer;
    }

    public static void note(long bytes) {
        Runnable check = bytes > MIN_BYTES ? CHECK.get() : null;
        if (check != null) {
            check.run();
        }
    }
}
