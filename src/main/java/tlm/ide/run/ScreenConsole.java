package tlm.ide.run;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import tlm.classroom.Stepper;
import tlm.dos.CodePage437;
import tlm.dos.Transcript;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.ide.desktop.Scrollback;
import tlm.session.CellScreen;
import tlm.session.Console;
import tlm.session.Outline;
import tlm.session.StepSnapshot;
import tlm.session.picture.Picture;
import tlm.source.Diagnostic;
import tlm.source.Place;
import tlm.vm.Stopped;

/** The console of a search on the full screen. The search's thread calls it, and the screen's thread feeds it. */
public final class ScreenConsole extends Console {
    /** What the search is waiting for. */
    public enum Wait {
        NOTHING,
        KEY,
        LINE,
        PAUSE,
        STEP,
        PROOF
    }

    private static final int MAX_TYPED_AHEAD = 256;

    private final Scrollback scrollback;
    private final Runnable wake;
    private final BlockingQueue<Key> keys = new LinkedBlockingQueue<>(MAX_TYPED_AHEAD);
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final Queue<Diagnostic> diagnostics = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<Boolean> replies = new LinkedBlockingQueue<>();
    private final Stepper stepper;
    private volatile @Nullable Outline browsing;

    /** The tree of the latest question; null if it has none. */
    private volatile @Nullable Outline tree;

    private volatile boolean isTreeFresh;

    /** The latest drawing; null if there has been none. */
    private volatile @Nullable Picture picture;

    /**
     * Whether to pause between answers. There is no pause when the search is run for its tree, or after a proof, whose
     * viewer has already waited for a key.
     */
    private boolean pauses = true;

    /** Where the trace goes; null if it goes among the answers. */
    private volatile @Nullable Scrollback trace;

    /** Null unless the latest question has drawn on the screen. */
    private volatile @Nullable ProgramCells cells;

    /** True once the latest question has looked for a key without waiting, so that every key is meant for it. */
    private volatile boolean isPolling;

    private volatile String offered = "";
    private volatile Wait wait = Wait.NOTHING;

    /** The console runs {@code wake} whenever the search begins to wait, so that the screen is drawn again. */
    ScreenConsole(Transcript transcript, Scrollback scrollback, Stepper stepper, Runnable wake) {
        super(transcript);
        this.stepper = stepper;
        this.scrollback = scrollback;
        this.wake = wake;
    }

    Wait waitingFor() {
        return wait;
    }

    /** Queues a key for the search. Returns false if too many are waiting already. */
    boolean give(Key key) {
        wait = Wait.NOTHING;
        return keys.offer(key);
    }

    void give(String line) {
        wait = Wait.NOTHING;
        lines.add(line);
    }

    /** Returns the initial text of the line that the search is waiting for. */
    String offeredLine() {
        return offered;
    }

    @Override
    protected boolean offerForEditing(String text) {
        offered = text;
        return true;
    }

    /** Forgets what was typed ahead for an earlier question, and its tree. */
    void beginQuestion(boolean pausing) {
        keys.clear();
        replies.clear();
        pauses = pausing;
        cells = null;
        isPolling = false;
        tree = null;
        offered = "";
    }

    List<Diagnostic> takeDiagnostics() {
        List<Diagnostic> taken = List.copyOf(diagnostics);
        diagnostics.clear();
        return taken;
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public boolean pause() {
        return !pauses || stepper.isStepping() || !await(keys, Wait.PAUSE).is(KeyCap.ESC);
    }

    @Override
    public boolean passesOver(int depth, Place place, @Nullable Place rule) {
        return stepper.passesOver(depth, place, rule);
    }

    @Override
    public boolean isRunningToEnd() {
        return stepper.isRunningToEnd();
    }

    @Override
    public void step(StepSnapshot snapshot) {
        if (stepper.arrive(snapshot)) {
            await(replies, Wait.STEP);
        }
    }

    @Override
    protected boolean browse(Outline outline) {
        browsing = outline;
        pauses = false;
        try {
            return await(replies, Wait.PROOF);
        } finally {
            browsing = null;
        }
    }

    @Nullable
    Outline browsing() {
        return browsing;
    }

    @Override
    protected boolean showTreeApart(Outline drawn) {
        tree = drawn;
        isTreeFresh = true;
        return true;
    }

    /** Returns each tree only once, so that a later job which asks no question does not open it again. */
    Optional<Outline> takeFreshTree() {
        boolean wasFresh = isTreeFresh;
        isTreeFresh = false;
        return Optional.ofNullable(wasFresh ? tree : null);
    }

    @Override
    public void keepPicture(Outline outline) {
        picture = new Picture(outline);
    }

    Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    void reply(boolean goesOn) {
        wait = Wait.NOTHING;
        replies.add(goesOn);
    }

    @Override
    protected void show(String text) {
        ProgramCells drawn = cells;
        if (drawn != null) {
            drawn.print(text);
        }
        scrollback.append(drawn == null ? text : text.replaceAll("[^\007]", ""));
    }

    /** Copies a line to the answers window as well, since a program's picture disappears when it ends. */
    @Override
    protected void noteLine(String line) {
        if (cells != null) {
            scrollback.append(CodePage437.harmless(line) + "\n");
        }
    }

    /** The stepper needs the screen itself, so a stepped program's text goes among the answers. */
    @Override
    public CellScreen screen() {
        if (cells == null && !stepper.isStepping()) {
            cells = new ProgramCells();
        }
        return requireNonNullElse(cells, CellScreen.NONE);
    }

    Optional<ProgramCells> cells() {
        return Optional.ofNullable(cells);
    }

    void dropCells() {
        cells = null;
    }

    @Override
    protected boolean isKeyWaiting() {
        isPolling = true;
        return !keys.isEmpty();
    }

    boolean isPolling() {
        return isPolling;
    }

    @Override
    public void delay(long millis) {
        sleep(millis);
    }

    void traceTo(@Nullable Scrollback window) {
        trace = window;
    }

    @Override
    protected boolean showTraceApart(String line) {
        Scrollback window = trace;
        if (window != null) {
            window.append(line + "\n");
        }
        return window != null;
    }

    @Override
    protected void showStatus(String line) {
        scrollback.append(line + "\n");
    }

    @Override
    protected void showDiagnostic(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    protected String awaitLine() {
        String line = await(lines, Wait.LINE);
        offered = "";
        show(CodePage437.harmless(line) + "\n");
        return line;
    }

    @Override
    protected Key awaitKey() {
        return await(keys, Wait.KEY);
    }

    private <T> T await(BlockingQueue<T> queue, Wait reason) {
        try {
            if (queue.isEmpty()) {
                wait = reason;
                wake.run();
            }
            return queue.take();
        } catch (InterruptedException e) {
            throw new Stopped();
        } finally {
            wait = Wait.NOTHING;
        }
    }
}
