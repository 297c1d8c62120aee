package tlm.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tlm.cli.io.Host;
import tlm.dos.Folder;

/** The options that say where the lessons are. */
public final class LessonOptions {
    private static final String DEFAULT_FOLDER = "lessons";

    private final Syntax.Value<List<String>> more;
    private final Syntax.Maybe<String> course;

    public LessonOptions(Syntax syntax) {
        more = syntax.repeatedOption("--lessons", "FOLDER", "A folder of more lessons. May be repeated.");
        course = syntax.option(
                "--course",
                "FOLDER",
                String.class,
                "children, logic, or a folder of lessons, in place of the usual course.");
    }

    /**
     * Returns the folders of lessons: the installed one, then {@code lessons} in the current folder, then those named
     * by {@code TLM_LESSONS} and {@code --lessons}. A course chosen by {@code --course}, {@code TLM_COURSE} or the site
     * replaces the first two.
     */
    public List<Path> folders(Host host) {
        Path samples = Installation.samples();
        Stream<Path> defaults = Stream.concat(Stream.ofNullable(samples), Stream.of(host.folder()))
                .map(parent -> Folder.inAnyCase(parent.resolve(DEFAULT_FOLDER)))
                .filter(Files::isDirectory);
        String chosen = course.get() == null ? host.variable("TLM_COURSE") : course.get();
        String alone = chosen.isEmpty() ? SiteOptions.of(host).course() : chosen;
        Stream<Path> named = Stream.concat(Stream.of(host.variable("TLM_LESSONS")), more.get().stream())
                .filter(name -> !name.isEmpty())
                .map(name -> SourceOptions.path(host, name));
        return Stream.concat(alone.isEmpty() ? defaults : Stream.of(folderOfCourse(host, alone)), named)
                .map(Path::normalize)
                .distinct()
                .toList();
    }

    /** A folder of the user's comes before an installed course of the same name. */
    private static Path folderOfCourse(Host host, String name) {
        Path own = SourceOptions.path(host, name);
        Path samples = Installation.samples();
        if (samples == null || Files.exists(own) || !name.matches("\\w+")) {
            return own;
        }
        Path installed = Folder.inAnyCase(samples.resolve(DEFAULT_FOLDER).resolve(name));
        return Files.isDirectory(installed) ? installed : own;
    }

    /** Returns the option that chose the course, with a space before it, or nothing. */
    public String courseAsTyped() {
        String name = course.get();
        return name == null ? "" : " --course " + (name.matches("[\\w./-]+") ? name : '"' + name + '"');
    }

    /** Returns what {@code --course} takes for a folder. */
    public static String nameOfCourse(Path folder) {
        Path samples = Installation.samples();
        boolean isInstalled = samples != null && folder.startsWith(samples.normalize());
        return String.valueOf(isInstalled ? folder.getFileName() : folder);
    }
}
