package tlm.ide;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dos.Folder;
import tlm.dos.Key;
import tlm.ide.editor.Editor;
import tlm.session.Diagnostic;
import tlm.session.Job;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.Source;
import tlm.vm.Control;

/** Carries out F9: parses the description, asks about its warnings, and answers the question, each off the screen's thread. */
final class Runner {
    /** All that a loaded session depends on. */
    private record State(Editor editor, long changes, String dialect, Settings settings, Folder folder) {}

    private final Workspace workspace;
    private final Desktop desktop;
    private final Executor screenThread;
    private final Faults faults;
    private ScreenConsole console;
    private @Nullable Session session;
    private String loadedDialect = "";
    private @Nullable State loaded;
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

    /** The session of the description as it was last loaded, or an empty one. */
    Session session() {
        if (session == null || !loadedDialect.equals(workspace.dialect().id())) {
            open();
        }
        return requireNonNull(session);
    }

    private Session open() {
        console = newConsole();
        loaded = null;
        loadedDialect = workspace.dialect().id();
        session = workspace.dialect().open(console, workspace.settings());
        return session;
    }

    /** F9. */
    void search() {
        run(false);
    }

    /** Enter at a prompt. The description is loaded only if it has changed. */
    void send() {
        run(true);
    }

    private void run(boolean sent) {
        Source question = Source.typed(Source.QUESTION, workspace.questions.current());
        boolean reloads = !sent || !state().equals(loaded);
        Session current = reloads ? open() : session();
        boolean prompted = workspace.dialect().hasPrompt();
        String echo = (prompted ? current.prompt("") : "") + question.text();
        desktop.takeBack();
        desktop.uncoverAnswers();
        desktop.answers.beginSearch(echo, !prompted);
        faults.setSources(workspace.origin().name(), question);
        console.recordQuestion(echo);
        Runnable asking = () -> ask(current, question, sent);
        if (reloads) {
            load(current, asking);
        } else {
            asking.run();
        }
    }

    private State state() {
        return new State(
                workspace.description(),
                workspace.description().changes(),
                workspace.dialect().id(),
                workspace.settings(),
                workspace.programFolder());
    }

    private Source description() {
        return new Source(
                workspace.origin().name(), workspace.description().text().text(), workspace.programFolder());
    }

    private void load(Session current, Runnable then) {
        Source description = description();
        start(control -> current.load(description, control), warnings -> {
            loaded = state();
            Window before = desktop.active();
            if (warnings.isEmpty()) {
                then.run();
            } else {
                workspace.dialogs.open(new WarningWalk(warnings, faults::showWarning, () -> {
                    desktop.activate(before);
                    then.run();
                }));
            }
        });
    }

    private void ask(Session current, Source question, boolean sent) {
        desktop.description.setMessage("");
        if (question.text().isBlank()) {
            invite();
            return;
        }
        workspace.questions.noteAsked(question.text());
        Source description = workspace.dialect().hasPrompt() ? description() : null;
        long changes = workspace.description().changes();
        start(control -> answer(current, question, description, control), warnings -> {
            warnings.forEach(faults::mentionWarning);
            if (sent || workspace.description().changes() != changes) {
                workspace.questions.put("");
            } else if (description != null) {
                workspace.questions.select();
            }
        });
    }

    private void invite() {
        if (!desktop.isLent()) {
            desktop.activate(desktop.question);
            desktop.say("The <description> has no errors. Type a <question>, and press "
                    + (workspace.dialect().hasPrompt() ? "Enter." : "F9 to answer it."));
        }
    }

    /** However a command ends, what it has changed must reach the description, so that part cannot be stopped. */
    private boolean answer(Session current, Source question, @Nullable Source description, Control control) {
        try {
            return current.ask(question, control);
        } finally {
            if (description != null) {
                current.amend(description, new Control())
                        .ifPresent(amended -> screenThread.execute(() -> amend(amended)));
            }
        }
    }

    private void amend(Source amended) {
        workspace.description().setText(amended.text());
        loaded = state();
    }

    private void start(Predicate<Control> work, Consumer<List<Diagnostic>> onSuccess) {
        Job started = new Job(work);
        job = started;
        mayZoom = true;
        workingSince = System.nanoTime();
        Job.startThread(() -> {
            Job.Outcome outcome = started.run();
            screenThread.execute(() -> finish(outcome, onSuccess));
        });
    }

    private void finish(Job.Outcome outcome, Consumer<List<Diagnostic>> onSuccess) {
        Job ended = requireNonNull(job);
        watch();
        job = null;
        mayZoom = false;
        desktop.answers.setTyping(null);
        List<Diagnostic> diagnostics = console.takeDiagnostics();
        switch (outcome) {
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

    String offeredLine() {
        return console.offeredLine();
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
