package tlm.source.slips;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.source.Lexing;

class TemplateTest {
    private static final Tokenizer TOKENIZER =
            new Tokenizer(Lexing.COMMENT, Tokenizer.NONE, "'[^']*'", "\\w+", "\\p{Lu}\\w*");

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            if #a+ then #b+       § IF p then (q then r)  § #b if #a § none
            if #a+ then #b+       § if p then (q then r)  § #b if #a § (q then r) if p
            #a+ , #b+             § f(1,2), g, h          § #b; #a   § g, h; f(1,2)
            #a+ , #b+             § f(1, g, h             § #a       § none
            #a* #v:VARIABLE       § X                     § [#a]#v   § []X
            #a #s:or||| #b        § p || q                § #s       § ||
            #a #s:WORD|NUMBER     § p 'q'                 § #s       § none
            #a+ .                 § p /* one. */ q.       § #a       § p /* one. */ q
            """)
    void matchesWholeTerms(String template, String text, String replacement, String result) {
        assertThat(TOKENIZER
                        .read(text)
                        .match(template)
                        .map(match -> match.fill(replacement))
                        .orElse("none"))
                .isEqualTo(result);
    }

    @Test
    void aMatchThatIsLeftAloneHidesNoOther() {
        Rewrite<String> rewrite = Rewrite.anywhere(
                "#a:WORD #b:WORD", (match, context) -> match.get("a").is("b") ? match.fill("#a#b") : null);
        assertThat(rewrite.readings(TOKENIZER.read("a b c /* b c */\n d"), "")).containsExactly("a bc /* b c */\n d");
    }
}
