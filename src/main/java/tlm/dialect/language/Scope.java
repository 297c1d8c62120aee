package tlm.dialect.language;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tlm.session.Place;

/** The variables of one rule or question, and what the checker has learnt about each. */
final class Scope {
    /** One variable. */
    static final class Entry {
        final int id;
        final TermNode.Variable first;
        int occurrences;

        @Nullable
        Index index;
        /** The occurrence that gave it its index, and the number of the claim or test that this stands in. */
        Place indexPlace;

        int indexTest;
        /** It took part in an error, so nothing more is said about it. */
        boolean excused;
        /** It lives only inside a {@code $make}. */
        boolean local;

        private Entry(int id, TermNode.Variable first) {
            this.id = id;
            this.first = first;
            indexPlace = first.place();
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    Entry entry(TermNode.Variable variable) {
        Entry entry = entries.get(variable.key());
        if (entry == null) {
            entry = new Entry(entries.size(), variable);
            entries.put(variable.key(), entry);
        }
        return entry;
    }

    /** In order of appearance. */
    Collection<Entry> entries() {
        return entries.values();
    }

    /** The written index, or else the variable's own; none if that is not known. */
    @Nullable
    Index indexOf(Test.Indexed indexed) {
        return indexed.index() != null ? indexed.index() : entry((TermNode.Variable) indexed.term()).index;
    }

    /** The variables that an answer lists, in alphabetical order. */
    List<Entry> reporters() {
        Map<String, Entry> sorted = new TreeMap<>();
        for (Entry entry : entries.values()) {
            if (entry.first.isReporter() && !entry.local) {
                sorted.put(entry.first.key(), entry);
            }
        }
        return List.copyOf(sorted.values());
    }
}
