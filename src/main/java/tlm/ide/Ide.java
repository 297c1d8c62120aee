package tlm.ide;

import com.googlecode.lanterna.bundle.LanternaThemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tlm.dos.IoMessages;
import tlm.dos.TextFile;
import tlm.dos.Wrapping;
import tlm.dos.input.Input;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.dos.input.Mouse;
import tlm.ide.desktop.Layout;
import tlm.ide.desktop.Setup;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.files.Autosave;
import tlm.ide.files.FileActions;
import tlm.ide.files.RecoveryOffer;
import tlm.ide.navigation.LiveCheck;
import tlm.ide.navigation.Messages;
import tlm.ide.run.DiagnosticPresenter;
import tlm.ide.run.Runner;
import tlm.ide.run.Searches;
import tlm.ide.widget.Dialog;
import tlm.ide.widget.Gui;
import tlm.screen.Canvas;
import tlm.screen.Display;
import tlm.screen.DisplayScreen;
import tlm.screen.Role;
import tlm.session.Dialect;
import tlm.session.Job;

/**
 * The full screen's event loop. One thread, the one that calls {@link #run}, owns all of the screen's state, so that
 * state needs no locks. The keyboard, signals and jobs post events to its queue from their own threads. The loop's
 * thread parses the program to find its names, so it should come from {@link Job#startThread}.
 *
 * <p>After each batch of events Lanterna draws the whole picture, and sends only the cells that differ. The loop sleeps
 * while nothing happens, and wakes by itself only to autosave, to check the text, to play steps, or to show a search's output.
 */
public final class Ide {
    /** How often the screen is drawn while a search computes. */
    private static final long FRAME_MILLIS = 25;

    final Menus menus;
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final DisplayScreen screen;
    private final Gui gui;
    private final Workspace workspace;
    private final Runner runner;
    private final FileActions files;
    private final InputRouter router;
    private final Autosave autosave;
    private final LiveCheck liveCheck;
    private boolean isDragging;
    private boolean hasQuit;
    private boolean abandoned;

    public Ide(Setup setup, Display display, Dialect dialect) throws IOException {
        screen = new DisplayScreen(display);
        gui = new Gui(screen, this::drawBackdrop);
        workspace = new Workspace(setup, display, gui, dialect);
        Messages messages = new Messages(workspace);
        DiagnosticPresenter presenter = new DiagnosticPresenter(workspace, messages);
        runner = new Runner(workspace, presenter, events::add);
        liveCheck = new LiveCheck(workspace, messages, events::add);
        Searches searches = new Searches(workspace, runner, presenter, messages, liveCheck, events::add);
        files = new FileActions(workspace);
        menus = new Menus(workspace, runner, searches, files, messages, this::quit);
        router = new InputRouter(workspace, runner, menus, new QuestionKeys(workspace, searches), () -> hasQuit);
        autosave = new Autosave(workspace, events::add);
        searches.setOnLeave(this::quit);
        runner.savePicturesWith(files.saving::savePicture);
        workspace.desktop.messages.onPick(messages::goTo);
        setup.transcript().complainTo(message -> events.add(() -> gui.tell(message)));
    }

    /** Begins to load the slowest of Lanterna's classes on another thread, while this one opens the device. */
    public static void prepare() {
        Thread loader = new Thread(LanternaThemes::getDefaultTheme, "preload");
        loader.setDaemon(true);
        loader.start();
    }

    /** Opens a file, which need not exist yet. The first of several stays on view. Call it before {@link #run}. */
    public void open(Path path, TextFile file, Dialect dialect) {
        Document first = workspace.document();
        if (workspace.documents.find(path).filter(open -> !open.isUntouched()).isEmpty()) {
            files.open(path, file, dialect);
        }
        if (workspace.documents.all().contains(first)) {
            workspace.edit(first);
        }
        if (!Files.exists(path)) {
            workspace.desktop.say("There is no file " + path.getFileName() + " yet. F2 will make it.");
        }
    }

    /** Opens the language's first sample. Call it before {@link #run}. */
    public void openSample() {
        files.openFirstSample();
    }

    public void post(Input input) {
        events.add(() -> accept(input));
    }

    /** Runs a task on the screen's thread, and then draws. Any thread may call this. */
    public void execute(Runnable task) {
        events.add(task);
    }

    /** Quits as Alt-X does, asking first about unsaved text. */
    public void askToQuit() {
        events.add(() -> {
            gui.dialogs().stream().filter(dialog -> !dialog.showsSearch()).forEach(Dialog::close);
            quit();
        });
    }

