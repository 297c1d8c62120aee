package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import tlm.dialect.simple.lexer.Notation;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.source.Spelling;

/** Warns of a word that the rest of the program shows to be a slip: a false variable, a wrong capital, or a fact turned round. */
final class NameLint {
    /** With more relations than this, none is compared with the others, as that takes quadratic time. */
    private static final int MAX_RELATIONS = 200;

    private final Vocabulary vocabulary;
    private final Diagnostics diagnostics;

    private NameLint(Vocabulary vocabulary, Diagnostics diagnostics) {
        this.vocabulary = vocabulary;
        this.diagnostics = diagnostics;
    }

    static void add(List<Command> commands, Diagnostics diagnostics) {
        if (commands.size() > Vocabulary.MAX_SENTENCES) {
            return;
        }
        NameLint lint = new NameLint(new Vocabulary(Vocabulary.sentencesOf(commands)), diagnostics);
        for (Command command : commands) {
            if (command instanceof Command.Plain plain && plain.sentence().notation == Notation.SENTENCE) {
                lint.check(
                        plain.sentence(),
                        new Source.Span(plain.sentence().place().offset(), plain.end()));
            }
        }
    }

    private void check(Sentence sentence, Source.Span span) {
        if (sentence.isFact()) {
            turnedRound(sentence, span);
            wordForNumber(sentence);
            misspeltRelation(sentence);
        } else if (!wrongCapital(sentence)) {
            falseVariables(sentence, span);
        }
    }

    /** Finds {@code bird penguin} and {@code likes Tom chips}, where the relation stands first. */
    private void turnedRound(Sentence fact, Source.Span span) {
        List<Item> args = fact.conclusion.args();
        if (!args.isEmpty()
                && args.size() <= 2
                && args.get(0) instanceof Item.Word first
                && first.place().equals(fact.place())
                && vocabulary.definition(fact.relation()).size() == 1
                && vocabulary.definition(first.text()).size() > 1
                && vocabulary.takes(first.text(), args.size())
                && !vocabulary.isNameOutside(first.text(), fact)
                && Builtin.named(fact.relation()) == null
                && !FileParser.FUNC.equals(fact.relation())
                && !vocabulary.isCalled(fact.relation())) {
            List<Item> meant = new ArrayList<>(args);
            meant.add(0, fact.conclusion.relation());
            diagnostics.add(Diagnostic.warning(
                            fact.place(),
                            "I am taking " + Excerpt.of(fact.relation())
                                    + " for the relation here, because a relation stands second.")
                    .withCorrection(span, Item.written(meant)));
        }
    }

    /** Finds the 85p or "85" of a fact whose fellows all have a number in that place. */
    private void wordForNumber(Sentence fact) {
        List<Item> args = fact.conclusion.args();
        for (int i = 0; i < args.size(); i++) {
            int position = i;
            if (args.get(i) instanceof Item.Word word
                    && word.text()
                            .matches("\\d+\\p{L}*|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve")) {
                List<Sentence> fellows = vocabulary.definition(fact.relation());
                if (fellows.size() > 2
                        && fellows.stream()
                                .allMatch(other -> other == fact
                                        || (other.conclusion.args().size() == args.size()
                                                && other.conclusion.args().get(position) instanceof Item.Numeral))) {
                    diagnostics.add(Diagnostic.warning(
                            word.place(),
                            "I am taking " + Excerpt.of(word.text()) + " for a name, but the other sentences for "
                                    + Excerpt.of(fact.relation()) + " have a number here. A number is only digits."));
                }
            }
        }
    }

    /** Finds the only fact of a relation that no rule uses, where several facts have a relation that is spelt almost alike. */
    private void misspeltRelation(Sentence fact) {
        String relation = fact.relation();
        if (vocabulary.definition(relation).size() > 1
                || vocabulary.isCalled(relation)
                || vocabulary.relations().size() > MAX_RELATIONS) {
            return;
        }
        List<String> common = vocabulary.relations().stream()
                .filter(other -> vocabulary.definition(other).size() > 1
                        && vocabulary.takes(other, fact.conclusion.args().size()))
                .toList();
        Spelling.surelyMeant(relation, common)
                .filter(meant -> meant.equalsIgnoreCase(relation)
                        || meant.length() != relation.length()
                        || relation.contains("_")
                        || isAnagram(meant, relation))
                .filter(meant -> meant.length() > 3 && !(meant + relation).matches(".*\\d.*"))
                .ifPresent(meant -> diagnostics.add(Diagnostic.warning(
                        fact.conclusion.place(),
                        "I am taking " + Excerpt.of(relation) + " for a new relation: did you mean " + Excerpt.of(meant)
                                + "?")));
    }

    private static boolean isAnagram(String a, String b) {
        return Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
    }

