package tlm.vm;

import org.jspecify.annotations.Nullable;

/** A hash table from the key of one argument to the clauses that could match it. */
final class ArgumentIndex {
    /** With more open clauses than this, a merged list kept for every key would take quadratic space. */
    private static final int MAX_OPEN_TO_KEEP = 8;

    private static final int SMALL_SPACE = 1 << 16;

    private static final class Bucket {
        final long key;
        final ClauseList keyed = new ClauseList();
        /** The keyed clauses merged with the open ones; out of date if its size says so. */
        ClauseList all = keyed;

        Bucket(long key) {
            this.key = key;
        }
    }

    private final int position;
    /** The clauses that have a variable at this position. */
    private final ClauseList open = new ClauseList();

    private @Nullable Bucket[] table = new Bucket[8];
    private int buckets;

    ArgumentIndex(int position, ClauseList clauses) {
        this.position = position;
        for (int i = 0; i < clauses.size; i++) {
            add(clauses.clauses[i]);
        }
    }

    void add(Clause clause) {
        long key = clause.keys[position];
        (key == IndexKey.ANY ? open : bucket(key).keyed).add(clause);
    }

    ClauseList lookup(long key) {
        Bucket bucket = table[slot(key)];
        if (bucket == null) {
            return open;
        }
        return bucket.all.size == bucket.keyed.size + open.size ? bucket.all : merged(bucket);
    }

    private ClauseList merged(Bucket bucket) {
        ClauseList all = ClauseList.merge(bucket.keyed, open);
        if (open.size <= Math.max(MAX_OPEN_TO_KEEP, bucket.keyed.size) || (long) open.size * buckets <= SMALL_SPACE) {
            bucket.all = all;
        }
        return all;
    }

    private Bucket bucket(long key) {
        Bucket bucket = table[slot(key)];
        if (bucket == null) {
            if (2 * ++buckets > table.length) {
                grow();
            }
            bucket = new Bucket(key);
            table[slot(key)] = bucket;
        }
        return bucket;
    }

    private void grow() {
        @Nullable Bucket[] old = table;
        table = new Bucket[2 * old.length];
        for (Bucket bucket : old) {
            if (bucket != null) {
                table[slot(bucket.key)] = bucket;
            }
        }
    }

    /** Where the key is, or would go. */
    private int slot(long key) {
        int mask = table.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        for (Bucket bucket = table[slot]; bucket != null && bucket.key != key; bucket = table[slot]) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
