package tlm.vm.program;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tlm.vm.ir.IndexKey;

/** A hash table from the key of one argument to the clauses that could match it. */
final class ArgumentIndex {
    /** With more open clauses than this, a merged list kept for every key would take quadratic space. */
    private static final int MAX_OPEN_TO_KEEP = 8;

    private static final int SMALL_SPACE = 1 << 16;

    private final int position;

    /** The open clauses: those that have a variable at this position, and so match every key. */
    private final ClauseList open = new ClauseList();

    /** A cache of some keys' clauses merged with the open ones.  */
    private Map<Long, ClauseList> merged = new HashMap<>();

    /**
     * An open-addressed table, in which {@code IndexKey.ANY} marks an empty slot. The keys have an array of their own,
     * so that probing touches little memory.
     */
    private long[] keys = new long[8];

    private @Nullable ClauseList[] lists = new ClauseList[8];

    private int size;

    ArgumentIndex(int position, ClauseList clauses) {
        this.position = position;
        for (Clause clause : clauses.live()) {
            add(clause, ClauseList::addLast);
        }
    }

    void add(Clause clause, BiConsumer<ClauseList, Clause> adder) {
        long key = clause.key(position);
        ClauseList list = key == IndexKey.ANY ? open : listOf(key);
        adder.accept(list, clause);
        noteChange(key, list);
    }

    void noteErased(Clause clause) {
        long key = clause.key(position);
        ClauseList list = key == IndexKey.ANY ? open : listOf(key);
        list.noteErased();
        noteChange(key, list);
    }

    private void noteChange(long key, ClauseList list) {
        if (key != IndexKey.ANY) {
            put(key, list);
            merged.remove(key);
        } else if (!merged.isEmpty()) {
            merged = new HashMap<>();
        }
    }

    ClauseList lookup(long key) {
        ClauseList keyed = lists[slot(key)];
        if (keyed == null) {
            return open;
        }
        return open.size == 0 ? keyed : withOpen(key, keyed);
    }

    private ClauseList withOpen(long key, ClauseList keyed) {
        ClauseList all = merged.get(key);
        if (all == null) {
            all = ClauseList.merge(keyed, open);
            if (open.size <= Math.max(MAX_OPEN_TO_KEEP, keyed.size) || (long) open.size * size <= SMALL_SPACE) {
                merged.put(key, all);
            }
        }
        return all;
    }

    private ClauseList listOf(long key) {
        ClauseList list = lists[slot(key)];
        if (list == null) {
            if (2 * ++size > keys.length) {
                grow();
            }
            list = new ClauseList();
        }
        return list;
    }

    private void put(long key, ClauseList list) {
        int slot = slot(key);
        keys[slot] = key;
        lists[slot] = list;
    }

    private void grow() {
        long[] oldKeys = keys;
        @Nullable ClauseList[] oldLists = lists;
        keys = new long[2 * oldKeys.length];
        lists = new ClauseList[keys.length];

        for (int i = 0; i < oldKeys.length; i++) {
            ClauseList list = oldLists[i];
            if (list != null) {
                put(oldKeys[i], list);
            }
        }
    }

    private int slot(long key) {
        return slot(keys, key);
    }

    /** The slot of an open-addressed table that holds the key, or the empty one where it belongs. */
    static int slot(long[] keys, long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (keys[slot] != key && keys[slot] != IndexKey.ANY) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
