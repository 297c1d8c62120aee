package tlm.dialect.language.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.Test;
import tlm.source.Place;

/** The variables of one rule or question, and what the checker has learnt about each. */
public final class Scope {
    /** One variable. */
    public static final class Entry {
        public final int id;
        public final TermNode.Variable first;
        int occurrences;

        @Nullable
        Index index;
        /**
         * The occurrence that gave the variable its index. {@code indexTest} is the number of the claim or test that
         * holds it.
         */
        Place indexPlace;

        int indexTest;
        /** True if the variable took part in an error, so that no more is reported about it. */
        boolean excused;
        /** True if the variable occurs only inside one {@code $make}. */
        boolean local;

        private boolean isExposed;

        private Entry(int id, TermNode.Variable first) {
            this.id = id;
            this.first = first;
            indexPlace = first.place();
        }
    }

    /**
     * A variable or dummyvar inside a term that a port admits. The port lets a match put anything in its place, so its index
     * must be enforced at run time.
     */
    public record Exposed(TermNode variable, Index index) {}

    /** A claim with its topic, and the index that it gives to each of that topic's index variables. */
    public record Call(Test.Claim claim, Description.Topic topic, Map<String, Index> indexes) {}

    /** The claims of generic topics and of libraries' topics. Null until there is one. */
    private @Nullable Map<Place, Call> calls;

    /** The variables that each negation may reach without values. It is null until there is such a negation. */
    private @Nullable IdentityHashMap<Test.Non, List<TermNode.Variable>> doubts;

    /** The indexes that {@code $expand} prints or {@code $get} reads. */
    final List<Test.Indexed> printed = new ArrayList<>(0);

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<Exposed> exposed = new ArrayList<>(0);

    public Entry entry(TermNode.Variable variable) {
        Entry entry = entries.get(variable.key());
        if (entry == null) {
            entry = new Entry(entries.size(), variable);
            entries.put(variable.key(), entry);
        }
        return entry;
    }

    /**
     * Notes that a variable needs a run-time check, once, against its own index. A dummyvar has the index of its place.
     */
    void expose(TermNode node, Index ofPlace) {
        if (!(node instanceof TermNode.Variable variable)) {
            exposed.add(new Exposed(node, ofPlace));
            return;
        }
        Entry entry = entry(variable);
        if (!entry.isExposed && entry.index != null) {
            entry.isExposed = true;
            exposed.add(new Exposed(node, entry.index));
        }
    }

    /** Notes that a negation may be reached before a variable in it has a value. */
    void doubt(Test.Non negation, TermNode.Variable variable) {
        if (doubts == null) {
            doubts = new IdentityHashMap<>();
        }
        doubts.computeIfAbsent(negation, unused -> new ArrayList<>()).add(variable);
    }

    /** Returns the variables of a negation that a later claim would find, if they came without values. */
    public List<TermNode.Variable> doubtsOf(Test.Non negation) {
        return doubts == null ? List.of() : doubts.getOrDefault(negation, List.of());
    }

    public List<Exposed> exposed() {
        return exposed;
    }

    /** The variables in order of appearance. */
    public Collection<Entry> entries() {
        return entries.values();
    }

    /** The written index, or else the variable's own. Null if neither is known. */
    public @Nullable Index indexOf(Test.Indexed indexed) {
        return indexed.index() != null ? indexed.index() : indexOf(indexed.term());
    }

    /** Null unless the term is a variable whose index is known. */
    @Nullable
    Index indexOf(@Nullable TermNode term) {
        return term instanceof TermNode.Variable variable ? entry(variable).index : null;
    }

    /** The variables that an answer lists, in alphabetical order. */
    public List<Entry> reporters() {
        Map<String, Entry> sorted = new TreeMap<>();
        for (Entry entry : entries.values()) {
            if (entry.first.isReporter() && !entry.local) {
                sorted.put(entry.first.key(), entry);
            }
        }
        return List.copyOf(sorted.values());
    }

    void add(Call call) {
        if (calls == null) {
            calls = new LinkedHashMap<>();
        }
        calls.put(call.claim().place(), call);
    }

    public Collection<Call> calls() {
        return calls == null ? List.of() : calls.values();
    }

    /** Returns null for a claim of one of the description's own topics that is not generic. */
    public @Nullable Call callOf(Test.Claim claim) {
        return calls == null ? null : calls.get(claim.place());
    }

    /** True if the rule prints, reads or enforces an index that has a variable, and so needs code of its own for each index. */
    public boolean needsIndexesAtRunTime() {
        return Stream.concat(
                        exposed.stream().map(Exposed::index), printed.stream().map(this::indexOf))
                .anyMatch(index -> index != null && !index.variables().isEmpty());
    }
}
