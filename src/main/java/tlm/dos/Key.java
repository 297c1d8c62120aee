package tlm.dos;

import org.jspecify.annotations.Nullable;

/**
 * One press of a key.
 *
 * @param cap the key on a US keyboard; none for a character that it lacks
 * @param modifiers a sum of {@link #SHIFT}, {@link #ALT} and {@link #CTRL}
 * @param character the Unicode character that it types, or 0
 */
public record Key(@Nullable KeyCap cap, int modifiers, int character) implements Input {
    public static final int SHIFT = 1;
    public static final int ALT = 2;
    public static final int CTRL = 4;

    public static Key of(KeyCap cap) {
        return of(cap, 0);
    }

    public static Key of(KeyCap cap, int modifiers) {
        int ascii = cap.word(modifiers) & 0xFF;
        boolean types = (modifiers & (ALT | CTRL)) == 0 && ascii >= ' ';
        return new Key(cap, modifiers, types ? ascii : 0);
    }

    /** The key that types a character. */
    public static Key typing(int character) {
        for (KeyCap cap : KeyCap.values()) {
            for (int modifiers = 0; modifiers <= SHIFT; modifiers++) {
                if (character != 0 && (cap.word(modifiers) & 0xFF) == character) {
                    return of(cap, modifiers);
                }
            }
        }
        return new Key(null, 0, character);
    }

    /** A character from a known key, on any layout and with any lock. */
    public static Key typedOn(KeyCap cap, int modifiers, int character) {
        return new Key(cap, modifiers & SHIFT, character);
    }

    /** The same key with more modifiers held. */
    public Key with(int more) {
        return cap == null ? new Key(null, modifiers | more, character) : of(cap, modifiers | more);
    }

    /** The key that does the same work in an editor: a grey key for the keypad's, and Enter for the line feed of Ctrl-J. */
    public Key forEditing() {
        if (is(KeyCap.J, CTRL) || is(KeyCap.M, CTRL) || is(KeyCap.KEYPAD_ENTER)) {
            return of(KeyCap.ENTER);
        } else if (is(KeyCap.H, CTRL) || is(KeyCap.BACKSPACE, SHIFT)) {
            return of(KeyCap.BACKSPACE);
        }
        KeyCap grey = cap == null || isTyping() || !cap.label().startsWith("Keypad")
                ? null
                : KeyCap.at(of(cap).scanCode(), true);
        return grey == null ? this : of(grey, modifiers);
    }

    public boolean is(KeyCap wanted) {
        return is(wanted, 0);
    }

    public boolean is(KeyCap wanted, int wantedModifiers) {
        return cap == wanted && modifiers == wantedModifiers;
    }

    public boolean has(int modifier) {
        return (modifiers & modifier) != 0;
    }

    /** True if it puts its character into a text. */
    public boolean isTyping() {
        return character != 0 && !has(ALT | CTRL);
    }

    /** False for a combination that a DOS program never saw, such as Ctrl-1. */
    public boolean reachesPrograms() {
        return word() != 0;
    }

    public int scanCode() {
        return word() >> 8;
    }

    /** 0 for an extended key. */
    public int asciiCode() {
        return word() & 0xFF;
    }

    private int word() {
        int word = cap == null ? 0 : cap.word(modifiers);
        if (!isTyping()) {
            return word;
        }
        int code = CodePage437.code(character);
        return code < 0 ? 0 : (word & 0xFF00) | code;
    }

    /** Such as {@code Alt-F10}. */
    public String name() {
        String held = (has(CTRL) ? "Ctrl-" : "") + (has(ALT) ? "Alt-" : "") + (has(SHIFT) ? "Shift-" : "");
        return held + (cap == null ? Character.toString(character) : cap.label());
    }
}
