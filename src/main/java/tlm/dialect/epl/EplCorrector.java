package tlm.dialect.epl;

import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.closing;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.source.Diagnostic;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.source.slips.Corrector;
import tlm.source.slips.Grammar;
import tlm.source.slips.Lexeme;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;
import tlm.source.slips.Tokenizer;

/** Rewrites the connectives of textbooks and of other languages as EPL. Its rules need no context, so they are given the source. */
final class EplCorrector extends Corrector<Source> {
    static final Tokenizer TOKENIZER = new Tokenizer(
            Lexing.COMMENT, "(?<=^[ \\t]{0,40}|\\.[ \\t]{1,40})(?://|#|%).*", Tokenizer.NONE, "\\w+", Tokenizer.NONE);

    private static final String[] CONNECTIVES = {"not", "and", "or", "imp", "iff"};

    static final List<Slip<Source>> SLIPS = List.of(
            habit(
                    "a comment of another language",
                    "// lunch",
                    "/* lunch */",
                    anywhere(
                            "#remark:REMARK",
                            (match, source) -> "/* " + match.token("remark").content() + " */")),
            habit(
                    "capitals",
                    "P AND q.",
                    "p and q.",
                    (formula, source) ->
                            List.of(formula.map(token -> token.text().toLowerCase(Locale.ROOT)))),
            habit("a question mark", "p?", "p.", whole("#formula+ ?", "#formula.")),
            habit("other brackets", "[p or q] and r.", "(p or q) and r.", anywhere("[|{ #formula+ ]|}", "(#formula)")),
            habit("iff in words", "p if and only if q.", "p iff q.", anywhere("if and only if", "iff")),
            sign("iff", "<->", "<-->", "<=>", "↔", "⇔", "≡", "==", "=", "equiv"),
            sign("imp", "->", "-->", "=>", "→", "⇒", "⊃", "implies"),
            sign("and", "&", "&&", "/\\", "∧", "^", "*", "but"),
            sign("or", "||", "|", "\\/", "∨", ";", "+"),
            habit(
                    "commas between premises",
                    "p imp q, p ----- q.",
                    "(p imp q) and p ----- q.",
                    inEach(EplCorrector::sides, EplCorrector::conjunction)),
            habit(
                    "v",
                    "p v q.",
                    "p or q.",
                    anywhere(
                            "#left:WORD|SIGN v #right:WORD|SIGN",
                            (match, source) -> match.get("left").is(CONNECTIVES)
                                            || match.get("left").is("(")
                                            || match.get("right").is(")", ".", "and", "or", "imp", "iff")
                                    ? null
                                    : match.fill("#left or #right"))),
            habit(
                            "a sign for not",
                            "~p.",
                            "not p.",
                            Rewrite.<Source>anywhere("~|!|¬|\\+|- #first:WORD|SIGN", "not #first"))
                    .because("EPL writes it 'not'."),
            habit("if and then", "if p and r then q.", "(p and r) imp q.", EplCorrector::implications),
            habit(
                    "xor",
                    "p xor q.",
                    "not (p iff q).",
                    anywhere(
                            "#left xor #right",
                            (match, source) ->
                                    match.get("right").is("not") ? null : match.fill("not (#left iff #right)"))),
            habit(
                    "nand and nor",
                    "p nor q.",
                    "not (p or q).",
                    anywhere(
                            "#left #word:nand|nor #right",
                            (match, source) -> match.get("right").is("not")
                                    ? null
                                    : match.fill(
                                            "not (#left " + match.text("word").substring(1) + " #right)"))),
            guess(
                    "not after its formula",
                    "p and q not.",
                    "p and not q.",
                    anywhere(
                            "#formula not #end:.|)|and|or|imp|iff",
                            (match, source) -> match.fill(
                                    match.get("end").is(".", ")") ? "not #formula#end" : "not #formula #end"))),
            guess(
                    "a primitive of two words",
                    "hot soup or salad.",
                    "hot_soup or salad.\nhot and soup or salad.",
                    EplCorrector::twoWords),
            guess("a bracket left open", "(p or q.", "(p) or q.\n(p or q).", closing(".", "and", "or", "imp", "iff")));

    private final Function<Source, List<Diagnostic>> checker;

    EplCorrector(Function<Source, List<Diagnostic>> checker) {
        super(new Grammar<>(TOKENIZER, SLIPS, List.of()));
        this.checker = checker;
    }

    private static Slip<Source> sign(String word, String... signs) {
        return habit(
                        "a sign for " + word,
                        "p " + signs[0] + " q.",
                        "p " + word + " q.",
                        Rewrite.<Source>infix(word, signs))
                .because("EPL writes it '" + word + "'.");
    }

    /** Rewrites if and then as imp. The consequence extends to the end of the sentence, or of the brackets around the if. */
    private static List<String> implications(Phrase sentence, Source source) {
        Phrase inner = sentence.read(Rewrite.<Source>anywhere(
                        "( if #given+ then #result+ )", (match, unused) -> "(" + implication(match) + ")")
                .readings(sentence, source)
                .get(0));
        return Rewrite.inEach(
                        EplCorrector::sides,
                        Rewrite.<Source>whole("if #given+ then #result+", (match, unused) -> implication(match)))
                .readings(inner, source);
    }

    private static String implication(Match match) {
        return operand(match.get("given")) + " imp " + operand(match.get("result"));
    }

    private static List<Phrase> sides(Phrase sentence) {
        return sentence.split(sentence.tokens().stream()
                .map(Lexeme::text)
                .filter(text -> text.matches("-{3,}|\\."))
                .toArray(String[]::new));
    }

    private static List<String> conjunction(Phrase formulas, Source source) {
        List<Phrase> parts = formulas.split(",");
        return parts.size() == 1
                ? List.of()
                : List.of(parts.stream().map(EplCorrector::operand).collect(Collectors.joining(" and ")));
    }

    private static String operand(Phrase formula) {
        return formula.terms().size() == 1 || formula.matches("not #operand") ? formula.text() : "(" + formula + ")";
    }

    /** Two primitives on one line may be one name, or may lack a connective. */
    private static List<String> twoWords(Phrase formula, Source source) {
        return IntStream.range(1, formula.size())
                .mapToObj(at -> formula.part(at - 1, at + 1))
                .filter(pair -> pair.matches("#first:WORD #second:WORD")
                        && !pair.has(CONNECTIVES)
                        && pair.firstLine().size() == 2)
                .flatMap(pair ->
                        Stream.of("_", " and ").map(between -> formula.with(pair, Phrase.join(between, pair.terms()))))
                .toList();
    }

    @Override
    protected boolean endsBetween(Phrase sentence, Phrase rest) {
        return sentence.endsWith(".");
    }

    /** Returns no context for a rule, since the signs and variables of rules would be mistaken for slips. */
    @Override
    protected @Nullable Source context(Source source, int start, Phrase sentence) {
        return sentence.has("/=") ? null : source;
    }

    @Override
    protected List<Diagnostic> diagnose(Source source) {
        return checker.apply(source);
    }
}
