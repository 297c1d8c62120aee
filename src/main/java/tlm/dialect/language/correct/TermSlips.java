package tlm.dialect.language.correct;

import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.oneAtATime;
import static tlm.source.slips.Slip.explained;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** The slips in a term: its quotes, its names and its lists. */
final class TermSlips {
    static final List<Slip<Surroundings>> ALL = List.of(
            habit("Prolog's anonymous variable", "@age(X,_)", "@age(X,#)", anywhere("_", "#")),
            habit(
                    "text in single quotes",
                    "@pet('Big Ben')",
                    "@pet(\"Big Ben\")",
                    anywhere("#quote:QUOTE", TermSlips::inDoubleQuotes)),
            habit("a hyphen in a name", "@pet(big-ben)", "@pet(big_ben)", TermSlips::withUnderscores),
            habit(
                    "a variable with a prime",
                    "$sub(N,1,N')",
                    "$sub(N,1,N1)",
                    anywhere("#variable:VARIABLE '", "#variable1")),
            habit(
                    "a star for anything",
                    "@age(X,*)",
                    "@age(X,#)",
                    anywhere("#before:(|, *|? #after:)|,", "#before##after")),
            explained(
                    "a pair in round brackets",
                    "@total([(a,1)],N)",
                    "[ ( #first+ , #second+ )",
                    "A pair needs a <functor> before its brackets, as in pair(ann,4)."),
            guess(
                    "a name in quotes",
                    "@pet(\"Rex\")",
                    "@pet(rex)",
                    Rewrite.<Surroundings>anywhere("#quote:QUOTE", TermSlips::asName)
                            .or(TermSlips::eachAsName)),
            guess(
                    "a number in quotes",
                    "@age(rex,\"5\")",
                    "@age(rex,5)",
                    anywhere(
                            "#quote:QUOTE",
                            (match, around) -> match.token("quote").content().matches("-?\\d+")
                                    ? match.token("quote").content()
                                    : null)),
            guess("spaces for commas", "@total([1 2 3],N)", "@total([1,2,3],N)", TermSlips::withCommas),
            guess(
                    "a name of two words",
                    "@pet(big ben)",
                    "@pet(big_ben)",
                    anywhere(
                            "#first:WORD #second:WORD",
                            (match, around) -> match.whole().text().matches("\\p{Ll}\\w* \\p{Ll}\\w*")
                                    ? match.fill("#first_#second")
                                    : null)),
            guess(
                    "a comma for the bar",
                    "@total([H,T],N)",
                    "@total([H|T],N)",
                    oneAtATime("[ #items+ , #rest:VARIABLE ]", "[#items|#rest]")),
            guess(
                    "another sign for the bar",
                    "@total([H;T],N)",
                    "@total([H|T],N)",
                    anywhere("[ #items+ ;|:|/ #rest ]", "[#items|#rest]")),
            guess(
                    "a list in round brackets",
                    "@total((1,2),N)",
                    "@total([1,2],N)",
                    oneAtATime("#before:(|, ( #items* )", "#before[#items]")),
            guess(
                    "a number in the other argument's place",
                    "@age(5,X)",
                    "@age(X,5)",
                    Rewrite.<Surroundings>oneAtATime("( #a:NUMBER , #b:VARIABLE|WORD )", "(#b,#a)")
                            .or(oneAtATime("( #a:VARIABLE|WORD , #b:NUMBER )", "(#b,#a)"))
                            .when((sentence, around) -> sentence.count("(") == 1)));

    private TermSlips() {}

    /**
     * Puts a text in double quotes in place of single ones. One character is left alone, since that is a valid
     * asciicode.
     */
    private static @Nullable String inDoubleQuotes(Match match, Surroundings around) {
        return match.text("quote").matches("'[^\\\\\"]{2,}'")
                ? '"' + match.token("quote").content() + '"'
                : null;
    }

    /** Joins the words of a name with underscores. The first word may be a topic's, and begin with its mark. */
    private static List<String> withUnderscores(Phrase sentence, Surroundings around) {
        List<Phrase> hyphens = IntStream.range(2, sentence.size())
                .mapToObj(at -> sentence.part(at - 2, at + 1))
                .filter(three -> three.matches("#first:WORD - #second:WORD")
                        && three.from(1).isJoinedOn()
                        && three.from(2).isJoinedOn())
                .map(three -> three.part(1, 2))
                .toList();
        return sentence.with(hyphens, hyphen -> List.of("_"));
    }

    private static @Nullable String asName(Match match, Surroundings around) {
        String content = match.token("quote").content();
        return content.matches("\\p{L}[\\w ]*")
                ? content.toLowerCase(Locale.ROOT).replace(' ', '_')
                : null;
    }

    private static List<String> eachAsName(Phrase sentence, Surroundings around) {
        return sentence.find("#quote:QUOTE").stream()
                .flatMap(match ->
                        Stream.ofNullable(asName(match, around)).map(name -> sentence.with(match.whole(), name)))
                .toList();
    }

    private static List<String> withCommas(Phrase sentence, Surroundings around) {
        List<Phrase> gaps = IntStream.range(1, sentence.size())
                .mapToObj(at -> sentence.part(at - 1, at + 1))
                .filter(pair -> pair.tokens().stream()
                        .noneMatch(token ->
                                token.kind() == Kind.SIGN || token.text().matches("[$@!].*")))
                .map(pair -> pair.part(0, 1))
                .toList();
        return List.of(sentence.with(gaps, item -> List.of(item + ",")).get(0).replaceAll("(?<=\\w),\\s(?=\\w)", ","));
    }
}
