package tlm.dos;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of {@code name = value} lines. A comment begins with {@code #} or {@code ;}, at the start of a line or after a space. */
public final class IniFile {
    /**
     * One line.
     *
     * @param name in lower case, with hyphens for spaces and without apostrophes, so that it may be written as a menu shows it
     * @param written all that follows the equals sign
     */
    public record Setting(int line, String name, String written) {
        /** Returns the value without any quotes around it, or any comment after it. */
        public String value() {
            Matcher quoted = QUOTED.matcher(written);
            return quoted.matches() ? quoted.group(1) : written.replaceFirst("\\s+[#;].*", "");
        }

        /** Returns the value as a switch. */
        public boolean isOn() throws IOException {
            String word = Typography.plain(value()).toLowerCase(Locale.ROOT);
            if (!word.equals("on") && !word.equals("off")) {
                throw malformed(line);
            }
            return word.equals("on");
        }
    }

    private static final Pattern QUOTED = Pattern.compile("[\"'“‘](.*?)[\"'”’]\\s*(?:[#;].*)?");

    private IniFile() {}

    /** Returns no settings if there is no such file. */
    public static List<Setting> read(Path file) throws IOException {
        List<Setting> settings = new ArrayList<>();
        List<String> lines = Files.exists(file)
                ? Typography.withLineFeeds(TextFile.read(file, null).text())
                        .lines()
                        .toList()
                : List.of();
        for (int i = 0; i < lines.size(); i++) {
            String plain = Typography.plain(lines.get(i)).strip();
            int equals = lines.get(i).indexOf('=');
            if (plain.isEmpty() || plain.startsWith("#") || plain.startsWith(";")) {
                continue;
            } else if (equals < 0) {
                throw malformed(i + 1);
            }
            settings.add(new Setting(
                    i + 1,
                    nameOf(lines.get(i).substring(0, equals)),
                    lines.get(i).substring(equals + 1).replace('\u00A0', ' ').strip()));
        }
        return settings;
    }

    public static String nameOf(String written) {
        return Typography.plain(written)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace("'", "")
                .replace('_', '-')
                .replace(' ', '-');
    }

    private static IOException malformed(int line) {
        return new IOException("line " + line + " is not of the form \"name = on\" or \"name = off\"");
    }
}