    private void quit() {
        files.saving.unlessUnsaved(workspace.documents.byUse(), () -> hasQuit = true);
    }

    /** Ends without asking, because the user is gone. Unsaved text is left for the next start. */
    public void abandon() {
        events.add(() -> abandoned = true);
    }

    /** Returns true when the user leaves, and false after {@link #abandon}. However it ends, no text is lost. */
    public boolean run() throws IOException, InterruptedException {
        try {
            begin();
            while (!hasEnded()) {
                draw();
                handleEvents(events.poll(tick(), TimeUnit.MILLISECONDS));
            }
            return hasQuit;
        } finally {
            runner.stop();
            liveCheck.cancel();
            autosave.finish(hasQuit);
            workspace.preferences.save();
            files.remember(workspace.documents.byUse());
        }
    }

    private boolean hasEnded() {
        return abandoned || hasQuit;
    }

    private void begin() throws IOException {
        screen.startScreen();
        workspace.desktop.setTerminal(screen.measure());
        workspace.desktop.layOut();
        new RecoveryOffer(workspace, autosave).begin();
        try {
            workspace.options.load().stream()
                    .findFirst()
                    .ifPresent(slip -> workspace.desktop.say("In " + workspace.options.file() + ", " + slip + "."));
        } catch (IOException e) {
            gui.tell("Cannot read the options in " + workspace.options.file() + ": " + IoMessages.cause(e)
                    + ". The defaults are used.");
        }
        workspace.applyOptions();
        router.release();
    }

    /** Does the work that waits for a time, and returns how many milliseconds the loop may sleep. */
    private long tick() {
        long now = TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        if (!isDragging && gui.top() == null) {
            workspace.preferences.save();
        }
        long checking = runner.isBusy() ? runner.tick(now) : liveCheck.tick(now);
        return Math.min(Math.min(autosave.tick(now), checking), runner.isWorking() ? FRAME_MILLIS : Long.MAX_VALUE);
    }

    /** Handles every queued event, so that a burst of keys is drawn once. */
    private void handleEvents(@Nullable Runnable first) {
        for (Runnable event = first; event != null && !hasEnded(); event = events.poll()) {
            attempt(event);
        }
        attempt(router::release);
    }

    /** Runs an event and reports any exception in a dialog, since a bug in one command must not lose the user's work. */
    private void attempt(Runnable event) {
        try {
            event.run();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            gui.tell("That did not work: " + Job.describe(e) + ".");
        }
    }

    private boolean isLargeEnough() {
        return gui.area().width() >= Layout.COLUMNS && gui.area().height() >= Layout.MIN_ROWS;
    }

    /** Routes an input. While the terminal is too small, the user cannot see the text, so only the keys that leave work. */
    private void accept(Input input) {
        isDragging = input instanceof Mouse mouse && mouse.action() == Mouse.Action.DRAG;
        if (isLargeEnough()) {
            router.accept(input);
        } else if (input instanceof Key key && (key.forEditing().is(KeyCap.X, Key.ALT) || key.isBreak())) {
            abandoned = true;
        }
    }

    private void draw() throws IOException {
        workspace.desktop.setTerminal(screen.measure());
        workspace.desktop.layOut();
        if (workspace.desktop.answers.scrollback().takeBell()) {
            workspace.display.bell();
        }
        workspace.display.setBlockCursor(workspace.desktop.isOverwriting() && gui.top() == null);
        gui.draw(this::drawOver);
    }

    /** Returns true if what it has drawn hides the windows. */
    private boolean drawOver(Canvas terminal) {
        if (!isLargeEnough()) {
            drawTooSmall(terminal);
            return true;
        } else if (router.drawProgram(terminal)) {
            return true;
        }
        router.status.draw(terminal.part(gui.area()));
        return false;
    }

    private void drawBackdrop(Canvas terminal) {
        terminal.clear(Role.BACKDROP);
        menus.bar.drawBar(terminal.part(gui.area()), workspace.dialect().title());
    }

    private static void drawTooSmall(Canvas terminal) {
        String notice = "Please enlarge the terminal to 80x24 or more. It is " + terminal.width() + "x"
                + terminal.height() + ". Your work is kept. Alt-X leaves.";
        List<String> lines = Wrapping.lines(notice, terminal.width());
        terminal.clear(Role.BACKDROP);
        for (int i = 0; i < lines.size(); i++) {
            terminal.text(0, i, lines.get(i), Role.STATUS);
        }
    }
}
