package tlm.dialect.logos.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.syntax.Formula;

/**
 * Orders the conjuncts of one parallel conjunction, so that each gets the values it needs to end. The written order stands
 * except in these cases:
 *
 * <ul>
 *   <li>An evaluation that lacks its inputs goes later.
 *   <li>A determinate conjunct without recursion goes before a recursion, and any determinate conjunct goes before a call of
 *       the rule's own predicate. Either may be the guard that stops the recursion.
 *   <li>A determinate conjunct goes before a recursion that would have to guess. That changes neither the answers nor their
 *       order.
 *   <li>A finite generator goes before a recursion that may not end. If its choices are sequential, it does so only if the
 *       recursion then ends.
 * </ul>
 */
final class GoalOrder {
    private final ModeAnalysis analysis;
    private final List<Formula> conjuncts;
    private final Modes modes;

    /** Null when the order only serves a prediction, and side effects can be ignored. */
    private final @Nullable Dependencies dependencies;

    private final List<Integer> remaining = new ArrayList<>();
    private final List<Integer> chosen = new ArrayList<>();

    /** The chosen conjuncts that have variables without values, and may bind more when they get some. */
    private final List<Formula> waiting = new ArrayList<>();

    /** The order updates {@code modes} as it chooses conjuncts. */
    GoalOrder(ModeAnalysis analysis, List<Formula> conjuncts, Modes modes, @Nullable Dependencies dependencies) {
        this.analysis = analysis;
        this.conjuncts = conjuncts;
        this.modes = modes;
        this.dependencies = dependencies;
        IntStream.range(0, conjuncts.size()).forEach(remaining::add);
    }

    /** Chooses conjuncts until none is left or one may not end, and tells how they behave together. */
    Behaviour run() {
        Behaviour behaviour = Behaviour.TEST;
        while (!remaining.isEmpty() && behaviour.ends()) {
            int next = remaining.remove(remaining.size() == 1 || analysis.hasGivenUp() ? 0 : choose());
            chosen.add(next);
            behaviour = behaviour.and(analysis.run(conjuncts.get(next), modes));
            wake(conjuncts.get(next));
        }
        return behaviour;
    }

    List<Integer> chosen() {
        return chosen;
    }

    /** Analyses the waiting conjuncts again, until they bind nothing more. */
    private void wake(Formula latest) {
        for (int known = -1; known < modes.known.cardinality() && !analysis.hasGivenUp(); ) {
            known = modes.known.cardinality();
            waiting.forEach(each -> analysis.run(each, modes));
            waiting.removeIf(each -> analysis.isSettled(each, modes));
        }
        if (!analysis.isSettled(latest, modes)) {
            waiting.add(latest);
        }
    }

    /** Returns a position among the remaining conjuncts. */
    private int choose() {
        int front = 0;
        while (front < remaining.size() - 1 && lacksInput(at(front))) {
            front++;
        }
        int choice = chooseFrom(front);
        boolean passesEvaluations =
                front > 0 && analysis.run(at(choice), modes.copy()).ends() && mayMove(choice, 0, front, false);
        return front == 0 || passesEvaluations ? choice : 0;
    }

    /**
     * True if an evaluation should be postponed until its inputs are known. One whose result is known is a test, which
     * stays in place to prune as early as it can.
     */
    private boolean lacksInput(Formula conjunct) {
        return conjunct instanceof Formula.Relation it
                && it.sign() == Formula.Sign.EVALUATES
                && !modes.isKnown(it.right())
                && !modes.isKnown(it.left());
    }

    private int chooseFrom(int front) {
        Behaviour first = analysis.run(at(front), modes.copy());
        if (!first.recurses()) {
            return front;
        }
        int choice =
                find(front, !first.ends(), (conjunct, behaviour) -> behaviour.isDeterminate() && !behaviour.recurses());
        if (choice == front && isCircular(at(front))) {
            choice = find(
                    front, !first.ends(), (conjunct, behaviour) -> behaviour.isDeterminate() && !isCircular(conjunct));
        }
        if (choice == front && !first.isDeterminate()) {
            choice = find(front, !first.ends(), (conjunct, behaviour) -> behaviour.isDeterminate());
        }
        if (choice == front && !first.ends()) {
            boolean isFed = endsOnceFed(at(front));
            choice = find(
                    front, true, (conjunct, behaviour) -> isFed || behaviour.choices() != Behaviour.Choices.SEQUENTIAL);
        }
        return choice;
    }

    /**
     * Returns the first later conjunct that passes the test, can bind or prune, and may move to the front. If there is
     * none, it returns the front one.
     */
    private int find(int front, boolean isNeeded, BiPredicate<Formula, Behaviour> test) {
        for (int i = front + 1; i < remaining.size() && !analysis.hasGivenUp(); i++) {
            Modes after = modes.copy();
            Behaviour behaviour = analysis.run(at(i), after);
            boolean isWorthMoving = !after.known.equals(modes.known)
                    || ((!behaviour.isDeterminate() || analysis.isSettled(at(i), after)) && !acts(at(i)));
            if (behaviour.ends() && test.test(at(i), behaviour) && isWorthMoving && mayMove(i, front, i, isNeeded)) {
                return i;
            }
        }
        return front;
    }

    private boolean acts(Formula conjunct) {
        return dependencies != null && dependencies.acts(conjunct);
    }

    private boolean isCircular(Formula conjunct) {
        return dependencies != null && dependencies.isCircular(conjunct);
    }

    private boolean mayMove(int position, int from, int to, boolean isNeeded) {
        Dependencies limits = dependencies;
        return limits == null
                || IntStream.range(from, to).allMatch(i -> limits.mayOvertake(at(position), at(i), isNeeded));
    }

    /** True if the conjunct ends after all the others that can run before it. */
    private boolean endsOnceFed(Formula conjunct) {
        Modes fed = modes.copy();
        List<Formula> others = new ArrayList<>(waiting);
        remaining.forEach(i -> others.add(conjuncts.get(i)));
        for (int known = -1; known < fed.known.cardinality() && !analysis.hasGivenUp(); ) {
            known = fed.known.cardinality();
            for (Formula other : others) {
                if (analysis.run(other, fed.copy()).ends()) {
                    analysis.run(other, fed);
                }
            }
        }
        return analysis.run(conjunct, fed).ends();
    }

    private Formula at(int position) {
        return conjuncts.get(remaining.get(position));
    }
}
