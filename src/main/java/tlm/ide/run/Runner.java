package tlm.ide.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Key;
import tlm.ide.desktop.Desktop;
import tlm.ide.desktop.Workspace;
import tlm.session.Console;
import tlm.session.Job;
import tlm.session.Outline;
import tlm.session.picture.Picture;
import tlm.source.Diagnostic;
import tlm.vm.Cancellation;
import tlm.vm.MemoryGauge;

/**
 * Runs one {@link Job} at a time, each on a new thread, and passes it the input that it waits for. Only the screen's
 * thread calls this class; a job's end comes back to it as an event.
 */
public final class Runner {
    /** A search that is stopped after working for this long is asked why it did not end. */
    private static final long LONG_MILLIS = 1000;

    private final Workspace workspace;
    private final Desktop desktop;
    private final Executor screenThread;
    private final DiagnosticPresenter presenter;
    private final SearchViews views;
    private ScreenConsole console;
    private @Nullable Job job;
    private long workingSince;
    private String typedAhead = "";
    /** What is to be done once the job that has been stopped has ended. */
    private Runnable afterStop = () -> {};

    /** True until this search has zoomed the answers. It does so only once, so that the user can undo the zoom. */
    private boolean mayZoom;

    private boolean opensTree;

    public Runner(Workspace workspace, DiagnosticPresenter presenter, Executor screenThread) {
        this.workspace = workspace;
        this.screenThread = screenThread;
        desktop = workspace.desktop;
        this.presenter = presenter;
        views = new SearchViews(workspace, this);
        console = newConsole();
    }

    private ScreenConsole newConsole() {
        return new ScreenConsole(
                workspace.setup.transcript(),
                desktop.answers.scrollback(),
                views.stepper,
                () -> screenThread.execute(() -> {}));
    }

    /** Replaces the console, for a new session. */
    Console freshConsole() {
        console = newConsole();
        return console;
    }

    /** Logs a question. A search for a tree does not pause between its answers, and the tree opens at its end. */
    void beginQuestion(String echo, boolean isForTree) {
        opensTree = isForTree;
        console.beginQuestion(/* pausing= */ !isForTree);
        console.traceTo(desktop.isShown(desktop.trace) ? desktop.trace.scrollback() : null);

        console.recordQuestion(echo);
    }

    /** Starts a job. If it fails, its errors are shown; if it succeeds, the callback gets its warnings. */
    public void start(Predicate<Cancellation> work, Consumer<List<Diagnostic>> onSuccess) {
        Job started = new Job(work);
        job = started;
        views.beginSearch();
        typedAhead = "";
        mayZoom = true;
        workingSince = System.nanoTime();
        Job.startThread(() -> {
            Job.Outcome outcome = started.run();
            screenThread.execute(() -> finish(outcome, onSuccess));
            MemoryGauge.giveBack();
        });
    }

    private void finish(Job.Outcome outcome, Consumer<List<Diagnostic>> onSuccess) {
        Job ended = requireNonNull(job);
        job = null;
        if (outcome != Job.Outcome.SUCCEEDED) {
            console.dropCells();
        }
        watch();
        mayZoom = false;
        desktop.answers.setTyping(null);
        List<Diagnostic> diagnostics = console.takeDiagnostics();
        Outline tree = console.takeFreshTree()
                .filter(unused -> opensTree || views.playback.isOn())
                .orElse(null);
        if (tree != null && outcome == Job.Outcome.FAILED) {
            // The error waits for the tree to be closed, since the next key would clear it.
            views.showTree(tree, () -> {
                console.keepPicture(tree);
                presenter.showErrors(diagnostics);
            });
        } else {
            report(ended, outcome, diagnostics, onSuccess);
            if (tree != null && !isBusy() && workspace.gui.top() == null) {
                views.showTree(tree, () -> console.keepPicture(tree));
            }
        }
        Runnable next = afterStop;
        afterStop = () -> {};
        next.run();
    }

    private void report(
            Job ended, Job.Outcome outcome, List<Diagnostic> diagnostics, Consumer<List<Diagnostic>> onSuccess) {
        switch (outcome) {
            case SUCCEEDED -> onSuccess.accept(diagnostics);
            case FAILED -> presenter.showErrors(diagnostics);
            case BROKEN -> workspace.gui.tell("The search ended: " + ended.crashMessage() + ".");
            case STOPPED -> {
                console.freshLine();
                if (workspace.program().dialect().hasPrompt()) {
                    console.status("Stopped.");
                }
                presenter.showErrors(diagnostics);
            }
        }
    }

    /** Runs an action at once or, if a search waits between two answers, once that has been ended. */
    public void whenIdle(Runnable action) {
        if (isBusy()) {
            afterStop = action;
            stop();
        } else {
            action.run();
        }
    }

    /** Brings the answers forward when they need room or input. */
    public void watch() {
        if (views.update(console)) {
            return;
        } else if (mayZoom && !desktop.fitAnswers()) {
            mayZoom = false;
            desktop.shrinkAnswers();
            desktop.lendAnswers(/* zooming= */ true);
        } else if (waitingFor() != ScreenConsole.Wait.NOTHING) {
            desktop.lendAnswers(/* zooming= */ false);
        }
    }

    /** Lets the stepper play by itself, and returns the milliseconds until this should be called again. */
    public long tick(long now) {
        return views.tick(now);
    }

    void log(String line) {
        console.log(line);
    }

    /** Returns the latest proof or tree of this session. */
    public Optional<Picture> picture() {
        return console.picture();
    }

    /** Sets what saves a picture when the user asks for that in a proof or a tree. */
    public void savePicturesWith(Consumer<Picture> saver) {
        views.saveWith(saver);
    }

    /** Returns the cells of a program that has taken the screen. They stay on view after its end, until they are dropped. */
    public Optional<ProgramCells> cells() {
        return console.cells();
    }

    public void dropCells() {
        console.dropCells();
    }

    /** True if the program takes keys as they come. */
    public boolean wantsKeys() {
        return waitingFor() == ScreenConsole.Wait.KEY || (isWorking() && console.isPolling());
    }

    public boolean isBusy() {
        return job != null;
    }

    public ScreenConsole.Wait waitingFor() {
        return job == null ? ScreenConsole.Wait.NOTHING : console.waitingFor();
    }

    public String offeredLine() {
        return console.offeredLine();
    }

    /** True while the job computes, as opposed to waiting for the user. */
    public boolean isWorking() {
        return isBusy() && waitingFor() == ScreenConsole.Wait.NOTHING;
    }

    /** Returns the time since the job began, or last got input. */
    public long millisWorking() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - workingSince);
    }

    public Optional<String> running() {
        return job == null ? Optional.empty() : job.running();
    }

    public void give(Key key) {
        typedAhead = key.isTyping() ? typedAhead + Character.toString(key.character()) : "";
        if (workspace
                .program()
                .dialect()
                .stopWord()
                .filter(typedAhead::endsWith)
                .isPresent()) {
            stop();
        }
        if (!isWorking()) {
            workingSince = System.nanoTime();
        }
        desktop.answers.follow();
        if (!console.give(key)) {
            workspace.display.bell();
        }
    }

    public void give(String line) {
        workingSince = System.nanoTime();
        console.give(line);
    }

    /** Resumes a search that waits at a step or a proof. */
    void reply(boolean goesOn) {
        workingSince = System.nanoTime();
        console.reply(goesOn);
    }

    public void stop() {
        if (job != null && isWorking() && millisWorking() > LONG_MILLIS) {
            job.giveUp();
        } else if (job != null) {
            job.stop();
        }
    }
}
