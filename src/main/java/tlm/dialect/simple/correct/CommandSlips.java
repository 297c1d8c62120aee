package tlm.dialect.simple.correct;

import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.Spelling;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** The slips in a question or a command: its word, its brackets and its pattern. */
final class CommandSlips {
    static final String[] QUESTION_WORDS = {"who", "whom", "what", "where"};

    static final List<Slip<Surroundings>> ALL = List.of(
            explained(
                    "how many",
                    "How many (x x plays chess)",
                    "how many",
                    "There is no command for counting. Is-All collects the answers in a list, as in Which (y y Is-All (x x keeps rabbit))."),
            habit(
                    "a misspelt command",
                    "Witch (x x plays chess)",
                    "Which (x x plays chess)",
                    whole("#word:WORD ( #inside+ )", CommandSlips::respelt)),
            habit(
                    "a command in capitals",
                    "WHICH x plays chess",
                    "Which x plays chess",
                    whole(
                            "#word:which|does|add|delete #rest+",
                            (match, around) -> match.text("word").charAt(0)
                                    + match.text("word").substring(1).toLowerCase(Locale.ROOT) + " "
                                    + match.text("rest"))),
            habit(
                    "a pattern outside the brackets",
                    "Which x (x plays chess)",
                    "Which (x x plays chess)",
                    Rewrite.<Surroundings>whole(
                                    "#word:which|all|one #pattern:VARIABLE ( #conditions+ )",
                                    "#word (#pattern #conditions)")
                            .orElse(whole(
                                    "#word:which|all|one ( #pattern:VARIABLE ) #conditions+",
                                    (match, around) -> match.fill("#word (#pattern ")
                                            + match.get("conditions").unbracketed() + ")"))),
            habit(
                    "a bracket closed too soon",
                    "Which (x x age y) and y > 8",
                    "Which (x x age y and y > 8)",
                    whole(
                            "#word:which|all|one|does|is|add ( #first+ ) #join:and|if|or #rest+",
                            "#word (#first #join #rest)")),
            habit(
                    "a command without brackets",
                    "Does Ann plays chess",
                    "Does (Ann plays chess)",
                    whole("#word:which|all|one|does|is|add|delete #rest+", CommandSlips::bracketed)),
            habit("a question in English", "What does Ann play", "Which (x Ann play x)", CommandSlips::fromEnglish),
            habit(
                    "a sentence without a command",
                    "plays(Ann,golf)",
                    "Add (plays(Ann,golf))",
                    CommandSlips::withCommand),
            habit(
                    "a word after the pattern",
                    "Which (x such that x plays chess)",
                    "Which (x x plays chess)",
                    query(Rewrite.<Surroundings>whole("#pattern such that #conditions+", "#pattern #conditions")
                            .orElse(whole(
                                    "#pattern if|where|, #first:VARIABLE|WORD #rest+",
                                    (match, around) -> match.get("rest").startsWith(",", ":")
                                                    || (match.get("first").is(Kind.VARIABLE)
                                                            && match.get("rest")
                                                                    .terms()
                                                                    .get(0)
                                                                    .is(Kind.VARIABLE))
                                            ? null
                                            : match.fill("#pattern #first #rest"))))),
            habit(
                    "a word for the variable",
                    "Which (who who plays chess)",
                    "Which (x x plays chess)",
                    query(CommandSlips::withVariable)),
            habit(
                    "several variables without brackets",
                    "Which (x y x plays y)",
                    "Which ((x y) x plays y)",
                    query(CommandSlips::withListPattern)),
            habit("no pattern", "Which (x plays chess)", "Which (x x plays chess)", query(CommandSlips::withPattern)));

    private CommandSlips() {}

    private static Rewrite<Surroundings> query(Rewrite<Surroundings> rewrite) {
        return inEach(
                entry -> entry.match("which|all|one ( #query+ )").map(command -> command.get("query")).stream()
                        .toList(),
                rewrite);
    }

    /**
     * Corrects a misspelt command. In a program any word may be a relation, so it is taken for a command only if its
     * brackets hold a condition.
     */
    private static @Nullable String respelt(Match match, Surroundings around) {
        String word = match.text("word");
        if (match.get("word").is(Parts.COMMANDS)
                || (around.isTyped() && around.words().relations().contains(word))
                || around.isProlog()) {
            return null;
        }
        boolean hasRelation = match.get("inside").tokens().stream()
                .anyMatch(token -> around.words().relations().contains(token.text()));
        boolean isQuery = word.matches("(?i)wh?it?ch|who|what|find");
        Optional<String> meant = isQuery
                ? Optional.of("Which")
                : Spelling.surelyMeant(word, List.of("Which", "Does", "Add", "Delete", "which", "does"));
        return meant.filter(command -> hasRelation)
                .map(command -> command + match.fill(" (#inside)"))
                .orElse(null);
    }

