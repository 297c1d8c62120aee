package tlm.dialect.simple.correct;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tlm.dialect.simple.syntax.FileParser;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.Diagnostics;
import tlm.source.Source;
import tlm.source.slips.SlipExamples;
import tlm.vm.Cancellation;

class SimpleSlipsTest {
    private static final Vocabulary WORDS = new Vocabulary(Vocabulary.sentencesOf(FileParser.parse(
            Source.typed("", "Ann plays chess\nAnn age 9\nReds team (Ann)"), new Diagnostics(), new Cancellation())));

    @TestFactory
    Stream<DynamicTest> eachRuleMendsItsExample() {
        return SlipExamples.of(
                SimpleCorrector.SLIPS,
                SimpleCorrector.TOKENIZER,
                example -> new Surroundings(WORDS, /* isTyped= */ example.startsWith("plays"), example));
    }
}
