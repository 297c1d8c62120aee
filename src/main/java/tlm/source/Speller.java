package tlm.source;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Looks for the names that a program's slips were meant to be. Each search compares a word with every name, so a
 * speller gives up after a fixed number of comparisons. That way a large program with thousands of slips is still
 * checked quickly.
 */
public final class Speller {
    private int comparisonsLeft = 300_000;

    /** The candidates are not even listed once it has given up. */
    public Optional<String> nearest(String word, Supplier<? extends Collection<String>> candidates) {
        if (comparisonsLeft <= 0) {
            return Optional.empty();
        }
        Collection<String> names = candidates.get();
        comparisonsLeft -= names.size();
        return Spelling.nearest(word, names);
    }
}
