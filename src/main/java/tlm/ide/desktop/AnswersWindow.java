package tlm.ide.desktop;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dos.CodePage437;
import tlm.dos.Glyphs;
import tlm.dos.input.Input;
import tlm.dos.input.Mouse;
import tlm.ide.editor.Motion;
import tlm.ide.widget.LineField;
import tlm.screen.Canvas;
import tlm.screen.Rect;
import tlm.screen.Role;

/** Shows the output of searches, or their trace. It follows the latest unless the user has scrolled back. */
public final class AnswersWindow extends Tile {
    private static final long NONE = -1;

    /** A line that is too wide is a drawing if it has lines, or columns that are set apart by spaces. */
    private static final Pattern DRAWING = Pattern.compile("[─-▟]|\\S {3}");

    private final Scrollback scrollback = new Scrollback();

    /** The keys of the rows that are dividing lines. They are drawn across the window, whatever its width has become. */
    private final Set<Long> dividers = new HashSet<>();

    private Rows rows = new Rows(scrollback.snapshot(), 1, null);
    private String rowsMadeFor = "";
    private int width = 1;
    private int height = 1;
    private @Nullable LineField typing;
    private boolean paged;
    private String footnote = "";
    // These four are row keys (see Rows). The top is NONE while following the output, and the anchor while nothing is
    // selected.
    private long searchStart;
    private long top = NONE;
    private long anchor = NONE;
    private long caret = NONE;

    AnswersWindow(Layout layout, Tiling.Slot slot) {
        super(layout, slot);
    }

    /** Names the keys that are worth pressing next. */
    public void setFootnote(String keys) {
        footnote = keys;
    }

    /** Draws a line across the window, to divide one program's output from another's. */
    public void divide(String title) {
        dividers.add(Rows.keyOfLine(scrollback.currentLine()));
        scrollback.append("── " + CodePage437.harmless(title) + " \n");
    }

    public Scrollback scrollback() {
        return scrollback;
    }

    /** Echoes a question. On a fresh page it goes just above the top, where scrolling back shows it. */
    public void beginSearch(String question, boolean freshPage) {
        scrollback.append((freshPage && scrollback.currentLine() > 0 ? "\n" : "")
                + CodePage437.harmless(question.strip()) + "\n");
        paged = freshPage;
        searchStart = Rows.keyOfLine(scrollback.currentLine());
        follow();
    }

    public void follow() {
        top = NONE;
        anchor = NONE;
    }

    public void setTyping(@Nullable LineField field) {
        typing = field;
    }

    /** Returns the rows that the latest search fills in a frame, or a great many if it has drawn something too wide for that. */
    int rowsNeeded(Rect frame) {
        resize(frame.inside());
        int start = rows.rowAt(searchStart);
        boolean breaksDrawing = IntStream.range(start + 1, Math.min(rows.size(), start + 2 * Layout.ROWS))
                .anyMatch(row -> rows.continuesLine(row)
                        && DRAWING.matcher(rows.text(row - 1)).find());
        return breaksDrawing ? Short.MAX_VALUE : rows.size() - start;
    }

    private void resize(Rect inside) {
        width = inside.width();
        height = inside.height();
        String typed = typing == null ? null : typing.text();
        String wanted = scrollback.version() + " " + width + " " + (typed == null ? "" : ">" + typed);
        if (!wanted.equals(rowsMadeFor)) {
            rowsMadeFor = wanted;
            rows = new Rows(scrollback.snapshot(), width, typed);
        }
    }

    private int lowestTop() {
        return Math.max(paged ? rows.rowAt(searchStart) : 0, rows.size() - height);
    }

    private int topRow() {
        return top == NONE ? lowestTop() : Math.min(rows.rowAt(top), lowestTop());
    }

    @Override
    protected String title() {
        return slot == Tiling.Slot.TRACE ? "Trace" : "<answer>s";
    }

    @Override
    protected String footnote() {
        return rows.size() == 0 ? "" : footnote;
    }

    @Override
    protected void paint(Canvas inside) {
        resize(inside.bounds());
        int first = topRow();
        for (int row = first; row < Math.min(rows.size(), first + height); row++) {
            boolean selected = anchor != NONE
                    && rows.key(row) >= Math.min(anchor, caret)
                    && rows.key(row) <= Math.max(anchor, caret);
            String rule = dividers.contains(rows.key(row))
                    ? "─".repeat(Math.max(0, width - Glyphs.width(rows.text(row))))
                    : "";
            inside.row(row - first, rows.text(row) + rule, selected ? Role.SELECTION : Role.TEXT);
        }
        if (typing != null && isActive) {
            placeCursor(inside, first, typing);
        }
    }

    @Override
    protected double progress() {
        boolean scrolls = top != NONE || rows.size() - rows.rowAt(searchStart) > height;
        return scrolls ? topRow() / (double) Math.max(1, lowestTop()) : -1;
    }

    @Override
    protected void scrollTo(double progress) {
        scrollToRow((int) Math.round(progress * lowestTop()));
    }

    /** Places the cursor in the line being typed, counting back from the end of the last row. */
    private void placeCursor(Canvas inside, int first, LineField field) {
        int back = field.text().length() - field.beforeCursor().length() + 1;
        int row = rows.size() - 1;
        for (; row > 0 && back > rows.text(row).length(); row--) {
            back -= rows.text(row).length();
        }
        inside.showCursor(
                Glyphs.width(rows.text(row).substring(0, rows.text(row).length() - back)), row - first);
    }

    @Override
    public void move(Motion motion, boolean selecting) {
        int distance = motion.rowsInList(height);
        if (!selecting) {
            anchor = NONE;
            scrollToRow(topRow() + distance);
        } else if (anchor == NONE && Math.abs(distance) == 1) {
            select(distance > 0 ? topRow() : topRow() + height - 1, false);
        } else {
            select(anchor == NONE ? topRow() : rows.rowAt(caret), anchor != NONE);
            select(rows.rowAt(caret) + distance, true);
        }
    }

    private void scrollToRow(int row) {
        top = row >= lowestTop() || rows.size() == 0 ? NONE : rows.key(Math.max(0, row));
    }

    private void select(int wanted, boolean stretching) {
        if (rows.size() > 0) {
            int row = Math.max(0, Math.min(wanted, rows.size() - 1));
            caret = rows.key(row);
            if (!stretching || anchor == NONE) {
                anchor = caret;
            }
            scrollToRow(Math.max(row - height + 1, Math.min(topRow(), row)));
        }
    }

    @Override
    public void selectAll() {
        select(0, false);
        select(rows.size(), true);
    }

    @Override
    protected boolean handle(Input input) {
        if (input instanceof Mouse mouse) {
            point(mouse);
        }
        return true;
    }

    private void point(Mouse mouse) {
        if (mouse.wheel() != 0) {
            scrollToRow(topRow() + WHEEL_ROWS * mouse.wheel());
        } else if (mouse.action() == Mouse.Action.DRAG) {
            if (anchor == NONE) {
                anchor = caret;
            }
            select(topRow() + mouse.row(), true);
        } else {
            select(topRow() + Math.max(0, Math.min(mouse.row(), height - 1)), false);
            anchor = NONE;
        }
    }

    /** The selected rows, or else all that the latest search printed. */
    @Override
    public String copiedText() {
        return anchor == NONE
                ? rows.joined(rows.rowAt(searchStart), rows.size())
                : rows.joined(rows.rowAt(Math.min(anchor, caret)), rows.rowAt(Math.max(anchor, caret) + 1));
    }
}
