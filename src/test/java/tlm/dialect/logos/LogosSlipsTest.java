package tlm.dialect.logos;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tlm.source.slips.SlipExamples;

class LogosSlipsTest {
    @TestFactory
    Stream<DynamicTest> eachRuleMendsItsExample() {
        return SlipExamples.of(LogosSlips.ALL, LogosCorrector.TOKENIZER, example -> Set.of("p", "q")::contains);
    }
}
