package tlm.dialect.logos;

import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.closing;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.infix;
import static tlm.source.slips.Rewrite.oneAtATime;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** LOGOS's rules for slips: the signs and built-ins of Prolog, and connectives in words. The context tells which names are predicates. */
final class LogosSlips {
    private static final String PERCENT =
            "A % begins a comment, so the rest of that line is not read. The remainder of N by 2 is N-(N/2)*2.";

    static final List<Slip<Predicate<String>>> ALL = List.of(
            explained(
                    "the cut",
                    "p(X) :- q(X), !.",
                    ",|:- ! ,|.|?",
                    "There is no cut; a guard after 'where' keeps rules apart."),
            explained("univ", "T =.. L?", "=..", "Write equalsdotdot(Term,List)."),
            explained(
                    "a percent sign for a remainder",
                    "R := N % 2,\np(a).",
                    PERCENT,
                    (sentence, defined) ->
                            sentence.text().matches("(?s).*[\\w)] ?% ?\\w+ ?[,.=)].*") ? List.of(PERCENT) : List.of()),
            habit(
                    "a comment of another language",
                    "// pets",
                    "% pets",
                    anywhere(
                            "#remark:REMARK",
                            (match, defined) -> "% " + match.token("remark").content())),
            foreign(
                    "text in double quotes",
                    "write(\"hi\")?",
                    "write('hi')?",
                    "Text goes in single quotes.",
                    anywhere(
                            "#quote:QUOTE",
                            (match, defined) -> match.text("quote").startsWith("'")
                                    ? null
                                    : "'" + match.token("quote").content().replace("'", "''") + "'")),
            habit(
                    "Prolog's prompt",
                    "?- p(X).",
                    "p(X)?",
                    Rewrite.<Predicate<String>>whole("?-|:- #question+ .|?", "#question?")
                            .orElse(whole("?-|:- #question+", "#question?"))),
            habit("a missing full stop", "p(a)\np(b).", "p(a).\np(b).", LogosSlips::withFullStops),
            foreign(
                    "another sign for negation",
                    "\\+ p(X)?",
                    "~p(X)?",
                    "Negation is ~.",
                    anywhere("\\+|!|¬ #first", "~#first")),
            foreign(
                    "not",
                    "not p(X)?",
                    "~p(X)?",
                    "Negation is ~.",
                    unless(
                            "not",
                            anywhere(
                                    "not #first",
                                    (match, defined) ->
                                            match.get("first").is(Kind.SIGN) ? null : match.fill("~#first")))),
            foreign(
                    "another sign for a difference",
                    "X \\= a?",
                    "X /= a?",
                    "A difference is /=.",
                    anywhere("=\\=|\\=|\\==|!=|<>|≠", "/=")),
            foreign(
                    "another sign for equivalence",
                    "p <=> q?",
                    "p <-> q?",
                    "Equivalence is <->.",
                    anywhere("<=>|iff", "<->")),
            foreign(
                    "a comparison that evaluates",
                    "N+2 =:= 5?",
                    "5 := N+2?",
                    "Write := to evaluate the right side.",
                    inEach(LogosSlips::literals, whole("#left+ =:=|== #right+", LogosSlips::evaluated))),
            foreign("a doubled equals sign", "X == a?", "X = a?", "Equality is =.", anywhere("==|=:=", "=")),
            foreign(
                    "a comparison turned round",
                    "N <= 3?",
                    "N =< 3?",
                    "Write =< or >= to compare numbers, and <- or -> for an implication.",
                    anywhere(
                            "#number:VARIABLE|NUMBER #sign:<=|=>",
                            (match, defined) -> match.whole()
                                    .with(match.get("sign"), match.get("sign").is("<=") ? "=<" : ">="))),
            foreign(
                    "a thick arrow",
                    "p(X) => q(X)?",
                    "p(X) -> q(X)?",
                    "An implication is -> or <-.",
                    anywhere(
                            "#sign:<=|=>|implies",
                            (match, defined) -> match.get("sign").is("<=") ? "<-" : "->")),
            habit(
                    "is",
                    "M is N+1?",
                    "M := N+1?",
                    anywhere(
                            "#is:is #first:VARIABLE|NUMBER|SIGN",
                            (match, defined) -> match.get("first").is("[")
                                    ? null
                                    : match.whole().with(match.get("is"), ":="))),
            foreign(
                    "another word for and",
                    "p(X) and q(X)?",
                    "p(X) /\\ q(X)?",
                    "'And' is /\\ or a comma.",
                    infix("/\\", "and", "AND", "&", "&&", "∧")),
            foreign(
                    "another word for or",
                    "p(X) or q(X)?",
                    "p(X) \\/ q(X)?",
                    "'Or' is \\/ or a semicolon.",
                    infix("\\/", "or", "OR", "||", "∨")),
            habit("the letter v", "p(X) v q(X)?", "p(X) \\/ q(X)?", anywhere(") v|V #next:WORD", ") \\/ #next")),
            habit(
                    "a quantifier as a call",
                    "all(X, p(X))?",
                    "(all X p(X))?",
                    anywhere(
                            "#word:all|exist|exists ( #variable:VARIABLE , #formula+ )",
                            (match, defined) -> defined.test(match.text("word"))
                                    ? null
                                    : match.fill("(#word #variable #formula)"))),
            habit("if", "p(X) if q(X).", "p(X) :- q(X).", infix(":-", "if")),
            habit(
                    "a predicate with a capital",
                    "P(a)?",
                    "p(a)?",
                    anywhere(
                            "#name:VARIABLE #open:(",
                            (match, defined) -> match.get("open").isJoinedOn()
                                    ? match.text("name").toLowerCase(Locale.ROOT) + "("
                                    : null)),
            habit(
                    "Prolog's nl",
                    "write(a), nl?",
                    "write(a), write(nl)?",
                    unless("nl", inEach(LogosSlips::literals, whole("nl", "write(nl)")))),
            habit(
                    "Prolog's fail",
                    "p(X), fail?",
                    "p(X), false?",
                    unless("fail", inEach(LogosSlips::literals, whole("fail", "false")))),
            habit(
                    "Prolog's writeln",
                    "writeln(a)?",
                    "write(a,nl)?",
                    unless("writeln", anywhere("writeln ( #terms+ )", "write(#terms,nl)"))),
            habit("print", "print(a)?", "write(a)?", unless("print", anywhere("print (", "write("))),
            habit(
                    "Prolog's forall",
                    "forall(q(X),p(X))?",
                    "(all X q(X) -> p(X))?",
                    unless("forall", LogosSlips::forall)),
            habit(
                    "another word for a quantifier",
                    "(exists X p(X))?",
                    "(exist X p(X))?",
                    anywhere(
                            "#word:exists|some|∃|forall|every|∀ #variable:VARIABLE",
                            (match, defined) -> (match.get("word").is("exists", "some", "∃") ? "exist " : "all ")
                                    + match.text("variable"))),
            habit(
                    "a mark after a quantifier's variable",
                    "(all X: p(X))?",
                    "(all X p(X))?",
                    anywhere("#word:all|exist #variable:VARIABLE :", "#word #variable")),
            guess(
                    "a quantifier without brackets",
                    "~exist X p(X)?",
                    "~(exist X p(X))?",
                    oneAtATime(
                            "#word:all|exist #variable:VARIABLE #formula+ #end:.|?", "(#word #variable #formula)#end")),
            guess("a bracket left open", "p(a.", "p(a).", closing(",", ".", "?", ":-", ")", "/\\")));

