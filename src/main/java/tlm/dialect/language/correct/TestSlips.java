package tlm.dialect.language.correct;

import static tlm.dialect.language.correct.Parts.eachTest;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.check.Library;
import tlm.dialect.language.syntax.TokenKind;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** The slips in one test: the comparisons, arithmetic and built-ins of other languages. */
final class TestSlips {
    private static final String SIGNS = "#sign:=|==|=:=|:=|is|\\=|\\==|=\\=|/=|!=|<>|<|>|=<|<=|>=|=>";

    /** The keywords that other languages have, each with the infix test that it stands for. */
    private static final Map<String, String> KEYWORDS = Map.ofEntries(
            Map.entry("gt|greater|greater_than", "#a > #b"),
            Map.entry("ge|geq|gte", "#a >= #b"),
            Map.entry("le|leq|lte", "#a =< #b"),
            Map.entry("less|less_than", "#a < #b"),
            Map.entry("eq|equal|equals", "#a = #b"),
            Map.entry("ne|neq|dif", "#a \\= #b"),
            Map.entry("plus|sum", "#c is (#a) + (#b)"),
            Map.entry("minus|subtract", "#c is (#a) - (#b)"),
            Map.entry("times|mult|multiply", "#c is (#a) * (#b)"),
            Map.entry("div|divide", "#c is (#a) / (#b)"),
            Map.entry("mod|rem|modulo", "#c is (#a) mod (#b)"));

    static final List<Slip<Surroundings>> ALL = List.of(
            explained(
                    "a variable that is to change",
                    "N = N + 1",
                    "A <variable> keeps its value, so the result needs a new one: $add(N,1,N1). Use N1 for the result from there on.",
                    TestSlips::increment),
            habit(
                    "another word for $non",
                    "\\+ @pet(X), not(@pet(Y))",
                    "$non @pet(X), $non @pet(Y)",
                    eachTest(whole("\\+|~|!|not|$not|non #test+", TestSlips::negated))),
            habit(
                    "true and fail",
                    "true, fail",
                    "$yes, $zap",
                    eachTest(Rewrite.<Surroundings>whole("true|$true", "$yes")
                            .or(whole("fail|false|$fail|$false|$no", "$zap")))),
            habit(
                    "printing",
                    "write(X), writeln(\"hi\")",
                    "$show(X), $expand({$quote}:\"hi\"), $nl",
                    eachTest(foreign("write|print|writeln|println", "( #term+ )", TestSlips::printing))),
            habit(
                    "several things in one $show",
                    "$show(X,Y)",
                    "$show(X), $show(Y)",
                    eachTest(whole(
                            "#keyword:$show|$expand ( #terms+ )",
                            (match, around) -> match.get("terms").split(",").stream()
                                    .map(term -> match.text("keyword") + "(" + term + ")")
                                    .collect(Collectors.joining(", "))))),
            habit(
                    "$show without an index",
                    "$show(\"hi\")",
                    "$show({$quote}:\"hi\")",
                    eachTest(whole(
                            "#keyword:$show|$expand ( #term:QUOTE|NUMBER|WORD )",
                            (match, around) -> match.fill("#keyword({")
                                    + around.likelyIndex(match.get("term")).orElseThrow()
                                    + match.fill("}:#term)")))),
            habit(
                    "findall",
                    "findall(X,pet(X),L)",
                    "$make(X,@pet(X),L)",
                    eachTest(foreign(
                            "findall|bagof|make",
                            "( #item+ , #claim:WORD #args* , #list+ )",
                            (match, around) -> match.fill("$make(#item,@")
                                    + Topics.functor(match.text("claim"))
                                    + match.fill("#args,#list)")))),
            habit(
                    "the claim of $make first",
                    "$make(@pet(X),X,L)",
                    "$make(X,@pet(X),L)",
                    eachTest(whole(
                            "$make ( #claim:WORD #args* , #item , #list )",
                            (match, around) -> match.text("claim").startsWith("@")
                                    ? match.fill("$make(#item,#claim#args,#list)")
                                    : null))),
            habit(
                    "Prolog's tests of a term",
                    "atom(X), integer(Y), nonvar(Z)",
                    "$name(X), $number(Y), $non $var(Z)",
                    eachTest(foreign(
                            "atom|integer|nonvar",
                            "( #term+ )",
                            (match, around) -> Map.of("atom", "$name", "integer", "$number")
                                            .getOrDefault(bare(match), "$non $var")
                                    + match.fill("(#term)")))),
            habit(
                    "the keywords of other languages",
                    "$gt(A,B), plus(A,1,C)",
                    "A > B, C is (A) + (1)",
                    eachTest(TestSlips::asInfix)),
            habit(
                    "a numeric used as a function",
                    "$mul(2,$add(A,B),P)",
                    "$mul(2,(A + B),P)",
                    eachTest(TestSlips::withInfixOperands)),
            habit(
                    "a claim used as a function",
                    "N = @age(rex)",
                    "@age(rex,N)",
                    eachTest(whole(
                            "#result+ =|is|:= #name:WORD ( #args+ )",
                            (match, around) -> match.text("name").startsWith("@")
                                            || around.topics().isDeclared(match.text("name"))
                                    ? match.fill("#name(#args,") + withoutIndex(match.get("result")) + ")"
                                    : null))),
            habit(
                    "a chain of comparisons",
                    "1 < N < 9",
                    "1 < N, N < 9",
                    eachTest(whole("#a #first:<|=<|<= #b #second:<|=<|<= #c", "#a #first #b, #b #second #c"))),
            habit(
                    "infix arithmetic",
                    "Y is X*2+1",
                    "$mul(X,2,N1), $add(N1,1,Y)",
                    eachTest(whole("#left+ =|is|:=|=:= #right+", TestSlips::assignment))),
            habit(
                    "an infix comparison",
                    "A >= B+1",
                    "$add(B,1,N1), $non $lt(A,N1)",
                    eachTest(whole("#left+ #sign:<|>|=<|<=|>=|=> #right+", TestSlips::comparison))),
            habit(
                    "an equalizer without an index",
                    "@pet(X), X \\= tom",
                    "@pet(X), $non {$name}:X=tom",
                    eachTest(TestSlips::equalizer)),
            habit(
                    "a test without its mark",
                    "pet(X), nl",
                    "@pet(X), $nl",
                    eachTest(whole("#name:WORD|VARIABLE #args*", TestSlips::marked))),
            habit(
                    "arithmetic as an argument",
                    "@age(X,N-1)",
                    "$sub(N,1,N1), @age(X,N1)",
                    eachTest(whole("#name:WORD ( #args+ )", TestSlips::withSumsFirst))));

