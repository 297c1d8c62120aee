package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import tlm.dialect.simple.syntax.Condition.Atomic;
import tlm.source.DiagnosticException;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;

/** Finds conditions in the items of a sentence. A method that may be given no items is also given a place to blame for that. */
public final class ConditionParser {
    private static final String[] KEYWORDS = {
        "if", "and", "&", "Not", "not", "either", "or", "forall", "then", "For-All", "ForAll", "Is-All", "isall"
    };

    private ConditionParser() {}

    public static boolean isKeyword(String word) {
        return List.of(KEYWORDS).contains(word);
    }

    /** The keyword that differs from the word only in capitals. */
    public static Optional<String> keywordLike(String word) {
        return Stream.of(KEYWORDS).filter(word::equalsIgnoreCase).findFirst();
    }

    /** What stands inside a pair of brackets. */
    static Condition bracketed(Item.Group group) {
        List<Item> items = itemsOf(group);
        if (!items.isEmpty() && items.get(0).is("either")) {
            return either(items);
        }
        return !items.isEmpty() && items.get(0).is("forall") ? forall(items) : conjunction(items, group.place());
    }

    static List<Item> itemsOf(Item.Group group) {
        if (group.tail() != null) {
            throw new DiagnosticException(
                    group.tail().place(), "A | belongs in a list, and these brackets are not a list.");
        }
        return group.items();
    }

    static Condition conjunction(List<Item> items, Place before) {
        List<Condition> parts = split(items, before, ConditionParser::single, "and", "&");
        return parts.size() == 1 ? parts.get(0) : new Condition.All(parts);
    }

    private static List<Condition> split(
            List<Item> items, Place before, BiFunction<List<Item>, Place, Condition> part, String... separators) {
        List<Condition> parts = new ArrayList<>(2);
        int from = 0;
        for (int at = 0; at <= items.size(); at++) {
            if (at == items.size() || items.get(at).is(separators)) {
                parts.add(part.apply(
                        items.subList(from, at),
                        from == 0 ? before : items.get(from - 1).place()));
                from = at + 1;
            }
        }
        return parts;
    }

    private static Condition single(List<Item> items, Place before) {
        if (items.isEmpty()) {
            throw new DiagnosticException(before, "A condition, such as x keeps rabbit, is missing after this.");
        }
        Item first = items.get(0);
        if (first.is("Not", "not")) {
            return negation(items);
        } else if (items.size() == 1 && first instanceof Item.Group group) {
            return bracketed(group);
        } else if (items.size() == 1 && first.is("/")) {
            return new Condition.Cut(first.place());
        } else if (items.size() > 1 && first.is("!")) {
            return once(items);
        } else if (items.size() > 1 && items.get(1).is("Is-All", "isall")) {
            return isAll(items);
        }
        return items.size() > 1 && items.get(1).is("For-All", "ForAll")
                ? forAllOfPaper(items)
                : Builtin.checked(atom(items));
    }

    /** A run of negations becomes one or two, so that it cannot nest deeply. */
    private static Condition negation(List<Item> items) {
        int count = lengthOfRun(items, "Not", "not");
        Place place = items.get(0).place();
        List<Item> operand = items.subList(count, items.size());
        Condition inner = single(operand, items.get(count - 1).place());
        boolean isBare = operand.size() > 1 || !(operand.get(0) instanceof Item.Group) || !hasOnlyOuterBrackets(inner);
        Condition once = new Condition.Not(place, inner, isBare);
        return count % 2 == 1 ? once : new Condition.Not(place, once, true);
    }

    /** True if a condition's brackets only enclose it. It is false where they are part of its syntax. */
    private static boolean hasOnlyOuterBrackets(Condition condition) {
        return !(condition instanceof Condition.Either || condition instanceof Condition.ForAll);
    }

    private static Condition once(List<Item> items) {
        int count = lengthOfRun(items, "!");
        if (items.size() - count > Source.MAX_NESTING) {
            throw new DiagnosticException(items.get(0).place(), "There are too many words after this ! mark.");
        }
        return new Condition.Once(
                items.get(0).place(),
                single(items.subList(count, items.size()), items.get(count - 1).place()));
    }

