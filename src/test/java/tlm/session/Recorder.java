package tlm.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dos.Printer;
import tlm.dos.Transcript;
import tlm.dos.input.Key;
import tlm.source.Diagnostic;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** A session with a console that keeps what it is shown. It is much quicker than a command, for property tests. */
public final class Recorder extends Console {
    /** A search was stopped because it took too many steps, or filled its tree. */
    public static final class Unfinished extends AssertionError {
        Unfinished(String asked) {
            super("no end to " + asked);
        }
    }

    private long budget = 2_000_000_000;
    private final StringBuilder shown = new StringBuilder();
    private final Session session;
    private final List<Outline> trees = new ArrayList<>();
    private String asked = "";

    public Recorder(Dialect dialect, Settings settings) {
        super(new Transcript(Path.of(""), new Printer.Direct(Path.of("unused"))));
        session = dialect.open(this, settings);
    }

    /** Sets the number of steps after which a search is stopped. */
    public void stopAfter(long steps) {
        budget = steps;
    }

    public List<String> load(String program) {
        return load("program", program);
    }

    public List<String> load(String name, String program) {
        asked = program;
        return lines(cancellation -> session.load(Source.typed(name, program), cancellation));
    }

    /** On the caller's thread. It fails unless the verdict and the diagnostics agree. */
    public List<String> check(Source program, Cancellation cancellation) {
        boolean isSound = session.check(program, cancellation);
        List<String> lines = shown.toString().lines().toList();
        assertThat(isSound || shown.toString().contains("error: "))
                .as("a refusal has its diagnostic")
                .isTrue();
        return lines;
    }

    /** The lines of output, with each error's message among them. A search that does not end is stopped. */
    public List<String> ask(String question) {
        asked += "\n" + question;
        return lines(cancellation -> session.ask(Source.typed(Source.QUESTION, question), cancellation));
    }

    private List<String> lines(Predicate<Cancellation> work) {
        shown.setLength(0);
        trees.clear();
        Job job = new Job(cancellation -> {
            cancellation.stopAfter(budget);
            return work.test(cancellation);
        });
        Job.Outcome outcome = job.run();
        if (outcome == Job.Outcome.STOPPED || shown.indexOf("the search was stopped, because its tree has") >= 0) {
            throw new Unfinished(asked);
        }
        assertThat(outcome).as(() -> job.crashMessage() + asked).isIn(Job.Outcome.SUCCEEDED, Job.Outcome.FAILED);
        freshLine();
        return shown.toString().lines().toList();
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public boolean pause() {
        return true;
    }

    @Override
    protected void show(String text) {
        shown.append(text);
    }

    @Override
    protected void showStatus(String line) {}

    @Override
    protected void showDiagnostic(Diagnostic diagnostic) {
        shown.append(diagnostic.isError() ? "error: " + diagnostic.message() + "\n" : "");
    }

    @Override
    protected @Nullable String awaitLine() {
        return null;
    }

    @Override
    protected @Nullable Key awaitKey() {
        return null;
    }

    /** Returns the search trees of the last question. They are not among its lines. */
    public List<Outline> trees() {
        return trees;
    }

    /** Returns the texts of the leaves of one kind in those trees, from left to right. */
    public List<String> leaves(Explanation.Kind kind) {
        return trees.stream()
                .flatMap(tree -> tree.tops().stream())
                .flatMap(row -> leaves(row.node, kind))
                .toList();
    }

    private static Stream<String> leaves(Explanation top, Explanation.Kind kind) {
        List<String> found = new ArrayList<>();
        for (Deque<Explanation> pending = new ArrayDeque<>(List.of(top)); !pending.isEmpty(); ) {
            Explanation node = pending.pop();
            if (node.kind() == kind) {
                found.add(node.text());
            }
            List<Explanation> parts = node.parts();
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
        }
        return found.stream();
    }

    @Override
    protected boolean showTreeApart(Outline tree) {
        return trees.add(tree);
    }
}
