package tlm.session;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.vm.Control;
import tlm.vm.Procedure;
import tlm.vm.Stopped;

/** Work on a thread of its own, which another thread can watch and stop. */
public final class Job {
    /** Readers and compilers recurse once or more for each level of nesting. Only the pages used are taken. */
    private static final long STACK_BYTES = 256L << 20;

    /** How a job ended. */
    public enum Outcome {
        SUCCEEDED,
        /** With an error that the work has reported. */
        FAILED,
        STOPPED,
        /** With an error that nobody has reported: see {@link Job#breakdown}. */
        BROKEN
    }

    private final Control control = new Control();
    private final Thread thread;
    private volatile @Nullable Outcome outcome;
    private volatile String breakdown = "";

    /** The work returns false if it has reported an error. The last action runs on the job's thread, however it ends. */
    public Job(Predicate<Control> work, Runnable lastAction) {
        thread = new Thread(null, () -> run(work, lastAction), "job", STACK_BYTES);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    private void run(Predicate<Control> work, Runnable lastAction) {
        try {
            outcome = work.test(control) ? Outcome.SUCCEEDED : Outcome.FAILED;
        } catch (Stopped e) {
            outcome = Outcome.STOPPED;
        } catch (RuntimeException | Error e) {
            breakdown = describe(e);
            outcome = Outcome.BROKEN;
        }
        lastAction.run();
    }

    /** One line on a failure that is no fault of the user's program, with enough in it for a bug report. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "there is not enough memory for this program";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String where = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return "internal error (" + failure.getClass().getSimpleName() + where + "); please report it";
    }

    /** Asks the work to end, and wakes it if it waits for input. */
    public void stop() {
        control.stop();
        thread.interrupt();
    }

    /** Waits up to some milliseconds; true if the job has ended. Interrupting the wait stops the job. */
    public boolean await(long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            stop();
        }
        return !thread.isAlive();
    }

    /** None while the job runs. */
    public @Nullable Outcome outcome() {
        return outcome;
    }

    public String breakdown() {
        return breakdown;
    }

    /** The name of a relation or function that was running a moment ago. */
    public Optional<String> running() {
        return Optional.ofNullable(control.running()).map(Procedure::name);
    }
}
