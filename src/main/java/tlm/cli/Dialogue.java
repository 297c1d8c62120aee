package tlm.cli;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dos.Printer;
import tlm.dos.Transcript;
import tlm.session.Console;
import tlm.session.Job;
import tlm.session.Session;
import tlm.session.Source;
import tlm.vm.Control;

/** The streams and the log of a line-by-line command, and the jobs that run over them. */
final class Dialogue implements AutoCloseable {
    /** Output is buffered for speed, and flushed this often so that it still appears as it is found. */
    private static final long FLUSH_MILLIS = 20;

    private final Host host;
    private final StandardOutput out;
    private final StandardInput in;
    private final Transcript transcript;
    private final StreamConsole console;
    private volatile @Nullable Job current;
    private volatile @Nullable Refusal refusal;

    Dialogue(Host host, boolean logs, boolean pauses) {
        this.host = host;
        out = new StandardOutput(host);
        in = new StandardInput(host);
        transcript = new Transcript(host.folder(), new Printer.Direct(Path.of(Printer.USUAL_FILE)));
        console = new StreamConsole(host, out, in, transcript, pauses);
        if (logs) {
            transcript.complainTo(host::complain);
            transcript.turn(Transcript.Device.LOG, true);
        }
        host.atExit(this::leave);
    }

    Console console() {
        return console;
    }

    /** True once nobody is reading the output. */
    boolean isOver() {
        return out.hasFailed();
    }

    /** Returns an {@link ExitStatus}. */
    int perform(Predicate<Control> work) {
        return perform(work, Double.POSITIVE_INFINITY);
    }

    int load(Session session, Source program, double timeout) {
        return perform(control -> session.load(program, control), timeout);
    }

    int ask(Session session, String question, double timeout) {
        Source source = Source.typed("<question>", question);
        return perform(control -> session.ask(source, control), timeout);
    }

    private int perform(Predicate<Control> work, double timeout) {
        Job job = new Job(control -> guarded(work, control), in::restore);
        current = job;
        job.start();
        boolean late = watch(job, timeout);

        Refusal pending = refusal;
        if (pending != null) {
            throw pending;
        }
        return status(job, late, timeout);
    }

    private boolean guarded(Predicate<Control> work, Control control) {
        try {
            return work.test(control);
        } catch (Refusal e) {
            refusal = e;
            return false;
        }
    }

    /** Waits for the job to end; true if it had to be stopped for taking too long. */
    private boolean watch(Job job, double timeout) {
        long start = System.nanoTime();
        boolean late = false;
        while (!job.await(FLUSH_MILLIS)) {
            late = (System.nanoTime() - start) / 1e9 > timeout;
            if (late || isOver()) {
                job.stop();
            }
            out.flush();
        }
        out.flush();
        return late;
    }

    private int status(Job job, boolean late, double timeout) {
        Job.Outcome outcome = requireNonNull(job.outcome());
        if (outcome == Job.Outcome.BROKEN) {
            host.complain(job.breakdown());
        } else if (outcome == Job.Outcome.STOPPED && late) {
            String seconds = BigDecimal.valueOf(timeout).stripTrailingZeros().toPlainString();
            host.complain("timeout: stopped at the time limit of " + seconds + " s"
                    + job.running().map(name -> ", in " + name).orElse(""));
        } else if (outcome == Job.Outcome.STOPPED) {
            return isOver() ? ExitStatus.OK : ExitStatus.INTERRUPTED;
        }
        return outcome == Job.Outcome.SUCCEEDED ? ExitStatus.OK : ExitStatus.ERROR;
    }

    /** Stops the job that is running, if any. */
    void interrupt() {
        Job job = current;
        if (job != null) {
            job.stop();
        }
    }

    /** After a signal. The last output is flushed aside, since a write to a full pipe would hold up the exit. */
    private void leave() {
        Job job = current;
        if (job != null && job.outcome() == null) {
            job.stop();
            job.await(10 * FLUSH_MILLIS);
            Job flush = new Job(control -> true, out::flush);
            flush.start();
            flush.await(10 * FLUSH_MILLIS);
        }
        in.restore();
        transcript.close();
    }

    @Override
    public void close() {
        out.flush();
        transcript.close();
        out.requireNoLoss();
    }
}
