package tlm.dialect.epl;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tlm.source.Source;
import tlm.source.slips.SlipExamples;

class EplSlipsTest {
    @TestFactory
    Stream<DynamicTest> eachRuleMendsItsExample() {
        return SlipExamples.of(EplCorrector.SLIPS, EplCorrector.TOKENIZER, example -> Source.typed("", example.text()));
    }
}
