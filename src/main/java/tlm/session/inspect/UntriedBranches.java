package tlm.session.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.session.Explanation;
import tlm.source.Place;
import tlm.term.Term;
import tlm.vm.debug.Probes;
import tlm.vm.engine.Machine;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.TrailedRef;

/**
 * The alternatives that the present branch of a search tree has not tried yet. They form a stack that mirrors the
 * machine's choice points, so the number of choice points left after a cut tells which alternatives the cut has
 * discarded. Each of those becomes a leaf.
 */
final class UntriedBranches {
    /** A leaf names at most so many rules. */
    private static final int MAX_NAMED = 3;

    /**
     * A node with branches that may be untried.
     *
     * @param depth the depth of its choice point on the machine's stack, if it has one
     * @param labels the untried branches of a disjunction or a conditional; empty for a claim, whose rules are looked up
     */
    private record Fork(
            TreeRecorder.Asked asked,
            int depth,
            List<String> labels,
            @Nullable Fork below) {}

    private final Machine machine;
    private final BacktrackState backtracking;
    private final RecordedTree tree;
    private final TrailedRef<Optional<Fork>> top = TrailedRef.alwaysTrailed(Optional.empty());

    UntriedBranches(Machine machine, RecordedTree tree) {
        this.machine = machine;
        this.tree = tree;
        backtracking = machine.backtracking();
    }

    /**
     * Notes how many choice points a claim will have. At its CALL port two are still to be pushed: one for its FAIL
     * port, and one for its rules.
     */
    void noteClaim(TreeRecorder.Asked claim) {
        push(claim, backtracking.depth() + 2, List.of());
    }

    void noteBranches(TreeRecorder.Asked choice, List<String> labels) {
        if (!labels.isEmpty()) {
            push(choice, backtracking.depth(), labels);
        }
    }

    private void push(TreeRecorder.Asked asked, int depth, List<String> labels) {
        backtracking.set(
                top, Optional.of(new Fork(asked, depth, labels, top.get().orElse(null))));
    }

    /** Marks the branches whose choice points have just been cut. */
    void dropCut(String verdict) {
        dropWhile(fork -> fork.depth > backtracking.depth(), verdict);
    }

    /** Marks the branches of a goal's own search. */
    void dropUnder(TreeRecorder.Asked owner, String verdict) {
        dropWhile(fork -> fork.asked.node().isNewerThan(owner.node()), verdict);
    }

    void dropAll(String verdict) {
        dropWhile(fork -> true, verdict);
    }

    private void dropWhile(Predicate<Fork> isDropped, String verdict) {
        RecordedTree.Content leaf = RecordedTree.Content.of(Explanation.Kind.REMARK, verdict);
        Fork fork = top.get().orElse(null);
        for (; fork != null && isDropped.test(fork); fork = fork.below) {
            RecordedTree.Node node = fork.asked.node();
            edgeTo(fork).ifPresent(edge -> tree.add(node, edge, leaf));
        }
        backtracking.set(top, Optional.ofNullable(fork));
    }

    private Optional<RecordedTree.Edge> edgeTo(Fork fork) {
        if (!fork.labels.isEmpty()) {
            return Optional.of(RecordedTree.Edge.of(listed(fork.labels)));
        }
        List<Probes.Rule> rules = laterRules(fork.asked);
        return rules.stream()
                .findFirst()
                .map(first -> new RecordedTree.Edge(
                        () -> listed(rules.stream().map(Verdicts::of).toList()), (Place) first.site, false));
    }

    private static String listed(List<String> labels) {
        return String.join("; ", labels.subList(0, Math.min(MAX_NAMED, labels.size())))
                + (labels.size() > MAX_NAMED ? "; and more" : "");
    }

    /** Returns the first few rules after the last one tried whose heads match the claim, as it was when it was asked. */
    private List<Probes.Rule> laterRules(TreeRecorder.Asked claim) {
        Term[] args = claim.copies().toArray(Term[]::new);
        return claim.template().callee().stream()
                .flatMap(procedure -> procedure.byHeadKey(args).live().stream())
                .flatMap(clause -> Probes.ruleOf(clause).stream())
                .dropWhile(rule -> rule != claim.node().lastRule)
                .skip(1)
                .filter(rule -> rule.matches(machine, args))
                .limit(MAX_NAMED + 1)
                .toList();
    }
}
