package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;

/** Warns of what can be read, but is seldom what a child meant. */
public final class Lint {
    private Lint() {}

    public static void add(List<Command> commands, Diagnostics diagnostics) {
        Sentence previous = null;
        for (Command command : commands) {
            Sentence sentence = command instanceof Command.Plain plain ? plain.sentence() : null;
            if (sentence != null && sentence.isFact() && sentence.notation == Notation.SENTENCE) {
                misspeltCommand(sentence, commands, diagnostics);
                missingAnd(previous, sentence, diagnostics);
                commas(sentence.conclusion.args(), diagnostics);
            } else if (sentence != null && sentence.notation == Notation.SENTENCE) {
                capitalVariable(sentence, diagnostics);
                slipsInSums(sentence.condition, diagnostics);
            } else if (command instanceof Command.Ask ask && !ask.query().doubtful()) {
                pattern(ask.query(), diagnostics);
                slipsInSums(ask.query().condition(), diagnostics);
            }
            previous = sentence;
        }
        NameLint.add(commands, diagnostics);
    }

    /** Finds a fact such as {@code Wich (x x keeps rabbit)}, one of whose arguments is a relation. */
    private static void misspeltCommand(Sentence fact, List<Command> commands, Diagnostics diagnostics) {
        List<Item> args = fact.conclusion.args();
        boolean isListing = args.size() == 1 && fact.conclusion.relation().is("all", "dict");
        // Quotes say that the word is no command.
        if ((!isListing && args.size() < 3)
                || fact.place().source().text().charAt(fact.place().offset()) == '"') {
            return;
        }
        String first = isListing ? Item.written(args) : fact.relation();
        CommandParser.commandLike(first)
                .filter(meant -> isListing || args.stream().anyMatch(arg -> isRelation(arg, commands)))
                .ifPresent(meant -> diagnostics.add(Diagnostic.warning(
                        fact.place(), "I am taking this as a sentence, but did you mean the command " + meant + "?")));
    }

    private static boolean isRelation(Item item, List<Command> commands) {
        // A table is mostly one relation, so its first sentences are enough to look at.
        return commands.stream()
                .limit(1000)
                .anyMatch(command -> command instanceof Command.Plain plain
                        && item.is(plain.sentence().relation()));
    }

    private static void missingAnd(@Nullable Sentence previous, Sentence fact, Diagnostics diagnostics) {
        if (previous != null
                && previous.notation == Notation.SENTENCE
                && !previous.isFact()
                && fact.place().column() > previous.place().column()
                && !variables(fact.conclusion.args()).isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    fact.place(),
                    "I am taking this as a sentence of its own: if it belongs to the rule above, an and is missing."));
        }
    }

    /** Finds the commas of a fact of Prolog, or of a list in it, which would be taken for names. */
    private static void commas(List<Item> items, Diagnostics diagnostics) {
        if (items.size() % 2 == 1
                && items.size() > 1
                && IntStream.range(0, items.size()).allMatch(i -> items.get(i).is(",") == (i % 2 == 1))) {
            diagnostics.add(Diagnostic.warning(
                    items.get(1).place(),
                    "I am taking this comma for a name, because SIMPLE uses only spaces and brackets."));
            return;
        }
        for (Item item : items) {
            if (item instanceof Item.Group list) {
                commas(list.items(), diagnostics);
            }
        }
    }

    /** Finds {@code y = (z x 4)}, which makes a list of three things, and {@code y = (z-1)}, which has one name. */
    private static void slipsInSums(Condition condition, Diagnostics diagnostics) {
        for (Condition.Atomic atom : condition.atoms()) {
            for (Item side : atom.name().equals(Builtin.EQUALS.word) ? atom.args() : List.<Item>of()) {
                if (side instanceof Item.Group sum
                        && sum.items().size() == 3
                        && sum.items().get(1) instanceof Item.Variable sign
                        && sign.name().equalsIgnoreCase("x")
                        && sum.items().stream().anyMatch(Item.Numeral.class::isInstance)) {
                    diagnostics.add(Diagnostic.warning(
                            sign.place(),
                            "I am taking this " + sign.name() + " for a variable. To multiply, use a star."));
                }
                for (Item.Word word : Vocabulary.namesIn(List.of(side))) {
                    if (!word.quoted() && word.text().matches("(?:[xyzXYZ]\\d*|\\d+)-(?:[xyzXYZ]\\d*|\\d+)")) {
                        diagnostics.add(Diagnostic.warning(
                                word.place(),
                                "I am taking " + word.text()
                                        + " for one name. To subtract, put spaces round the sign."));
                    }
                }
            }
        }
    }

    /** Finds an X that stands only in the conclusion, while an x stands only in the conditions, or the other way round. */
    private static void capitalVariable(Sentence rule, Diagnostics diagnostics) {
        List<Item> terms = rule.terms();
        Map<String, Item.Variable> concluded = variables(rule.conclusion.args());
        Set<String> used = variables(terms.subList(rule.conclusion.args().size(), terms.size()))
                .keySet();
        concluded.forEach((name, variable) -> used.stream()
                .filter(other -> other.equalsIgnoreCase(name)
                        && !used.contains(name)
                        && !concluded.containsKey(other)
                        && isLone(name, rule))
                .forEach(other -> diagnostics.add(Diagnostic.warning(
                        variable.place(),
                        name + " is in no condition. Capitals matter, so it is not the same variable as " + other
                                + "."))));
    }

    /** True if a variable is one whole argument of a conclusion about one or two plain things, and no part of a list. */
    private static boolean isLone(String name, Sentence rule) {
        List<Item> args = rule.conclusion.args();
        return args.size() <= 2
                && args.stream().noneMatch(Item.Group.class::isInstance)
                && args.stream()
                                .filter(arg -> arg instanceof Item.Variable variable
                                        && variable.name().equals(name))
                                .count()
                        == 1;
    }

    private static void pattern(Query query, Diagnostics diagnostics) {
        List<Item> used = new ArrayList<>();
        query.condition().forEach(part -> used.addAll(part.terms()));
        Map<String, Item.Variable> unused = variables(query.pattern());
        unused.keySet().removeAll(variables(used).keySet());
        unused.values()
                .forEach(variable -> diagnostics.add(Diagnostic.warning(
                        variable.place(),
                        variable.name() + " is in the pattern but in no condition, so it can never get a value.")));
        if (query.pattern().size() == 1
                && query.pattern().get(0) instanceof Item.Word word
                && variables(used).isEmpty()
                && used.stream().anyMatch(item -> item.is(word.text()))) {
            diagnostics.add(Diagnostic.warning(
                    word.place(),
                    Excerpt.of(word.text()) + " is a name, not a variable: use x, y or z for what you want to find."));
        }
    }

    static Map<String, Item.Variable> variables(List<Item> items) {
        Map<String, Item.Variable> found = new LinkedHashMap<>();
        items.forEach(item -> item.forEachVariable(variable -> found.putIfAbsent(variable.name(), variable)));
        return found;
    }
}
