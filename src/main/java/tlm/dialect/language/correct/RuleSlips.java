package tlm.dialect.language.correct;

import static tlm.dialect.language.correct.Parts.eachBody;
import static tlm.dialect.language.correct.Parts.eachRule;
import static tlm.dialect.language.correct.Parts.eachTest;
import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.closing;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.infix;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.correct.Surroundings.Position;
import tlm.dialect.language.syntax.TestParser;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** The slips in the frame of a rule or a question: its keywords, its punctuation and its choices. */
final class RuleSlips {
    static final List<Slip<Surroundings>> FRAME = List.of(
            explained("the cut", "$rule @pet(X) $if @age(X,3), !.", ",|$if|:- ! ,|.", TestParser.NO_CUT),
            explained(
                    "return",
                    "$rule @square(N,S) $if $mul(N,N,S), return S.",
                    ",|$if|:- return|$return",
                    "There is no return. The result is an argument of the <rule>'s head, and the <test>s give it its value."),
            habit(
                    "a comment of another language",
                    "% pets",
                    "/* pets */",
                    anywhere(
                            "#remark:REMARK",
                            (match, around) -> "/* " + match.token("remark").content() + " */")),
            habit("Prolog's prompt", "?- @pet(X).", "@pet(X).", question(whole("?-|?|:- #question+", "#question"))),
            habit("a question mark", "@pet(X)?", "@pet(X).", question(whole("#question+ ?", "#question."))),
            habit(
                    "a period before $if",
                    "$rule @pet(X). $if @age(X,3).",
                    "$rule @pet(X) $if @age(X,3).",
                    anywhere(". $if", " $if")),
            habit(
                    "a period before the last test",
                    "$rule @pet(X) $if @age(X,3). @pet(tom).",
                    "$rule @pet(X) $if @age(X,3), @pet(tom).\n$rule @pet(X) $if @age(X,3). $rule @pet(tom).",
                    RuleSlips::earlyPeriod),
            habit("a rule without its period", "$rule @pet(rex),", "$rule @pet(rex).", RuleSlips::withPeriod),
            habit(
                    "a rule without $rule",
                    "$fact @pet(rex).",
                    "$rule @pet(rex).",
                    eachRule((rule, around) -> List.of("$rule "
                            + (rule.startsWith("$rule", "$fact", "rule", "fact")
                                                    && !rule.from(1).startsWith("(")
                                            ? rule.from(1)
                                            : rule)
                                    .text()))),
            habit(
                    "another word for $if",
                    "$rule @pet(X) :- @age(X,3).",
                    "$rule @pet(X) $if @age(X,3).",
                    eachRule(whole(
                            "#head+ #neck::-|<-|if|when|:|<=|$when #body+",
                            (match, around) -> match.get("head").has("$if")
                                    ? null
                                    : match.whole()
                                            .with(
                                                    match.get("neck"),
                                                    match.get("neck").isJoinedOn() ? " $if " : "$if")))),
            habit(
                    "arguments without brackets",
                    "$rule @age rex 5.",
                    "$rule @age(rex,5).",
                    eachRule(inEach(RuleSlips::head, whole("#name:WORD #args+", RuleSlips::withBrackets)))),
            habit(
                    "a head without its mark",
                    "$rule Pet(rex).",
                    "$rule @pet(rex).",
                    eachRule(inEach(
                            RuleSlips::head,
                            whole(
                                    "#name:WORD|VARIABLE #args*",
                                    (match, around) ->
                                            "@" + Topics.functor(match.text("name")) + match.text("args"))))),
            habit(
                    "another word for the comma",
                    "@pet(X) and @age(X,3)",
                    "@pet(X), @age(X,3)",
                    eachBody(RuleSlips::withCommas)),
            habit(
                    "a missing comma",
                    "@pet(X) @age(X,3)",
                    "@pet(X), @age(X,3)",
                    eachBody(anywhere("#close:)|$nl #next:WORD", RuleSlips::withComma))),
            habit(
                    "a choice with if, then and else",
                    "if @pet(X) then $yes else $zap",
                    "{ @pet(X) -> $yes ; $zap }",
                    eachBody(whole(
                            "#before* if|$if #test+ then|$then #yes+ else|$else #no+",
                            (match, around) ->
                                    (match.text("before") + match.fill(" { #test -> #yes ; #no }")).strip()))),
            habit(
                    "then and else in an if_else",
                    "{ @pet(X) then $yes else $zap }",
                    "{ @pet(X) -> $yes ; $zap }",
                    eachBody(anywhere(
                            "{ #tests+ }",
                            (match, around) -> match.whole().has("then", "$then", "else", "$else")
                                    ? match.whole()
                                            .map(token -> token.is("then", "$then")
                                                    ? "->"
                                                    : token.is("else", "$else") ? ";" : token.text())
                                    : null))),
            habit(
                    "or",
                    "@pet(X), @age(X,3) or @age(X,5)",
                    "(@pet(X), @age(X,3) ; @age(X,5))\n@pet(X), (@age(X,3) ; @age(X,5))",
                    eachBody(RuleSlips::alternatives)),
            habit(
                    "or in brackets",
                    "(@pet(X) || @age(X,5))",
                    "(@pet(X) ; @age(X,5))",
                    eachBody(infix(";", "or", "$or", "||"))),
            habit(
                    "a choice without brackets",
                    "@pet(X) ; @age(X,5)",
                    "(@pet(X) ; @age(X,5))",
                    eachBody((body, around) ->
                            body.split(";", "->").size() > 1 ? List.of("(" + body + ")") : List.of())),
            habit(
                    "Prolog's if-then-else",
                    "(@pet(X) -> $nl)",
                    "{ @pet(X) -> $nl ; $zap }",
                    eachBody(anywhere(
                            "( #test+ -> #rest+ )",
                            (match, around) -> match.fill("{ #test -> #rest")
                                    + (match.get("rest").split(";").size() == 1 ? " ; $zap }" : " }")))),
            habit(
                    "a chain of conditions",
                    "{ @pet(a) -> $nl ; @pet(b) -> $yes ; $zap }",
                    "{ @pet(a) -> $nl ; { @pet(b) -> $yes ; $zap } }",
                    eachBody(RuleSlips::nested)),
            habit(
                    "an if_else without its else",
                    "{ @pet(X) -> $nl }",
                    "{ @pet(X) -> $nl ; }",
                    eachBody(anywhere(
                            "{ #test+ -> #rest+ }",
                            (match, around) -> match.get("rest").split(";").size() > 1
                                    ? null
                                    : match.fill("{ #test -> #rest ; }")))),
            habit(
                    "alternatives in braces",
                    "{ @pet(X) ; @age(X,5) }",
                    "( @pet(X) ; @age(X,5) )",
                    eachTest(whole("{ #tests+ }", "( #tests )"))),
            guess(
                    "a bracket left open",
                    "@age(X,3.",
                    "@age(X),3.\n@age(X,3).",
                    closing(",", ".", ")", "]", "}", "$if")),
            guess(
                    "a bracket too many",
                    "@pet(X)).",
                    "@pet(X).",
                    Rewrite.<Surroundings>oneAtATime(") )", ")")
                            .when((sentence, around) -> sentence.openBrackets() == -1)));

