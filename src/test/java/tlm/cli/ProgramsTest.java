package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program in the resources ends with a comment that holds its own {@link Script}. */
class ProgramsTest {
    private static final String OPENING = " dialogue\n";

    static List<Path> programs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/programs"))) {
            return files.filter(file -> !file.toString().endsWith(".dat"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void saysWhatItsCommentSays(Path program) throws IOException {
        String text = Files.readString(program);
        String dialogue = text.substring(
                text.indexOf(OPENING) + OPENING.length(), text.stripTrailing().lastIndexOf('\n') + 1);
        // In a comment of CGOL, a dollar needs a question mark before it.
        dialogue = program.toString().endsWith(".cgol") ? dialogue.replace("?$", "$") : dialogue;
        assertThat(Script.replay(program, dialogue)).isNotEmpty().isEqualTo(dialogue);
    }
}