    private LogosSlips() {}

    private static <C> Slip<C> foreign(String name, String example, String result, String reason, Rewrite<C> rewrite) {
        return habit(name, example, result, rewrite).because(reason);
    }

    /** Applies a rewrite unless the program has a predicate of that name. */
    private static Rewrite<Predicate<String>> unless(String predicate, Rewrite<Predicate<String>> rewrite) {
        return rewrite.when((sentence, defined) -> !defined.test(predicate));
    }

    private static List<Phrase> literals(Phrase sentence) {
        return sentence.split(",", ";", "/\\", "\\/", ":-", "<-", "->", "where", ".", "?");
    }

    /**
     * Adds the missing full stops. A line that starts at the margin is taken to begin a sentence, since the rest of a
     * rule is usually indented.
     */
    private static List<String> withFullStops(Phrase sentences, Predicate<String> defined) {
        List<Phrase> terms = sentences.terms();
        List<Phrase> ends = IntStream.range(1, terms.size())
                .filter(at -> terms.get(at).is(Kind.WORD)
                        && terms.get(at).isAtMargin()
                        && !terms.get(at).is("where")
                        && !terms.get(at - 1).is(Kind.SIGN))
                .mapToObj(at -> terms.get(at - 1))
                .toList();
        return sentences.with(ends, last -> List.of(last + "."));
    }

    private static @Nullable String evaluated(Match match, Predicate<String> defined) {
        if (match.get("right").has("+", "-", "*", "/", "mod")) {
            return match.fill("#left := #right");
        }
        return match.get("left").has("+", "-", "*", "/", "mod") ? match.fill("#right := #left") : null;
    }

    /** Quantifies the variables that stand nowhere outside the {@code forall}. */
    private static List<String> forall(Phrase sentence, Predicate<String> defined) {
        return Rewrite.<Predicate<String>>anywhere("forall ( #given+ , #required+ )", (match, unused) -> {
                    String own = match.get("given").variables().stream()
                            .filter(variable ->
                                    sentence.count(variable) == match.whole().count(variable))
                            .collect(Collectors.joining(","));
                    return "(" + (own.isEmpty() ? "" : "all " + own + " ") + match.fill("#given -> #required)");
                })
                .readings(sentence, defined);
    }
}
