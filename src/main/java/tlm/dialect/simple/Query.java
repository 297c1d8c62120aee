package tlm.dialect.simple;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.session.Mistake;
import tlm.session.Place;

/**
 * A pattern with its conditions.
 *
 * @param suspect the word that would be the relation if the pattern had been left out by mistake
 */
record Query(List<Item> pattern, Condition condition, Item.@Nullable Word suspect) {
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
                    null);
        }
        try {
            Condition condition = ConditionParser.conjunction(
                    items.subList(1, items.size()), items.get(0).place());
            boolean suspicious = firstConditionEnd(items) == 3
                    && items.get(1) instanceof Item.Word
                    && items.get(2) instanceof Item.Word;
            return new Query(items.subList(0, 1), condition, suspicious ? (Item.Word) items.get(1) : null);
        } catch (Mistake mistake) {
            throw looksWhole(items.subList(0, firstConditionEnd(items)))
                    ? noPattern(word, items.get(0).place())
                    : mistake;
        }
    }

    private static int firstConditionEnd(List<Item> items) {
        int and = Item.find(items, "and", "&");
        return and < 0 ? items.size() : and;
    }

    /** True if the items, with what was taken for the pattern, have the shape of one condition. */
    private static boolean looksWhole(List<Item> items) {
        return (items.size() == 2 && (items.get(1) instanceof Item.Word || items.get(0) instanceof Item.Word))
                || (items.size() == 3
                        && items.get(1) instanceof Item.Word
                        && !items.get(1).is("Not", "not")
                        && !(items.get(2) instanceof Item.Word));
    }

    static Mistake noPattern(String word, Place place) {
        return new Mistake(
                place, word + " needs a pattern before its conditions, like the first x in (x x likes Mary).");
    }
}
