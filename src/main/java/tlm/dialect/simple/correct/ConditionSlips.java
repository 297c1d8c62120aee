package tlm.dialect.simple.correct;

import static tlm.dialect.simple.correct.Parts.body;
import static tlm.dialect.simple.correct.Parts.eachAtom;
import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.habit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.Spelling;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** The slips in one conclusion or condition: its negation, its comparisons, and the order and number of its words. */
final class ConditionSlips {
    private static final String COMPARISON = "<|>|<=|>=|LESS";

    static final List<Slip<Surroundings>> ALL = List.of(
            habit(
                    "a call of Prolog",
                    "plays(Ann,chess)",
                    "Ann plays chess",
                    eachAtom(whole("#relation:WORD ( #args+ )", ConditionSlips::fromProlog))),
            habit(
                    "commas in a list",
                    "Reds team (Ali, Beth)",
                    "Reds team (Ali Beth)",
                    eachAtom(ConditionSlips::withoutCommas)),
            habit(
                    "another sign for a difference",
                    "x != y",
                    "Not (x EQ y)",
                    eachAtom(Rewrite.<Surroundings>whole("#a !=|\\=|\\==|<>|/=|=\\=|≠|isnt|isn't #b", "Not (#a EQ #b)")
                            .orElse(whole("#a is not #b:VARIABLE", "Not (#a EQ #b)"))
                            .orElse(whole("#a #is* not =|EQ|equal|equals #to* #b", "Not (#a EQ #b)")))),
            habit(
                    "not inside a condition",
                    "x does not plays chess",
                    "Not (x plays chess)",
                    eachAtom(Rewrite.<Surroundings>whole(
                                    "#subject does|do|is|are|can|has not #rest+", "Not (#subject #rest)")
                            .orElse(whole(
                                    "#subject not|doesn't|doesnt|don't|isn't|cannot|can't|never #rest+",
                                    "Not (#subject #rest)")))),
            habit(
                    "a comparison in words",
                    "y is less than 100",
                    "y < 100",
                    eachAtom(whole("#left+ #word:WORD than #right:VARIABLE|NUMBER", ConditionSlips::inSigns))),
            habit(
                    "another language's comparison",
                    "x =< 3",
                    "x <= 3",
                    eachAtom((atom, around) -> List.of(atom.map(
                            token -> Map.of("=<", "<=", "=>", ">=", "≤", "<=", "≥", ">=", "==", "=", "=:=", "=")
                                    .getOrDefault(token.text(), token.text()))))),
            habit(
                    "a word for a built-in relation",
                    "Does (x in z)",
                    "Does (x ON z)",
                    eachAtom(whole("#a #word:WORD #b", ConditionSlips::builtIn))),
            habit(
                    "the letter x for times",
                    "y = (z x 4)",
                    "y = (z * 4)",
                    anywhere("= ( #a:VARIABLE|NUMBER x|X|× #b:VARIABLE|NUMBER )", "= (#a * #b)")),
            habit(
                    "a sum without brackets",
                    "z is y+1",
                    "z = (y + 1)",
                    eachAtom(whole("#left+ =|is|:=|EQ #right+", ConditionSlips::sum))),
            habit(
                    "two subjects for one relation",
                    "Does (Ann and Bob plays chess)",
                    "Does (Ann plays chess and Bob plays chess)",
                    body(whole(
                            "#first:WORD|VARIABLE and #second:WORD|VARIABLE #relation:WORD #object*",
                            (match, around) -> match.get("object").size() < 2
                                            && !around.words().relations().contains(match.text("first"))
                                    ? match.fill("#first #relation #object and #second #relation #object")
                                    : null))),
            habit(
                    "a condition without its subject",
                    "x keen if x age y and plays chess",
                    "x keen if x age y and x plays chess",
                    ConditionSlips::withSubjects),
            habit(
                    "a chain of comparisons",
                    "10 < y < 16",
                    "10 < y and y < 16",
                    eachAtom(whole(
                            "#a #first:" + COMPARISON + " #b #second:" + COMPARISON + " #c",
                            "#a #first #b and #b #second #c"))),
            habit(
                    "a relation compared directly",
                    "x old if x age > 8",
                    "x old if x age y and y > 8",
                    ConditionSlips::withValue),
            habit("a missing if", "x keen x plays chess", "x keen if x plays chess", WordGroups::withIf),
            habit("a missing and", "x age y y > 8", "x age y and y > 8", eachAtom(WordGroups::withAnd)),
            habit("three things around a relation", "z gave x y", "gave (z x y)", eachAtom(WordGroups::asList)),
            habit(
                    "a name or a relation of several words",
                    "Ann plays table tennis",
                    "Ann plays table-tennis",
                    eachAtom(WordGroups::joined)),
            habit(
                    "a misspelt relation",
                    "x keen if x play chess",
                    "x keen if x plays chess",
                    inEach(Parts::conditions, ConditionSlips::respelt)),
            habit(
                    "a comparison before its value is found",
                    "x old if y > 8 and x age y",
                    "x old if x age y and y > 8",
                    body(ConditionSlips::reordered)),
            explained(
                    "a title",
                    "Science homework about birds by Oliver",
                    "If this line is a title or a remark, put /* before it and */ after it.",
                    ConditionSlips::title));

