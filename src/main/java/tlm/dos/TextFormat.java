package tlm.dos;

import java.io.IOException;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * How a text is stored, so that saving it changes only what was edited.
 *
 * @param marked whether it begins with a byte order mark
 * @param terminated whether it ends with Ctrl-Z
 * @param remnant what the file that was read had after its Ctrl-Z, which saving drops
 * @param hasMixedEnds whether it had other line ends too, which saving makes the same
 */
public record TextFormat(
        Encoding encoding, boolean marked, String lineEnd, boolean terminated, Remnant remnant, boolean hasMixedEnds) {
    public static final TextFormat PLAIN = new TextFormat(Encoding.UTF8, false, "\n", false);

    static final String MARK = "\uFEFF";
    static final String CTRL_Z = "\u001A";

    /** What follows the Ctrl-Z that ends a text. */
    public enum Remnant {
        /** Nothing but padding. */
        NONE,
        /** Bytes with NULs among them, such as DOS left in the rest of a block. */
        BINARY,
        TEXT;

        static Remnant of(byte[] rest) {
            String bytes = new String(rest, StandardCharsets.ISO_8859_1);
            int end = bytes.length();
            while (end > 0 && (bytes.charAt(end - 1) == 0 || bytes.startsWith(CTRL_Z, end - 1))) {
                end--;
            }
            return end == 0 ? NONE : bytes.lastIndexOf(0, end - 1) >= 0 ? BINARY : TEXT;
        }
    }

    /** Thrown when the text has a character that the encoding lacks. */
    public static final class Lacking extends IOException {
        Lacking(String message) {
            super(message);
        }
    }

    public TextFormat(Encoding encoding, boolean marked, String lineEnd, boolean terminated) {
        this(encoding, marked, lineEnd, terminated, Remnant.NONE, false);
    }

    public TextFormat inUtf8() {
        return new TextFormat(Encoding.UTF8, false, lineEnd, terminated);
    }

    byte[] encode(String text) throws IOException {
        CharsetEncoder encoder = encoding.charset().newEncoder();
        if (!encoder.canEncode(text)) {
            throw new Lacking(firstLacking(text, encoder));
        }
        String stored = (marked ? MARK : "") + text.replace("\n", lineEnd) + (terminated ? CTRL_Z : "");
        return stored.getBytes(encoding.charset());
    }

    private String firstLacking(String text, CharsetEncoder encoder) {
        int line = 1;
        int at = 0;
        while (encoder.canEncode(Character.toString(text.codePointAt(at)))) {
            line += text.charAt(at) == '\n' ? 1 : 0;
            at = text.offsetByCodePoints(at, 1);
        }
        return "its encoding, " + encoding + ", lacks the " + Character.toString(text.codePointAt(at)) + " on line "
                + line;
    }
}
