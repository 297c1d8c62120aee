package tlm.ide.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tlm.dos.IniFile;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;

/**
 * The colour scheme, the arrangement and the windows' sizes, in a file of {@code name = value} lines. Unlike the options
 * they are changed in passing, so whatever cannot be read or saved is simply forgotten.
 */
public final class Preferences {
    private static final String HEADING = "# The desktop of tlm, version 1.\n";

    private final Path file;
    private final Map<String, String> values;
    private final Map<String, String> changed = new HashMap<>();

    public Preferences(Path file) {
        this.file = file;
        values = stored();
    }

    private Map<String, String> stored() {
        Map<String, String> stored = new TreeMap<>();
        try {
            for (IniFile.Setting setting : IniFile.read(file)) {
                stored.put(setting.name(), setting.value());
            }
        } catch (IOException e) {
            // The defaults serve.
        }
        return stored;
    }

    /** Returns an empty string if the name has no value. */
    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    /** Returns the constant that is stored under a name. */
    public <E extends Enum<E>> Optional<E> get(String name, Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (IniFile.nameOf(constant.name()).equals(get(name))) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    public void set(String name, Enum<?> constant) {
        set(name, IniFile.nameOf(constant.name()));
    }

    public void set(String name, String value) {
        values.put(name, value);
        changed.put(name, value);
    }

    /** Saves only the changes, since another copy of the program may have saved others meanwhile. */
    public void save() {
        if (changed.isEmpty()) {
            return;
        }
        Map<String, String> all = stored();
        all.putAll(changed);
        changed.clear();
        StringBuilder text = new StringBuilder(HEADING);
        all.forEach((name, value) -> text.append(value.isEmpty() ? "" : name + " = " + value + "\n"));
        saveQuietly(file, text.toString());
    }

    static void saveQuietly(Path file, String text) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            new TextFile(text, TextFormat.PLAIN).overwrite(file);
        } catch (IOException e) {
            // Only a preference is lost, so this is not worth a message.
        }
    }
}