    private static @Nullable String bracketed(Match match, Surroundings around) {
        Phrase rest = match.get("rest");
        boolean isFact = !around.isTyped() && match.get("word").is("all", "one", "is") && !around.isAsked();
        boolean isWhole = rest.matches("( #inside* )")
                || rest.matches("#number:NUMBER ( #inside* )")
                || rest.matches("#relation:WORD #number:NUMBER");
        return isWhole || isFact ? null : match.fill("#word (#rest)");
    }

    private static List<String> fromEnglish(Phrase question, Surroundings around) {
        if (!around.isAsked() || question.startsWith(Parts.COMMANDS)) {
            return List.of();
        }
        Phrase ordered = question.match("#word:who|whom|what|where do|does|did #subject #relation+")
                .map(match -> question.read(match.fill("#subject #relation #word")))
                .orElse(question);
        String variable = Vocabulary.unusedVariable(question.variables());
        return List.of(asked(
                "Which", question.read(ordered.map(token -> token.is(QUESTION_WORDS) ? variable : token.text()))));
    }

    /** Returns the question that finds all the variables of some conditions, or asks if they hold. */
    private static String asked(String word, Phrase conditions) {
        return conditions.variables().isEmpty()
                ? "Does (" + conditions + ")"
                : word + " (" + patternOf(conditions) + " " + conditions + ")";
    }

    private static String patternOf(Phrase conditions) {
        List<String> variables = conditions.variables();
        return variables.size() == 1 ? variables.get(0) : "(" + String.join(" ", variables) + ")";
    }

    /**
     * Adds the missing command to a sentence of Prolog. A plain sentence is left alone, since the prompt's own message
     * offers both Add and Does.
     */
    private static List<String> withCommand(Phrase sentence, Surroundings around) {
        if (!around.isTyped() || !around.isProlog() || sentence.startsWith(Parts.COMMANDS)) {
            return List.of();
        }
        return List.of(
                sentence.has(":-") || sentence.variables().isEmpty()
                        ? "Add (" + sentence + ")"
                        : asked("Which", sentence));
    }

    private static List<String> withVariable(Phrase query, Surroundings around) {
        String word = query.tokens().get(0).text();
        boolean standsForVariable = query.part(0, 1).is(Kind.WORD)
                && !around.words().isName(word)
                && !around.words().relations().contains(word)
                && !query.startsWith("not")
                && query.variables().isEmpty()
                && (query.count(word) > 1 || query.startsWith(QUESTION_WORDS));
        return standsForVariable ? List.of(query.map(token -> token.is(word) ? "x" : token.text())) : List.of();
    }

    private static List<String> withListPattern(Phrase query, Surroundings around) {
        List<Phrase> terms = query.split("and", "&").get(0).terms();
        for (int count = 2; count < terms.size() && !query.has(":"); count++) {
            List<Phrase> pattern = terms.subList(0, count).stream()
                    .filter(term -> !term.is(","))
                    .toList();
            List<Phrase> first = terms.subList(count, terms.size());
            if (pattern.size() > 1
                    && pattern.stream().allMatch(term -> term.is(Kind.VARIABLE))
                    && !first.get(0).is(",")
                    && (around.isCondition(first)
                            || (first.size() == 3 && first.get(1).is(Kind.WORD)))) {
                return List.of("(" + Phrase.join(" ", pattern) + ") " + query.from(count));
            }
        }
        return List.of();
    }

    /** A query lacks its pattern if its first word belongs to its first condition. */
    private static List<String> withPattern(Phrase query, Surroundings around) {
        List<Phrase> terms = query.split("and", "&", "or", ",").get(0).terms();
        if (terms.size() < 2
                || query.has(":")
                || query.variables().isEmpty()
                || around.isCondition(terms.subList(1, terms.size()))) {
            return List.of();
        }
        boolean isWhole = around.isCondition(terms)
                || (terms.get(0).is(Kind.WORD)
                        && !around.words().isName(terms.get(0).text())
                        && terms.get(1).startsWith("("))
                || (terms.get(1).is(Kind.WORD)
                        && !terms.get(1).is("not")
                        && !around.words().isName(terms.get(1).text())
                        && terms.stream()
                                .skip(1)
                                .noneMatch(term -> term.has(terms.get(0).text())));
        String pattern = terms.get(0).is(Kind.VARIABLE)
                        && query.variables().size() > 1
                        && query.split("and", "&").size() > 1
                ? terms.get(0).text()
                : patternOf(query);
        return isWhole ? List.of(pattern + " " + query) : List.of();
    }
}
