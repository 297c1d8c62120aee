package tlm.dos;

import org.jspecify.annotations.Nullable;

/** Works out the encoding of a file from its bytes. */
final class EncodingGuess {
    /** How much of a file is looked at for the signs of UTF-16. */
    private static final int SAMPLE = 512;

    private EncodingGuess() {}

    /** The UTF-16 that the byte order mark or the zero bytes show, if any. */
    static @Nullable Encoding wide(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        if (length >= 2 && bytes[0] + bytes[1] == -3 && (bytes[0] == -1 || bytes[0] == -2)) {
            return bytes[0] == -1 ? Encoding.UTF16_LITTLE : Encoding.UTF16_BIG;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
            return null;
        }
        return zeros[1] > zeros[0] ? Encoding.UTF16_LITTLE : Encoding.UTF16_BIG;
    }

    /** Of the two single-byte encodings, the one that gives the more sensible text. */
    static Encoding narrow(byte[] bytes) {
        String windows = Encoding.WINDOWS_1252.decode(bytes);
        String dos = new String(bytes, Encoding.CP437.charset());
        return windows != null && sense(windows) > sense(dos) ? Encoding.WINDOWS_1252 : Encoding.CP437;
    }

    private static long sense(String text) {
        long score = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                char before = i == 0 ? ' ' : text.charAt(i - 1);
                score += sense(before, text.charAt(i), i + 1 == text.length() ? ' ' : text.charAt(i + 1));
            }
        }
        return score;
    }

    /** Accented letters belong in words, drawings join each other, and punctuation stands at the edge of a word. */
    private static int sense(char before, char c, char after) {
        int letters = (isPlainLetter(before) ? 1 : 0) + (isPlainLetter(after) ? 1 : 0);
        if (c >= 'À' && c <= 'ž' && Character.isLetter(c)) {
            return Character.isUpperCase(c) && Character.isLowerCase(before) ? 0 : 2 * letters;
        } else if (isDrawing(c)) {
            return (isDrawing(before) ? 2 : 0) + (isDrawing(after) ? 2 : 0) + (letters == 0 ? 1 : 0);
        }
        return switch (c) {
            case '“', '‘' -> isPlainLetter(before) ? 0 : 3;
            case '”', '…' -> isPlainLetter(after) ? 0 : 3;
            case '’', '\u00A0' -> 3;
            case '–', '—', '€', '£', '°', '«', '»', '¿', '¡', '©' -> 1;
            default -> 0;
        };
    }

    private static boolean isPlainLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    private static boolean isDrawing(char c) {
        return c >= '─' && c <= '■';
    }
}
