package tlm.dos;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what word processors, web pages and PDF files do to plain text: ligatures, loose accents, curly quotes, dashes,
 * special spaces and characters that cannot be seen.
 */
public final class Typography {
    /** Word's soft line break, and Unicode's three other ends of a line. */
    public static final String SOFT_BREAKS = "\u000B\u0085\u2028\u2029";

    private Typography() {}

    /** Returns the text as it would have been typed in a plain editor. */
    public static String plain(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> plain.append(plain(c)));
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    /**
     * Returns a program as its lexer should see it, with every offset as it was, give or take a few inside a word. Dashes
     * become hyphens, soft line breaks become line feeds, and invisible characters move to the end of their word as
     * spaces. Ligatures would need more room, so the lexers leave those to {@link #plain(String)}.
     *
     * @param kept a regular expression for the quotes and the comments, which stay as they are
     */
    public static String forLexing(String text, String kept) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        Matcher untouched = Pattern.compile(kept).matcher(text);
        while (untouched.find()) {
            appendMended(text.substring(out.length(), untouched.start()), out);
            out.append(text, untouched.start(), untouched.end());
        }
        appendMended(text.substring(out.length()), out);
        return out.toString();
    }

    private static void appendMended(String code, StringBuilder out) {
        int dropped = 0;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            if (isInvisible(c)) {
                dropped++;
                continue;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                out.append(" ".repeat(dropped));
                dropped = 0;
            }
            out.append(SOFT_BREAKS.indexOf(c) >= 0 ? '\n' : sameSize(c));
        }
        out.append(" ".repeat(dropped));
    }

    /**
     * Replaces only the characters whose plain form has the same length. Curly quotes stay, since the lexers tell them
     * from straight ones.
     */
    private static char sameSize(char c) {
        String plain = c <= '~' ? "" : plain(c);
        return plain.length() == 1 && "\"'".indexOf(plain.charAt(0)) < 0 ? plain.charAt(0) : c;
    }

    /** True for a line feed or a soft line break. */
    public static boolean endsLine(int c) {
        return c == '\n' || (c != ' ' && (c < ' ' || c > '~') && SOFT_BREAKS.indexOf(c) >= 0);
    }

    /** Returns a text of lines with a line feed for each soft line break outside double quotes. */
    public static String withLineFeeds(String text) {
        return isAscii(text)
                ? text
                : Pattern.compile("(\"[^\"\\n]*+\"(?![^\\s,)\\]]))|[" + SOFT_BREAKS + "]")
                        .matcher(text)
                        .replaceAll(found -> found.group(1) == null ? "\n" : "$1");
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' || text.charAt(i) == '\u000B') {
                return false;
            }
        }
        return true;
    }

    /** Returns what is typed in place of a character: itself if it is ordinary, and nothing if it is invisible. */
    public static String plain(int c) {
        if (isInvisible(c)) {
            return "";
        } else if (Character.isSpaceChar(c)) {
            return " ";
        } else if (isLigature(c) || isFullWidth(c) || c == '…') {
            return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        }
        return switch (c) {
            case '“', '”', '„', '‟', '″' -> "\"";
            case '‘', '’', '‚', '‛', '′' -> "'";
            case '‐', '‑', '‒', '–', '—', '―', '−', '⁃', '﹣' -> "-";
            case '→' -> "->";
            default -> Character.toString(c);
        };
    }

    /** True for a soft hyphen, a zero-width character, a direction mark, a variation selector and the like. */
    public static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F) || c == 0x034F;
    }

    public static boolean isLigature(int c) {
        return c >= 'ﬀ' && c <= 'ﬆ';
    }

    private static boolean isFullWidth(int c) {
        return c >= '！' && c <= '～';
    }
}
