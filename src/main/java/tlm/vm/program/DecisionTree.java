package tlm.vm.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.ir.IndexKey;

/**
 * An index on several arguments and inside structures, for clauses that do not change. Each node switches on the key at one
 * place in the arguments, and is itself the list of the clauses that are left. A node is expanded when a call first reaches it,
 * so the tree has only the branches for the modes that the program uses.
 *
 * <p>It drops only clauses that {@link Clause#admits} would reject, so it changes the time of a search and nothing else.
 */
final class DecisionTree extends ClauseList {
    /** The parts of a structure that may be switched on. */
    private static final int MAX_PARTS = 8;

    /** A clause with a variable at the place is in every branch. With more such entries than this, the place is passed over. */
    private static final int MAX_COPIES = 1 << 14;

    private static final long[] NO_KEYS = {};
    private static final DecisionTree[] NO_BRANCHES = {};

    /** The paths of the places that are still to be considered, in order. */
    private final List<int[]> places;

    /** True once it is known that the node is a leaf. */
    private boolean isLeaf;

    /** False if some place that has keys was passed over on the way here. */
    private boolean isExact;

    /** The place that the node switches on, as in {@link Filter.Place}. It is null in a leaf, and before the node is expanded. */
    private int @Nullable [] path;

    /** The same place as a number if it is a whole argument, which is the common case; otherwise negative. */
    private int argument = -1;

    /** An open-addressed table of the keys and their branches. Each empty slot has the branch for all other keys. */
    private long[] keys = NO_KEYS;

    private DecisionTree[] branches = NO_BRANCHES;
    private DecisionTree ifList = this;
    private DecisionTree ifUnbound = this;

    /** The node shares the array of the list, which must never change. */
    private DecisionTree(ClauseList list, List<int[]> places, boolean isExact) {
        clauses = list.clauses;
        first = list.first;
        end = list.end;
        size = list.size;
        only = size == 1 ? clauses[first] : null;
        isLeaf = size <= 1;
        this.places = places;
        this.isExact = isExact;
    }

    static DecisionTree of(ClauseList clauses, int arity) {
        List<int[]> arguments = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            arguments.add(new int[] {i});
        }
        return new DecisionTree(copy(clauses.live()), arguments, true);
    }

    private static ClauseList copy(List<Clause> clauses) {
        ClauseList list = new ClauseList();
        for (Clause clause : clauses) {
            list.addLast(clause);
        }
        return list;
    }

    ClauseList select(Term[] args) {
        DecisionTree node = this;
        while (!node.isLeaf) {
            node = node.argument >= 0 ? node.branch(args[node.argument].deref()) : node.descend(args);
        }
        return node;
    }

    /** Follows the branch for a place inside an argument, or else expands this node and stays on it. */
    private DecisionTree descend(Term[] args) {
        if (path != null) {
            return branch(Filter.Place.follow(path, args).deref());
        }
        expand();
        return this;
    }

    private DecisionTree branch(Term term) {
        if (term instanceof Var) {
            return ifUnbound;
        }
        return term instanceof Cons ? ifList : branches[ArgumentIndex.slot(keys, IndexKey.of(term))];
    }

    private void expand() {
        List<int[]> rest = new ArrayList<>(places);
        while (!rest.isEmpty()) {
            int[] place = rest.remove(0);
            Map<Long, List<Clause>> groups = groups(place);
            List<Clause> open = requireNonNull(groups.remove(IndexKey.ANY));
            if ((long) groups.size() * open.size() > MAX_COPIES) {
                isExact = false;
            } else if (groups.size() == 1 && open.isEmpty() && place.length > 1 && clauses[first].row != null) {
                // Testing a part that all the rows share would slow every call. They may still differ further inside
                // it.
                isExact = false;
                rest.addAll(parts(place, groups.keySet().iterator().next()));
            } else if (!groups.isEmpty()) {
                split(place, groups, copy(open), rest);
                return;
            }
        }
        isPrefiltered = isExact && !needsFilters();
        isLeaf = true;
    }

    /** The clauses by their keys at a place. There is always a group for {@link IndexKey#ANY}. */
    private Map<Long, List<Clause>> groups(int[] place) {
        Map<Long, List<Clause>> groups = new HashMap<>();
        groups.put(IndexKey.ANY, new ArrayList<>());
        for (Clause clause : live()) {
            groups.computeIfAbsent(clause.keyAt(place), unused -> new ArrayList<>(1))
                    .add(clause);
        }
        return groups;
    }

    private void split(int[] place, Map<Long, List<Clause>> groups, ClauseList open, List<int[]> rest) {
        keys = new long[Integer.highestOneBit(groups.size()) * 4];
        branches = new DecisionTree[keys.length];
        Arrays.fill(branches, new DecisionTree(open, rest, isExact));
        for (Map.Entry<Long, List<Clause>> group : groups.entrySet()) {
            List<int[]> further = new ArrayList<>(rest);
            further.addAll(parts(place, group.getKey()));
            int slot = ArgumentIndex.slot(keys, group.getKey());
            keys[slot] = group.getKey();
            branches[slot] = new DecisionTree(ClauseList.merge(copy(group.getValue()), open), further, isExact);
        }
        ifList = branches[ArgumentIndex.slot(keys, IndexKey.LIST)];
        ifUnbound = new DecisionTree(this, rest, isExact);
        path = place;
        argument = place.length == 1 ? place[0] : -1;
    }

    /** The places inside a term that has this key. One past a structure's arity does no harm, as no clause has a key there. */
    private static List<int[]> parts(int[] place, long key) {
        List<int[]> parts = new ArrayList<>();
        int count = key == IndexKey.LIST ? 2 : IndexKey.isStruct(key) ? MAX_PARTS : 0;
        for (int i = 0; i < count && place.length < IndexKey.DEPTH; i++) {
            int[] part = Arrays.copyOf(place, place.length + 1);
            part[place.length] = i;
            parts.add(part);
        }
        return parts;
    }

    /** True if some clause asks more of a call than the keys that a tree tests. */
    private boolean needsFilters() {
        for (Clause clause : live()) {
            if (clause.row == null ? !asksOnlyKeys(clause) : clause.hasFilters()) {
                return true;
            }
        }
        return false;
    }

    private static boolean asksOnlyKeys(Clause clause) {
        for (Filter filter : clause.filters()) {
            int[] path = filter.left().path;
            boolean isTested = path.length == 1 || (path.length == 2 && path[1] < MAX_PARTS);
            if (!isTested || filter.key() == IndexKey.ANY || filter.key() != clause.keyAt(path)) {
                return false;
            }
        }
        return true;
    }
}
