package tlm.dos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;

/** Files of MACLISP and CGOL, which came from systems where Ctrl-Z was a character with a picture of its own. */
public final class LispFiles {
    private LispFiles() {}

    /** True for the extensions of both notations, and for the number of a version. */
    public static boolean isNamed(String name) {
        return TextFile.withoutTxt(name).matches("(?is).*\\.(?:lisp|lsp|cgol|[0-9]+)");
    }

    /** Returns the offset from which a Ctrl-Z ends the text: that after the last of those that stand in comments. */
    static int afterComments(String name, byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        boolean isCgol = TextFile.withoutTxt(name).toLowerCase(Locale.ROOT).endsWith(".cgol");
        int from = 0;
        // The bytes that DOS left after the end of a text may look like a comment, but they nearly always include a
        // NUL.
        boolean isText = text.indexOf(0) < 0;
        for (int at = text.indexOf(TextFormat.CTRL_Z);
                at >= 0 && isText && isInComment(text, at, isCgol);
                at = text.indexOf(TextFormat.CTRL_Z, from)) {
            from = at + 1;
        }
        return from;
    }

    private static boolean isInComment(String text, int at, boolean isCgol) {
        if (isCgol) {
            return text.substring(text.lastIndexOf('$', at) + 1, at)
                                            .chars()
                                            .filter(c -> c == '%')
                                            .count()
                                    % 2
                            == 1
                    && text.indexOf('%', at) >= 0;
        }
        int lineStart = Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at));
        return text.lastIndexOf(';', at) > lineStart && (text.indexOf('\n', at) >= 0 || text.indexOf('\r', at) >= 0);
    }
}
