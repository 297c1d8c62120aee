package tlm.classroom;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlm.dos.IoMessages;
import tlm.session.Dialect;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Finds the checks that go with a piece of homework: in a file beside it, or in its own comments. */
public final class KeptChecks {
    private KeptChecks() {}

    /** Throws a {@link DiagnosticException} if the checks are there, but cannot be read. */
    public static Optional<Checks> of(Dialect dialect, Source program, Cancellation cancellation) {
        String name = program.name().replaceFirst("(?s).*[/\\\\]", "");
        return Stream.of(fileNameFor(name), "checks.txt")
                .filter(program.folder()::has)
                .map(file -> read(file, program))
                .filter(checks ->
                        checks.fileName().isEmpty() || checks.fileName().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> inComments(dialect, program, cancellation));
    }

    /** Returns {@code hw.checks} for {@code hw.sim}. */
    public static String fileNameFor(String program) {
        return program.replaceFirst("\\.\\w+$", "") + ".checks";
    }

    private static Checks read(String file, Source program) {
        try {
            return Checks.read(
                    new Source(file, program.folder().find(file).text(null).text(), program.folder()));
        } catch (IOException e) {
            throw new DiagnosticException(new Place(program, 0), "cannot read " + file + ": " + IoMessages.cause(e));
        }
    }

    /** Makes checks of the questions in a program's comments. Only those that give their expected answers count. */
    private static Optional<Checks> inComments(Dialect dialect, Source program, Cancellation cancellation) {
        List<String> lines = outline(dialect, program, cancellation);
        if (lines.stream().noneMatch(KeptChecks::isExpectation)) {
            return Optional.empty();
        }
        Checks all =
                Checks.read(new Source("the checks of " + program.name(), String.join("\n", lines), program.folder()));
        List<Check> expecting =
                all.all().stream().filter(check -> !check.expected().isEmpty()).toList();
        return Optional.of(new Checks(expecting, all.language(), all.fileName(), all.isHistoric(), all.warnings()));
    }

    static boolean isExpectation(String line) {
        return line.matches("(?is)#!\\s*expect\\s.*");
    }

    /** Returns a program's directives and questions, in their order, as lines of a file of checks. */
    static List<String> outline(Dialect dialect, Source program, Cancellation cancellation) {
        Map<Integer, String> lines = new TreeMap<>();
        String text = program.text();
        for (Source.Span span : dialect.questionsIn(program, cancellation)) {
            lines.put(span.start(), "? " + oneLine(text.substring(span.start(), span.end())));
        }
        Iterator<String> kept = dialect.keptQuestions(text).iterator();
        int at = 0;
        for (String comment : dialect.comments(text)) {
            at = text.indexOf(comment, at);
            String bare = comment.strip();
            if (bare.startsWith("?") && bare.length() > 1) {
                lines.put(at, "? " + oneLine(kept.next()));
            } else if (bare.startsWith(ChecksParser.DIRECTIVE) && !bare.startsWith("#!/")) {
                lines.put(at, bare.lines().map(String::strip).collect(Collectors.joining("\n")));
            }
            at += comment.length();
        }
        return lines.values().stream().flatMap(String::lines).toList();
    }

    static String oneLine(String question) {
        return question.strip().replaceAll("\\s*\\n\\s*", " ");
    }
}