    private ConditionSlips() {}

    private static @Nullable String fromProlog(Match call, Surroundings around) {
        List<Phrase> args = call.get("args").split(",");
        if (args.size() == 1 && !(around.isProlog() && call.get("args").terms().size() == 1)) {
            return null;
        }
        return switch (args.size()) {
            case 1 -> call.fill("#args #relation");
            case 2 -> args.get(0) + call.fill(" #relation ") + args.get(1);
            default -> call.fill("#relation (") + Phrase.join(" ", args) + ")";
        };
    }

    private static List<String> withoutCommas(Phrase atom, Surroundings around) {
        List<Phrase> lists = atom.terms().stream()
                .filter(term ->
                        term.startsWith("(") && term.has(",") && !term.text().contains("\""))
                .toList();
        return atom.with(lists, list -> List.of(list.text().replaceAll("\\s*,\\s*", " ")));
    }

    private static @Nullable String inSigns(Match match, Surroundings around) {
        String word = match.text("word").toLowerCase(Locale.ROOT);
        Phrase left = match.get("left").endsWith("is")
                ? match.get("left").part(0, match.get("left").size() - 1)
                : match.get("left");
        if (around.words().relations().stream().anyMatch(relation -> relation.endsWith(word + "-than"))
                || !around.original().has("if", "which", "does", "is")) {
            return null;
        } else if (word.matches("less|fewer")
                || (word.matches("smaller|lower") && match.get("right").is(Kind.NUMBER))) {
            return left + match.fill(" < #right");
        }
        return word.matches("greater|more")
                        || (word.matches("bigger|larger|higher")
                                && match.get("right").is(Kind.NUMBER))
                ? left + match.fill(" > #right")
                : null;
    }

    private static @Nullable String builtIn(Match match, Surroundings around) {
        String meant = Map.of(
                        "in",
                        "ON",
                        "on",
                        "ON",
                        "member-of",
                        "ON",
                        "equals",
                        "EQ",
                        "GREATER",
                        ">",
                        "greater",
                        ">",
                        "greater-than",
                        ">",
                        "less-than",
                        "<",
                        "MORE",
                        ">")
                .get(match.text("word"));
        boolean isCondition =
                match.whole().span().start() > 0 && !around.words().relations().contains(match.text("word"));
        return meant != null && isCondition ? match.fill("#a " + meant + " #b") : null;
    }

    /** Rewrites arithmetic. A hyphen is a letter in SIMPLE, so {@code y-1} arrives as one token. */
    private static @Nullable String sum(Match match, Surroundings around) {
        for (String side : List.of("right", "left")) {
            String spaced = match.text(side).replaceAll("(?<=[\\w)])\\s*([-+*/])\\s*(?=[\\w(])", " $1 ");
            Phrase expression = match.whole().read(spaced);
            boolean isSum = expression.has("+", "-", "*", "/")
                    && expression.tokens().stream().allMatch(token -> token.kind() != Kind.WORD || token.is("-"));
            if (isSum) {
                return match.text(side.equals("right") ? "left" : "right") + " = (" + expression.unbracketed() + ")";
            }
        }
        return null;
    }

