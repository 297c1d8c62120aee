package tlm.session.inspect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.session.Console;
import tlm.session.Explanation;
import tlm.session.Feature;
import tlm.session.Outline;
import tlm.session.Settings;
import tlm.session.StepSnapshot;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.term.Term;
import tlm.vm.TraceListener;
import tlm.vm.debug.GoalTemplate;
import tlm.vm.debug.Inspector;
import tlm.vm.debug.Probes;
import tlm.vm.engine.Machine;
import tlm.vm.program.Program;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.TrailedRef;

/**
 * Follows one search for Why, stepping and the search tree.
 *
 * <p>These need the source's own variable names and built-in tests, which the VM's tracer never sees. So a language compiles
 * {@link Probes} around its goals, each with a {@link GoalTemplate}, but only in a session that wants them. The probes report
 * the four ports of Byrd's box model to this class.
 *
 * <p>The proof so far is an immutable {@link Progress} in a {@link TrailedRef}, so backtracking undoes it. Failures must
 * outlast backtracking, so they are kept in mutable {@link Attempt}s. The events also go on to {@link Stepping} and to the
 * {@link TreeRecorder}.
 */
public final class Inspection implements Inspector {
    private final BacktrackState backtracking;
    private final Program program;
    private final Console console;
    private final TermSnapshots snapshots;
    private final @Nullable Stepping stepping;
    private final @Nullable TreeRecorder recorder;
    private final boolean explains;

    /** True under tabling, where a proof must outlast its bindings and so needs copies of its terms. */
    private final boolean keepsCopies;

    private final TrailedRef<Progress> progress = TrailedRef.alwaysTrailed(Progress.start());
    private final Attempt question = progress.get().attempt();
    private boolean isDetached;

    Inspection(Machine machine, Program program, Place place, Settings settings, Console console, TermSyntax syntax) {
        this.console = console;
        this.program = program;
        backtracking = machine.backtracking();
        snapshots = new TermSnapshots(syntax, backtracking);
        explains = settings.has(Feature.WHY);
        keepsCopies = settings.has(Feature.COMPLETE);
        stepping = settings.has(Feature.STEP) ? new Stepping(program, console, snapshots) : null;
        recorder = settings.has(Feature.SEARCH_TREE) ? new TreeRecorder(machine, snapshots, place) : null;
    }

    /** Ends the present branch of the search tree with the answer that has just been printed. */
    public void noteAnswer(String answer) {
        record(tree -> tree.leaf(Explanation.Kind.ANSWER, "answer: " + Excerpt.of(answer)));
    }

    /** Ends the present branch with an answer that is not printed, because an earlier branch has given it. */
    public void noteRepeat(String answer) {
        record(tree -> tree.leaf(Explanation.Kind.REMARK, "found again: " + Excerpt.of(answer)));
    }

    /** Shows the proof of the answer just printed, if Why is on. Returns false if the user wants no more answers. */
    boolean explainAnswer() {
        return !explains
                || console.explain(
                        "Why", Outline.Style.PROOF, Proof.upTo(progress.get().proved()));
    }

    /** Shows what failed, if Why is on. Call it after printing that there is no answer. */
    void explainFailure() {
        if (explains) {
            List<Explanation> reasons = new ArrayList<>(question.reasons(0));
            reasons.addAll(NearMisses.in(question.failedGoals(), program));
            console.explain("Why not", Outline.Style.PROOF, reasons);
        }
    }

    /** Draws the search tree, if one was recorded, however the search has ended. */
    void drawTree(boolean isExhausted) {
        if (recorder != null) {
            console.drawTree(recorder.finish(isExhausted && !recorder.tree.isFull()));
        }
    }

    /** A search that is only for its tree ends when that is full. One that is stepped goes on without it. */
    private boolean isRecording() {
        if (recorder != null && recorder.tree.isFull() && stepping == null) {
            throw new RecordedTree.Full();
        }
        return recorder != null && !recorder.tree.isFull();
    }

    private void record(Consumer<TreeRecorder> event) {
        if (isRecording()) {
            event.accept(requireNonNull(recorder));
        }
    }

    @Override
    public void onPort(TraceListener.Port port, GoalTemplate template, Term[] terms) {
        if (port == TraceListener.Port.CALL) {
            TreeRecorder.Asked asked = isRecording() ? requireNonNull(recorder).call(template, terms) : null;
            backtracking.set(progress, progress.get().calling(template, List.of(terms), asked));
        }
        Progress now = progress.get();
        recordPort(port, now.asked());
        if (stepping != null && !isDetached) {
            stepping.step(port, now, treeAt(port, now));
            detachIfRunningToEnd();
        }
        if (port == TraceListener.Port.RETURN) {
            succeed(template, terms, now, requireNonNull(now.outer()));
        } else if (port == TraceListener.Port.FAIL && explains && !now.attempt().hasSucceeded) {
            Progress outer = requireNonNull(now.outer());
            outer.attempt().noteFailure(outer.rule(), now.attempt(), template, terms, snapshots);
        }
    }

