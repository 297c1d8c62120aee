package tlm.classroom.sandbox;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.session.Feature;
import tlm.session.Job;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.Supplement;
import tlm.source.Diagnostic;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;
import tlm.vm.program.Program;

/**
 * Runs programs on a thread of this process. A program that will not stop is left running with all its data. So outside
 * a {@link Worker}, this class suits only the user's own program: a lesson's exercise, or a model solution.
 */
public final class LocalSandbox implements Sandbox, AutoCloseable {
    /** Every program gets the same random numbers, so that its mark does not depend on chance. */
    private static final long SEED = 1;

    private final Settings settings;
    private final double seconds;
    private JobThread thread = new JobThread();
    private CapturingConsole console = new CapturingConsole();
    private @Nullable Source program;
    private @Nullable Session session;
    private volatile @Nullable Supplement supplement;

    /** The time limit applies to the loading, and separately to each question. */
    public LocalSandbox(Settings settings, double seconds) {
        this.settings = settings;
        this.seconds = seconds;
    }

    @Override
    public Outcome load(Program loaded, Dialogue dialogue, Cancellation cancellation) {
        unload();
        program = loaded.source();
        Settings own =
                settings.withSeed(SEED).with(Feature.HISTORIC, loaded.isHistoric() || settings.has(Feature.HISTORIC));
        Session fresh = loaded.dialect().open(console, own.only(loaded.dialect().features()));
        session = fresh;
        return run(job -> load(fresh, loaded, job), dialogue, cancellation);
    }

    /** Lets go of the program, so that it does not count towards the memory of the next. */
    void unload() {
        program = null;
        session = null;
        supplement = null;
        console = new CapturingConsole();
    }

    private boolean load(Session fresh, Program loaded, Cancellation cancellation) {
        Source source = loaded.source();
        if (loaded.facts() == null && loaded.rules() == null) {
            return fresh.load(source, cancellation);
        }
        Supplement added = new Supplement(
                partOf(source, loaded.facts()),
                partOf(source, loaded.rules()),
                loaded.dialect().lexicon(),
                cancellation);
        supplement = added;
        return fresh.loadWith(source, added, cancellation);
    }

    private static Source partOf(Source program, @Nullable Source part) {
        return part == null
                ? Source.part("", "", program.folder())
                : Source.part(part.name(), part.text(), program.folder());
    }

    @Override
    public Outcome ask(String question, Dialogue dialogue, Cancellation cancellation) {
        Supplement added = supplement;
        Source source = new Source(
                Source.QUESTION,
                added == null ? question : added.renamed(question),
                requireNonNull(program).folder());
        Session asked = requireNonNull(session);
        return run(own -> asked.ask(source, own), dialogue, cancellation);
    }

    /** Returns the first error of the last step. */
    public Optional<Diagnostic> firstError() {
        return console.firstError();
    }

    private Outcome run(Predicate<Cancellation> work, Dialogue dialogue, Cancellation cancellation) {
        console.begin(dialogue.room(), dialogue.input(), dialogue.keepsPrinting());
        Job job = new Job(work);
        Job.Outcome ending = thread.run(job, seconds, cancellation).orElse(null);
        if (ending == null) {
            thread.close();
            thread = new JobThread();
            return Outcome.failed(restored(job.timeoutMessage(seconds)), /* isLost= */ true);
        } else if (console.isFlooded()) {
            return Outcome.failed("stopped, as it prints far too much", /* isLost= */ false);
        }
        String failure = failure(job, ending);
        String error =
                failure.isEmpty() ? "" : firstError().map(Diagnostic::render).orElse("");
        return new Outcome(
                lines(console.printed()),
                lines(console.answered()),
                restored(failure),
                restored(error),
                warnings()
                        .filter(warning -> !warning.place().source().isQuestion())
                        .map(Diagnostic::render)
                        .toList(),
                restored(advice(failure)),
                false);
    }

    private String failure(Job job, Job.Outcome ending) {
        return switch (ending) {
            case SUCCEEDED -> "";
            case FAILED -> firstError().map(LocalSandbox::describe).orElse("error");
            case BROKEN -> job.crashMessage();
            case STOPPED ->
                job.timeoutMessage(seconds)
                        + firstError().map(loop -> "; " + describe(loop)).orElse("");
        };
    }

    private static String describe(Diagnostic error) {
        Place place = error.place();
        return (place.source().isQuestion() ? "error" : "error on " + place.lineInWords()) + ": " + error.message();
    }

    private String advice(String failure) {
        return failure.isEmpty()
                ? warnings()
                        .findFirst()
                        .map(warning -> "Warning: " + Diagnostic.withFinalStop(warning.explanation()))
                        .orElse("")
                : firstError().map(Diagnostic::note).orElse("");
    }

    /** Leaves out the warnings about what the checks have supplied. */
    private Stream<Diagnostic> warnings() {
        return console.warnings().stream()
                .filter(warning -> warning.place().source().isQuestion()
                        || warning.place()
                                .source()
                                .name()
                                .equals(requireNonNull(program).name()));
    }

    private List<String> lines(String text) {
        return restored(text).lines().toList();
    }

    private String restored(String text) {
        Supplement added = supplement;
        return added == null ? text : added.restored(text);
    }

    @Override
    public void close() {
        thread.close();
    }
}
