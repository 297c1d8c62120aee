package tlm.ide;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dos.Key;
import tlm.ide.store.Origin;
import tlm.session.Diagnostic;
import tlm.session.Job;
import tlm.session.Session;
import tlm.session.Source;
import tlm.vm.Control;

/** Carries out F9: parses the description, asks about its warnings, and answers the question, each off the screen's thread. */
final class Runner {
    private static final String QUESTION_NAME = "<question>";

    private final Workspace workspace;
    private final Desktop desktop;
    private final Executor screenThread;
    private final Faults faults;
    private ScreenConsole console;
    private @Nullable Job job;
    private long workingSince;
    /** A search zooms the answers once at most, so that the user can undo that. */
    private boolean mayZoom;

    Runner(Workspace workspace, Executor screenThread) {
        this.workspace = workspace;
        this.screenThread = screenThread;
        desktop = workspace.desktop;
        faults = new Faults(desktop);
        console = newConsole();
    }

    private ScreenConsole newConsole() {
        return new ScreenConsole(
                workspace.setup.transcript(), desktop.answers.scrollback(), () -> screenThread.execute(() -> {}));
    }

    void search() {
        String asked = workspace.questions.current();
        Origin origin = workspace.origin();
        Source description =
                new Source(origin.name(), workspace.description().text().text(), origin.folder());
        Source question = Source.typed(QUESTION_NAME, asked);
        desktop.takeBack();
        desktop.uncoverAnswers();
        desktop.answers.beginSearch(asked);
        faults.setSources(description, question);
        console = newConsole();
        console.recordQuestion(asked);
        Session session = workspace.dialect().open(console, workspace.setup.settings());
        start(control -> session.load(description, control), warnings -> loaded(session, question, warnings));
    }

    private void loaded(Session session, Source question, List<Diagnostic> warnings) {
        if (warnings.isEmpty()) {
            ask(session, question);
        } else {
            Window before = desktop.active();
            workspace.dialogs.open(new WarningWalk(warnings, faults::showWarning, () -> {
                desktop.activate(before);
                ask(session, question);
            }));
        }
    }

    private void ask(Session session, Source question) {
        desktop.description.setMessage("");
        if (question.text().isBlank()) {
            desktop.activate(desktop.question);
            desktop.say("The <description> has no errors. Type a <question>, and press F9 to answer it.");
            return;
        }
        workspace.questions.noteAsked(question.text());
        mayZoom = true;
        start(control -> session.ask(question, control), warnings -> {});
    }

    private void start(Predicate<Control> work, Consumer<List<Diagnostic>> onSuccess) {
        job = new Job(work, () -> screenThread.execute(() -> finish(onSuccess)));
        workingSince = System.nanoTime();
        job.start();
    }

    private void finish(Consumer<List<Diagnostic>> onSuccess) {
        Job ended = requireNonNull(job);
        watch();
        job = null;
        mayZoom = false;
        desktop.answers.setTyping(null);
        List<Diagnostic> diagnostics = console.takeDiagnostics();
        switch (requireNonNull(ended.outcome())) {
            case SUCCEEDED -> onSuccess.accept(diagnostics);
            case FAILED -> faults.showErrors(diagnostics);
            case BROKEN -> workspace.dialogs.tell("The search ended: " + ended.breakdown() + ".");
            case STOPPED -> console.freshLine();
        }
    }

    /** Brings the answers forward when they need room or input. */
    void watch() {
        if (mayZoom && desktop.answersOverflow()) {
            mayZoom = false;
            desktop.lendAnswers(true);
        } else if (waitingFor() != ScreenConsole.Wait.NOTHING) {
            desktop.lendAnswers(false);
        }
    }

    boolean isBusy() {
        return job != null;
    }

    ScreenConsole.Wait waitingFor() {
        return job == null ? ScreenConsole.Wait.NOTHING : console.waitingFor();
    }

    /** True while the job computes, as opposed to waiting for the user. */
    boolean isWorking() {
        return isBusy() && waitingFor() == ScreenConsole.Wait.NOTHING;
    }

    /** Since the job began, or last got input. */
    long millisWorking() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - workingSince);
    }

    Optional<String> running() {
        return job == null ? Optional.empty() : job.running();
    }

    void give(Key key) {
        workingSince = isWorking() ? workingSince : System.nanoTime();
        desktop.answers.follow();
        if (!console.give(key)) {
            workspace.display.bell();
        }
    }

    void give(String line) {
        workingSince = System.nanoTime();
        console.give(line);
    }

    void stop() {
        if (job != null) {
            job.stop();
        }
    }
}
