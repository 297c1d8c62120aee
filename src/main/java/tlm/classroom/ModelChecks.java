package tlm.classroom;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import tlm.classroom.sandbox.LocalSandbox;
import tlm.session.Dialect;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Writes a file of checks from a model solution. The questions are those that the model asks as it loads, and those
 * that it keeps in comments. A comment that begins with {@code #!} is copied as a directive, so that the model answers
 * its questions on the very facts and input that the students' programs will get.
 */
public final class ModelChecks {
    private final Dialect dialect;
    private final Source model;
    private final LocalSandbox sandbox;

    public ModelChecks(Dialect dialect, Source model, LocalSandbox sandbox) {
        this.dialect = dialect;
        this.model = model;
        this.sandbox = sandbox;
    }

    /**
     * Returns the lines of the file, with some more questions at its end.
     * Throws a {@link DiagnosticException} if the model has an error, has no question, or cannot answer one.
     */
    public List<String> write(List<String> moreQuestions, Cancellation cancellation) {
        List<String> outline = new ArrayList<>(KeptChecks.outline(dialect, model, cancellation));
        // Expected answers are left out here, because running the model supplies them.
        outline.removeIf(KeptChecks::isExpectation);
        moreQuestions.forEach(question -> outline.add("? " + KeptChecks.oneLine(question)));
        if (outline.stream().noneMatch(line -> line.startsWith("?"))) {
            outline.add("?");
        }
        Checks checks =
                Checks.read(new Source("the checks of " + model.name(), String.join("\n", outline), model.folder()));
        Trial trial = new Trial(sandbox, dialect, model, /* isHistoric= */ false, cancellation);
        List<List<String>> answers =
                checks.all().stream().map(check -> answer(check, trial)).toList();
        if (checks.all().get(0).question().isEmpty() && answers.get(0).isEmpty()) {
            throw new DiagnosticException(Diagnostic.error(new Place(model, 0), "this model has no question")
                    .withNote("Give each after -q, or keep it in a comment: "
                            + dialect.commentKeeping("...").orElse("")));
        }
        List<String> lines = new ArrayList<>(List.of(ChecksParser.DIRECTIVE + " language " + dialect.id()));
        if (printsNothing(outline, answers, cancellation)) {
            lines.add(ChecksParser.DIRECTIVE + " answers-only");
        }
        lines.add("");
        Iterator<List<String>> next = answers.iterator();
        for (String line : outline) {
            lines.add(line);
            if (line.startsWith("?")) {
                next.next().stream().map(ModelChecks::escaped).forEach(lines::add);
                lines.add("");
            }
        }
        return lines.subList(0, lines.size() - 1);
    }

    private List<String> answer(Check check, Trial trial) {
        Trial.Reply outcome = trial.run(check);
        Diagnostic error =
                outcome.error().isEmpty() ? null : sandbox.firstError().orElse(null);
        if (error != null && !error.place().source().isQuestion()) {
            throw new DiagnosticException(error);
        } else if (!outcome.failure().isEmpty()) {
            throw new DiagnosticException(check.place(), "the model cannot answer this: " + outcome.failure());
        }
        return significant(outcome.lines());
    }

    private List<String> significant(List<String> lines) {
        return lines.stream()
                .filter(line -> !dialect.marking().normalized(line.strip()).isEmpty())
                .toList();
    }

    /** True if the model's answers are all that it prints. A student's printing should then earn nothing. */
    private boolean printsNothing(List<String> outline, List<List<String>> printed, Cancellation cancellation) {
        String text = ChecksParser.DIRECTIVE + " answers-only\n" + String.join("\n", outline);
        Checks strict = Checks.read(new Source(model.name(), text, model.folder()));
        Trial trial = new Trial(sandbox, dialect, model, /* isHistoric= */ false, cancellation);
        return strict.all().stream()
                .map(check -> significant(trial.run(check).lines()))
                .toList()
                .equals(printed);
    }

    private static String escaped(String line) {
        return line.strip().startsWith("?") || line.strip().startsWith(ChecksParser.DIRECTIVE)
                ? ChecksParser.DIRECTIVE + " expect " + line
                : line;
    }
}
