package tlm.term;

import java.util.ArrayList;
import java.util.List;

/** Between lists of terms and Java's lists. */
public final class Lists {
    /** The items of a list, dereferenced, and what stands where its cells end: a cell again if it is cyclic. */
    public record Parts(List<Term> items, Term end) {
        public boolean isProper() {
            return end == Atom.NIL;
        }
    }

    private Lists() {}

    public static Term of(List<? extends Term> items, Term tail) {
        Term list = tail;
        for (int i = items.size() - 1; i >= 0; i--) {
            list = new Cons(items.get(i), list);
        }
        return list;
    }

    public static Parts parts(Term list) {
        List<Term> items = new ArrayList<>();
        CycleDetector cycles = new CycleDetector();
        Term rest = list.deref();
        while (rest instanceof Cons cell && !cycles.reenters(cell, items.size() + 1)) {
            items.add(cell.head.deref());
            rest = cell.tail.deref();
        }
        return new Parts(items, rest);
    }
}
