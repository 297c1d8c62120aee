package tlm.classroom.submissions;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dos.ClauseFiles;
import tlm.dos.Folder;
import tlm.session.Dialect;

/**
 * What is known of the program that was asked for.
 *
 * @param dialects all the languages, so that a file's language can be told from its name
 * @param dialect the language of the exercise; null if nothing says which it is
 * @param fileName the name that the program should have; empty if any will do
 * @param isNameRequired true if no other program counts, even where none has that name
 * @param facts the folder of the teacher's own files of facts, for a program that names one and comes without it
 */
public record Exercise(
        List<Dialect> dialects, @Nullable Dialect dialect, String fileName, boolean isNameRequired, Folder facts) {
    Optional<Dialect> ownerOf(String name) {
        return dialects.stream().filter(each -> each.ownsFile(name)).findFirst();
    }

    /**
     * Returns the language that a file counts for. A {@code .LOG} file is taken for micro-PROLOG, unless its extension
     * is in lower case.
     */
    private Optional<Dialect> countedFor(String name) {
        return ClauseFiles.hasExtension(name) && !name.endsWith(".log")
                ? dialects.stream()
                        .filter(each -> each.ownsFile(Path.of("any" + ClauseFiles.EXTENSION)))
                        .findFirst()
                : ownerOf(name);
    }

    /** Returns this exercise with the language that most of a class's programs are in, unless it has one. */
    public Exercise amongst(List<Submission> submissions) {
        if (dialect != null) {
            return this;
        }
        Map<Dialect, Long> counts = submissions.stream()
                .flatMap(submission -> new Contents(submission)
                        .files.stream()
                                .flatMap(found -> countedFor(found.file().name()).stream())
                                .distinct()
                                .toList()
                                .stream())
                .collect(Collectors.groupingBy(each -> each, Collectors.counting()));
        Dialect commonest = Collections.max(dialects, Comparator.comparingLong(each -> counts.getOrDefault(each, 0L)));
        return new Exercise(dialects, commonest, fileName, isNameRequired, facts);
    }
}
