package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in the README and the manual. A dialogue is with the description last shown on its page. */
class DocsTest {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");

    private static final Map<String, String> EXTENSIONS =
            Map.of("tlm", ".tlm", "simple", ".sim", "logos", ".l", "epl", ".epl", "cgol", ".cgol");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesDoWhatTheyShow(Path page) throws IOException {
        Path program = Files.writeString(folder.resolve("example.tlm"), "");
        List<MatchResult> fences =
                FENCE.matcher(Files.readString(page)).results().toList();
        for (int i = 0; i < fences.size(); i++) {
            String body = fences.get(i).group(2);
            switch (fences.get(i).group(1)) {
                case "tlm", "simple", "logos", "epl", "cgol" -> {
                    program = folder.resolve(
                            "example" + EXTENSIONS.get(fences.get(i).group(1)));
                    describe(
                            program,
                            body,
                            i + 1 < fences.size() ? fences.get(i + 1).group(2) : "");
                }
                case "dialogue" -> assertThat(Script.replay(program, body)).isEqualTo(body);
                case "console" ->
                    assertThat(console(body.lines().findFirst().orElseThrow())).isEqualTo(body);
                default ->
                    assertThat(fences.get(i).group(1))
                            .as("what is not an example says so")
                            .isIn("text", "sh");
            }
        }
    }

    private static void describe(Path program, String description, String next) throws IOException {
        Files.writeString(program, description);
        if (!next.startsWith("error") && !next.startsWith("warning")) {
            assertThat(Script.replay(program, "")).isEmpty();
        }
    }

    /** A command, perhaps after a {@code printf} that feeds it. */
    private static String console(String line) {
        List<String> words = Pattern.compile("'[^']*'|\\S+")
                .matcher(line.replace("scripts/tlm", "tlm"))
                .results()
                .map(word -> word.group().replace("'", ""))
                .toList();
        String input = words.get(1).equals("printf") ? words.get(2).replace("\\033", "\033") : "";
        String[] args = words.subList(words.indexOf("tlm") + 1, words.size()).toArray(String[]::new);
        return line + "\n" + Tlm.run(Path.of(""), input, args).both();
    }
}
