package tlm.classroom;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tlm.classroom.sandbox.Sandbox;
import tlm.session.Dialect;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Puts the questions of some checks to one program. The questions share a session, until the checks supply other facts
 * or rules and the program is loaded afresh.
 */
final class Trial {
    /** The number of characters that a program may print beyond the expected lines. */
    private static final long SPARE_OUTPUT = 1 << 20;

    /**
     * What came of a question.
     *
     * @param failure why it did not end properly; empty if it did
     * @param error its first error; empty if it had none
     * @param advice the cure for its error, or else the first warning; empty if there is neither
     * @param wasAsked false if it was the loading that failed
     */
    record Reply(List<String> lines, String failure, String error, String advice, boolean wasAsked) {}

    /** The result of loading the program for a check. */
    private record Loaded(Check check, Sandbox.Outcome outcome) {
        boolean serves(Check other) {
            return Objects.equals(check.facts(), other.facts()) && Objects.equals(check.rules(), other.rules());
        }
    }

    private final Sandbox sandbox;
    private final Dialect dialect;
    private final Source program;
    private final boolean isHistoric;
    private final Cancellation cancellation;
    private @Nullable Loaded loaded;
    private List<String> warnings = List.of();

    Trial(Sandbox sandbox, Dialect dialect, Source program, boolean isHistoric, Cancellation cancellation) {
        this.isHistoric = isHistoric;
        this.sandbox = sandbox;
        this.dialect = dialect;
        this.program = program;
        this.cancellation = cancellation;
    }

    Reply run(Check check) {
        Sandbox.Outcome loading = loadFor(check);
        if (!loading.failure().isEmpty()) {
            return new Reply(List.of(), loading.failure(), loading.error(), loading.advice(), false);
        }
        Sandbox.Outcome outcome = check.question().isEmpty() ? loading : ask(check);
        List<String> lines = check.leniency().answersOnly() ? outcome.answered() : outcome.printed();
        String advice = outcome.advice().isEmpty() && outcome.failure().isEmpty() ? loading.advice() : outcome.advice();
        return new Reply(lines, outcome.failure(), outcome.error(), advice, true);
    }

    /** The warnings that loading the program has given, as they are shown. */
    List<String> warnings() {
        return warnings;
    }

    private Sandbox.Outcome ask(Check check) {
        Sandbox.Outcome outcome = sandbox.ask(check.question(), dialogue(check, check.input()), cancellation);
        if (outcome.isLost()) {
            loaded = null;
        }
        return outcome;
    }

    private Sandbox.Outcome loadFor(Check check) {
        List<String> input = check.question().isEmpty() ? check.input() : List.of();
        if (loaded == null || !loaded.serves(check) || !input.isEmpty()) {
            Sandbox.Program whole = new Sandbox.Program(dialect, program, check.facts(), check.rules(), isHistoric);
            loaded = new Loaded(check, sandbox.load(whole, dialogue(check, input), cancellation));
            // A warning could give away the facts of a hidden question.
            if (warnings.isEmpty() && (check.facts() == null || !check.isHidden())) {
                warnings = loaded.outcome().warnings();
            }
        }
        return loaded.outcome();
    }

    private static Sandbox.Dialogue dialogue(Check check, List<String> input) {
        long room = SPARE_OUTPUT
                + 2 * check.expected().stream().mapToLong(String::length).sum();
        return new Sandbox.Dialogue(room, input, !check.leniency().answersOnly());
    }
}
