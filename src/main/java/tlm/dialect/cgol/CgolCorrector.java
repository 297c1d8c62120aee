package tlm.dialect.cgol;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.source.Diagnostic;
import tlm.source.Source;
import tlm.source.slips.Corrector;
import tlm.source.slips.Grammar;
import tlm.source.slips.Phrase;
import tlm.source.slips.Tokenizer;

/** Finds the expression that a fault is in, and gives it CGOL's slips. */
final class CgolCorrector extends Corrector<Source> {
    static final Tokenizer TOKENIZER = new Tokenizer(
            "(?<![\\w)][ \\t]{0,9})%[^%$]*+%|%[^%$\\n]*+%",
            "(?<=^[ \\t]{0,40}|\\$[ \\t]{1,40})(?://|# ).*",
            "\"[^\"]*+\"|'[^']*+'|\\?.",
            "\\d+\\.\\d+|\\w+",
            Tokenizer.NONE);

    private final BooleanSupplier isCgol;
    private final Function<Source, List<Diagnostic>> checker;

    /** The function reads a program or a question, and carries out only what reading needs. */
    CgolCorrector(BooleanSupplier isCgol, Function<Source, List<Diagnostic>> checker) {
        super(new Grammar<>(TOKENIZER, CgolSlips.ALL, List.of()));
        this.isCgol = isCgol;
        this.checker = checker;
    }

    @Override
    protected boolean endsBetween(Phrase sentence, Phrase rest) {
        return sentence.endsWith("$");
    }

    @Override
    protected @Nullable Source context(Source source, int start, Phrase sentence) {
        return isCgol.getAsBoolean() && !CgolDialect.isLisp(source.name()) ? source : null;
    }

    @Override
    protected List<Diagnostic> diagnose(Source source) {
        return checker.apply(source);
    }
}