    private TestSlips() {}

    private static List<String> increment(Phrase sentence, Surroundings around) {
        return sentence.find("#variable:VARIABLE =|:=|is #same:VARIABLE #sign:+|-|*|/ #step:VARIABLE|NUMBER").stream()
                .filter(match -> match.text("variable").equals(match.text("same")))
                .map(match -> {
                    String next = around.freshVariable(match.text("same"));
                    return "A <variable> keeps its value, so the result needs a new one: "
                            + new Sums(around).numeric(match.whole().from(2), next) + ". Use " + next
                            + " for the result from there on.";
                })
                .toList();
    }

    private static String negated(Match match, Surroundings around) {
        Phrase inside = match.get("test").unbracketed();
        return "$non " + (inside.split(",", ";").size() == 1 ? inside : match.get("test"));
    }

    /** Rewrites a call of another language's built-in, with or without a dollar sign, unless it is a topic here. */
    private static Rewrite<Surroundings> foreign(
            String names, String arguments, Rewrite.Replacement<Surroundings> replacement) {
        return whole(
                "#name:WORD " + arguments,
                (match, around) ->
                        bare(match).matches(names) && !around.topics().isDeclared(bare(match))
                                ? replacement.of(match, around)
                                : null);
    }

    private static String bare(Match call) {
        return call.text("name").replaceFirst("^\\$", "").toLowerCase(Locale.ROOT);
    }

    private static String printing(Match call, Surroundings around) {
        String shown = call.get("term").split(",").stream()
                .map(term -> term.is(Kind.QUOTE)
                        ? "$expand({$quote}:\"" + term.tokens().get(0).content() + "\")"
                        : "$show(" + term + ")")
                .collect(Collectors.joining(", "));
        return shown + (bare(call).endsWith("ln") ? ", $nl" : "");
    }

    private static List<String> asInfix(Phrase test, Surroundings around) {
        return KEYWORDS.entrySet().stream()
                .map(keyword -> foreign(
                        keyword.getKey(),
                        keyword.getValue().contains("#c") ? "( #a+ , #b+ , #c )" : "( #a+ , #b+ )",
                        (match, unused) ->
                                match.get("b").split(",").size() > 1 ? null : match.fill(keyword.getValue())))
                .flatMap(rewrite -> rewrite.readings(test, around).stream())
                .toList();
    }

