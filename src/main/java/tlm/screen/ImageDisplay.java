package tlm.screen;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.AbstractTerminal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A display that keeps its cells in memory, and hands on a copy of them after each refresh. Lanterna's virtual terminal
 * is not used, because it would separate a character from its combining marks.
 */
public abstract class ImageDisplay extends AbstractTerminal implements Display {
    /** One whole picture. The cursor is null if it is hidden. */
    public record Picture(TextImage cells, @Nullable TerminalPosition cursor, boolean hasBlockCursor) {
        public static Picture blank(TerminalSize size) {
            return new Picture(new BasicTextImage(size), null, false);
        }

        /** True for the second cell of a wide character. */
        public boolean isContinuation(int x, int y) {
            return x > 0 && cells.getCharacterAt(x - 1, y).isDoubleWidth();
        }
    }

    private final Map<List<TextColor>, Ink> inks = new HashMap<>();
    private TextImage cells = new BasicTextImage(TerminalSize.ZERO);
    private TerminalPosition position = TerminalPosition.TOP_LEFT_CORNER;
    private TextColor foreground = PcColour.GREY;
    private TextColor background = PcColour.BLACK;
    private boolean showsCursor;
    private boolean hasBlockCursor;

    protected abstract void show(Picture picture);

    @Override
    public abstract TerminalSize getTerminalSize();

    @Override
    public void flush() {
        TextImage copy = new BasicTextImage(cells.getSize());
        cells.copyTo(copy);
        show(new Picture(copy, showsCursor ? position : null, hasBlockCursor));
    }

    @Override
    public void clearScreen() {
        cells = new BasicTextImage(getTerminalSize());
    }

    @Override
    public void putString(String cell) {
        TextCharacter made = inks.computeIfAbsent(
                        List.of(foreground, background), pair -> new Ink(foreground, background))
                .cell(cell);
        cells.setCharacterAt(position, made);
        position = position.withRelativeColumn(made.isDoubleWidth() ? 2 : 1);
    }

    @Override
    public void putCharacter(char character) {
        putString(String.valueOf(character));
    }

    @Override
    public void setCursorPosition(int x, int y) {
        position = new TerminalPosition(x, y);
    }

    @Override
    public void setCursorPosition(TerminalPosition wanted) {
        position = wanted;
    }

    @Override
    public TerminalPosition getCursorPosition() {
        return position;
    }

    @Override
    public void setCursorVisible(boolean isVisible) {
        showsCursor = isVisible;
    }

    @Override
    public void setBlockCursor(boolean isBlock) {
        hasBlockCursor = isBlock;
    }

    @Override
    public void setForegroundColor(TextColor colour) {
        foreground = colour;
    }

    @Override
    public void setBackgroundColor(TextColor colour) {
        background = colour;
    }

    // It has no modes, no styles, no selection of its own and no input.

    @Override
    public void enterPrivateMode() {}

    @Override
    public void exitPrivateMode() {}

    @Override
    public void enableSGR(SGR style) {}

    @Override
    public void disableSGR(SGR style) {}

    @Override
    public void resetColorAndSGR() {}

    @Override
    public void wantMouse(boolean wanted) {}

    @Override
    public byte[] enquireTerminal(int timeout, TimeUnit unit) {
        return new byte[0];
    }

    @Override
    public @Nullable KeyStroke pollInput() {
        return null;
    }

    @Override
    public KeyStroke readInput() {
        return new KeyStroke(KeyType.EOF);
    }
}
