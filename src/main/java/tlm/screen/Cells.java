package tlm.screen;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One picture of the whole screen. An attribute is the background times 16 plus the foreground, as on the PC. */
public final class Cells {
    /** The second cell of a wide character. */
    static final char CONTINUED = 0;

    private static final int BLANK_ATTRIBUTE = 0x07;

    private final int columns;
    private final int rows;
    private final char[] characters;
    private final byte[] attributes;
    private int cursor = -1;
    private boolean blockCursor;

    public Cells(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        characters = new char[columns * rows];
        attributes = new byte[columns * rows];
        Arrays.fill(characters, ' ');
        Arrays.fill(attributes, (byte) BLANK_ATTRIBUTE);
    }

    public Rect bounds() {
        return new Rect(0, 0, columns, rows);
    }

    public char character(int x, int y) {
        return characters[y * columns + x];
    }

    public int attribute(int x, int y) {
        return attributes[y * columns + x] & 0xFF;
    }

    /** Covering half of a wide character blanks the other half. */
    void set(int x, int y, char character, int attribute) {
        int at = y * columns + x;
        if (characters[at] == CONTINUED && character != CONTINUED) {
            characters[at - 1] = ' ';
        }
        if (x + 1 < columns && characters[at + 1] == CONTINUED) {
            characters[at + 1] = ' ';
        }
        characters[at] = character;
        attributes[at] = (byte) attribute;
    }

    void setCursor(int x, int y, boolean block) {
        cursor = y * columns + x;
        blockCursor = block;
    }

    public void hideCursor() {
        cursor = -1;
    }

    /** The cursor's cell; none if it is hidden. */
    public @Nullable Rect cursor() {
        return cursor < 0 ? null : new Rect(cursor % columns, cursor / columns, 1, 1);
    }

    boolean hasBlockCursor() {
        return blockCursor;
    }

    /** Changes every attribute to the nearest that a monochrome adapter had: normal, bright (white and cyan) or reversed. */
    public void makeMonochrome() {
        for (int i = 0; i < attributes.length; i++) {
            boolean reversed = (attributes[i] >> 4 & 7) > 1;
            attributes[i] = (byte) (reversed ? 0x70 : (attributes[i] & 0x0B) == 0x0B ? 0x0F : 0x07);
        }
    }
}
