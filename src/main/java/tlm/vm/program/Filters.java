package tlm.vm.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Precondition;

/** Finds what a clause asks of a call beyond the keys of its arguments, in the order in which its code would ask it. */
final class Filters {
    static final Filter[] NONE = {};

    /** Each filter costs time at every call that has more than one clause to choose from. */
    private static final int MAX_FROM_HEAD = 3;

    private final List<Filter> found = new ArrayList<>();
    private final Map<Integer, Filter.Place> variables = new HashMap<>();

    private Filters() {}

    static Filter[] of(List<Pattern> head, List<Precondition> preconditions) {
        Filters filters = new Filters();
        for (int i = 0; i < head.size(); i++) {
            filters.inHead(head.get(i), i);
            List<Pattern> parts = cells(head.get(i));
            for (int j = 0; j < parts.size(); j++) {
                filters.inHead(parts.get(j), i, j);
            }
        }
        for (Precondition test : preconditions) {
            Filter.Place left = place(test.left(), head);
            Filter.Place right = place(test.right(), head);
            if (left != null && right != null) {
                filters.found.add(new Filter(left, test.comparison(), right));
            } else if (test.comparison().isOrder()) {
                break;
            }
        }
        return filters.found.toArray(NONE);
    }

    /** The keys of a row's arguments say nothing of their parts, so each compound argument gets a filter. */
    static Filter[] of(Term[] row) {
        List<Filter> found = new ArrayList<>();
        for (int i = 0; i < row.length; i++) {
            if (row[i].isCompound()) {
                found.add(new Filter(
                        new Filter.Place(Atom.NIL, i), Precondition.Comparison.ALIKE, new Filter.Place(row[i])));
            }
        }
        return found.toArray(NONE);
    }

    /** A repeated variable must match its first occurrence, and an inner part that is no variable must match what is there. */
    private void inHead(Pattern pattern, int... path) {
        Filter.Place here = new Filter.Place(Atom.NIL, path);
        Filter.Place other = null;
        if (pattern instanceof Pattern.Variable variable) {
            other = variables.putIfAbsent(variable.id(), here);
        } else if (path.length > 1) {
            other = outside(pattern);
        }
        if (other != null && found.size() < MAX_FROM_HEAD) {
            found.add(new Filter(here, Precondition.Comparison.EQUAL, other));
        }
    }

    /** Null for a variable that the head does not hold. */
    private static Filter.@Nullable Place place(Pattern operand, List<Pattern> head) {
        if (operand instanceof Pattern.Variable variable) {
            int[] path = pathTo(variable.id(), head, 0);
            return path == null ? null : new Filter.Place(Atom.NIL, path);
        }
        return outside(operand);
    }

    private static Filter.Place outside(Pattern pattern) {
        if (pattern instanceof Pattern.Compound compound) {
            return new Filter.Place(new Struct(compound.functor(), new Term[0]));
        }
        return new Filter.Place(pattern instanceof Pattern.Constant it ? it.value() : new Cons(Atom.NIL, Atom.NIL));
    }

    private static int @Nullable [] pathTo(int variable, List<Pattern> parts, int depth) {
        for (int i = 0; i < parts.size(); i++) {
            int[] path = parts.get(i) instanceof Pattern.Variable other && other.id() == variable
                    ? new int[depth + 1]
                    : pathTo(variable, cells(parts.get(i)), depth + 1);
            if (path != null) {
                path[depth] = i;
                return path;
            }
        }
        return null;
    }

    /** A list's parts as they are at run time. Only its first two items are worth a look. */
    private static List<Pattern> cells(Pattern pattern) {
        if (pattern instanceof Pattern.Sequence list && list.items().size() > 1) {
            return List.of(
                    list.items().get(0),
                    new Pattern.Sequence(list.items().subList(1, 2), new Pattern.Constant(Atom.NIL)));
        }
        return pattern.parts();
    }
}
