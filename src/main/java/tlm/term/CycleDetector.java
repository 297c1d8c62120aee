package tlm.term;

import org.jspecify.annotations.Nullable;

/**
 * Notices when a depth-first walk has entered a term that contains itself, in constant space.
 *
 * <p>A walk that never ends descends along a path that repeats. Comparing each term with its ancestor at the last
 * power-of-two depth finds the repetition (Brent's method).
 */
public final class CycleDetector {
    private final @Nullable Term[] ancestors = new Term[Integer.SIZE];

    /** Records that the walk enters a compound term at this depth (1 for the root); true if it is inside itself. */
    public boolean reenters(Term compound, int depth) {
        int level = Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1);
        boolean repeated = level > 0 && ancestors[level - 1] == compound;
        if (Integer.bitCount(depth) == 1) {
            ancestors[level] = compound;
        }
        return repeated;
    }
}
