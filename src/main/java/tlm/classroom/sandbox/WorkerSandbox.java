package tlm.classroom.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.dos.StoredFile;
import tlm.session.Settings;
import tlm.vm.Cancellation;
import tlm.vm.program.Program;

/**
 * Runs programs in a {@link Worker} process, so that none can cost another a mark. One process serves program after
 * program, since starting one is slow. It is killed and replaced when a program will not stop, or leaves memory in use.
 */
public final class WorkerSandbox implements Sandbox, AutoCloseable {
    private static final long WATCH_MILLIS = 50;

    /**
     * A step may use this many times its time limit, counted over the whole process, before the worker is killed. The
     * worker normally enforces the limit itself, but cannot while it does nothing but collect garbage.
     */
    private static final int PROCESS_ALLOWANCE = 10;

    /** Starts a process that calls {@link Worker#serve} on its standard streams. */
    public interface Launcher {
        Process launch() throws IOException;
    }

    /** Says that there is no worker, which is no student's fault. */
    public static final class NotStarted extends RuntimeException {
        NotStarted(String reason, IOException cause) {
            super(reason, cause);
        }
    }

    /** Writes a request. */
    private interface Request {
        void writeTo(Channel channel) throws IOException;
    }

    /** A step in progress. Each is a new object, by which the watchdog tells it from the last. */
    private static final class Step {
        final Process process;
        final Cancellation cancellation;

        /** The process's time when the watchdog first saw this step; null until then. */
        @Nullable
        Duration start;

        Step(Process process, Cancellation cancellation) {
            this.process = process;
            this.cancellation = cancellation;
        }
    }

    private record Connection(Process process, Channel channel) {}

    private final Launcher launcher;
    private final Settings settings;
    private final double seconds;
    private final Thread watchdog = new Thread(this::watch, "worker's watchdog");
    private @Nullable Connection connection;
    private boolean isReady;
    private volatile @Nullable Step step;
    private Folder folder = Folder.current();

    /** Starts the first worker at once. Like every other method, it throws {@link NotStarted} if none can be started. */
    public WorkerSandbox(Launcher launcher, Settings settings, double seconds) {
        this.launcher = launcher;
        this.settings = settings;
        this.seconds = seconds;
        connect();
        watchdog.setDaemon(true);
        watchdog.start();
    }

    @Override
    public Outcome load(Program program, Dialogue dialogue, Cancellation cancellation) {
        folder = program.source().folder();
        Request request = channel -> channel.write(Channel.Kind.LOAD)
                .write(dialogue)
                .write(program.dialect().id())
                .write(program.source())
                .write(program.facts())
                .write(program.rules())
                .write(String.valueOf(program.isHistoric()));
        // The first worker may have been out of memory, or may have died for a reason unrelated to this program.
        return perform(request, cancellation)
                .or(() -> perform(request, cancellation))
                .orElse(Outcome.failed(CRASHED, /* isLost= */ true));
    }

    @Override
    public Outcome ask(String question, Dialogue dialogue, Cancellation cancellation) {
        return perform(
                        channel ->
                                channel.write(Channel.Kind.ASK).write(dialogue).write(question),
                        cancellation)
                .orElse(Outcome.failed(CRASHED, /* isLost= */ true));
    }

    /** Returns empty if the worker has ended without an outcome. */
    private Optional<Outcome> perform(Request request, Cancellation cancellation) {
        Connection current = connect();
        step = new Step(current.process(), cancellation);
        Optional<Outcome> outcome = Optional.empty();
        try {
            isReady = isReady || current.channel().readKind() == Channel.Kind.READY;
            request.writeTo(current.channel());
            current.channel().send();
            outcome = awaitOutcome(current.channel());
        } catch (IOException e) {
            cancellation.check();
            if (!isReady) {
                throw new NotStarted("it ended at once", e);
            }
        } finally {
            step = null;
            if (outcome.isEmpty() || outcome.get().isLost()) {
                disconnect();
            }
        }
        return outcome;
    }

    private Optional<Outcome> awaitOutcome(Channel channel) throws IOException {
        Channel.Kind kind = channel.readKind();
        while (kind == Channel.Kind.FIND || kind == Channel.Kind.READ) {
            serveFile(kind, channel.readText(), channel);
            kind = channel.readKind();
        }
        return kind == Channel.Kind.OUTCOME ? Optional.of(channel.readOutcome()) : Optional.empty();
    }

    private void serveFile(Channel.Kind kind, String path, Channel channel) throws IOException {
        try {
            StoredFile file = folder.find(path);
            byte[] reply = kind == Channel.Kind.FIND
                    ? file.path().getBytes(UTF_8)
                    : file.bytes().read();
            channel.write(Channel.Kind.FOUND).write(reply);
        } catch (NoSuchFileException e) {
            channel.write(Channel.Kind.MISSING);
        } catch (IOException e) {
            channel.write(Channel.Kind.REFUSED).write(IoMessages.cause(e));
        }
        channel.send();
    }

    private Connection connect() {
        try {
            if (connection == null) {
                Process process = launcher.launch();
                connection = new Connection(process, new Channel(process.getInputStream(), process.getOutputStream()));
                isReady = false;
                connection.channel().write(settings, seconds).send();
            }
            return connection;
        } catch (IOException e) {
            throw new NotStarted(IoMessages.cause(e), e);
        }
    }

    private void disconnect() {
        if (connection != null) {
            connection.process().destroyForcibly();
            connection = null;
        }
    }

    /** Reading from a process cannot be interrupted, so it is ended by killing the process. */
    private void watch() {
        try {
            while (true) {
                Thread.sleep(WATCH_MILLIS);
                Step current = step;
                if (current != null && (current.cancellation.isStopping() || isOverdue(current))) {
                    current.process.destroyForcibly();
                }
            }
        } catch (InterruptedException e) {
            // The sandbox has been closed.
        }
    }

    private boolean isOverdue(Step current) {
        Duration used = current.process.info().totalCpuDuration().orElse(Duration.ZERO);
        if (current.start == null) {
            current.start = used;
        }
        return used.minus(current.start).toSeconds() > PROCESS_ALLOWANCE * (seconds + JobThread.GRACE);
    }

    @Override
    public void close() {
        watchdog.interrupt();
        disconnect();
    }
}
