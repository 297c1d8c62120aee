package tlm.cli.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.dos.CodePage437;
import tlm.dos.IoMessages;
import tlm.dos.Transcript;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.session.CellScreen;
import tlm.session.Console;
import tlm.session.Outline;
import tlm.session.StepSnapshot;
import tlm.source.Diagnostic;
import tlm.source.Place;
import tlm.vm.Stopped;

/** The console of the line-by-line commands: answers to standard output, diagnostics to standard error. */
final class StreamConsole extends Console {
    private static final String PAUSE_HINT = "(a key for more, Esc to stop)";

    final StepPrompt steps = new StepPrompt(this);
    Consumer<Outline> drawings = outline -> {};
    private final Host host;
    private final StandardOutput out;
    private final StandardInput in;
    private final boolean pauses;

    /** Null unless the running question draws on a terminal. */
    private @Nullable TerminalScreen drawing;

    StreamConsole(Host host, StandardOutput out, StandardInput in, Transcript transcript, boolean pauses) {
        super(transcript);
        this.host = host;
        this.out = out;
        this.in = in;
        this.pauses = pauses;
    }

    @Override
    public boolean isInteractive() {
        return in.isTerminal();
    }

    @Override
    public boolean pause() {
        if (!pauses || !in.isTerminal()) {
            return true;
        }
        out.write(PAUSE_HINT);
        try {
            Key key = awaitKey();
            return key != null && !key.is(KeyCap.ESC);
        } finally {
            out.write("\r" + " ".repeat(PAUSE_HINT.length()) + "\r");
        }
    }

    @Override
    public boolean passesOver(int depth, Place place, @Nullable Place rule) {
        return steps.stepper.passesOver(depth, place, rule);
    }

    @Override
    public boolean isRunningToEnd() {
        return steps.stepper.isRunningToEnd();
    }

    @Override
    public void step(StepSnapshot snapshot) {
        steps.step(snapshot);
    }

    @Override
    protected void show(String text) {
        out.write(text);
        if (drawing != null) {
            drawing.notePrinted(text);
        }
    }

    @Override
    public CellScreen screen() {
        if (host.variable("TERM").equals("dumb") || !in.beginDrawing()) {
            return CellScreen.NONE;
        } else if (drawing == null) {
            drawing = new TerminalScreen(out, host.variable("NO_COLOR").isEmpty());
        }
        return drawing;
    }

    /** Gives the terminal back, if a program has drawn on it. */
    void endDrawing() {
        if (drawing != null) {
            drawing.leave();
            drawing = null;
            out.flush();
        }
    }

    /** Moves the cursor below the picture, so that an answer is not printed over it. */
    @Override
    protected void beforeLine() {
        endDrawing();
    }

    @Override
    protected boolean isKeyWaiting() {
        try {
            return in.isKeyWaiting();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void delay(long millis) {
        out.flush();
        sleep(millis);
    }

    @Override
    protected void showStatus(String line) {
        // Only the answers go to standard output.
    }

    @Override
    protected void showDiagnostic(Diagnostic diagnostic) {
        endDrawing();
        out.flush();
        host.printError(diagnostic.render());
    }

    @Override
    protected @Nullable String awaitLine() {
        boolean echoes = !in.isTerminal();
        // Piped input needs no flush for each line: the watchdog soon sends the prompt to a script that waits for it.
        if (!echoes) {
            out.flush();
        }
        try {
            String line = in.readLine();
            if (line != null && echoes) {
                out.write(CodePage437.harmless(line) + "\n");
            }
            return line;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    protected @Nullable Key awaitKey() {
        out.flush();
        try {
            Key key = in.readKey();
            if (key != null && key.isBreak() && in.isTerminal()) {
                throw new Stopped();
            }
            return key;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(IOException e) {
        return e instanceof InterruptedIOException
                ? new Stopped()
                : new CommandException(ExitStatus.ERROR, "cannot read the input: " + IoMessages.cause(e));
    }

    @Override
    public void keepPicture(Outline outline) {
        drawings.accept(outline);
    }
}