    /** Writes each numeric that stands inside a test, and lacks its result, as infix arithmetic, for the later rules to take apart. */
    private static List<String> withInfixOperands(Phrase test, Surroundings around) {
        Phrase inside = test.from(1);
        return Rewrite.<Surroundings>anywhere("#numeric:$add|$sub|$mul|$div ( #a+ , #b+ )", (match, unused) -> {
                    String sign =
                            Map.of("$add", "+", "$sub", "-", "$mul", "*").getOrDefault(match.text("numeric"), "/");
                    String operands = "(" + match.text("a") + " " + sign + " " + match.text("b") + ")";
                    return match.get("b").split(",").size() > 1
                            ? null
                            : withInfixOperands(test.read(operands), around).get(0);
                })
                .readings(inside, around)
                .stream()
                .map(text -> test.with(inside, text))
                .toList();
    }

    private static Phrase withoutIndex(Phrase term) {
        return term.match("#index+ : #term+").map(match -> match.get("term")).orElse(term);
    }

    private static @Nullable String assignment(Match match, Surroundings around) {
        Phrase left = withoutIndex(match.get("left"));
        Phrase right = match.get("right");
        if (Sums.isSum(left) == Sums.isSum(right)) {
            return null;
        }
        Sums sums = new Sums(around);
        return sums.then(Sums.isSum(right) ? sums.numeric(right, left.text()) : sums.numeric(left, right.text()));
    }

    private static String comparison(Match match, Surroundings around) {
        Sums sums = new Sums(around);
        String left = sums.operand(withoutIndex(match.get("left")));
        String right = sums.operand(match.get("right"));
        boolean isStrict = match.get("sign").is("<", ">");
        boolean isInOrder = match.get("sign").is("<", ">=", "=>");
        return sums.then(
                (isStrict ? "" : "$non ") + "$lt(" + (isInOrder ? left + "," + right : right + "," + left) + ")");
    }

    private static List<String> equalizer(Phrase test, Surroundings around) {
        Match match = test.match("#left+ " + SIGNS + " #right+").orElse(null);
        List<Phrase> indexAndLeft =
                match == null ? List.of() : match.get("left").split(":");
        if (match == null || (indexAndLeft.size() > 1 && match.get("sign").is("=", "=="))) {
            return List.of();
        }
        Phrase left = withoutIndex(match.get("left"));
        List<String> indexes = indexAndLeft.size() > 1
                ? List.of(indexAndLeft.get(0).text())
                : indexesFor(left, match.get("right"), around);
        Sums sums = new Sums(around);
        String sides = ":" + sums.operand(left) + (match.get("sign").is("==", "\\==") ? "==" : "=")
                + sums.operand(match.get("right"));
        String negation = match.get("sign").is("=", "==", "=:=", ":=", "is") ? "" : "$non ";
        return indexes.stream()
                .map(index -> sums.then(negation + index + sides))
                .toList();
    }

    /**
     * Returns the indexes to try for a term. A variable's declared index is certain. Any other is a guess, which the
     * trial load rejects if it is wrong.
     */
    private static List<String> indexesFor(Phrase left, Phrase right, Surroundings around) {
        Optional<String> declared = around.declaredIndex(left).or(() -> around.declaredIndex(right));
        Optional<String> likely = around.likelyIndex(left).or(() -> around.likelyIndex(right));
        Stream<String> guesses = likely.filter("$number"::equals).isPresent()
                ? likely.stream()
                : Stream.concat(likely.stream(), around.topics().allIndexes().stream());
        return declared.map(Stream::of)
                .orElse(guesses)
                .map(index -> index.startsWith("$") ? "{" + index + "}" : index)
                .distinct()
                .toList();
    }

    private static @Nullable String marked(Match test, Surroundings around) {
        String name = Topics.functor(test.text("name"));
        Phrase args = test.get("args");
        boolean isCall = args.isEmpty() ? test.get("name").is(Kind.WORD) : args.matches("( #args* )");
        if (!isCall || name.startsWith("!")) {
            return null;
        } else if (name.startsWith("$")) {
            return TokenKind.keyword(name) == null
                            && (around.topics().isDeclared(name.substring(1))
                                    || Library.offering(name.substring(1)).isPresent())
                    ? "@" + name.substring(1) + args
                    : null;
        }
        boolean isKeyword =
                TokenKind.keyword("$" + name) != null && !around.topics().isDeclared(name);
        return (isKeyword ? "$" : "@") + name + args;
    }

    /** Puts a new variable in place of each sum that stands where a number belongs. */
    private static String withSumsFirst(Match call, Surroundings around) {
        Sums sums = new Sums(around);
        List<Phrase> args = call.get("args").split(",");
        return sums.then(call.whole()
                .with(args, arg -> Sums.isSum(arg) ? List.of(sums.operand(arg)) : List.of())
                .get(0));
    }
}
