package tlm.classroom.submissions;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.classroom.Mark;
import tlm.classroom.Marker;
import tlm.classroom.Row;
import tlm.dos.ClauseFiles;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.dos.TextFile;
import tlm.session.Dialect;
import tlm.source.Excerpt;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Finds the program in a submission, and marks it. If there are several, the one with the required name counts, or else
 * the best. A file with another extension is tried last, and counts only if it passes some question.
 */
public final class SubmissionMarker {
    private static final String NOTHING_USABLE = "Nothing usable was handed in: ";
    private static final int LISTED_FILES = 8;

    /** A program that has been marked, with the other files that it has read. */
    private record Marked(Contents.Found program, Mark mark, boolean isClauses, Set<Contents.Found> parts) {}

    private final Marker marker;
    private final Exercise exercise;
    private final @Nullable Encoding encoding;
    private final Submission submission;
    private final Cancellation cancellation;
    private final Contents contents;
    private final List<String> remarks;

    /** The files that were tried and could not be read, each as its path with the reason. */
    private final Map<Contents.Found, String> unreadable = new HashMap<>();

    /** The exercise must have a language. The encoding is null if each file's own bytes are to tell. */
    public SubmissionMarker(
            Marker marker,
            Exercise exercise,
            @Nullable Encoding encoding,
            Submission submission,
            Cancellation cancellation) {
        this.marker = marker;
        this.exercise = exercise;
        this.encoding = encoding;
        this.submission = submission;
        this.cancellation = cancellation;
        contents = new Contents(submission);
        remarks = new ArrayList<>(submission.remarks);
    }

    public Row row() {
        List<Marked> marked = markAll(programs());
        if (marked.isEmpty() && !exercise.isNameRequired()) {
            marked = markAll(select(FileKinds::mayBeProgram));
            marked.removeIf(each -> !each.mark().hasRightAnswer() && !each.isClauses());
        }
        if (!contents.damaged.isEmpty()) {
            // The damaged file may be the very one that earns the points.
            return unusable("Not marked, as a zip holds damaged files: "
                    + listed(contents.damaged.stream().toList()));
        } else if (marked.isEmpty()) {
            return unusable(NOTHING_USABLE + whatWasThere());
        }
        Marked best = Collections.max(
                marked,
                Comparator.comparing((Marked each) -> each.mark().points())
                        .thenComparing(each -> each.parts().size()));
        remarkOnChoice(best, marked);
        return new Row(submission.student(), best.mark(), true, remarks);
    }

    private Row unusable(String reason) {
        return new Row(submission.student(), Mark.zero(marker.checks(), reason), false, remarks);
    }

    private void remarkOnChoice(Marked best, List<Marked> marked) {
        long rivals = marked.stream()
                .filter(each -> !best.parts().contains(each.program()))
                .count();
        if (rivals > 1) {
            remarks.add("Marked " + best.program().path() + ", the best of " + rivals + " programs");
        }
        List<String> unseen = Stream.concat(
                        contents.problems.stream(), unreadable.values().stream().sorted())
                .toList();
        if (!best.mark().isFull() && !unseen.isEmpty()) {
            remarks.add("Passed over " + listed(unseen));
        }
    }

