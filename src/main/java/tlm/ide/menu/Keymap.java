package tlm.ide.menu;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.ide.editor.Motion;
import tlm.ide.store.Option;
import tlm.ide.store.Options;

/** Maps keys to commands and motions. It remembers the first key of WordStar's two-key commands. */
public final class Keymap {
    /** The meaning of a key. */
    public sealed interface Binding {}

    public record Run(Command command) implements Binding {}

    public record Move(Motion motion, boolean selecting) implements Binding {}

    /** An unbound key, which the editor types or ignores. */
    public record Enter(Key key) implements Binding {}

    /** A key with no effect: the first of a two-key command, or an unknown second key. */
    public record Nothing() implements Binding {}

    public static final String BLOCK_PREFIX = "^K";
    public static final String QUICK_PREFIX = "^Q";

    private final Map<String, Binding> pc = new HashMap<>();
    private final Map<String, Binding> wordStar = new HashMap<>();
    private final Map<String, Binding> todays = new HashMap<>();
    private final Command menus;
    private final Options options;
    private String prefix = "";

    public Keymap(Command menus, Options options) {
        this.menus = menus;
        this.options = options;
    }

    /**
     * Binds every command's keys. This is put off until the first key is pressed, so that the first picture appears
     * sooner.
     */
    private void bindAll() {
        for (Command command : menus.all().toList()) {
            command.pcKeys.forEach(name -> pc.put(name, new Run(command)));
            wordStar.put(command.wordStarKey, new Run(command));
            todays.put(command.todaysKey, new Run(command));
        }
        bind(Motion.LEFT, "^S", "Left");
        bind(Motion.RIGHT, "^D", "Right");
        bind(Motion.UP, "^E", "Up");
        bind(Motion.DOWN, "^X", "Down");
        bind(Motion.WORD_LEFT, "^A", "Ctrl-Left");
        bind(Motion.WORD_RIGHT, "^F", "Ctrl-Right");
        bind(Motion.LINE_START, "^QS", "Home");
        bind(Motion.LINE_END, "^QD", "End");
        bind(Motion.PAGE_UP, "^R", "PgUp");
        bind(Motion.PAGE_DOWN, "^C", "PgDn");
        bind(Motion.SCROLL_UP, "^W", "Ctrl-Up");
        bind(Motion.SCROLL_DOWN, "^Z", "Ctrl-Down");
        bind(Motion.TEXT_START, "^QR", "Ctrl-PgUp", "Ctrl-Home");
        bind(Motion.TEXT_END, "^QC", "Ctrl-PgDn", "Ctrl-End");
    }

    private void bind(Motion motion, String wordStarKey, String... pcKeys) {
        wordStar.put(wordStarKey, new Move(motion, false));
        for (String key : pcKeys) {
            pc.put(key, new Move(motion, false));
            pc.put(
                    key.startsWith("Ctrl-") ? key.replace("Ctrl-", "Ctrl-Shift-") : "Shift-" + key,
                    new Move(motion, true));
        }
    }

    /** Returns the pending first key, such as {@code ^K}, or an empty string if there is none. */
    public String prefix() {
        return prefix;
    }

    public Binding lookUp(Key key) {
        if (pc.isEmpty()) {
            bindAll();
        }
        if (!prefix.isEmpty()) {
            String name = prefix + letter(key);
            prefix = "";
            return wordStar.getOrDefault(name, new Nothing());
        }
        Binding binding = key.isTyping() ? null : pc.get(key.name());
        if (binding == null && key.modifiers() == Key.CTRL) {
            binding = options.isOn(Option.TODAYS_KEYS) ? todays.get(key.name()) : wordStarKey("^" + letter(key));
        }
        return binding == null ? new Enter(key) : binding;
    }

    private @Nullable Binding wordStarKey(String name) {
        if (name.equals(BLOCK_PREFIX) || name.equals(QUICK_PREFIX)) {
            prefix = name;
            return new Nothing();
        }
        return wordStar.get(name);
    }

    /**
     * Returns a WordStar key's letter. It may come with Ctrl or without; Ctrl-I arrives as Tab and Ctrl-H as Backspace.
     */
    private static String letter(Key key) {
        if (key.isTyping()) {
            return Character.toString(Character.toUpperCase(key.letter()));
        }
        if (key.is(KeyCap.TAB)) {
            return "I";
        } else if (key.is(KeyCap.BACKSPACE)) {
            return "H";
        }
        return key.cap() == null ? "?" : key.cap().label();
    }
}
