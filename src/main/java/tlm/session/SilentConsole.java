package tlm.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.dos.Printer;
import tlm.dos.Transcript;
import tlm.dos.input.Key;
import tlm.source.Diagnostic;

/** A console with no user and no log, which only collects the diagnostics. */
public class SilentConsole extends Console {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    public SilentConsole() {
        // The log and the printer are never switched on here, so their paths are not used.
        super(new Transcript(Path.of(""), new Printer.Direct(Path.of(Printer.USUAL_FILE))));
    }

    /** Opens a session that nobody sees, does some work in it, and returns its diagnostics, without advice. */
    public static <S extends Session> List<Diagnostic> diagnose(Function<Console, S> opener, Consumer<S> work) {
        SilentConsole console = new SilentConsole();
        S session = opener.apply(console);
        console.correctWith(null);
        work.accept(session);
        return console.diagnostics;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    protected void showDiagnostic(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public boolean pause() {
        return true;
    }

    @Override
    protected void show(String text) {}

    @Override
    protected void showStatus(String line) {}

    @Override
    protected @Nullable String awaitLine() {
        return null;
    }

    @Override
    protected @Nullable Key awaitKey() {
        return null;
    }
}