    private List<Contents.Found> programs() {
        if (exercise.isNameRequired()) {
            return required();
        }
        Predicate<String> isProgram = name -> exercise.ownerOf(name).isPresent();
        Predicate<String> inLanguage =
                name -> requireNonNull(exercise.dialect()).ownsFile(name);
        Predicate<String> asNamed = name -> FileKinds.stem(name).equalsIgnoreCase(FileKinds.stem(exercise.fileName()));
        return Stream.of(inLanguage.and(asNamed), inLanguage, isProgram)
                .map(this::select)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /**
     * Finds the file that the exercise asks for. The exact name is preferred to a copy's name, and a file near the top
     * to one deep in a folder.
     */
    private List<Contents.Found> required() {
        String path = "/" + exercise.fileName().replace('\\', '/').toLowerCase(Locale.ROOT);
        String name = path.substring(path.lastIndexOf('/') + 1);
        ToIntFunction<Contents.Found> distance = found -> {
            boolean isExact = ("/" + TextFile.withoutTxt(found.path()))
                    .toLowerCase(Locale.ROOT)
                    .endsWith(path);
            return (isExact ? 0 : Limits.DEPTH + 1)
                    + (int) found.folder().chars().filter(c -> c == '/').count();
        };
        List<Contents.Found> copies = select(file -> FileKinds.isCopyOf(file, name));
        int least = copies.stream().mapToInt(distance).min().orElse(0);
        return copies.stream()
                .filter(found -> distance.applyAsInt(found) == least)
                .toList();
    }

    private List<Contents.Found> select(Predicate<String> wanted) {
        return contents.files.stream()
                .filter(found -> !FileKinds.isBackupOrLog(found.file().name())
                        && wanted.test(found.file().name()))
                .toList();
    }

    private List<Marked> markAll(List<Contents.Found> programs) {
        List<Marked> marked = new ArrayList<>();
        for (Contents.Found program : programs.size() > Limits.PROGRAMS ? likeliest(programs) : programs) {
            read(program).ifPresent(text -> marked.add(mark(program, text)));
        }
        return marked;
    }

    /** Sorts the likeliest programs first. In a large project, that is the file which mentions the others. */
    private List<Contents.Found> likeliest(List<Contents.Found> programs) {
        Set<String> stems = programs.stream()
                .map(found -> FileKinds.stem(found.file().name()).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Map<Contents.Found, Long> mentions = new HashMap<>();
        for (Contents.Found program : programs) {
            String[] words = read(program).orElse("").toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}_-]+", -1);
            mentions.put(
                    program, Stream.of(words).filter(stems::contains).distinct().count());
        }
        remarks.add("Tried " + Limits.PROGRAMS + " of " + programs.size() + " files");
        return programs.stream()
                .sorted(Comparator.comparing(found -> -mentions.getOrDefault(found, 0L)))
                .limit(Limits.PROGRAMS)
                .toList();
    }

    private Optional<String> read(Contents.Found found) {
        try {
            String text = TextFile.of(found.file().name(), contents.read(found), encoding)
                    .text();
            if (text.isBlank()) {
                throw new IOException("it is empty");
            }
            return Optional.of(text);
        } catch (IOException e) {
            unreadable.put(found, Contents.withReason(found.path(), e));
            return Optional.empty();
        }
    }

    private Marked mark(Contents.Found program, String text) {
        String name = program.file().name();
        Dialect dialect = exercise.ownerOf(name).orElse(requireNonNull(exercise.dialect()));
        OwnFiles files = new OwnFiles(contents, program, exercise.facts());
        Mark mark = marker.mark(dialect, new Source(name, text, Folder.sealedWith(files)), cancellation);
        return new Marked(
                program,
                mark,
                ClauseFiles.hasExtension(name) && text.stripLeading().startsWith("(("),
                files.read);
    }

    private String whatWasThere() {
        List<String> there = Stream.concat(
                        contents.problems.stream(),
                        contents.files.stream().map(found -> unreadable.getOrDefault(found, found.path())))
                .toList();
        if (there.isEmpty()) {
            return "there is no file";
        }
        boolean lacksName = exercise.isNameRequired() && unreadable.isEmpty();
        return (lacksName ? "there is no " + exercise.fileName() + "; found " : "found ") + listed(there);
    }

    private static String listed(List<String> files) {
        String first = files.stream().limit(LISTED_FILES).map(Excerpt::of).collect(Collectors.joining(", "));
        return files.size() > LISTED_FILES ? first + " and " + (files.size() - LISTED_FILES) + " more" : first;
    }
}
