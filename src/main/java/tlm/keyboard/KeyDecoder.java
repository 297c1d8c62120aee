package tlm.keyboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tlm.dos.TextFile;
import tlm.dos.input.Input;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.dos.input.Paste;

/**
 * Turns the bytes of any common terminal into keys, pastes and mouse events. It knows the grammar of escape sequences;
 * {@link Sequences} knows their meanings. An unknown sequence is swallowed whole.
 */
public final class KeyDecoder implements InputSource {
    private static final int ESC = 0x1B;
    private static final int MAX_PARAMETER_BYTES = 256;
    private static final String PASTE_START_PARAMETER = "200";
    private static final String PASTE_END = "\033[201~";

    /** How long the rest of a sequence, a character or a paste is waited for. */
    private static final long SILENCE_MILLIS = 2000;

    /**
     * The wait after {@code ESC [} or {@code ESC O}. It is shorter than usual, since each may also be a key that was
     * pressed with Alt.
     */
    private static final long INTRODUCER_MILLIS = 400;

    private final ByteSource bytes;
    private final Charset charset;
    private final Sequences sequences;

    /** True if an ESC has been read that belongs to the next input. */
    private boolean isAfterEscape;

    private @Nullable Input decoded;

    /** The terminal's name, as in {@code TERM}, decides the few sequences whose meaning differs between terminals. */
    public KeyDecoder(ByteSource bytes, Charset charset, String terminal) {
        this.bytes = new Win32Unwrapper(bytes);
        this.charset = charset;
        sequences = new Sequences(terminal);
    }

    @Override
    public @Nullable Input next() throws IOException {
        boolean isOpen = true;
        while (isOpen && decoded == null) {
            isOpen = decodeOne();
        }
        Input input = decoded;
        decoded = null;
        return input;
    }

    @Override
    public boolean isReady(long millis) throws IOException {
        while (decoded == null && (isAfterEscape || bytes.peek(millis) != ByteSource.END)) {
            decodeOne();
        }
        return decoded != null;
    }

    /** Reads one key or sequence, which may mean nothing. Returns false at the end of the input. */
    private boolean decodeOne() throws IOException {
        int first = isAfterEscape ? ESC : bytes.next();
        isAfterEscape = false;
        if (first != ByteSource.END) {
            decoded = first == ESC ? afterEscape() : character(first);
        }
        return first != ByteSource.END;
    }

    /** A terminal sends Alt as an extra ESC before the key, which may itself be an escape sequence. */
    private @Nullable Input afterEscape() throws IOException {
        int second = bytes.peek(bytes.escapeDelay());
        if (second == ByteSource.END) {
            return Key.of(KeyCap.ESC);
        } else if (second != ESC) {
            return escaped(bytes.next());
        }
        bytes.next();
        int third = bytes.peek(bytes.escapeDelay());
        if (third == '[' || third == 'O') {
            return withAlt(escaped(bytes.next()));
        }
        // These were two presses of Esc, which tmux and a slow link send together.
        isAfterEscape = true;
        return Key.of(KeyCap.ESC);
    }

    /** Decodes what follows an ESC, given the byte after it. */
    private @Nullable Input escaped(int second) throws IOException {
        if ((second == '[' || second == 'O') && bytes.peek(Math.max(INTRODUCER_MILLIS, bytes.escapeDelay())) >= ' ') {
            return second == '[' ? controlSequence() : singleShift();
        }
        return withAlt(character(second));
    }

    /** Peeks at the next byte of something that has begun, which a slow link may have split. */
    private int peek() throws IOException {
        return bytes.peek(SILENCE_MILLIS);
    }

    private static @Nullable Input withAlt(@Nullable Input input) {
        return input instanceof Key key ? key.with(Key.ALT) : input;
    }

    private @Nullable Input controlSequence() throws IOException {
        if (peek() == '[') {
            bytes.next();
            return peek() == ByteSource.END ? null : sequences.linuxFunctionKey(finalByte());
        }
        String parameters = parameters();
        int last = finalByte();
        if (last == 'M' && parameters.isEmpty()) {
            return oldMouseReport();
        }
        return last == '~' && parameters.equals(PASTE_START_PARAMETER) ? paste() : sequences.control(parameters, last);
    }

    private @Nullable Input singleShift() throws IOException {
        String parameters = parameters();
        int last = finalByte();
        return sequences.singleShift(parameters, last);
    }

    /** Reads the parameter and intermediate bytes, but not the dollar sign with which rxvt ends a shifted key. */
    private String parameters() throws IOException {
        StringBuilder parameters = new StringBuilder();
        for (int b = peek(); b >= ' ' && b <= '?'; b = peek()) {
            if (b == '$' && parameters.chars().allMatch(Character::isDigit)) {
                break;
            }
            bytes.next();
            if (parameters.length() < MAX_PARAMETER_BYTES) {
                parameters.append((char) b);
            }
        }
        return parameters.toString();
    }

    /** Reads the final byte, which has been waited for already. A control character cuts the sequence short, and stays unread as a key of its own. */
    private int finalByte() throws IOException {
        int b = bytes.peek(0);
        return b >= ' ' && b <= '~' ? bytes.next() : ByteSource.END;
    }

    /** A terminal without SGR reports sends three bytes, each 32 above its value. */
    private @Nullable Input oldMouseReport() throws IOException {
        int[] values = new int[3];
        for (int i = 0; i < values.length; i++) {
            values[i] = peek() == ByteSource.END ? 0 : bytes.next() - ' ';
        }
        return Sequences.mouse(values[0], values[1], values[2]);
    }

    /** A paste whose end mark is lost ends after a silence. */
    private Paste paste() throws IOException {
        ByteArrayOutputStream pasted = new ByteArrayOutputStream();
        int matched = 0;
        while (peek() != ByteSource.END) {
            int b = bytes.next();
            pasted.write(b);
            if (b == PASTE_END.charAt(matched)) {
                matched++;
            } else {
                matched = b == ESC ? 1 : 0;
            }
            if (matched == PASTE_END.length()) {
                break;
            }
        }
        String text = new String(pasted.toByteArray(), 0, pasted.size() - matched, charset);
        return new Paste(TextFile.withLineFeeds(Win32Unwrapper.textOf(text)));
    }

    private @Nullable Key character(int first) throws IOException {
        if (first < 0x80) {
            return Characters.key(first);
        }
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        encoded.write(first);
        int following = charset.equals(UTF_8) ? Integer.numberOfLeadingZeros(~first << 24) - 1 : 0;
        while (following-- > 0 && (peek() & 0xC0) == 0x80) {
            encoded.write(bytes.next());
        }
        int character = encoded.toString(charset).codePointAt(0);
        return character == 0xFFFD ? null : Characters.key(character);
    }
}
