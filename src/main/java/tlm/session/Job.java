package tlm.session;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.vm.Cancellation;
import tlm.vm.Stopped;

/**
 * Work that another thread can watch and stop. Loading and searching always run as a job, on a thread with a large
 * stack, because parsers and compilers recurse as deep as the text nests.
 *
 * <p>Stopping is cooperative: {@link #stop} sets the {@link Cancellation} flag that the VM polls, and interrupts the
 * thread in case it is waiting for input. Either ends the work with {@link Stopped}.
 */
public final class Job {
    /** The stack of a job's thread. The system commits only the pages that are used, but {@code ulimit -v} counts them all, so the launcher may ask for fewer MiB. */
    private static final long STACK_BYTES = Long.getLong("tlm.stack", 256) << 20;

    /** How a job ended. */
    public enum Outcome {
        SUCCEEDED,
        /** The work met an error, and has reported it. */
        FAILED,
        STOPPED,
        /** The work threw an unexpected exception, which the caller must report: see {@link Job#crashMessage}. */
        BROKEN
    }

    private final Cancellation cancellation = new Cancellation();
    private final Predicate<Cancellation> work;
    private @Nullable Thread runner;
    private volatile String crashMessage = "";

    /** The work returns false if it has reported an error. */
    public Job(Predicate<Cancellation> work) {
        this.work = work;
    }

    /** Starts a thread whose stack is large enough for jobs. */
    public static Thread startThread(Runnable task) {
        Thread thread = newThread(task);
        thread.start();
        return thread;
    }

    /** Like {@link #startThread}, for an executor, which starts its threads itself. */
    public static Thread newThread(Runnable task) {
        Thread thread = new Thread(null, task, "job", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Runs the work on the current thread, which should come from {@link #startThread}. */
    public Outcome run() {
        setRunner(Thread.currentThread());
        try {
            cancellation.check();
            return work.test(cancellation) ? Outcome.SUCCEEDED : Outcome.FAILED;
        } catch (Stopped e) {
            return Outcome.STOPPED;
        } catch (RuntimeException | Error e) {
            crashMessage = describe(e);
            return Outcome.BROKEN;
        } finally {
            setRunner(null);
            // An interrupt that was meant for this job must not reach the next.
            Thread.interrupted();
        }
    }

    private synchronized void setRunner(@Nullable Thread thread) {
        runner = thread;
    }

    /** Describes an unexpected exception in one line, with enough detail for a bug report. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "there is not enough memory for this program";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String where = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return "internal error (" + failure.getClass().getSimpleName() + where + "); please report it";
    }

    /** Asks the work to end, and wakes it if it waits for input. */
    public synchronized void stop() {
        cancellation.stop();
        if (runner != null) {
            runner.interrupt();
        }
    }

    /** Like {@link #stop}, for work that has taken too long. It may then report an error that says why. */
    public synchronized void giveUp() {
        if (!cancellation.isStopping()) {
            cancellation.giveUp();
            stop();
        }
    }

    /** True if it was stopped by {@link #giveUp}. */
    public boolean isGivenUp() {
        return cancellation.isGivenUp();
    }

    /** Returns roughly how many steps of the VM it has taken. */
    public long steps() {
        return cancellation.steps();
    }

    /** Describes the exception, after the outcome {@link Outcome#BROKEN}. */
    public String crashMessage() {
        return crashMessage;
    }

    /** Returns the message for work that was stopped at a time limit. */
    public String timeoutMessage(double seconds) {
        return "timeout: stopped at the time limit of "
                + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s"
                + running().map(name -> ", in " + name).orElse("");
    }

    /** The name of a relation or function that was running a moment ago. */
    public Optional<String> running() {
        return Optional.ofNullable(cancellation.running());
    }
}