    private static int lengthOfRun(List<Item> items, String... keywords) {
        return (int) items.stream().takeWhile(item -> item.is(keywords)).count();
    }

    private static Condition either(List<Item> items) {
        List<Condition> alternatives =
                split(items.subList(1, items.size()), items.get(0).place(), ConditionParser::conjunction, "or");
        if (alternatives.size() < 2) {
            throw new DiagnosticException(
                    items.get(0).place(), "This either needs an or, as in (either x furry or x scaly).");
        }
        return new Condition.Either(items.get(0).place(), alternatives);
    }

    private static Condition forall(List<Item> items) {
        int then = Item.find(items, "then");
        Place place = items.get(0).place();
        if (then < 0) {
            throw new DiagnosticException(place, "This forall needs a then, as in (forall Asha keeps y then y furry).");
        }
        Condition given = conjunction(items.subList(1, then), place);
        return new Condition.ForAll(
                place,
                List.of(),
                given,
                conjunction(
                        items.subList(then + 1, items.size()), items.get(then).place()));
    }

    private static Condition forAllOfPaper(List<Item> items) {
        Place place = items.get(1).place();
        if (items.size() != 3
                || !(items.get(0) instanceof Item.Group required)
                || !(items.get(2) instanceof Item.Group range)) {
            throw new DiagnosticException(
                    place, "For-All needs brackets on both sides, as in (y furry) For-All (y Asha keeps y).");
        }
        Query query = Query.parse("For-All", range);
        for (Item named : query.pattern()) {
            List<Item> each = named instanceof Item.Group group ? group.items() : List.of(named);
            if (!each.stream().allMatch(Item.Variable.class::isInstance)) {
                throw new DiagnosticException(
                        named.place(), "For-All needs a variable, or a list of variables, before its conditions.");
            }
        }
        return new Condition.ForAll(place, query.pattern(), query.condition(), bracketed(required));
    }

    private static Condition isAll(List<Item> items) {
        if (items.size() != 3 || !(items.get(2) instanceof Item.Group group)) {
            throw new DiagnosticException(
                    items.get(1).place(),
                    "Is-All needs a pattern and conditions in brackets, as in x Is-All (y y keeps rabbit).");
        }
        Query query = Query.parse("Is-All", group);
        Item pattern = query.pattern().size() == 1
                ? query.pattern().get(0)
                : new Item.Group(group.place(), query.pattern(), null);
        return new Condition.IsAll(items.get(0), pattern, query);
    }

    /** Reads an atom from one or more items. */
    static Atomic atom(List<Item> items) {
        int keyword = Item.find(items, KEYWORDS);
        if (keyword >= 0) {
            throw SyntaxErrors.keyword((Item.Word) items.get(keyword));
        } else if (items.size() == 1 && items.get(0) instanceof Item.Word relation && isName(relation)) {
            return new Atomic(relation, List.of());
        } else if (items.size() == 2
                && items.get(0) instanceof Item.Word relation
                && items.get(1) instanceof Item.Group args) {
            // The question of is-told is one list, with or without brackets of its own.
            boolean isQuestion = Builtin.named(relation.text()) == Builtin.IS_TOLD
                    && args.items().size() > 1;
            return isQuestion ? new Atomic(relation, List.of(args)) : new Atomic(relation, args.items(), args.tail());
        } else if (items.size() == 2
                && items.get(0) instanceof Item.Word relation
                && items.get(1) instanceof Item.Variable args) {
            return new Atomic(relation, List.of(), args);
        } else if ((items.size() == 2 || items.size() == 3) && items.get(1) instanceof Item.Word relation) {
            return new Atomic(
                    relation, items.size() == 2 ? List.of(items.get(0)) : List.of(items.get(0), items.get(2)));
        }
        throw SyntaxErrors.shape(items);
    }

    /** True if an item can name a relation without arguments. A lone sign cannot, since it is more likely a slip. */
    private static boolean isName(Item.Word word) {
        return word.quoted() || word.text().codePoints().anyMatch(Lexing::isWordCharacter);
    }
}
