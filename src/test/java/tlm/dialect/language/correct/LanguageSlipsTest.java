package tlm.dialect.language.correct;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tlm.dialect.language.correct.Surroundings.Position;
import tlm.source.slips.Phrase;
import tlm.source.slips.SlipExamples;

class LanguageSlipsTest {
    private static final Topics TOPICS = new Topics(
            LanguageCorrector.TOKENIZER.read("$topic @pet($name) $topic @age($name,$number) $rule @age(rex,5)."));

    @TestFactory
    Stream<DynamicTest> eachRuleMendsItsExample() {
        return SlipExamples.of(
                LanguageCorrector.SLIPS,
                LanguageCorrector.TOKENIZER,
                example -> new Surroundings(positionOf(example), TOPICS, example));
    }

    private static Position positionOf(Phrase example) {
        if (example.startsWith("$topic", "topic", "$map", "$para")) {
            return Position.DECLARATION;
        }
        return example.startsWith("$rule", "$fact") ? Position.OUTSIDE_PARAGRAPH : Position.QUESTION;
    }
}