    private void recordPort(TraceListener.Port port, TreeRecorder.@Nullable Asked asked) {
        if (asked != null && port == TraceListener.Port.RETURN) {
            record(tree -> tree.succeed(asked));
        } else if (asked != null && port == TraceListener.Port.FAIL) {
            record(tree -> tree.fail(asked));
        }
    }

    /** After a success the search is at the end of its branch. At any other port it is at the goal's own node. */
    private Supplier<Optional<StepSnapshot.Tree>> treeAt(TraceListener.Port port, Progress now) {
        if (recorder == null || recorder.tree.isFull()) {
            return Optional::empty;
        }
        TreeRecorder.Asked asked = now.asked();
        return recorder.tree.snapshot(
                asked == null || port == TraceListener.Port.RETURN ? recorder.current() : asked.node());
    }

    private void detachIfRunningToEnd() {
        isDetached = !explains && console.isRunningToEnd() && !isRecording();
        // A supervised language adds goals of its own to a clause, so its bytecode would not match the rule that is
        // shown.
        if (isDetached && !backtracking.isSupervised()) {
            Probes.strip(program);
        }
    }

    private void succeed(GoalTemplate template, Term[] terms, Progress done, Progress outer) {
        done.attempt().hasSucceeded = true;
        // A negation may show that a name differs from every fact's. The proof leaves out those lines, one for each
        // fact.
        boolean isShown = explains && !(template.sort == GoalTemplate.Sort.NOT_BY_FACT && snapshots.isGround(terms));
        Proof proof = isShown ? prove(template, terms, done, outer.proved()) : outer.proved();
        backtracking.set(progress, outer.with(outer.rule(), outer.variables(), proof));
    }

    /**
     * Makes the proof of a goal, which is worded lazily. A claim or a constraint shows its final bindings. Other goals are copied
     * now: a test may be false of values bound later, and bindings inside a negation or a table are about to be undone.
     */
    private Proof prove(GoalTemplate template, Term[] terms, Progress done, @Nullable Proof previous) {
        boolean isCopied = keepsCopies || done.isNegated() || template.sort.holdsOnlyNow();
        Term[] kept = isCopied ? snapshots.copy(terms) : terms;
        String instance = done.attempt().instance;
        return new Proof(
                template,
                () -> template.write(kept, isCopied ? snapshots::word : snapshots::wordNow),
                () -> Verdicts.holds(template, instance, !snapshots.isGround(kept)),
                done,
                previous);
    }

    @Override
    public void onRule(Probes.Rule rule, Term[] variables) {
        if (isDetached) {
            return;
        }
        snapshots.name(rule.names, variables);
        backtracking.set(progress, progress.get().with(rule, List.of(variables), null));
        if (explains) {
            progress.get().attempt().beginRule(rule);
        }
        record(tree -> tree.rule(rule));
    }

    @Override
    public void onNames(List<String> names, Term[] variables) {
        if (!isDetached) {
            snapshots.name(names, variables);
        }
    }

    @Override
    public void onInstance(List<String> names, Term[] values) {
        Progress owner = progress.get();
        if (explains && owner.goal() != null) {
            owner.attempt().instance = IntStream.range(0, values.length)
                    .mapToObj(i -> names.get(i) + "=" + snapshots.wordNow(values[i]))
                    .collect(Collectors.joining(", "));
            owner.attempt().setOpposite(owner.goal().sort.negates() ? owner.proved() : null);
        }
        TreeRecorder.Asked asked = owner.asked();
        if (asked != null) {
            record(tree -> tree.instance(asked));
        }
    }

    @Override
    public void onChoice(GoalTemplate template, Term[] terms) {
        record(tree -> tree.ask(template, terms));
    }

    @Override
    public void onBranch(List<String> labels) {
        record(tree -> tree.branch(labels));
    }

    @Override
    public void onCut(String cause) {
        record(tree -> tree.cut(cause));
    }

    @Override
    public void onTable() {
        progress.get().attempt().isFromTable = true;
    }

    @Override
    public Runnable context() {
        Progress present = progress.get();
        return () -> backtracking.set(progress, present);
    }

    @Override
    public Runnable suspension() {
        Runnable restore = context();
        Runnable askAgain = isRecording() ? requireNonNull(recorder).suspension() : () -> {};
        return () -> {
            restore.run();
            record(tree -> askAgain.run());
        };
    }

    @Override
    public Runnable evidence() {
        Progress found = progress.get();
        return () -> backtracking.set(progress, progress.get().with(found.rule(), found.variables(), found.proved()));
    }

    @Override
    public Runnable contribution() {
        Proof proved = progress.get().proved();
        return () -> {
            Progress now = progress.get();
            backtracking.set(progress, now.with(now.rule(), now.variables(), Proof.union(proved, now.proved())));
        };
    }

    @Override
    public boolean isDetached() {
        return isDetached;
    }
}
