package tlm.vm;

import org.jspecify.annotations.Nullable;

/** Lets other threads ask a computation to stop, and see what it is running. The computation polls the flag. */
public final class Cancellation {
    private volatile boolean stopping;
    private volatile boolean isGivenUp;
    private volatile @Nullable String running;

    /** Only the computation's own thread adds to this. */
    private volatile long steps;

    private volatile long maxSteps = Long.MAX_VALUE;

    /** Stops the computation after about so many steps in all. Unlike a time limit, this is the same on a busy machine. */
    public void stopAfter(long budget) {
        maxSteps = budget;
    }

    /** Counts work that has been done: calls, retries and the like. */
    public void spend(int count) {
        long total = steps + count;
        steps = total;
        if (total > maxSteps) {
            stop();
        }
    }

    public long steps() {
        return steps;
    }

    public void stop() {
        stopping = true;
    }

    /** Stops a computation that has taken too long, so that it may say why. */
    public void giveUp() {
        isGivenUp = true;
        stop();
    }

    public boolean isGivenUp() {
        return isGivenUp;
    }

    public boolean isStopping() {
        return stopping;
    }

    /** Throws {@link Stopped} if a stop has been asked for. */
    public void check() {
        if (stopping) {
            throw new Stopped();
        }
    }

    /** The name of a procedure or function that was called a moment ago; null if none is known. */
    public @Nullable String running() {
        return running;
    }

    public void setRunning(@Nullable String name) {
        running = name;
    }
}
