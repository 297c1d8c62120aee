package tlm.dialect.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Index;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.vm.Cancellation;

/**
 * Finds the generic rules that would need endlessly many indexes (polymorphic recursion that expands). The topics'
 * index variables are the nodes of a graph. Where a claim gives an index to a variable of its topic, an edge leads to
 * that variable from each variable in the index. The edge grows the index unless the index is a bare variable, and a
 * growing edge on a cycle is an error.
 */
public final class IndexGrowth {
    private record Node(String topic, String variable) {}

    private record Growth(Node from, Node to, Scope.Call call) {}

    private final Map<Node, Set<Node>> edges = new HashMap<>();
    private final List<Growth> growths = new ArrayList<>();

    /** Takes the claims of one rule of a generic topic. */
    public void add(Description.Topic topic, Scope scope) {
        for (Scope.Call call : scope.calls()) {
            if (!call.topic().place().source().isBuiltIn()) {
                call.indexes()
                        .forEach((variable, index) ->
                                add(topic, index, new Node(call.topic().functor(), variable), call));
            }
        }
    }

    private void add(Description.Topic topic, Index index, Node to, Scope.Call call) {
        for (String variable : index.variables()) {
            Node from = new Node(topic.functor(), variable);
            edges.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
            if (!(index.resolved() instanceof Index.Variable)) {
                growths.add(new Growth(from, to, call));
            }
        }
    }

    public void report(Diagnostics diagnostics, Cancellation cancellation) {
        Set<Place> reported = new HashSet<>();
        for (Growth growth : growths) {
            cancellation.check();
            Place place = growth.call.claim().place();
            if (leads(growth.to, growth.from) && reported.add(place)) {
                String given = requireNonNull(growth.call.indexes().get(growth.to.variable))
                        .written();
                diagnostics.add(Diagnostic.error(
                                place,
                                "this <claim> would need endlessly many <index>es: it makes ?" + growth.to.variable
                                        + " of @" + growth.to.topic + " " + Excerpt.of(given)
                                        + ", which grows at each round of the recursion")
                        .withNote("In a recursion, pass an <index> variable on as it is."));
            }
        }
    }

    private boolean leads(Node start, Node goal) {
        Set<Node> seen = new HashSet<>(Set.of(start));
        for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
            edges.getOrDefault(pending.remove(), Set.of()).stream()
                    .filter(seen::add)
                    .forEach(pending::add);
        }
        return seen.contains(goal);
    }
}
