package tlm.classroom.sandbox;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import tlm.session.Job;
import tlm.session.Stopwatch;
import tlm.vm.Cancellation;
import tlm.vm.Stopped;

/**
 * Runs jobs one after another, each under a limit on the thread's processor time, so that a busy or paused machine
 * changes no mark. Time that a program spends asleep counts too.
 */
final class JobThread implements AutoCloseable {
    /** The seconds of processor time after which a job that ignores its stop is given up. */
    static final double GRACE = 3;

    private static final long TICK_MILLIS = 10;

    private final ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
    private @Nullable Thread thread;

    private Thread newThread(Runnable task) {
        Thread made = Job.newThread(task);
        thread = made;
        return made;
    }

    /**
     * Runs a job, and stops it at the limit. Returns empty if the job does not stop, which leaves this thread unusable.
     * Throws {@link Stopped} if the caller's own job is stopped.
     */
    Optional<Job.Outcome> run(Job job, double seconds, Cancellation cancellation) {
        Future<Job.Outcome> task = executor.submit(job::run);
        Stopwatch watch = new Stopwatch(requireNonNull(thread), TICK_MILLIS);
        try {
            for (double used = 0; used < seconds + GRACE; used = watch.tick()) {
                cancellation.check();
                if (used > seconds) {
                    job.giveUp();
                }
                Optional<Job.Outcome> outcome = poll(task);
                if (outcome.isPresent()) {
                    return outcome;
                }
            }
            return Optional.empty();
        } finally {
            job.stop();
        }
    }

    private static Optional<Job.Outcome> poll(Future<Job.Outcome> task) {
        try {
            return Optional.of(task.get(TICK_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw new Stopped();
        } catch (ExecutionException e) {
            return Optional.of(Job.Outcome.BROKEN);
        }
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
