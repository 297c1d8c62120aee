package tlm.dialect.simple.correct;

import static tlm.dialect.simple.correct.Parts.body;
import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.closing;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.oneAtATime;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.slips.Lexeme;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;
import tlm.source.slips.Tokenizer;

/** The slips in how a sentence is put together: its marks, and the words between its conditions. */
final class SentenceSlips {
    static final List<Slip<Surroundings>> MARKS = List.of(
            explained(
                    "several things in one fact",
                    "Mia likes pizza, chips and cake",
                    "Write a sentence for each, on lines of their own: Mia likes pizza; Mia likes chips; Mia likes cake.",
                    SentenceSlips::severalFacts),
            habit(
                    "a comment of another language",
                    "// pets",
                    "/* pets */",
                    anywhere(
                            "#remark:REMARK",
                            (match, around) -> "/* " + match.token("remark").content() + " */")),
            habit(
                    "a number before the sentence",
                    "1. Ann plays chess",
                    "Ann plays chess",
                    Rewrite.<Surroundings>whole("#number:NUMBER .|)|: #sentence+", "#sentence")
                            .orElse(whole("-|*|• #first:WORD #rest+", "#first #rest"))),
            habit("a mark at the end", "Ann plays chess?", "Ann plays chess", whole("#sentence+ .|?|!|;", "#sentence")),
            habit("Prolog's prompt", "?- x plays chess", "x plays chess", whole("?- #question+", "#question")),
            habit(
                    "a comma in a number",
                    "cake costs 1,000",
                    "cake costs 1000",
                    anywhere("#high:NUMBER , #low:NUMBER", SentenceSlips::thousands)),
            habit(
                    "a space beside a hyphen",
                    "Jill mother- of Amy",
                    "Jill mother-of Amy",
                    anywhere(
                            "#first:WORD #second:WORD",
                            (match, around) -> match.whole().text().matches("\\p{L}+(?:- | -)\\p{L}+")
                                    ? match.fill("#first#second")
                                    : null)),
            habit(
                    "spaces round a hyphen",
                    "x pupil - of y",
                    "x pupil-of y",
                    anywhere("#first:WORD - #second:WORD", "#first-#second")),
            habit(
                    "a missing space",
                    "x keen ify plays chess",
                    "x keen if y plays chess",
                    (sentence, around) -> List.of(sentence.map(token -> apart(token, around)))),
            habit(
                    "Prolog's variables",
                    "older(P,Q) :- age(P,_)",
                    "older(x,y) :- age(x,z)",
                    SentenceSlips::withVariables),
            habit(
                    "a list in square brackets",
                    "Reds team [Ali, Beth]",
                    "Reds team (Ali, Beth)",
                    (sentence, around) -> List.of(sentence.map(
                            token -> token.is("[", "{") ? "(" : token.is("]", "}") ? ")" : token.text()))));

