package tlm.vm.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tlm.cli.Tlm;
import tlm.vm.bytecode.Op;

/** Keeps the help page on bytecode in step with the instruction set and with the compilers. */
class BytecodePageTest {
    private static final Path PAGE = Path.of("src/docs/bytecode.md");
    private static final Pattern TABLE = Pattern.compile("(?m)^\\| Instruction .*\n\\| --- .*\n((?:\\|.*\n)+)");

    /** A program, and then a block with the command that lists it and the listing. */
    private static final Pattern EXAMPLE =
            Pattern.compile("(?m)^```\\w+\n([^`]*)```\n\n```text\n\\$ tlm disasm (\\S+)\n([^`]*)```");

    @Test
    void theTablesHaveOneRowForEachOpcodeWithItsOperands() throws IOException {
        List<String> formats = new ArrayList<>();
        for (Op opcode : Op.values()) {
            // Listings omit the site, and show a register alike whether it is read or written.
            formats.add(opcode.mnemonic() + " " + opcode.format.replace("s", "").replace('w', 'r'));
        }
        assertThat(TABLE.matcher(Files.readString(PAGE))
                        .results()
                        .flatMap(table -> table.group(1).lines()))
                .map(BytecodePageTest::formatOf)
                .containsExactlyInAnyOrderElementsOf(formats);
    }

    /** Turns a row that begins with {@code less a, b, ->l} into {@code less ool}. */
    private static String formatOf(String row) {
        String[] words = row.split("`", -1)[1].split(" ", 2);
        StringBuilder format = new StringBuilder(words[0] + " ");
        if (words.length > 1) {
            for (String operand : words[1].split(", ", -1)) {
                format.append(letterOf(operand));
            }
        }
        return format.toString();
    }

    private static char letterOf(String operand) {
        return switch (operand) {
            case "r" -> 'r';
            case "a", "b", "c", "d" -> 'o';
            case "n" -> 'n';
            case "->l" -> 'l';
            case "NAME", "KIND", "PORT" -> 'k';
            case "(...)" -> 'O';
            case "[...]" -> 'L';
            case "keep [...]" -> 'R';
            default -> throw new AssertionError("unknown operand: " + operand);
        };
    }

    @Test
    void theListingsAreWhatDisasmPrints(@TempDir Path folder) throws IOException {
        String page = Files.readString(PAGE);
        List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
        assertThat(examples)
                .isNotEmpty()
                .hasSameSizeAs(
                        page.lines().filter(line -> line.startsWith("$ tlm")).toList());
        for (MatchResult example : examples) {
            Files.writeString(folder.resolve(example.group(2)), example.group(1));
            assertThat(Tlm.run(folder, "", "disasm", example.group(2)).both()).isEqualTo(example.group(3));
        }
    }
}