    /** Finds a name in a condition that is spelt with other capitals in the facts. Returns true if there is one. */
    private boolean wrongCapital(Sentence rule) {
        for (Item.Word name : Vocabulary.namesIn(rule.terms())) {
            Optional<String> meant = vocabulary.isNameOutside(name.text(), rule) || !isSoughtInFacts(name, rule)
                    ? Optional.empty()
                    : vocabulary.nameLike(name.text()).filter(name.text()::equalsIgnoreCase);
            if (meant.isPresent()) {
                diagnostics.add(Vocabulary.unknownName(name, meant.get()));
                return true;
            }
        }
        return false;
    }

    /** Finds the words that a rule uses as if they were variables. */
    private void falseVariables(Sentence rule, Source.Span span) {
        List<Item.Word> words = Vocabulary.namesIn(rule.terms()).stream()
                .filter(word -> !word.quoted())
                .toList();
        List<Item.Word> suspects = words.stream()
                .filter(word -> isFalseVariable(word, words, rule))
                .toList();
        List<String> names = suspects.stream().map(Item.Word::text).distinct().toList();
        if (names.isEmpty()) {
            return;
        }
        // If the writer has mistaken some single letters for variables, the other single letters are meant as
        // variables too.
        List<Item.Word> renamed = words.stream()
                .filter(word -> names.contains(word.text())
                        || (isLikeVariable(word.text()) && !vocabulary.isNameInFact(word.text())))
                .toList();
        String subject = names.size() == 1
                ? names.get(0) + " is a name, not a variable"
                : String.join(" and ", names) + " are not variables, but names";
        diagnostics.add(Diagnostic.warning(
                        suspects.get(0).place(),
                        subject + ": a variable is x, y, z, X, Y or Z, perhaps with a number after it.")
                .withCorrection(span, withVariables(rule, span, renamed)));
    }

    private boolean isFalseVariable(Item.Word word, List<Item.Word> words, Sentence rule) {
        boolean isRepeated =
                words.stream().filter(other -> other.text().equals(word.text())).count() > 1;
        if (isLikeVariable(word.text())) {
            return !vocabulary.isNameInFact(word.text())
                    && (isRepeated || (word.text().matches("[a-z]") && isGivenTo(word, rule, NameLint::isArithmetic)));
        }
        return isRepeated
                && word.text().matches("\\p{L}\\w*")
                && !vocabulary.isNameOutside(word.text(), rule)
                && isSoughtInFacts(word.text(), words, rule);
    }

    private boolean isSoughtInFacts(String name, List<Item.Word> words, Sentence rule) {
        return words.stream().anyMatch(word -> word.text().equals(name) && isSoughtInFacts(word, rule));
    }

    /** True if a name is given to a relation that has only facts without variables, so that it must be in one of them. */
    private boolean isSoughtInFacts(Item.Word name, Sentence rule) {
        return isGivenTo(
                name,
                rule,
                sentence ->
                        sentence.isFact() && Lint.variables(sentence.terms()).isEmpty());
    }

    /** True if a word is an argument of a condition whose relation has sentences, and they all pass a test. */
    private boolean isGivenTo(Item.Word word, Sentence rule, Predicate<Sentence> test) {
        return rule.condition.atoms().stream()
                .filter(atom -> atom.args().contains(word))
                .map(atom -> vocabulary.definition(atom.name()))
                .anyMatch(definition ->
                        !definition.isEmpty() && definition.stream().allMatch(test));
    }

    /** True for a rule that only works with numbers, so that no name can satisfy it. */
    private static boolean isArithmetic(Sentence rule) {
        List<String> called = rule.condition.atoms().stream()
                .map(Condition.Atomic::name)
                .filter(name -> !name.equals(rule.relation()))
                .toList();
        return !called.isEmpty()
                && called.stream().allMatch(name -> name.matches("SUM|TIMES|PROD|INT|LESS|[<>]=?|[-+*%=]"));
    }

    private static boolean isLikeVariable(String word) {
        return word.matches("[A-Za-z]\\d?|(?i:who|what|some(one|body|thing)|any(one|body|thing))");
    }

    /** Returns the text of a rule with a new variable in place of each of some words. */
    private static String withVariables(Sentence rule, Source.Span span, List<Item.Word> words) {
        String text = rule.place().source().text();
        Set<String> used = new HashSet<>(Lint.variables(rule.terms()).keySet());
        Map<String, String> variables = new HashMap<>();
        StringBuilder renamed = new StringBuilder();
        int copied = span.start();
        for (Item.Word word : words.stream()
                .sorted(Comparator.comparingInt(each -> each.place().offset()))
                .distinct()
                .toList()) {
            String variable = variables.computeIfAbsent(word.text(), name -> Vocabulary.unusedVariable(used));
            used.add(variable);
            renamed.append(text, copied, word.place().offset()).append(variable);
            copied = Lexing.wordEnd(text, word.place().offset());
        }
        return renamed.append(text, copied, span.end()).toString();
    }
}
