package tlm.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.dos.TextFile;
import tlm.dos.Typography;
import tlm.source.DiagnosticException;
import tlm.source.Source;

/**
 * The lessons in some folders. A folder's lessons come in the order that its {@code order.txt} gives, or else in the
 * order of their file names.
 *
 * @param complaints a line for each file or folder that had to be left out
 */
public record Course(List<Lesson> lessons, List<String> complaints) {

    private static final String ORDER = "order.txt";
    private static final String TITLE = "course.txt";

    public static Course read(List<Path> folders) {
        Course course = new Course(new ArrayList<>(), new ArrayList<>());
        for (Path folder : folders) {
            try {
                filesOf(folder).forEach(course::add);
            } catch (IOException | InvalidPathException e) {
                String cause = e instanceof IOException failure
                        ? IoMessages.cause(failure)
                        : ORDER + " has a line that is no file's name";
                course.complaints.add("cannot read the lessons in " + folder + ": " + cause);
            }
        }
        return course;
    }

    /** Returns the courses that lie inside some folders of lessons, by their titles. Such a folder has a {@code course.txt}. */
    public static Map<String, Path> inside(List<Path> folders) {
        Map<String, Path> courses = new LinkedHashMap<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                files.sorted().forEach(inner -> titleOf(inner).ifPresent(title -> courses.put(title, inner)));
            } catch (IOException e) {
                // The error is reported later, when the lessons of this folder are read.
            }
        }
        return courses;
    }

    public static Optional<String> titleOf(Path folder) {
        try {
            return TextFile.read(Folder.inAnyCase(folder.resolve(TITLE)), null)
                    .text()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static List<Path> filesOf(Path folder) throws IOException {
        Path order = Folder.inAnyCase(folder.resolve(ORDER));
        if (Files.isRegularFile(folder) && Lesson.isNamed(name(folder))) {
            return List.of(folder);
        } else if (Files.isRegularFile(folder)) {
            throw new IOException("it is a file, and neither a folder nor a .lesson");
        } else if (Files.isRegularFile(order)) {
            List<String> names = TextFile.read(order, null)
                    .text()
                    .lines()
                    .map(line -> Typography.plain(line).strip())
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
            // A file of this name that lists no lesson is about something else.
            if (names.stream().anyMatch(Lesson::isNamed)) {
                return names.stream()
                        .map(name -> Folder.inAnyCase(folder.resolve(name)))
                        .toList();
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> Lesson.isNamed(name(file)) && !name(file).startsWith("."))
                    .sorted(Comparator.comparing(Course::order))
                    .toList();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Returns a sort key with any leading number padded with zeros, so that 2 comes before 10. */
    private static String order(Path file) {
        long digits = name(file).chars().takeWhile(Character::isDigit).count();
        return "0".repeat((int) Math.max(0, 9 - digits) * Long.signum(digits)) + name(file);
    }

    private void add(Path file) {
        try {
            lessons.add(Lesson.read(
                    new Source(file.toString(), TextFile.read(file, null).text(), Folder.of(file))));
        } catch (IOException e) {
            complaints.add("cannot read " + file + ": " + IoMessages.cause(e));
        } catch (DiagnosticException error) {
            complaints.add(error.diagnostic().labelled());
        }
    }

    /** Returns a line for each lesson, with its number, a tick if it has been passed, and its title. */
    public List<String> contents(Predicate<Lesson> isPassed) {
        return IntStream.range(0, lessons.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%2d%s %s",
                        i + 1,
                        isPassed.test(lessons.get(i)) ? "√" : " ",
                        lessons.get(i).title()))
                .toList();
    }

    /** Returns the index of the lesson after the last one passed, or of the first not yet passed if that was the last of all. */
    public int next(Predicate<Lesson> isPassed) {
        int after = IntStream.range(0, lessons.size())
                        .filter(i -> isPassed.test(lessons.get(i)))
                        .max()
                        .orElse(-1)
                + 1;
        return after < lessons.size()
                ? after
                : IntStream.range(0, lessons.size())
                        .filter(i -> !isPassed.test(lessons.get(i)))
                        .findFirst()
                        .orElse(0);
    }

    /** Finds the lesson that follows one. */
    public Optional<Lesson> after(Lesson lesson) {
        return lessons.stream()
                .dropWhile(each ->
                        !each.title().equals(lesson.title()) || !each.fileName().equals(lesson.fileName()))
                .skip(1)
                .findFirst();
    }

    /** Finds the last lesson whose program has this file name. */
    public Optional<Lesson> owning(String fileName) {
        return lessons.stream()
                .filter(lesson -> lesson.fileName().equalsIgnoreCase(fileName))
                .reduce((first, last) -> last);
    }
}
