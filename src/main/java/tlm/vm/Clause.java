package tlm.vm;

import java.util.List;
import tlm.term.Term;

/** A compiled rule or fact, with the keys by which a call selects it. */
final class Clause {
    private static final Filter[] NO_FILTERS = {};

    final Code code;
    final long[] keys;
    private final Filter[] filters;
    private final boolean hasKeys;
    /** Its place in the procedure, which sets it. */
    int ordinal;

    Clause(Code code, List<Pattern> head, List<Precondition> preconditions) {
        this.code = code;
        filters = preconditions.isEmpty()
                ? NO_FILTERS
                : preconditions.stream()
                        .flatMap(test -> Filter.of(test, head).stream())
                        .toArray(Filter[]::new);
        keys = new long[head.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = IndexKey.of(head.get(i));
        }
        hasKeys = hasKeys(keys);
    }

    private static boolean hasKeys(long[] keys) {
        for (long key : keys) {
            if (key != IndexKey.ANY) {
                return true;
            }
        }
        return false;
    }

    /** False if it certainly fails for these arguments. */
    boolean admits(Term[] args) {
        if (hasKeys && !headAdmits(args)) {
            return false;
        }
        for (Filter filter : filters) {
            if (filter.rejects(args)) {
                return false;
            }
        }
        return true;
    }

    /** False if the head certainly cannot unify with them. */
    boolean headAdmits(Term[] args) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] != IndexKey.ANY) {
                long key = IndexKey.of(args[i].deref());
                if (key != keys[i] && key != IndexKey.ANY) {
                    return false;
                }
            }
        }
        return true;
    }
}
