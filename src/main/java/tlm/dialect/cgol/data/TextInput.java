package tlm.dialect.cgol.data;

import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;
import tlm.dos.Typography;
import tlm.session.Console;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;

/** A text that is being read. One that is typed grows a line at a time. */
public final class TextInput {
    public static final int END = -1;

    /** The terminator of CGOL, besides the dollar. */
    public static final char ALTMODE = 27;

    /** Ctrl-C, with which ITS filled the last word of a file. */
    public static final char PADDING = 3;

    public int position;

    private Source source;
    private String text;
    private final @Nullable Console console;

    public TextInput(Source source) {
        this(source, null);
    }

    public TextInput(Source source, @Nullable Console console) {
        this.source = source;
        text = source.text();
        this.console = console;
    }

    /** Reads a program, in which typeset characters outside quotes and comments count as plain ones. Data are read as they are. */
    public static TextInput ofProgram(Source source, boolean isCgol) {
        TextInput in = new TextInput(source);
        String quotes = "\"[^\"]*+\"|[“”][^“”]*+[“”]|";
        in.text = source.textToLex(
                quotes + (isCgol ? "%[^%]*+%|\\?." : ";[^\\n" + Typography.SOFT_BREAKS + "]*+|\\|[^|]*+\\||/."));
        return in;
    }

    /** Returns the next character without reading it. Typed input may have to be waited for. */
    public int peek() {
        if (position == text.length() && console != null) {
            String line = console.readLine("");
            // What has been read is kept only while it is short, for messages.
            String kept = position < 1 << 16 ? text : "";
            source = Source.typed(source.name(), kept + (line == null ? "" : line + "\n"));
            text = source.text();
            position = kept.length();
        }
        return peek(0);
    }

    /** Returns a character near the position, without waiting. The up-arrow is read as {@code ^}. */
    public int peek(int ahead) {
        int c = position + ahead < text.length() && position + ahead >= 0 ? text.codePointAt(position + ahead) : END;
        return c == '↑' || c == 0x18 ? '^' : c;
    }

    public int next() {
        int c = peek();
        position += c == END ? 0 : Character.charCount(c);
        return c;
    }

    public void skipSpace() {
        while (peek() == PADDING || (peek() != END && Lexing.skipSpace(text, position) > position)) {
            position = Math.max(position + 1, Lexing.skipSpace(text, position));
        }
    }

    /** True unless only spaces, comments and padding are left. */
    public boolean hasMoreForms() {
        boolean isInComment = false;
        for (int at = position; at < text.length(); at++) {
            char c = text.charAt(at);
            isInComment = c == ';' || (isInComment && c != '\n');
            if (!isInComment && c != PADDING && !Lexing.isSpace(c)) {
                return true;
            }
        }
        return false;
    }

    /** True if the character comes again before the end of this line. */
    public boolean isLaterOnLine(int c) {
        int ahead = 1;
        while (peek(ahead) != c && peek(ahead) != '\n' && peek(ahead) != END) {
            ahead++;
        }
        return peek(ahead) == c;
    }

    /** Returns the text that has arrived and is unread. */
    public CharSequence rest() {
        return CharBuffer.wrap(text, position, text.length());
    }

    public Place place(int offset) {
        return new Place(source, Math.min(offset, text.length()));
    }

    public String text(int from) {
        return text.substring(from, position);
    }
}
