package tlm.dialect.simple.syntax;

import java.util.List;
import tlm.source.DiagnosticException;
import tlm.source.Place;

/**
 * The inside of a question's brackets: a pattern to print, and conditions.
 *
 * @param doubtful true if it also reads as conditions without a pattern, as (x keeps rabbit) does
 */
public record Query(List<Item> pattern, Condition condition, boolean doubtful) {
    /** The pattern is all before a colon, or else the first item. The word is the one that the brackets belong to. */
    static Query parse(String word, Item.Group group) {
        List<Item> items = ConditionParser.itemsOf(group);
        int colon = Item.find(items, ":");
        if (items.isEmpty() || colon == 0) {
            throw noPattern(word, group.place());
        } else if (colon > 0) {
            return new Query(
                    items.subList(0, colon),
                    ConditionParser.conjunction(
                            items.subList(colon + 1, items.size()),
                            items.get(colon).place()),
                    false);
        }
        int and = Item.find(items, "and", "&");
        List<Item> first = and < 0 ? items : items.subList(0, and);
        try {
            Condition condition = ConditionParser.conjunction(
                    items.subList(1, items.size()), items.get(0).place());
            // Without a colon, (x furry) and (Asha keeps x) are far more likely to lack their patterns.
            if (looksWhole(first)
                    && firstOf(condition) instanceof Condition.Atomic atom
                    && atom.args().isEmpty()
                    && !(first.get(1) instanceof Item.Group)) {
                throw noPattern(word, items.get(0).place());
            }
            return new Query(
                    items.subList(0, 1),
                    condition,
                    first.size() == 3 && first.get(1) instanceof Item.Word && first.get(2) instanceof Item.Word);
        } catch (DiagnosticException error) {
            if (first.size() > 3 && first.stream().limit(3).allMatch(Item.Variable.class::isInstance)) {
                throw new DiagnosticException(
                        first.get(0).place(),
                        word + " needs a pattern of several variables to be in brackets, as in ((x y) x keeps y).");
            }
            throw looksWhole(first) ? noPattern(word, items.get(0).place()) : error;
        }
    }

    /** True if the items, with what was taken for the pattern, have the shape of one condition. */
    private static boolean looksWhole(List<Item> items) {
        return (items.size() == 2 && (items.get(1) instanceof Item.Word || items.get(0) instanceof Item.Word))
                || (items.size() == 3
                        && items.get(1) instanceof Item.Word
                        && !items.get(1).is("Not", "not")
                        && (items.get(2) instanceof Item.Variable || items.get(2) instanceof Item.Numeral));
    }

    /**
     * True if this atom came from the words after a pattern, and that pattern may really have been the start of the
     * condition.
     */
    public boolean isDoubtfulAbout(String relation) {
        return doubtful
                && firstOf(condition) instanceof Condition.Atomic atom
                && atom.name().equals(relation);
    }

    private static Condition firstOf(Condition condition) {
        return condition instanceof Condition.All all ? all.parts().get(0) : condition;
    }

    public static DiagnosticException noPattern(String word, Place place) {
        return new DiagnosticException(
                place, word + " needs a pattern before its conditions, like the first x in (x x keeps rabbit).");
    }
}
