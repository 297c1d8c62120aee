package tlm.dialect.cgol;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tlm.source.Source;
import tlm.source.slips.SlipExamples;

class CgolSlipsTest {
    @TestFactory
    Stream<DynamicTest> eachRuleMendsItsExample() {
        return SlipExamples.of(CgolSlips.ALL, CgolCorrector.TOKENIZER, example -> Source.typed("", example.text()));
    }
}
