package tlm.dos;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/**
 * Measures text in cells, and decides what a cell shows for a character. As in a terminal, each character takes the
 * cells that Unicode gives it, and one that takes none, such as an accent, joins the cell before.
 */
public final class Glyphs {
    private static final int TAB_STOP = 8;

    /** The character that is shown in place of one that is invisible or that reverses the direction of the text. */
    private static final char UNSHOWABLE = '■';

    /** Every character before the combining accents takes one cell, and is a cluster by itself. */
    private static final int FIRST_ACCENT = 0x300;

    /** Compiled only when a text needs it. */
    private static final class Clusters {
        static final Pattern ONE = Pattern.compile("\\X");
    }

    private Glyphs() {}

    /** Returns the number of cells: 0, 1 or 2. */
    public static int width(int character) {
        return isSimple(character) || shown(character) != character ? 1 : Math.max(0, WCWidth.wcwidth(character));
    }

    /** True for a character that every terminal draws in one cell. */
    public static boolean isSimple(int character) {
        return character < FIRST_ACCENT || (character >= '─' && character <= '▓') || CodePage437.code(character) >= 0;
    }

    /** True for the text of a cell that is one such character, with no marks. */
    public static boolean isSimple(String cell) {
        return cell.length() == 1 && isSimple(cell.charAt(0));
    }

    /** Returns the column after a character that starts at a column. */
    public static int advance(int column, int character) {
        return character == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + width(character);
    }

    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width = advance(width, text.codePointAt(i));
        }
        return width;
    }

    /** Returns the index after the grapheme cluster that starts at an index: what a reader takes for one letter. */
    public static int clusterEnd(String text, int start) {
        boolean isPlain = text.charAt(start) < FIRST_ACCENT
                && (start + 1 == text.length() || text.charAt(start + 1) < FIRST_ACCENT);
        if (isPlain) {
            return start + 1;
        }
        Matcher cluster = Clusters.ONE.matcher(text).region(start, text.length());
        return cluster.lookingAt() ? cluster.end() : start + 1;
    }

    /** Returns the start of the grapheme cluster that ends at an index. */
    public static int clusterStart(String text, int end) {
        int start = end - 1;
        while (start > 0 && text.charAt(start) >= FIRST_ACCENT) {
            start--;
        }
        for (int next = clusterEnd(text, start); next < end; next = clusterEnd(text, start)) {
            start = next;
        }
        return start;
    }

    /** Returns how many chars of the text, from an index, fit in a width. It takes whole clusters, and at least one if any is left. */
    public static int fitting(String text, int from, int width) {
        int end = from;
        int column = 0;
        while (end < text.length()) {
            int next = clusterEnd(text, end);
            column = next == end + 1 ? advance(column, text.charAt(end)) : column + width(text.substring(end, next));
            if (column > width && end > from) {
                break;
            }
            end = next;
        }
        return end - from;
    }

    /** Returns what a cell holds for a character: the character itself, or a substitute. */
    public static int shown(int character) {
        if (character < FIRST_ACCENT) {
            return character == 0xAD ? '-' : CodePage437.visible(character);
        }
        return switch (Character.getType(character)) {
            case Character.FORMAT -> isJoiner(character) ? character : UNSHOWABLE;
            case Character.SURROGATE, Character.UNASSIGNED, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                UNSHOWABLE;
            default -> character;
        };
    }

    /** True for the joiners and the variation selectors. They are not drawn, as terminals disagree on what they do to a width. */
    public static boolean isJoiner(int character) {
        return character == 0x200C || character == 0x200D || (character >= 0xFE00 && character <= 0xFE0F);
    }
}
