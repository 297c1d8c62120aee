package tlm.source.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Makes a test of the example that each rule for a slip carries. */
public final class SlipExamples {
    private SlipExamples() {}

    public static <C> Stream<DynamicTest> of(List<Slip<C>> slips, Tokenizer tokenizer, Function<Phrase, C> context) {
        assertThat(slips).extracting(Slip::name).doesNotHaveDuplicates();
        return slips.stream()
                .map(slip -> dynamicTest(slip.name(), () -> {
                    Phrase example = tokenizer.read(slip.example());
                    String result = String.join("\n", slip.apply(example, context.apply(example)));
                    assertThat(result).as(slip.name()).isEqualToNormalizingWhitespace(slip.result());
                }));
    }
}
