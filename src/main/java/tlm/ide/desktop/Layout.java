package tlm.ide.desktop;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dos.IniFile;
import tlm.ide.desktop.Tiling.Slot;
import tlm.ide.store.Preferences;
import tlm.ide.widget.Gui;
import tlm.ide.widget.Pane;
import tlm.screen.Rect;

/**
 * Where the windows lie. The sizes that the user chooses are remembered separately for each arrangement, with and
 * without a second file or a lesson.
 */
public final class Layout {
    public static final int COLUMNS = 80;
    public static final int ROWS = 25;
    public static final int MIN_ROWS = 24;
    private static final String ARRANGEMENT = "arrangement";

    private final Preferences preferences;
    private Rect desk = Gui.deskOf(new Rect(0, 0, COLUMNS, ROWS));
    private boolean hasSecond;
    private boolean hasLesson;
    private boolean isStepping;
    private Tiling tiling;

    /** The tiling with the answers made taller for a while; null if they are not. */
    private @Nullable Tiling grown;

    private @Nullable Slot zoomed;

    Layout(Preferences preferences) {
        this.preferences = preferences;
        tiling = remembered();
    }

    /** Returns the part of a terminal that the screen uses: all of it, or 80x25 in its middle, with any lesson's page beside that. */
    public Rect areaIn(Rect terminal, boolean fills) {
        boolean hasSide = hasLesson && terminal.width() >= Arrangement.WIDE;
        return fills ? terminal : terminal.centred(hasSide ? 2 * COLUMNS : COLUMNS, ROWS);
    }

    /** By default a wide desk has the windows side by side, since a program's lines would fill only half of it. */
    public Arrangement arrangement() {
        return preferences
                .get(ARRANGEMENT, Arrangement.class)
                .orElse(desk.width() >= 3 * COLUMNS / 2 && !hasLesson ? Arrangement.SIDE_BY_SIDE : Arrangement.STACKED);
    }

    /** Choosing the present arrangement again gives its windows their first sizes back. */
    void choose(Arrangement chosen) {
        if (chosen == arrangement()) {
            preferences.set(key(), "");
        }
        preferences.set(ARRANGEMENT, chosen);
        reset();
    }

    void setDesk(Rect fresh) {
        boolean isResized = fresh.width() != desk.width() || fresh.height() != desk.height();
        desk = fresh;
        if (isResized) {
            reset();
        }
    }

    void setWindows(boolean second, boolean lesson) {
        if (second != hasSecond || lesson != hasLesson) {
            hasSecond = second;
            hasLesson = lesson;
            reset();
        }
    }

    private void reset() {
        tiling = remembered();
        grown = null;
    }

    private String key() {
        String lesson = desk.width() < Arrangement.WIDE ? "-lesson" : "-wide-lesson";
        return IniFile.nameOf(arrangement().name()) + (hasSecond ? "-two" : "") + (hasLesson ? lesson : "");
    }

    private Tiling remembered() {
        Tiling fresh = arrangement().tile(desk.width(), desk.height(), hasSecond, hasLesson);
        if (!preferences.get(key()).isEmpty()) {
            fresh.restore(preferences.get(key()));
        }
        return fresh;
    }

    boolean has(Slot slot) {
        return tiling.frames.containsKey(slot);
    }

    /** While a search is stepped, only the current description and the answers are on view. */
    public void setStepping(boolean stepping) {
        isStepping = stepping;
    }

    boolean isStepping() {
        return isStepping;
    }

    public StepLayout forStepping() {
        return StepLayout.of(desk);
    }

    Rect frameOf(Slot slot) {
        if (isStepping) {
            return slot == Slot.ANSWERS
                    ? forStepping().answers()
                    : forStepping().description();
        }
        return slot == zoomed ? desk : tiled(slot);
    }

    /** Returns a window's frame on the terminal, as it is without any zoom. */
    Rect tiled(Slot slot) {
        return (grown == null ? tiling : grown).get(slot).moved(desk.x(), desk.y());
    }

    void setZoomed(@Nullable Slot slot) {
        zoomed = slot;
    }

    /**
     * Raises the top of the answers window, at the cost of the description, until it has {@code height} rows. Returns
     * false, and changes nothing, if the description would become too small.
     */
    boolean growAnswers(int height) {
        Tiling wanted = new Tiling(desk.width(), desk.height());
        wanted.frames.putAll(tiling.frames);
        boolean isUnderQuestion = Tiling.touches(tiling.get(Slot.ANSWERS), Pane.Edge.TOP, tiling.get(Slot.QUESTION));
        while (wanted.get(Slot.ANSWERS).height() < height) {
            if ((isUnderQuestion && !wanted.moveEdge(Slot.QUESTION, Pane.Edge.TOP, -1))
                    || !wanted.moveEdge(Slot.ANSWERS, Pane.Edge.TOP, -1)) {
                return false;
            }
        }
        grown = wanted;
        return true;
    }

    void shrinkAnswers() {
        grown = null;
    }

    void move(Slot slot, int dx, int dy) {
        change(() -> tiling.move(slot, dx, dy));
    }

    void moveEdge(Slot slot, Pane.Edge edge, int distance) {
        change(() -> IntStream.range(0, Math.abs(distance))
                .forEach(unused -> tiling.moveEdge(slot, edge, Integer.signum(distance))));
    }

    /** Moves the right or the bottom edge. If that lies on the rim of the desk and the opposite one does not, it moves that one. */
    void moveFreeEdge(Slot slot, Pane.Edge edge, int step) {
        Predicate<Pane.Edge> isOnRim =
                side -> Tiling.position(tiling.get(slot), side) == Tiling.position(tiling.desk, side);
        moveEdge(slot, isOnRim.test(edge) && !isOnRim.test(Tiling.opposite(edge)) ? Tiling.opposite(edge) : edge, step);
    }

    /**
     * Applies a resize by the user. It starts from the frames on view, so an answers window that has grown keeps its
     * height.
     */
    private void change(Runnable changing) {
        if (zoomed == null) {
            tiling = grown == null ? tiling : grown;
            grown = null;
            changing.run();
            preferences.set(key(), tiling.stored());
        }
    }

    /** Returns an action that puts the windows back where they are now. */
    Runnable undoer() {
        String key = key();
        String stored = preferences.get(key);
        return () -> {
            preferences.set(key, stored);
            reset();
        };
    }
}
