package tlm.vm.program;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;

/**
 * Clauses in the order in which a call tries them. Adding at either end and removing take constant time, amortised.
 *
 * <p>A running call keeps the array and the bounds that it began with, so a clause never moves within an array. Removal
 * is therefore lazy: the clause is only marked as erased, and the list moves to a new array once most of the old one is
 * waste. The clauses at {@link #first} and before {@link #end} are never erased.
 */
public sealed class ClauseList permits DecisionTree {
    /** The waste that a short list may have, so that it is not copied at every change. */
    private static final int SLACK = 8;

    /** About how many tests of a clause it costs to put one in a tree. */
    private static final int TREE_COST = 16;

    public Clause[] clauses = new Clause[1];
    public int first;
    public int end;

    /** The number of clauses between the bounds that are not erased. */
    public int size;

    /** True if the index that gave the list has tested all that its clauses ask of a call. */
    public boolean isPrefiltered;

    /** Null until the list has been searched often enough since it last changed. */
    private @Nullable DecisionTree tree;

    /** The searches since the last change, and the clauses that they have passed over. */
    private long work;

    /** Its one clause, if it is a leaf of a tree and has no other; otherwise null. This saves most calls two loads. */
    public @Nullable Clause only;

    void addLast(Clause clause) {
        if (end == clauses.length) {
            move(Math.min(first, size), Math.max(1, size));
        }
        clauses[end++] = clause;
        size++;
        dropTree();
    }

    void addFirst(Clause clause) {
        if (first == 0) {
            move(Math.max(1, size), Math.min(clauses.length - end, size));
        }
        clauses[--first] = clause;
        size++;
        dropTree();
    }

    /** Takes note that one of its clauses has just been erased. */
    void noteErased() {
        size--;
        dropTree();
        while (first < end && clauses[end - 1].isErased) {
            end--;
        }
        while (first < end && clauses[first].isErased) {
            first++;
        }
        if (end - first > 2 * size + SLACK || clauses.length > 8 * size + SLACK) {
            move(size / 2, size / 2 + 1);
        }
    }

    void dropTree() {
        tree = null;
        work = 0;
    }

    /**
     * Returns the list's decision tree, or null if it has none yet. A tree takes time in proportion to the clauses, and any
     * change drops it. So it is made only when the searches since the last change have paid for it.
     */
    @Nullable
    DecisionTree tree(int arity) {
        if (tree == null && ++work > (long) TREE_COST * size) {
            tree = DecisionTree.of(this, arity);
        }
        return tree;
    }

    /** Copies the live clauses to a new array, with so many free slots before and after them. */
    private void move(int before, int after) {
        Clause[] moved = new Clause[before + size + after];
        int next = before;
        for (int i = first; i < end; i++) {
            if (!clauses[i].isErased) {
                moved[next++] = clauses[i];
            }
        }
        clauses = moved;
        first = before;
        end = next;
    }

    /** The live clauses. The result may be a view, which is valid only until the list changes. */
    public List<Clause> live() {
        List<Clause> all = Arrays.asList(clauses).subList(first, end);
        return all.size() == size
                ? all
                : all.stream().filter(each -> !each.isErased).toList();
    }

    /** Merges two lists of one procedure, in the order of their ordinals. */
    static ClauseList merge(ClauseList one, ClauseList other) {
        List<Clause> a = one.live();
        List<Clause> b = other.live();
        ClauseList merged = new ClauseList();
        int i = 0;
        int j = 0;
        while (i < a.size() || j < b.size()) {
            boolean fromA = j == b.size() || (i < a.size() && a.get(i).ordinal < b.get(j).ordinal);
            merged.addLast(fromA ? a.get(i++) : b.get(j++));
        }
        return merged;
    }

    /** The position at which a call begins. The last clause is not tested in advance, because its own code fails as quickly. */
    public int firstAdmitting(Term[] args) {
        return isPrefiltered ? first : scan(first, end - 1, args);
    }

    /** The position of the clause that a call tries after this one, or {@link #end}. */
    public int admittingAfter(int position, Term[] args) {
        return isPrefiltered ? position + 1 : scan(position + 1, end, args);
    }

    private int scan(int from, int to, Term[] args) {
        int found = nextAdmitting(clauses, from, to, args);
        work += found - from;
        return found;
    }

    /** The position of the next live clause that admits the arguments, or {@code end}. */
    public static int nextAdmitting(Clause[] clauses, int from, int end, Term[] args) {
        int next = from;
        while (next < end && !clauses[next].admits(args)) {
            next++;
        }
        return next;
    }
}
