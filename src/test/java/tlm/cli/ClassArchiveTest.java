package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ClassArchiveTest {
    /** Java would ignore the archive without a word, so a difference would only cost speed. */
    @Test
    void itIsMadeWithTheOptionsThatItIsUsedWith() throws IOException {
        assertThat(Files.readString(Path.of("scripts/jvm.options")) + Files.readString(Path.of("scripts/launch.sh")))
                .contains(ClassArchive.BINDING_OPTIONS);
    }
}