    /**
     * The rule that wraps a paragraph around rules that lack one. It must come last, since the others expect a single
     * sentence.
     */
    static final List<Slip<Surroundings>> PARAGRAPH = List.of(habit(
            "rules without a paragraph",
            "$rule @cat(tom). $rule @cat(kit).",
            "$topic @cat($name)\n$para @cat\n$rule @cat(tom). $rule @cat(kit).\n$end_para",
            RuleSlips::inParagraph));

    private RuleSlips() {}

    private static Rewrite<Surroundings> question(Rewrite<Surroundings> rewrite) {
        return rewrite.when((sentence, around) -> around.position() == Position.QUESTION);
    }

    /** Mends a period in the middle of a rule. What follows it is either another test, or a rule that lacks its keyword. */
    private static List<String> earlyPeriod(Phrase sentence, Surroundings around) {
        return sentence.match("$rule #head+ $if #tests+ #period:. #rest+").stream()
                .filter(match -> !match.get("rest").startsWith("$rule"))
                .flatMap(match -> Stream.of(
                        sentence.with(match.get("period"), ","),
                        sentence.with(match.get("rest"), match.fill("$rule #rest"))))
                .toList();
    }

    private static List<String> withPeriod(Phrase rule, Surroundings around) {
        if (!around.isRule() || rule.isEmpty() || rule.endsWith(".")) {
            return List.of();
        }
        return List.of(rule.part(0, rule.endsWith(",", ";") ? rule.size() - 1 : rule.size()) + ".");
    }

