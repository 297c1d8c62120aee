package tlm.ide.store;

import java.nio.file.Path;
import java.util.Map;

/** The platform's usual places for a program's own files. */
public record Homes(Path home, Path options, Path drafts) {
    /** Returns the file that remembers the colours and the windows. */
    public Path desktop() {
        return options.resolveSibling("desktop.ini");
    }

    public Path recentFiles() {
        return drafts.resolveSibling("recent-files.txt");
    }

    /** Returns the file that remembers which lessons have been passed. */
    public Path passedLessons() {
        return drafts.resolveSibling("passed-lessons.txt");
    }

    /**
     * Chooses the places for an operating system. The XDG variables are honoured on every system, since nobody sets one
     * by accident.
     */
    public static Homes of(String system, Map<String, String> environment, String userHome) {
        Path home = folder(environment, "HOME", Path.of(userHome));
        Path config = home.resolve(".config");
        Path state = home.resolve(".local/state");
        if (system.startsWith("Windows")) {
            config = folder(environment, "APPDATA", home);
            state = folder(environment, "LOCALAPPDATA", home);
        } else if (system.startsWith("Mac")) {
            config = home.resolve("Library/Application Support");
            state = config;
        }
        return new Homes(
                home,
                folder(environment, "XDG_CONFIG_HOME", config).resolve("tlm/options.ini"),
                folder(environment, "XDG_STATE_HOME", state).resolve("tlm/recovery"));
    }

    private static Path folder(Map<String, String> environment, String variable, Path otherwise) {
        String value = environment.getOrDefault(variable, "");
        // The XDG specification says that a relative path is to be ignored.
        return value.isEmpty()
                        || (variable.startsWith("XDG_") && !Path.of(value).isAbsolute())
                ? otherwise
                : Path.of(value);
    }
}
