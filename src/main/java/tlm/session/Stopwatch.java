package tlm.session;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Measures the time that a thread spends working or asleep, so that a busy or paused machine changes no result. It
 * starts at its first tick, since reading a thread's time is slow at first and few jobs need it.
 */
public final class Stopwatch {
    private final Thread thread;
    private final long tickMillis;
    private long ticks;
    private long ticksAsleep;
    private long start;

    /** Another thread must call {@link #tick} about once in so many milliseconds. */
    public Stopwatch(Thread thread, long tickMillis) {
        this.thread = thread;
        this.tickMillis = tickMillis;
    }

    /** Returns the seconds used so far. Where a thread's time cannot be read, it counts ticks, which a pause also stops. */
    public double tick() {
        ticksAsleep += thread.getState() == Thread.State.TIMED_WAITING ? 1 : 0;
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        if (!threads.isThreadCpuTimeSupported()) {
            return ++ticks * tickMillis / 1e3;
        }
        long now = threads.getThreadCpuTime(thread.getId());
        if (ticks++ == 0) {
            start = now;
        }
        return (now - start) / 1e9 + ticksAsleep * tickMillis / 1e3;
    }
}
