package tlm.dialect.cgol;

import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.closing;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.infix;
import static tlm.source.slips.Rewrite.inserting;
import static tlm.source.slips.Slip.blunder;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.source.Source;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/**
 * CGOL's rules for slips: the habits of Python, C, Pascal and LISP. They need no special context, so the source serves
 * as one.
 */
final class CgolSlips {
    static final List<Slip<Source>> ALL = List.of(
            explained(
                    "a subscript",
                    "scores[0]",
                    "#list:WORD [ #index:NUMBER ]",
                    "Square brackets after a name map a function over a list. The first item of a list l is car l, and item n is nth(n, l), counting from 0."),
            habit(
                    "a comment of another language",
                    "// sums",
                    "% sums %",
                    anywhere(
                            "#remark:REMARK",
                            (match, source) -> "% " + match.token("remark").content() + " %")),
            habit(
                    "a form of LISP",
                    "(+ 1 (car x)) $",
                    "1 + car(x) $",
                    inEach(CgolSlips::expressions, CgolSlips::fromLisp)),
            habit("a missing dollar", "x := 1\ndefine f(y); y $", "x := 1 $\ndefine f(y); y $", CgolSlips::withDollars),
            habit(
                    "another word for define",
                    "def f(x): x $",
                    "define f(x): x $",
                    anywhere("def|defun|function|fun #name:WORD #open:(", "define #name(")),
            habit(
                    "a definition without its semicolon",
                    "define f(x) = x+1 $",
                    "define f(x); x+1 $",
                    anywhere("define #name ( #parameters* ) #next:WORD|NUMBER|SIGN", CgolSlips::withSemicolon)),
            habit(
                    "return at the start of a body",
                    "define f(x); return x $",
                    "define f(x); x $",
                    anywhere("define #name ( #parameters* ) ; return #first", "define #name(#parameters); #first")),
            habit(
                    "a loop with an assignment",
                    "for i := 1 to 3 do print i",
                    "for i in 1 to 3 do print i",
                    anywhere("for #name:WORD =|:=|from", "for #name in")),
            blunder(
                    "Python's range",
                    "for i in range(2, n) do print i",
                    "for i in 2 to n - 1 do print i",
                    anywhere("in range ( #bounds+ )", CgolSlips::fromRange)),
            blunder("Pascal's range", "for i in 1..3 do print i", "for i in 1 to 3 do print i", infix("to", "..")),
            habit("another sign for a difference", "x != 2", "x ne 2", infix("ne", "!=", "<>", "/=")),
            blunder("a doubled equals sign", "x == y", "x = y", anywhere("==", "=")),
            habit("C's and", "x && y", "x and y", infix("and", "&&")),
            habit("C's or", "x || y", "x or y", infix("or", "||")),
            habit("C's remainder", "x % 2", "x mod 2", infix("mod", "%")),
            blunder(
                    "an operator that assigns",
                    "n += i",
                    "n := n + i",
                    anywhere(
                            "#name:WORD #sign:+=|-=|*=|++",
                            (match, source) -> match.fill("#name := #name ")
                                    + match.text("sign").charAt(0)
                                    + (match.get("sign").is("++") ? " 1" : ""))),
            blunder(
                    "times without a star",
                    "2(w + h)",
                    "2 * (w + h)",
                    anywhere(
                            "#number:NUMBER #open:(",
                            (match, source) -> match.get("open").isJoinedOn() ? match.fill("#number * (") : null)),
            habit(
                    "elif",
                    "if a then 1 elif b then 2",
                    "if a then 1 else if b then 2",
                    anywhere("elif|elsif", "else if")),
            habit("Python's colon after a test", "if x < 9: 3", "if x < 9 then 3", colon("if", "then")),
            habit(
                    "Python's colon after a loop",
                    "while x < 9: print x",
                    "while x < 9 do print x",
                    colon("while|for", "do")),
            habit("Python's colon after else", "if a then 1 else: 2", "if a then 1 else 2", anywhere("else :", "else")),
            habit(
                    "a semicolon before else",
                    "if a then 1; else 2",
                    "if a then 1 else 2",
                    anywhere(
                            "#semicolon:; else",
                            (match, source) -> match.whole().with(match.get("semicolon"), ""))),
            blunder(
                    "a block in braces",
                    "while a do {print a; b}",
                    "while a do (print a; b)",
                    anywhere("#keyword:do|then|else {|begin #steps+ }|end", "#keyword (#steps)")),
            habit(
                    "a step that assigns with =",
                    "new n; n = 0; for i in l do n = i",
                    "new n; n := 0; for i in l do n := i",
                    CgolSlips::withAssignments),
            habit(
                    "an assignment with =",
                    "n = 3",
                    "n := 3",
                    Rewrite.<Source>whole("#name:WORD = #value+", "#name := #value")
                            .when((sentence, source) -> !sentence.has("and", "or"))),
            habit(
                    "the truth values of other languages",
                    "if true then None",
                    "if t then nil",
                    anywhere(
                            "#value:true|false|none|null",
                            (match, source) -> match.get("value").is("true") ? "t" : "nil")),
            habit("Python's len", "len(l)", "length(l)", anywhere("len (", "length(")),
            habit(
                    "a list without commas",
                    "[12 7 19]",
                    "[12, 7, 19]",
                    anywhere(
                            "[ #items+ ]",
                            (match, source) -> match.get("items").tokens().stream()
                                            .allMatch(item -> item.kind() == Kind.NUMBER || item.kind() == Kind.QUOTE)
                                    ? "[" + Phrase.join(", ", match.get("items").terms()) + "]"
                                    : null)),
            guess("a missing then", "if n = 0 1 else 2", "if n = 0 then 1 else 2", missing("then", "if")),
            guess("a missing do", "while n > 0 print n", "while n > 0 do print n", missing("do", "while", "for")),
            guess("a bracket left open", "f(2 $", "f(2) $", closing("$", "then", "else", "do")));