    static final List<Slip<Surroundings>> CONNECTIVES = List.of(
            habit(
                    "if and then",
                    "If x plays chess then x clever",
                    "x clever if x plays chess",
                    inEach(
                            entry -> List.of(Parts.withoutCommand(entry)),
                            Rewrite.<Surroundings>whole(
                                            "if|when #conditions+ , then #conclusion+", "#conclusion if #conditions")
                                    .orElse(whole(
                                            "if|when #conditions+ then #conclusion+", "#conclusion if #conditions")))),
            habit(
                    "another word for if",
                    "x clever because x plays chess",
                    "x clever if x plays chess",
                    Rewrite.<Surroundings>infix("if", ":-", "<-", "if", "when", "whenever", "because")
                            .when((sentence, around) -> !sentence.startsWith("which"))),
            habit(
                    "a comma before a keyword",
                    "x clever, if x plays chess",
                    "x clever if x plays chess",
                    anywhere(", #keyword:if|and|or|but", " #keyword")),
            habit(
                    "another word for and",
                    "x keen if x plays chess, x plays golf",
                    "x keen if x plays chess and x plays golf",
                    body(SentenceSlips::withAnd)),
            habit(
                    "another word for Not",
                    "x idle if x age y and NOT (x plays chess)",
                    "x idle if x age y and Not (x plays chess)",
                    anywhere("#not:\\+|~|not", SentenceSlips::negation)),
            habit(
                    "or without either",
                    "x keen if x age 9 and x plays golf or x plays chess",
                    "x keen if (either x age 9 and x plays golf or x plays chess)\nx keen if x age 9 and (either x plays golf or x plays chess)",
                    body(SentenceSlips::withEither)),
            habit(
                    "forall without brackets",
                    "x keen if forall Ann plays y then x plays y",
                    "x keen if (forall Ann plays y then x plays y)",
                    body(whole(
                            "#before* #all:forall #given+ then #required+",
                            (match, around) ->
                                    (match.text("before") + match.fill(" (forall #given then #required)")).strip()))),
            habit(
                    "a variable named after forall",
                    "(forall y Ann plays y then x plays y)",
                    "(forall Ann plays y then x plays y)",
                    anywhere(
                            "forall #variable:VARIABLE #given+ then",
                            (match, around) -> around.isCondition(match.get("given")
                                            .split("and")
                                            .get(0)
                                            .terms())
                                    ? match.fill("forall #given then")
                                    : null)),
            habit(
                    "a keyword without its hyphen",
                    "z Is All (y Ann plays y)",
                    "z Is-All (y Ann plays y)",
                    anywhere(
                            "#first:is|for all #open:(",
                            (match, around) -> match.get("first").is("is") ? "Is-All (" : "For-All (")),
            guess("a bracket left open", "Which (x x plays chess", "Which (x x plays chess)", closing("and", "if")),
            guess(
                    "a bracket closed a word too soon",
                    "Not (x plays) chess",
                    "Not (x plays chess)",
                    oneAtATime("not ( #words+ ) #last:WORD|VARIABLE|NUMBER", "Not (#words #last)")),
            guess(
                    "a misspelt keyword",
                    "x keen of x plays chess",
                    "x keen if x plays chess",
                    SentenceSlips::withKeyword),
            guess(
                    "a bracket too many",
                    "Does (Ann plays chess))",
                    "Does (Ann plays chess)",
                    (sentence, around) -> sentence.openBrackets() == -1 && sentence.endsWith(")")
                            ? List.of(sentence.part(0, sentence.size() - 1).text())
                            : List.of()));

    private SentenceSlips() {}

    /**
     * Splits a sentence about several things into one fact for each. The things may stand before the relation or after
     * it.
     */
    private static List<String> severalFacts(Phrase fact, Surroundings around) {
        List<List<Phrase>> parts = fact.split(",", "and", "&", ".").stream()
                .filter(part -> !part.isEmpty())
                .map(Phrase::terms)
                .toList();
        if (parts.size() == 1
                && parts.get(0).size() == 6
                && parts.get(0).get(1).text().equals(parts.get(0).get(4).text())) {
            parts = List.of(parts.get(0).subList(0, 3), parts.get(0).subList(3, 6));
        }
        if (parts.size() < 2
                || fact.part(0, 1).is(Kind.NUMBER)
                || around.isTyped()
                || fact.has("if", ":-", "when", "because", "then")
                || fact.text().matches(".*\\d,\\d{3}.*")
                || !fact.variables().isEmpty()) {
            return List.of();
        }
        List<Phrase> first = parts.get(0);
        List<Phrase> last = parts.get(parts.size() - 1);
        long alone = fact.part(0, fact.size() - 1).has(".")
                ? 0
                : parts.stream().filter(part -> part.size() == 1).count();
        Stream<String> facts = Stream.empty();
        if (alone == parts.size() - 1 && first.size() == 3) {
            facts = parts.stream().map(part -> first.get(0) + " " + first.get(1) + " " + part.get(part.size() - 1));
        } else if (alone == parts.size() - 1 && (last.size() == 2 || last.size() == 3)) {
            facts = parts.stream().map(part -> part.get(0) + " " + Phrase.join(" ", last.subList(1, last.size())));
        } else if (parts.stream().allMatch(part -> part.size() == 2 || part.size() == 3)
                && (parts.stream().allMatch(around::isCondition)
                        || parts.stream()
                                        .map(part -> part.get(1).text())
                                        .distinct()
                                        .count()
                                == 1)) {
            facts = parts.stream().map(part -> Phrase.join(" ", part));
        }
        String listed = facts.collect(Collectors.joining("; "));
        return listed.isEmpty()
                ? List.of()
                : List.of("Write a sentence for each, on lines of their own: " + listed + ".");
    }