    /**
     * Supplies a subject, or a subject and its relation, that English leaves out because the previous condition has
     * given it.
     */
    private static List<String> withSubjects(Phrase entry, Surroundings around) {
        List<Phrase> atoms = Parts.atoms(entry);
        List<Phrase> conditions = atoms.stream().skip(1).toList();
        List<List<Phrase>> latest =
                new ArrayList<>(atoms.stream().limit(1).map(Phrase::terms).toList());
        return entry.with(conditions, condition -> {
            List<Phrase> before = latest.get(0);
            List<Phrase> terms = new ArrayList<>(condition.terms());
            terms.addAll(0, omitted(terms, before, around));
            latest.set(0, terms);
            return terms.size() == condition.terms().size() ? List.of() : List.of(Phrase.join(" ", terms));
        });
    }

    private static List<Phrase> omitted(List<Phrase> terms, List<Phrase> before, Surroundings around) {
        if (terms.size() > 2 || before.size() < 2 || before.get(1).startsWith("(") || around.isCondition(terms)) {
            return List.of();
        } else if (terms.get(0).matches(COMPARISON)) {
            return List.of(before.get(before.get(1).matches(COMPARISON) ? 0 : before.size() - 1));
        } else if (around.words().takes(terms.get(0).text(), terms.size())) {
            return before.subList(0, 1);
        }
        return terms.size() == 1
                        && before.size() == 3
                        && around.words().isName(terms.get(0).text())
                ? before.subList(0, 2)
                : List.of();
    }

    private static List<String> withValue(Phrase entry, Surroundings around) {
        Set<String> used = new HashSet<>(entry.variables());
        return inEach(
                        Parts::conditions,
                        Rewrite.<Surroundings>whole(
                                "#subject #relation:WORD #sign:" + COMPARISON + " #value", (match, unused) -> {
                                    String variable = Vocabulary.unusedVariable(used);
                                    used.add(variable);
                                    return match.fill(
                                            "#subject #relation " + variable + " and " + variable + " #sign #value");
                                }))
                .readings(entry, around);
    }

    private static List<String> respelt(Phrase condition, Surroundings around) {
        List<Phrase> terms = condition.terms();
        if (terms.size() < 2 || terms.size() > 3) {
            return List.of();
        }
        Phrase relation = terms.get(terms.size() == 2 && terms.get(1).startsWith("(") ? 0 : 1);
        List<String> known = Stream.concat(
                        around.words().relations().stream(), Builtin.words().filter(word -> relation.is(word)))
                .toList();
        return relation.is(Kind.WORD) && !known.contains(relation.text())
                ? Spelling.surelyMeant(relation.text(), known).map(meant -> condition.with(relation, meant)).stream()
                        .toList()
                : List.of();
    }

    /** Moves a comparison after the condition that finds its variable, unless the conclusion may bring that. */
    private static List<String> reordered(Phrase body, Surroundings around) {
        List<Phrase> conditions = new ArrayList<>(body.split("and", "&"));
        Set<String> found = new HashSet<>(
                around.original().split("if").size() > 1
                        ? around.original().split("if").get(0).variables()
                        : List.of());
        for (int i = 0; i < conditions.size(); i++) {
            Phrase condition = conditions.get(i);
            List<String> lacking = condition.variables().stream()
                    .filter(variable -> !found.contains(variable))
                    .toList();
            for (int last = i + 1;
                    last < conditions.size() && !lacking.isEmpty() && condition.matches("#a " + COMPARISON + " #b");
                    last++) {
                if (conditions.subList(i + 1, last + 1).stream()
                        .flatMap(each -> each.variables().stream())
                        .toList()
                        .containsAll(lacking)) {
                    Collections.rotate(conditions.subList(i, last + 1), -1);
                    return List.of(Phrase.join(" and ", conditions));
                }
            }
            found.addAll(condition.variables());
        }
        return List.of();
    }

    /** Recognises a title: a long line that has no variables and none of the program's words is unlikely to be a fact. */
    private static List<String> title(Phrase line, Surroundings around) {
        boolean isForeign = line.tokens().stream()
                .noneMatch(token -> around.words().isName(token.text())
                        || around.words().relations().contains(token.text())
                        || token.opens());
        boolean isProse = line.size() > 3
                && line.part(0, 1).is(Kind.WORD)
                && line.variables().isEmpty()
                && !line.has("if")
                && !line.startsWith(Parts.COMMANDS);
        return !around.isTyped()
                        && isForeign
                        && isProse
                        && (line.has(":") || WordGroups.joined(line, around).isEmpty())
                ? List.of("If this line is a title or a remark, put /* before it and */ after it.")
                : List.of();
    }
}
