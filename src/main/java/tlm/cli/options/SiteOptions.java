package tlm.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import tlm.cli.io.CommandException;
import tlm.cli.io.ExitStatus;
import tlm.cli.io.Host;
import tlm.dos.IniFile;
import tlm.dos.IoMessages;
import tlm.ide.store.Option;

/**
 * What a site sets for everybody, in an options file of the system or of the installation.
 *
 * @param memory the memory limit as it is written; empty if it is not set
 * @param course the course that replaces the usual lessons; empty if it is not set
 */
public record SiteOptions(String memory, String course, Map<Option, Boolean> switches) {
    private static final String NAME = "options.ini";
    private static final SiteOptions NONE = new SiteOptions("", "", Map.of());

    /** Reads the first such file that there is. Throws a {@link CommandException} if it has a slip, since that concerns a whole class. */
    public static SiteOptions of(Host host) {
        for (Path file : places(host)) {
            if (Files.isRegularFile(file)) {
                try {
                    return read(file);
                } catch (IOException e) {
                    throw new CommandException(
                            ExitStatus.ERROR, "cannot use the site's options in " + file + ": " + IoMessages.cause(e));
                }
            }
        }
        return NONE;
    }

    private static List<Path> places(Host host) {
        List<Path> places = new ArrayList<>();
        if (!host.variable("TLM_SITE_OPTIONS").isEmpty()) {
            places.add(SourceOptions.path(host, host.variable("TLM_SITE_OPTIONS")));
        }
        if (host.isProcess()) {
            places.add(Path.of(Host.IS_WINDOWS ? host.variable("ProgramData") : "/etc", "tlm", NAME));
            Path samples = Installation.samples();
            if (samples != null) {
                places.add(samples.resolveSibling(NAME));
            }
        }
        return places;
    }

    private static SiteOptions read(Path file) throws IOException {
        String memory = "";
        String course = "";
        Map<Option, Boolean> switches = new EnumMap<>(Option.class);
        for (IniFile.Setting setting : IniFile.read(file)) {
            switch (setting.name()) {
                case "memory" -> memory = size(setting);
                case "course" -> course = beside(file, setting);
                default ->
                    switches.put(
                            Option.named(setting.name())
                                    .orElseThrow(() ->
                                            new IOException(Option.unknown(setting, List.of("memory", "course")))),
                            setting.isOn());
            }
        }
        return new SiteOptions(memory, course, switches);
    }

    private static String size(IniFile.Setting setting) throws IOException {
        if (MachineOptions.bytes(setting.value()).isEmpty()) {
            throw new IOException("line " + setting.line() + " needs a size from 8m up, such as 128m");
        }
        return setting.value();
    }

    private static String beside(Path file, IniFile.Setting setting) throws IOException {
        try {
            // A folder's own name may look as if it held a comment.
            boolean isLiteral = !setting.written().contains("\"")
                    && Files.exists(file.toAbsolutePath().resolveSibling(setting.written()));
            Path folder = file.toAbsolutePath().resolveSibling(isLiteral ? setting.written() : setting.value());
            // A word that names no folder there may be the name of an installed course.
            return Files.exists(folder) || !setting.value().matches("\\w+") ? folder.toString() : setting.value();
        } catch (InvalidPathException e) {
            throw new IOException("line " + setting.line() + " needs the name of a folder", e);
        }
    }
}