    /** Parts a keyword from the word that it has run into. A 9 or a 0 is a bracket that was typed without Shift. */
    private static String apart(Lexeme token, Surroundings around) {
        String word = token.text();
        if (token.kind() != Kind.WORD
                || around.words().relations().contains(word)
                || (around.isTyped() && around.words().isName(word))) {
            return word;
        }
        return word.replaceFirst("^(if|and|or)([xyzXYZ]\\d*)$", "$1 $2")
                .replaceFirst("^([xyzXYZ]\\d*)(if|and)$", "$1 $2")
                .replaceFirst(around.original().openBrackets() < 0 ? "^9(?=\\p{L})" : Tokenizer.NONE, "(");
    }

    private static List<String> withKeyword(Phrase sentence, Surroundings around) {
        Map<String, String> meant = Map.of(
                "of", "if", "is", "if", "it", "if", "iff", "if", "fi", "if", "than", "then", "an", "and", "nad", "and",
                "adn", "and", "end", "and");
        return sentence.find("#word:" + String.join("|", meant.keySet())).stream()
                .filter(match -> !sentence.variables().isEmpty())
                .map(match -> sentence.with(
                        match.whole(), meant.getOrDefault(match.text("word").toLowerCase(Locale.ROOT), "")))
                .toList();
    }

    private static @Nullable String thousands(Match match, Surroundings around) {
        return !around.isProlog() && match.whole().text().matches("\\d{1,3},\\d{3}") ? match.fill("#high#low") : null;
    }

    /** In a fact or a question, a word with a capital is more likely a name, unless it is one letter. */
    private static List<String> withVariables(Phrase sentence, Surroundings around) {
        if (!around.isProlog() || sentence.find("#relation:WORD (").isEmpty()) {
            return List.of();
        }
        Set<String> used = new HashSet<>(sentence.variables());
        Map<String, String> variables = new HashMap<>();
        return List.of(sentence.map(token -> {
            boolean isVariable = token.kind() == Kind.WORD
                    && !around.words().isName(token.text())
                    && (token.text().length() == 1 || Builtin.named(token.text()) == null)
                    && !token.is("not")
                    && !token.is(Parts.COMMANDS)
                    && token.text().matches(sentence.has(":-") ? "[\\p{Lu}_]\\w*" : "[\\p{Lu}_]\\d*|Who|What");
            if (!isVariable) {
                return token.text();
            }
            String variable = token.is("_")
                    ? Vocabulary.unusedVariable(used)
                    : variables.computeIfAbsent(token.text(), name -> Vocabulary.unusedVariable(used));
            used.add(variable);
            return variable;
        }));
    }

    private static List<String> withAnd(Phrase body, Surroundings around) {
        List<Phrase> conditions = body.split(",", "and", "but", "&&", "also");
        boolean isAlready = conditions.size()
                == body.terms().stream()
                                .filter(term -> term.text().equals("and"))
                                .count()
                        + 1;
        return isAlready
                ? List.of()
                : List.of(Phrase.join(
                        " and ",
                        conditions.stream().filter(each -> !each.isEmpty()).toList()));
    }

    /** A tilde between two terms is a minus sign. */
    private static @Nullable String negation(Match match, Surroundings around) {
        return match.text("not").matches("[Nn]ot")
                        || (match.get("not").is("~") && around.original().has("="))
                ? null
                : match.get("not").is("not") ? "Not" : "Not ";
    }

    /**
     * Gives both readings of an "or": it may join all the conditions, as in logic, or only its two neighbours, as often
     * in English.
     */
    private static List<String> withEither(Phrase body, Surroundings around) {
        Function<Phrase, String> bracketed = conditions -> {
            List<Phrase> choices = (conditions.startsWith("either") ? conditions.from(1) : conditions)
                    .unbracketed()
                    .split("or", ";");
            boolean isRight = choices.size() == 1 || conditions.matches("( either #choices+ )");
            return isRight ? conditions.text() : "(either " + Phrase.join(" or ", choices) + ")";
        };
        String near = body.with(body.split("and", "&"), condition -> List.of(bracketed.apply(condition)))
                .get(0);
        return body.split("or", ";").size() == 1 || body.from(1).has("either")
                ? List.of(near)
                : List.of(bracketed.apply(body), near);
    }
}
