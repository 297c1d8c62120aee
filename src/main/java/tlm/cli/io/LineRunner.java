package tlm.cli.io;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dos.Folder;
import tlm.dos.Printer;
import tlm.dos.TextFile;
import tlm.dos.Transcript;
import tlm.session.Console;
import tlm.session.Job;
import tlm.session.Outline;
import tlm.session.Session;
import tlm.session.Stopwatch;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Runs the jobs of a line-by-line command, and owns its streams and its log.
 *
 * <p>Jobs run on the command's own thread. A second thread, the watchdog, flushes the output at intervals. It also
 * stops the current job when its time is up, when the output has failed, or when the stop word is typed.
 */
public final class LineRunner implements AutoCloseable {
    /** Output is buffered for speed, and flushed this often so that it still appears as it is found. */
    private static final long FLUSH_MILLIS = 20;

    private static final long EXIT_GRACE_MILLIS = 500;
    private static final int PARSING_SECONDS = 5;
    private static final int CHARACTERS_A_SECOND = 50_000;

    /**
     * The seconds that a question may run before a piped stop word takes effect. A script's lines all arrive at once,
     * so the word would otherwise stop every question immediately.
     */
    private static final double PIPED_GRACE = 1;

    /** A job, with its seconds so far and those that it may take. Only the watchdog reads the seconds. */
    private record Timed(Job job, DoubleSupplier seconds, double timeout) {}

    private final Host host;
    private final StandardOutput out;
    private final StandardInput in;
    private final Transcript transcript;
    private final StreamConsole console;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable Timed current;
    private volatile @Nullable String stopWord;
    private @Nullable CommandException commandError;

    private LineRunner(Host host, boolean pauses) {
        this.host = host;
        out = new StandardOutput(host);
        in = new StandardInput(host);
        transcript = new Transcript(host.folder(), new Printer.Direct(Path.of(Printer.USUAL_FILE)));
        console = new StreamConsole(host, out, in, transcript, pauses);
        transcript.complainTo(host::complain);

        host.atExit(this::leave);
        Thread watchdog = new Thread(this::watch, "watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    /** Makes a runner that prints all answers without waiting. */
    public static LineRunner batch(Host host) {
        return new LineRunner(host, /* pauses= */ false);
    }

    /** Makes a runner that waits for a key between answers, if the input is a terminal. */
    public static LineRunner interactive(Host host) {
        return new LineRunner(host, /* pauses= */ true);
    }

    /** Appends the dialogue to the log from now on. */
    public void startLog() {
        transcript.turn(Transcript.Device.LOG, true);
    }

    public Console console() {
        return console;
    }

    /** From now on, tells the listener of each proof or tree that is drawn. */
    public void onDrawing(Consumer<Outline> listener) {
        console.drawings = listener;
    }

    public void flush() {
        out.flush();
    }

    /** From now on, typing this word stops a job. */
    public void stopAt(String word) {
        stopWord = word;
    }

    /** True once the output has failed, usually because its reader has gone. */
    public boolean isOver() {
        return out.hasFailed();
    }

    /** Runs the work without a time limit. Returns an {@link ExitStatus}, as {@link #load} and {@link #ask} do. */
    public int perform(Predicate<Cancellation> work) {
        return perform(work, host.clock(), Double.POSITIVE_INFINITY);
    }

    /**
     * Runs work that only reads a program. Reading CGOL runs its code, so there is a time limit, which grows with the text.
     * The user has not asked for that limit, so after the first second only the job's own time counts towards it.
     */
    public int parse(Source program, Predicate<Cancellation> work) {
        Stopwatch own = new Stopwatch(Thread.currentThread(), FLUSH_MILLIS);
        Host.Clock clock = job -> {
            DoubleSupplier real = Host.Clock.REAL.start(job);
            return () -> real.getAsDouble() < 1 ? 0 : 1 + own.tick();
        };
        return perform(
                work, clock, PARSING_SECONDS + Math.floorDiv(program.text().length(), CHARACTERS_A_SECOND));
    }

    public int load(Session session, Source program, double timeout) {
        return perform(cancellation -> session.load(program, cancellation), host.clock(), timeout);
    }

    public int ask(Session session, String question, double timeout) {
        Source source = new Source(Source.QUESTION, TextFile.withLineFeeds(question), new Folder(host.folder()));
        console.steps.restart();
        return perform(cancellation -> session.ask(source, cancellation), host.clock(), timeout);
    }

    private int perform(Predicate<Cancellation> work, Host.Clock clock, double timeout) {
        Job job = new Job(cancellation -> guarded(work, cancellation));
        Timed timed = new Timed(job, clock.start(job), timeout);
        current = timed;
        Job.Outcome outcome = job.run();
        current = null;
        console.endDrawing();
        in.restore();
        if (commandError != null) {
            throw commandError;
        }
        return outcome == Job.Outcome.SUCCEEDED ? ExitStatus.OK : failure(outcome, timed);
    }

    private boolean guarded(Predicate<Cancellation> work, Cancellation cancellation) {
        try {
            return work.test(cancellation);
        } catch (CommandException e) {
            commandError = e;
            return false;
        }
    }

    private int failure(Job.Outcome outcome, Timed timed) {
        out.flush();
        if (outcome == Job.Outcome.BROKEN) {
            host.complain(timed.job().crashMessage());
        } else if (outcome == Job.Outcome.STOPPED && timed.job().isGivenUp()) {
            host.complain(timed.job().timeoutMessage(timed.timeout()));
        } else if (outcome == Job.Outcome.STOPPED) {
            return isOver() ? ExitStatus.OK : ExitStatus.INTERRUPTED;
        }
        return ExitStatus.ERROR;
    }

    private void watch() {
        while (!isClosedWithin(FLUSH_MILLIS)) {
            Timed timed = current;
            if (timed != null && (isOver() || isToldToStop(timed))) {
                timed.job().stop();
            } else if (timed != null && timed.seconds().getAsDouble() > timed.timeout()) {
                timed.job().giveUp();
            }
            out.flush();
        }
    }

    private boolean isToldToStop(Timed timed) {
        String word = stopWord;
        return word != null && (in.isTerminal() || timed.seconds().getAsDouble() > PIPED_GRACE) && in.takes(word);
    }

    private boolean isClosedWithin(long millis) {
        try {
            return closed.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            return true;
        }
    }

    /** Stops the job that is running, if any. */
    void interrupt() {
        Timed timed = current;
        if (timed != null) {
            timed.job().stop();
        }
    }

    /**
     * The shutdown hook. It gives the command a moment to end by itself, and never flushes, because a write to a full
     * pipe would hold up the exit.
     */
    private void leave() {
        interrupt();
        if (!isClosedWithin(EXIT_GRACE_MILLIS)) {
            in.restore();
            transcript.close();
        }
    }

    @Override
    public void close() {
        out.flush();
        transcript.close();
        closed.countDown();
        out.requireNoLoss();
    }
}
