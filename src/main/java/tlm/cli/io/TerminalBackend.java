package tlm.cli.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Input;
import tlm.ide.Ide;
import tlm.keyboard.Bursts;
import tlm.keyboard.InputSource;
import tlm.keyboard.StreamBytes;
import tlm.keyboard.Tty;
import tlm.screen.Colours;
import tlm.screen.Display;
import tlm.screen.Rect;
import tlm.screen.TerminalDisplay;

/** The full screen on the terminal, with the signals that come with one. */
public final class TerminalBackend implements ScreenBackend {
    private static final String INSTEAD =
            "\nUse 'tlm --window' for a desktop window, 'tlm repl FILE' for a prompt, or 'tlm run FILE -q QUESTION'.";

    private final Host host;
    private final Tty tty;
    private final TerminalDisplay display;
    private final Semaphore continued = new Semaphore(0);
    private volatile Runnable stopSignal = () -> {};

    private TerminalBackend(Host host, Tty tty, boolean monochrome) {
        this.host = host;
        this.tty = tty;

        display = new TerminalDisplay(
                host.out(),
                charset(host),
                colours(host, monochrome),
                host.variable("TERM"),
                new TerminalDisplay.Device() {
                    @Override
                    public Rect bounds() {
                        Tty.Size size = tty.size();
                        return new Rect(0, 0, size.columns(), size.rows());
                    }

                    @Override
                    public void wantMouse(boolean wanted) {
                        tty.wantMouse(wanted);
                    }
                });
    }

    public static TerminalBackend open(Host host, boolean monochrome) {
        try {
            Tty tty = host.tty()
                    .filter(device -> device.isOutputTerminal() || Host.IS_WINDOWS)
                    .orElse(null);
            if (tty == null || host.variable("TERM").equals("dumb")) {
                throw new CommandException(
                        ExitStatus.USAGE,
                        "the full screen needs a terminal that can move its cursor, on standard input and output."
                                + INSTEAD);
            }
            if (!tty.isOutputTerminal()) {
                // Wine's console cannot show escape sequences, so this lets them be sent to another file.
                host.complain("the screen is being written to the redirected output. Alt-X leaves.");
            }
            return new TerminalBackend(host, tty, monochrome);
        } catch (IOException e) {
            throw new CommandException(ExitStatus.ERROR, e.getMessage() + INSTEAD);
        }
    }

    /**
     * Chooses the terminal's charset. The launcher replaces the C locale with UTF-8 and passes the original in a
     * property.
     */
    private static Charset charset(Host host) {
        if (System.getProperty("tlm.locale", "").matches("C|POSIX")) {
            return StandardCharsets.US_ASCII;
        }
        return host.charset();
    }

    private static Colours colours(Host host, boolean monochrome) {
        if (monochrome) {
            return Colours.NONE;
        }
        // GNU screen passes the variable on from the terminal outside it, but not the colours.
        boolean isInScreen = !host.variable("STY").isEmpty()
                || (host.variable("TERM").startsWith("screen")
                        && host.variable("TMUX").isEmpty());
        return !isInScreen && List.of("truecolor", "24bit").contains(host.variable("COLORTERM"))
                ? Colours.EXACT
                : Colours.ANSI;
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public @Nullable Runnable suspender() {
        return Host.IS_WINDOWS ? null : this::suspend;
    }

    @Override
    public void begin(Ide ide) throws IOException {
        enter();
        Runnable redraw = () -> ide.execute(this::enter);
        InputSource inputs =
                new Bursts(tty.inputs(host.decoder(new StreamBytes(host.in(), host.environment())), redraw));
        // Keys that were typed ahead are posted before the first picture is drawn, so that they cannot be taken for a
        // reply to it.
        while (inputs.isReady(0)) {
            Optional.ofNullable(inputs.next()).ifPresent(ide::post);
        }
        Thread reader = new Thread(() -> listen(ide, inputs, redraw), "keyboard");
        reader.setDaemon(true);
        reader.start();
    }

    /**
     * The keyboard thread. It installs the signal handlers, because that is slow and the first frame need not wait for
     * it.
     */
    private void listen(Ide ide, InputSource inputs, Runnable redraw) {
        stopSignal = () -> ide.execute(this::suspend);
        Signals.handle("WINCH", redraw);
        Signals.handle("CONT", () -> {
            continued.release();
            redraw.run();
        });
        Signals.handle("TSTP", stopSignal);
        // The terminal may have been resized before there was a handler.
        ide.execute(() -> {});

        try {
            for (Input input = inputs.next(); input != null; input = inputs.next()) {
                ide.post(input);
            }
        } catch (IOException e) {
            // The terminal has hung up, which is the end of its input.
        } finally {
            ide.abandon();
        }
    }

    private void enter() {
        tty.setMode(Tty.Mode.RAW);
        try {
            display.enterPrivateMode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Waits until the process has been suspended and continued. The signal arrives a little after it is sent, or never
     * if no shell controls the job.
     */
    private void awaitContinuation() {
        try {
            continued.tryAcquire(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void suspend() {
        close();
        Signals.restoreDefault("TSTP");
        continued.drainPermits();
        tty.suspend();
        awaitContinuation();
        Signals.handle("TSTP", stopSignal);
        enter();
    }

    @Override
    public void close() {
        try {
            display.exitPrivateMode();
        } catch (IOException e) {
            // A terminal that has gone needs no tidying.
        }
        tty.discardInput();
        tty.setMode(Tty.Mode.NORMAL);
    }
}
