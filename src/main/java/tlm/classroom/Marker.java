package tlm.classroom;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tlm.classroom.sandbox.LocalSandbox;
import tlm.classroom.sandbox.Sandbox;
import tlm.session.Dialect;
import tlm.session.Settings;
import tlm.source.Excerpt;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Runs a set of checks on students' programs, each in a session of its own. A program that fails, loops or prints
 * without end loses only its own marks.
 */
public record Marker(Checks checks, Sandbox sandbox) {
    public static final double DEFAULT_SECONDS = 5;
    public static final long DEFAULT_MEMORY = 256L << 20;

    /** How many lines of an answer a result keeps. A whole class's results are held at once. */
    private static final int KEPT_LINES = 20;

    /**
     * Marks one program, whose folder should be {@linkplain Folder#sealed sealed}. Call it inside a {@link Job};
     * cancelling that job stops the marking.
     */
    public Mark mark(Dialect dialect, Source program, Cancellation cancellation) {
        Mark mark = markOnce(dialect, program, cancellation);
        // The system may have killed the process, and the student must not lose marks for that.
        boolean hasCrashed =
                mark.results().stream().anyMatch(result -> result.difference().equals(Sandbox.CRASHED));
        return hasCrashed ? markOnce(dialect, program, cancellation) : mark;
    }

    /**
     * Marks the user's own work, in this process. The user's features and memory limit are ignored, so that they cannot
     * change the verdict.
     */
    public static Mark markOwn(
            Checks checks, Dialect dialect, Source work, Settings settings, Cancellation cancellation) {
        Settings plain = settings.only(Set.of()).withMemory(DEFAULT_MEMORY);
        try (LocalSandbox sandbox = new LocalSandbox(plain, DEFAULT_SECONDS)) {
            return new Marker(checks, sandbox)
                    .mark(dialect, work.in(work.folder().readOnly()), cancellation);
        }
    }

    private Mark markOnce(Dialect dialect, Source program, Cancellation cancellation) {
        Trial trial = new Trial(sandbox, dialect, program, checks.isHistoric(), cancellation);
        List<Result> results = checks.all().stream()
                .map(check -> result(check, trial.run(check), dialect))
                .toList();
        return new Mark(results, trial.warnings());
    }

    private static Result result(Check check, Trial.Reply reply, Dialect dialect) {
        String difference = reply.failure().isEmpty()
                ? Answers.difference(check, reply.lines(), dialect.marking()).orElse("")
                : reply.failure();
        List<String> given = Stream.concat(
                        reply.lines().stream().limit(KEPT_LINES).map(Excerpt::of),
                        reply.lines().size() > KEPT_LINES ? Stream.of("...") : Stream.empty())
                .toList();
        return new Result(check, difference, reply.error(), reply.advice(), given, reply.wasAsked());
    }
}
