package tlm.vm;

import java.util.List;
import tlm.term.Term;

/** A compiled rule or fact, with the keys by which a call selects it. */
final class Clause {
    final Code code;
    final long[] keys;
    /** Its place in the procedure, which sets it. */
    int ordinal;

    Clause(Code code, List<Pattern> head) {
        this.code = code;
        keys = new long[head.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = IndexKey.of(head.get(i));
        }
    }

    /** False if the head certainly cannot unify with these arguments. */
    boolean admits(Term[] args) {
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
