package tlm.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.session.Dialect;
import tlm.session.Job;
import tlm.session.Settings;
import tlm.session.SilentConsole;
import tlm.source.Diagnostic;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Checks the program on another thread after a pause in typing, so that its errors are marked before it is run. */
public final class LiveCheck {
    private static final long PAUSE_MILLIS = 600;
    private static final long NEVER = Long.MAX_VALUE;

    /**
     * The longest program that is checked while typing. A longer one would use much memory again and again, on a
     * machine that a class may share.
     */
    private static final int MAX_LINES = 20_000;

    /** Identifies a state of all the texts. */
    private record Version(Document program, String dialect, long changes) {
        boolean isSame(@Nullable Version other) {
            return other != null
                    && program == other.program
                    && dialect.equals(other.dialect)
                    && changes == other.changes;
        }
    }

    private final Workspace workspace;
    private final Messages messages;
    private final Executor screenThread;
    private @Nullable Version seen;
    private @Nullable Job job;
    private long due = NEVER;

    public LiveCheck(Workspace workspace, Messages messages, Executor screenThread) {
        this.workspace = workspace;
        this.messages = messages;
        this.screenThread = screenThread;
    }

    private Version version() {
        long changes = 0;
        for (Document document : workspace.documents.all()) {
            changes += document.editor.changes() + 1;
        }
        return new Version(workspace.program(), workspace.program().dialect().id(), changes);
    }

    /** Does what is due at a time in milliseconds, and returns how long it may wait until the next call. */
    public long tick(long now) {
        Version version = version();
        if (!version.isSame(seen)) {
            // A sample that has just been opened has no errors, and checking it would only hold up the first keys.
            due = workspace.program().isUntouched() && workspace.document().isUntouched() ? NEVER : now + PAUSE_MILLIS;
            seen = version;
            stop();
        } else if (now >= due) {
            due = NEVER;
            start();
        }
        return due == NEVER ? NEVER : due - now;
    }

    /** Drops any check that is due or running, since a search is about to find out more. */
    public void cancel() {
        seen = version();
        due = NEVER;
        stop();
    }

    private void stop() {
        if (job != null) {
            job.stop();
            job = null;
        }
    }

    private void start() {
        workspace.desktop.findProgram();
        seen = version();
        Document program = workspace.program();
        List<Document> parts = workspace.documents.partsOf(program);
        if (!program.dialect().checksWithoutRunning()
                || program.isFacts()
                || parts.stream().anyMatch(part -> part.editor.text().lineCount() > MAX_LINES)) {
            return;
        }
        List<Source> sources = sourcesOf(program, parts);
        Dialect dialect = program.dialect();
        Settings settings = workspace.settings().only(Set.of());
        Job started = new Job(cancellation -> {
            List<Diagnostic> found = check(dialect, settings, sources, cancellation);
            screenThread.execute(() -> finish(program, found, cancellation));
            return true;
        });
        job = started;
        Job.startThread(started::run);
    }

    /** A program's check need not follow what it loads, so each open part is checked by itself too. */
    private List<Source> sourcesOf(Document program, List<Document> parts) {
        List<Source> sources = new ArrayList<>(List.of(workspace.sourceOf(program)));
        for (Document part : parts.subList(1, parts.size())) {
            if (!part.isFacts()) {
                sources.add(Source.part(
                        part.origin().name(),
                        part.text(),
                        workspace.documents.asShown(part.origin().folder(), part)));
            }
        }
        return sources;
    }

    /** A part may rightly use what only the whole program defines, so its warnings are left out. */
    private static List<Diagnostic> check(
            Dialect dialect, Settings settings, List<Source> sources, Cancellation cancellation) {
        List<Diagnostic> found = new ArrayList<>();
        for (Source source : sources) {
            SilentConsole console = new SilentConsole();
            dialect.open(console, settings).check(source, cancellation);
            console.diagnostics().stream()
                    .filter(each -> each.isError() || !source.isPart())
                    .forEach(found::add);
        }
        return found;
    }

    private void finish(Document program, List<Diagnostic> found, Cancellation cancellation) {
        if (!cancellation.isStopping() && version().isSame(seen)) {
            messages.replace(program, found);
            seen = version();
        }
    }
}