    private static List<Phrase> head(Phrase rule) {
        return List.of(rule.from(1).split("$if").get(0));
    }

    private static @Nullable String withBrackets(Match head, Surroundings around) {
        List<Phrase> args =
                head.get("args").terms().stream().filter(term -> !term.is(",")).toList();
        boolean arePlain = args.stream().allMatch(arg -> arg.size() == 1 && !arg.is(Kind.SIGN));
        return arePlain ? head.text("name") + "(" + Phrase.join(",", args) + ")" : null;
    }

    private static List<String> withCommas(Phrase body, Surroundings around) {
        return Rewrite.<Surroundings>infix(",", "and", "$and", "&", "&&", "/\\").readings(body, around).stream()
                .map(text -> text.replaceAll("\\s+, ", ", "))
                .toList();
    }

    private static @Nullable String withComma(Match match, Surroundings around) {
        String next = match.text("next");
        boolean beginsTest = next.startsWith("@")
                || (next.startsWith("$") && !match.get("next").is("$until", "$or", "$then", "$else"));
        return beginsTest ? match.whole().with(match.get("close"), match.text("close") + ",") : null;
    }

    /**
     * Gives both readings of an "or": it may join all the tests before it, as in logic, or only its two neighbours, as
     * often in English.
     */
    private static List<String> alternatives(Phrase body, Surroundings around) {
        Function<Phrase, String> bracketed = tests -> {
            List<Phrase> choices = tests.split("or", "$or", "||");
            return choices.size() == 1 ? tests.text() : "(" + Phrase.join(" ; ", choices) + ")";
        };
        return List.of(
                bracketed.apply(body),
                body.with(body.split(","), test -> List.of(bracketed.apply(test)))
                        .get(0));
    }

    private static List<String> nested(Phrase body, Surroundings around) {
        Rewrite<Surroundings> once = anywhere(
                "{ #test+ -> #yes* ; #next+ -> #rest* }",
                (match, unused) -> match.fill("{ #test -> #yes ; ")
                        + nested(body.read(match.fill("{ #next -> #rest }")), around)
                                .get(0) + " }");
        return once.readings(body, around);
    }

    private static List<String> inParagraph(Phrase rules, Surroundings around) {
        String functor = Parts.functorOf(rules);
        if (around.position() != Position.OUTSIDE_PARAGRAPH || functor.isEmpty()) {
            return List.of();
        }
        String topic =
                around.topics().isDeclared(functor) ? "" : "$topic @" + functor + indexesOfHead(rules, around) + "\n";
        return List.of(topic + "$para @" + functor + "\n" + rules + "\n$end_para");
    }

    /** Guesses the indexes of a new topic from the head of its first rule. */
    private static String indexesOfHead(Phrase rules, Surroundings around) {
        return rules.match("$rule #name ( #args+ ) #rest*")
                .map(rule -> rule.get("args").split(",").stream()
                        .map(arg -> around.declaredIndex(arg)
                                .or(() -> around.likelyIndex(arg))
                                .orElse("$term"))
                        .collect(Collectors.joining(",", "(", ")")))
                .orElse("");
    }
}
