package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A dialogue with a program, as the test programs and the manual write it. A line {@code ? question} asks, {@code <
 * text} is typed for that question, and the other lines are expected: the output, then each diagnostic without its
 * place. Lines before the first question are what loading reports.
 */
final class Script {
    private Script() {}

    /** The dialogue with what really came in place of what was expected. */
    static String replay(Path program, String dialogue) {
        Path folder = program.toAbsolutePath().getParent();
        String name = program.getFileName().toString();
        List<String> atLoad = messages(Tlm.run(folder, "", "check", name));
        List<String> replayed = new ArrayList<>(
                dialogue.startsWith("? ")
                        ? atLoad.stream()
                                .filter(line -> line.startsWith("error"))
                                .toList()
                        : atLoad);
        for (String exchange : dialogue.split("(?m)^(?=\\? )", -1)) {
            if (exchange.startsWith("? ")) {
                List<String> asked = exchange.lines()
                        .filter(line -> line.startsWith("? ") || line.startsWith("< "))
                        .toList();
                Tlm run = Tlm.run(
                        folder, typed(asked), "run", name, "-q", asked.get(0).substring(2));
                List<String> messages = messages(run);
                assertThat(run.status())
                        .isEqualTo(messages.stream().anyMatch(line -> line.startsWith("error")) ? 1 : 0);
                replayed.addAll(asked);
                replayed.addAll(run.out().lines().toList());
                replayed.addAll(messages.subList(atLoad.size(), messages.size()));
            }
        }
        return replayed.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String typed(List<String> asked) {
        return asked.stream()
                .skip(1)
                .map(line -> line.substring(2).replace("\\e", "\033").replace("\\t", "\t") + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> messages(Tlm run) {
        return run.diagnostics().stream()
                .map(line -> line.replaceFirst(".*?:\\d+:\\d+: ", ""))
                .toList();
    }
}