    private CgolSlips() {}

    private static List<Phrase> expressions(Phrase sentence) {
        return sentence.split("$");
    }

    private static List<String> fromLisp(Phrase form, Source source) {
        boolean isLisp = form.matches("( #operator #first #rest* )")
                && !form.has(",", ";", ":=")
                && !form.has("defun", "cond", "if", "let", "setq")
                && form.tokens().stream()
                                .filter(token -> token.is("+", "-", "*", "/", "<", ">", "="))
                                .count()
                        == form.find("( +|-|*|/|<|>|=").size();
        return isLisp ? List.of(form.read(infixed(form)).unbracketed().text()) : List.of();
    }

    private static String infixed(Phrase form) {
        List<Phrase> parts = form.unbracketed().terms();
        if (parts.size() < 2) {
            return form.text();
        }
        Stream<String> operands = parts.stream().skip(1).map(CgolSlips::infixed);
        return parts.get(0).is(Kind.SIGN)
                ? operands.collect(Collectors.joining(" " + parts.get(0) + " ", "(", ")"))
                : operands.collect(Collectors.joining(", ", parts.get(0) + "(", ")"));
    }

    /**
     * Adds the missing dollars. A line that starts at the margin, after a complete line, is taken to begin a new
     * expression.
     */
    private static List<String> withDollars(Phrase sentence, Source source) {
        List<Phrase> terms = sentence.terms();
        List<Phrase> ends = IntStream.range(1, terms.size())
                .filter(at -> terms.get(at).is(Kind.WORD)
                        && terms.get(at).isAtMargin()
                        && !terms.get(at).is("then", "else", "elseif", "elif", "do", "and", "or"))
                .filter(at -> terms.get(at).is("define")
                        || !(terms.get(at - 1).is(Kind.SIGN)
                                || terms.get(at - 1).is("then", "else", "do")))
                .mapToObj(at -> terms.get(at - 1))
                .toList();
        return sentence.with(ends, last -> List.of(last.is(";") ? " $" : last + " $"));
    }

    private static @Nullable String withSemicolon(Match match, Source source) {
        Phrase next = match.get("next");
        Phrase heading = match.whole().part(0, match.whole().size() - 1);
        if (next.is(";", ",", "$")) {
            return null;
        }
        return next.is("=", ":", ":=") ? heading + ";" : match.whole().with(heading, heading + ";");
    }

    /** Rewrites Python's {@code range}, which stops one before its end. */
    private static @Nullable String fromRange(Match range, Source source) {
        List<Phrase> bounds = range.get("bounds").split(",");
        Phrase end = bounds.get(bounds.size() - 1);
        String last = end.text().matches("\\d{1,9}") ? String.valueOf(Integer.parseInt(end.text()) - 1) : end + " - 1";
        return bounds.size() > 2 ? null : "in " + (bounds.size() == 1 ? "0" : bounds.get(0)) + " to " + last;
    }

    private static Rewrite<Source> colon(String keywords, String word) {
        return anywhere(
                "#keyword:" + keywords + " #test+ :",
                (match, source) ->
                        match.get("test").has("then", "do", "collect") ? null : match.fill("#keyword #test " + word));
    }

    /**
     * Turns {@code =} into {@code :=} where the comparison is a whole step other than the last, since its value would
     * be thrown away.
     */
    private static List<String> withAssignments(Phrase sentence, Source source) {
        List<Phrase> signs = new ArrayList<>();
        for (int at = 1; at + 2 < sentence.size(); at++) {
            Phrase before = sentence.part(0, at);
            List<Phrase> steps = sentence.from(at).split(";");
            boolean isFollowed = steps.size() > 1
                    && steps.get(0).openBrackets() == 0
                    && !steps.get(0).has("and", "or");
            if (sentence.part(at, at + 2).matches("#name:WORD =")
                    && (before.endsWith("do") || (before.endsWith(";", "(") && isFollowed))) {
                signs.add(sentence.part(at + 1, at + 2));
            }
        }
        return sentence.with(signs, sign -> List.of(":="));
    }

    /** Inserts a missing keyword at a place where two operands stand side by side. */
    private static Rewrite<Source> missing(String word, String... after) {
        return inserting(
                " " + word,
                (before, rest) -> before.has(after)
                        && !rest.isEmpty()
                        && !rest.isJoinedOn()
                        && (before.endsWith(")")
                                || !before.from(before.size() - 1).is(Kind.SIGN))
                        && !before.endsWith(after)
                        && !before.endsWith("else", "print", "in", "to")
                        && (rest.startsWith("(") || !rest.part(0, 1).is(Kind.SIGN))
                        && !rest.startsWith("then", "else", "do"));
    }
}
