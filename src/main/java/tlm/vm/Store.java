package tlm.vm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.term.Var;

/** The state that backtracking undoes: the stack of choices, and the trail of bindings made since each. */
final class Store {
    private static final int MIN_TRAIL = 1024;

    private @Nullable Var[] trail = new Var[MIN_TRAIL];
    private int trailSize;
    private int tidyAbove = MIN_TRAIL;

    private @Nullable Choice top;
    private int depth;

    /** Ticks at each choice and guard. */
    private long clock;
    /** Bindings of variables born before this time are trailed. */
    private long boundary;

    private int guardTrailSize;

    Var newVar() {
        return new Var(clock);
    }

    void bind(Var variable, Term value) {
        variable.value = value;
        if (variable.birth < boundary) {
            if (trailSize == trail.length) {
                trail = Arrays.copyOf(trail, 2 * trailSize);
            }
            trail[trailSize++] = variable;
        }
    }

    @Nullable
    Choice top() {
        return top;
    }

    int depth() {
        return depth;
    }

    void push(Choice choice) {
        boundary = ++clock;
        choice.previous = top;
        choice.time = boundary;
        choice.trailSize = trailSize;
        top = choice;
        depth++;
    }

    void pop() {
        top = requireNonNull(top).previous;
        depth--;
        resetBoundary();
    }

    void cutTo(int wanted) {
        while (depth > wanted) {
            pop();
        }
    }

    void undoTo(int size) {
        while (trailSize > size) {
            requireNonNull(trail[--trailSize]).value = null;
            trail[trailSize] = null;
        }
    }

    /** Starts trailing every binding, as a choice would, but without making one. Guards do not nest. */
    void openGuard() {
        boundary = ++clock;
        guardTrailSize = trailSize;
    }

    void commitGuard() {
        resetBoundary();
    }

    void undoGuard() {
        undoTo(guardTrailSize);
        resetBoundary();
    }

    private void resetBoundary() {
        boundary = top == null ? 0 : top.time;
    }

    /**
     * Drops the entries that only a cut choice or a finished guard needed; without this, a loop with a condition would
     * grow without end. It waits until the trail has doubled, which keeps the cost per binding constant.
     */
    void tidy() {
        if (trailSize <= tidyAbove) {
            return;
        }
        int kept = 0;
        Choice[] choices = oldestFirst();
        for (int i = 0; i < depth; i++) {
            int from = choices[i].trailSize;
            choices[i].trailSize = kept;
            kept = keepOlder(from, i + 1 < depth ? choices[i + 1].trailSize : trailSize, choices[i].time, kept);
        }
        Arrays.fill(trail, kept, trailSize, null);
        trailSize = kept;
        tidyAbove = MIN_TRAIL + 2 * kept + depth;
    }

    private Choice[] oldestFirst() {
        Choice[] choices = new Choice[depth];
        int i = depth;
        for (Choice choice = top; choice != null; choice = choice.previous) {
            choices[--i] = choice;
        }
        return choices;
    }

    private int keepOlder(int from, int to, long time, int destination) {
        int next = destination;
        for (int i = from; i < to; i++) {
            if (requireNonNull(trail[i]).birth < time) {
                trail[next++] = trail[i];
            }
        }
        return next;
    }
}
