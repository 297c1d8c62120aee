package tlm.dialect.language.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.syntax.Domain;
import tlm.dialect.language.syntax.Index;

/**
 * Finds the indexes that the claims of one rule give to index variables, by unification, as Hindley and Milner's inference does.
 * Each claim of a generic topic gets a copy of the topic's indexes, with a new {@link Index.Unknown} for each variable.
 *
 * <p>{@code *?item} also gets an unknown of its own, which all its occurrences in the claim share. That unknown may
 * turn out to be a logo for a list, so a generic topic can work on such lists, and they keep the logo as their index.
 */
final class IndexUnifier {
    private final Declarations declarations;
    private final List<Index.Unknown> unknowns = new ArrayList<>(0);

    IndexUnifier(Declarations declarations) {
        this.declarations = declarations;
    }

    boolean isUnused() {
        return unknowns.isEmpty();
    }

    /** Copies the indexes of a generic topic. The map gets the unknown of each variable. */
    List<Index> instantiate(List<Index> indexes, Map<String, Index> variables) {
        Map<String, Index> lists = new HashMap<>();
        List<Index> copies = new ArrayList<>();
        for (Index index : indexes) {
            copies.add(copy(index, variables, lists));
        }
        return copies;
    }

    private Index copy(Index index, Map<String, Index> variables, Map<String, Index> lists) {
        if (index instanceof Index.Variable variable) {
            return variables.computeIfAbsent(variable.name(), name -> unknown(name, null));
        } else if (index.variables().isEmpty()) {
            return index;
        }
        Index copy = index.withParts(part -> copy(part, variables, lists));
        return copy instanceof Index.ListOf list
                ? lists.computeIfAbsent(index.written(), name -> unknown(name, list))
                : copy;
    }

    private Index.Unknown unknown(String name, Index.@Nullable ListOf list) {
        Index.Unknown unknown = new Index.Unknown(name, list);
        unknowns.add(unknown);
        return unknown;
    }

    /** Settles that an unknown is a list, of items that are still unknown. */
    void makeList(Index.Unknown unknown) {
        unknown.value = unknown("items", new Index.ListOf(unknown("item", null)));
    }

    /** Makes two indexes the same by settling their unknowns. Returns false if they cannot be. */
    boolean unify(Index one, Index other) {
        Index a = one.resolved();
        Index b = other.resolved();
        if (a == b) {
            return true;
        } else if (a instanceof Index.Unknown unknown && !(b instanceof Index.Unknown plain && plain.list == null)) {
            return settle(unknown, b);
        }
        return b instanceof Index.Unknown unknown ? settle(unknown, a) : a.isAlike(b, this::unify);
    }

    private boolean settle(Index.Unknown unknown, Index value) {
        List<Index> parts = new ArrayList<>();
        value.forEachPart(parts::add);
        boolean fits = !parts.contains(unknown)
                && (unknown.list == null
                        || (declarations.shapeOf(value) instanceof Index.ListOf list
                                && unify(unknown.list.item(), list.item())));
        unknown.value = fits ? value : null;
        return fits;
    }

    /** Gives {@code {$term}} to each variable for which the rule says nothing. */
    void settleRest() {
        for (Index.Unknown unknown : unknowns) {
            if (unknown.value == null) {
                unknown.value = unknown.list == null ? Domain.TERM : unknown.list;
            }
        }
    }
}
