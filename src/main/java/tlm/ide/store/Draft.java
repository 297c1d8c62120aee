package tlm.ide.store;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.dos.TextFormat;

/**
 * A description that was not saved. It is stored in UTF-8 as a version line, {@code name=value} lines, an empty line
 * and then the text as it is, so that any editor can rescue it. The component {@code line} is the cursor's line,
 * counted from 0.
 */
public record Draft(Origin origin, String language, String question, int line, String text) {
    private static final String VERSION = "tlm recovery 1\n";

    /** Returns the contents of the draft's file. The names of the fields are a stored format. */
    String stored() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", origin.name());
        fields.put("file", Objects.toString(origin.file(), ""));
        fields.put("folder", origin.folder().root());
        fields.put("stamp", origin.stamp());
        fields.put("encoding", origin.format().encoding());
        fields.put("marked", origin.format().marked());
        fields.put("line-end", origin.format().lineEnd());
        fields.put("ctrl-z", origin.format().terminated());
        fields.put("language", language);
        fields.put("question", question);
        fields.put("line", line);
        StringBuilder out = new StringBuilder(VERSION);
        fields.forEach((name, value) ->
                out.append(name).append('=').append(escaped(value.toString())).append('\n'));
        return out.append('\n').append(text).toString();
    }

    static Draft parse(String stored) throws IOException {
        int gap = stored.indexOf("\n\n");
        if (!stored.startsWith(VERSION) || gap < VERSION.length()) {
            throw new IOException("it is damaged, or from a later version");
        }
        Map<String, String> fields = new HashMap<>();
        for (String line : stored.substring(VERSION.length(), gap).split("\n", -1)) {
            int equals = line.indexOf('=');
            fields.put(line.substring(0, Math.max(0, equals)), unescaped(line.substring(equals + 1)));
        }
        String line = fields.getOrDefault("line", "");
        return new Draft(
                origin(fields),
                fields.getOrDefault("language", ""),
                fields.getOrDefault("question", ""),
                line.matches("\\d{1,9}") ? Integer.parseInt(line) : 0,
                stored.substring(gap + 2));
    }

    private static Origin origin(Map<String, String> fields) throws IOException {
        TextFormat format = new TextFormat(
                Encoding.named(fields.getOrDefault("encoding", "")).orElse(Encoding.UTF8),
                Boolean.parseBoolean(fields.get("marked")),
                fields.getOrDefault("line-end", "\n"),
                Boolean.parseBoolean(fields.get("ctrl-z")));
        String file = fields.getOrDefault("file", "");
        try {
            Folder folder =
                    new Folder(Path.of(fields.getOrDefault("folder", "")).toAbsolutePath());
            return new Origin(
                    fields.getOrDefault("name", ""),
                    file.isEmpty() ? null : Path.of(file),
                    folder,
                    format,
                    fields.getOrDefault("stamp", ""));
        } catch (InvalidPathException e) {
            throw new IOException("it names a file that cannot exist here", e);
        }
    }

    private static String escaped(String value) {
        return value.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
    }

    private static String unescaped(String value) {
        return value.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
    }
}
