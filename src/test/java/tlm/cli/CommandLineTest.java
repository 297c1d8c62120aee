package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String COUNTING = """
            $topic @from($number,$number)
            $para @from
            $rule @from(N,N).
            $rule @from(N,M) $if $add(N,1,K), @from(K,M).
            $end_para
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeProgram() throws IOException {
        Files.writeString(folder.resolve("Count Up.TLM"), COUNTING);
    }

    private Tlm run(String... args) {
        return Tlm.run(folder, "", args);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run ", "repl ", "check ", "disasm ", "keys "})
    void everyCommandHasHelpAndAVersion(String command) {
        assertThat(run((command + "--help").split(" ", -1)).out()).startsWith("Usage: tlm " + command);
        assertThat(run((command + "--version").split(" ", -1)).out()).startsWith("tlm ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                          | run needs a FILE
            run --bogus                  | Unknown option
            run none.tlm                 | cannot read none.tlm: no such file or folder
            run .                        | it is a folder
            run -q . --max-answers 0     | --max-answers takes
            run -q . --timeout -1        | --timeout takes
            run -q . --memory lots       | --memory takes
            run -q . --encoding ebcdic   | unknown encoding
            run -q . --lang cobol        | unknown language
            translate a.cgol --to c      | --to takes
            --log run -q .               | the command must come first
            check                        | FILE
            chek a.tlm                   | Did you mean 'tlm check'?
            run a.tlm @p                 | each question after -q
            new.tlm                      | needs a terminal
            """)
    void aWrongCommandLineIsExplained(String line, String complaint) {
        Tlm run = run(line.split(" ", -1));
        assertThat(run.err()).startsWith("tlm: ").contains(complaint);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void maxAnswersEndsAnEndlessQuestion() {
        Tlm run = run("run", "Count Up.TLM", "--max-answers", "2", "-q", "@from(5,N)");
        assertThat(run.both()).isEqualTo("N->5\nN->6\n2 <answer>s.\n");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@from(0,-1)",
                "$repeat () $until ($zap)",
                "$repeat ($term:_x=f(_x), $term:_y=f(_y)) $until ($non $term:_x=_y)"
            })
    void aTimeoutStopsAQuestionAndTheNextIsAnswered(String endless) {
        Tlm run = run("run", "Count Up.TLM", "--timeout", "0.01", "-q", endless, "-q", "$yes");
        assertThat(run.both()).matches("tlm: timeout: stopped at the time limit of 0.01 s.*\nYes.\nOne <answer>.\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aQuestionIsNeverTheNameOfAFileOfArguments() {
        assertThat(run("run", "-q", "@pom.xml").err()).contains("the end of the <question> expected, but found xml");
    }

    @Test
    void traceShowsEachCallIndentedByDepth() {
        assertThat(run("run", "Count Up.TLM", "--trace", "--max-answers", "1", "-q", "@from(0,1)")
                        .out())
                .isEqualTo(
                        "CALL: @from(0,1)\n  CALL: @from(1,1)\n  RETURN: @from(1,1)\nRETURN: @from(0,1)\nYes.\nOne <answer>.\n");
    }

    @Test
    void theLogGetsTheWholeDialogueAndIsAppendedTo() throws IOException {
        Files.writeString(folder.resolve("PROLOG.LOG"), "earlier\n");
        Tlm.run(folder, "tea\r\n", "run", "--log", "-q", "$get($name:X)");
        assertThat(folder.resolve("PROLOG.LOG"))
                .hasContent(
                        "earlier\n$get($name:X)\nSearching...\n{$name}:tea\nX->tea\nOne <answer>.\n<search> completed.\n");
    }

    @Test
    void aLogThatFailsSaysWhyAndTheRunGoesOn() throws IOException {
        Files.createDirectory(folder.resolve("PROLOG.LOG"));
        Tlm run = run("run", "--log", "-q", "$yes");
        assertThat(run.err()).contains("The log is off. Cannot write to PROLOG.LOG: is a directory.");
        assertThat(run.out()).startsWith("Yes.");
    }

    @Test
    void thePromptJoinsLinesAndOutlivesErrors() {
        Tlm run = Tlm.run(folder, "$add(1,\n2,X).\n\n@none\n$get($name:N)\nann\n$lt(1,\n", "repl", "Count Up.TLM");
        assertThat(run.out()).isEqualTo("""
                <question>: $add(1,
                        ... 2,X).
                X->3
                One <answer>.
                <question>:\s
                <question>: @none
                <question>: $get($name:N)
                {$name}:ann
                N->ann
                One <answer>.
                <question>: $lt(1,
                        ...\s
                """);
        assertThat(run.diagnostics()).hasSize(2);
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void checkGoesOnToTheNextFile() throws IOException {
        Files.write(folder.resolve("binary.tlm"), new byte[] {127, 'E', 'L', 'F', 0, 0, 1, 2});
        Files.writeString(folder.resolve("bad.tlm"), "$oops");
        Tlm run = run("check", "binary.tlm", "Count Up.TLM", "bad.tlm");
        assertThat(run.err()).contains("binary.tlm: it is a binary file").contains("bad.tlm:1:1: error");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void theListingShowsALastCallAndNoChoiceForASimpleTest() throws IOException {
        Files.writeString(folder.resolve("a.tlm"), """
                $topic @down($number,$name) $para @down
                $rule @down(N,R) $if { $lt(N,1) -> $name:R=done ; { $div(N,2,H,0) -> @down(H,R) ; $sub(N,1,M), @down(M,R) } }.
                $end_para""");
        assertThat(run("disasm", "a.tlm").out())
                .startsWith("@down/2\n  clause 1 at a.tlm:2\n")
                .contains(" less ", " guard ", " execute ", "=done")
                .doesNotContain(" try ", " call ");
    }

    @Test
    void keysShowsWhatNoProgramGetsWithDashes() {
        assertThat(Tlm.run(folder, "é\r\033[27;5;49~\003", "keys").out())
                .isEqualTo("é 0 130 'é'\nEnter 28 13 '\\13'\nCtrl-1 - - -\nCtrl-C 46 3 '\\3'\n");
    }
}
