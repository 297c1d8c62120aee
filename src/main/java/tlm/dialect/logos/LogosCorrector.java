package tlm.dialect.logos;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import tlm.source.Diagnostic;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.source.slips.Corrector;
import tlm.source.slips.Grammar;
import tlm.source.slips.Phrase;
import tlm.source.slips.Tokenizer;

/** Finds the sentence that a fault is in, and gives it LOGOS's slips. */
final class LogosCorrector extends Corrector<Predicate<String>> {
    static final Tokenizer TOKENIZER = new Tokenizer(
            Lexing.COMMENT + "|%.*",
            "(?<=^[ \\t]{0,40}|\\.[ \\t]{1,40})(?://|#).*",
            "'[^'\\n]*+'|\"[^\"\\n]*+\"|“[^”\\n]*+”",
            "\\w+",
            "[\\p{Lu}_]\\w*");

    private final Predicate<String> isDefined;
    private final Function<Source, List<Diagnostic>> checker;

    /** The predicate knows the names that are loaded. The function checks a program or a question. */
    LogosCorrector(Predicate<String> isDefined, Function<Source, List<Diagnostic>> checker) {
        super(new Grammar<>(
                TOKENIZER,
                LogosSlips.ALL,
                List.of(",", ".", ";", ":-", "|", "=", "->", "/\\", "\\/", "(", ")", "[", "]")));
        this.isDefined = isDefined;
        this.checker = checker;
    }

    @Override
    protected boolean endsBetween(Phrase sentence, Phrase rest) {
        return sentence.endsWith(".", "?") && !(rest.isJoinedOn() && sentence.openBrackets() > 0);
    }

    /** Finds the predicates at the starts of the program's lines, since a program that has an error has not been loaded. */
    @Override
    protected Predicate<String> context(Source source, int start, Phrase sentence) {
        return name -> isDefined.test(name)
                || (!source.isQuestion() && source.text().lines().anyMatch(line -> line.matches(name + "\\b.*")));
    }

    @Override
    protected List<Diagnostic> diagnose(Source source) {
        return checker.apply(source);
    }
}
