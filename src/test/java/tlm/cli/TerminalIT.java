package tlm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.Tools;
import tlm.cli.io.Host;
import tlm.dos.Glyphs;

/** The packaged product in a real terminal. */
class TerminalIT {
    private static final String FLOOD = "$repeat ($show($quote:\"on and on\"),$nl) $until ($zap)";

    @TempDir
    Path folder;

    @BeforeAll
    static void build() {
        Shell.build();
    }

    @BeforeEach
    void requireTmux() {
        Tools.require("tmux");
    }

    @Test
    void anUnmarkedPasteKeepsItsShapeAndEveryScriptKeepsTheFrame() throws IOException {
        String text = "  one\n  हिंदी ที่ ㄅㄆ \u1112\u1161\u11AB e\u0301\n  three";
        try (Tmux terminal = new Tmux(folder, 80, 25)) {
            terminal.start("sh -c '$TLM new.tlm; true'").sees("NEW.TLM").tmux("set-buffer", text);
            terminal.tmux("paste-buffer");
            assertThat(terminal.sees("║  three", "ที่ ㄅㄆ").screen().lines().filter(line -> line.startsWith("║")))
                    .allMatch(line -> line.endsWith("║") && Glyphs.width(line) == 80);
            terminal.press("F2").sees("Saved ");
            assertThat(folder.resolve("new.tlm"))
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(text);
            terminal.press("M-f u").sees("Stopped").type("fg").press("Enter").sees("NEW.TLM");
            terminal.press("M-X").isBackAtTheShell("0");
        }
    }

    @Test
    void aWholeVisit() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            List<String> rows = tmux.start("\"$TLM\"")
                    .sees("DRINKS.TLM", "Alt-P-Log")
                    .screen()
                    .lines()
                    .toList();
            assertThat(rows).hasSize(25);
            assertThat(rows.subList(0, 24)).allMatch(row -> row.length() == 80);
            assertThat(rows.get(3)).isEqualTo("╔" + "═".repeat(32) + "<description>" + "═".repeat(33) + "╗");
            assertThat(rows.get(4)).startsWith("║Line 1     Col 1     DRINKS.TLM  Indent  Insert ");
            assertThat(rows.get(16))
                    .isEqualTo("┌─────────────<question>──────────────┐┌───────────────<answer>s───────────────┐");
            assertThat(tmux.tmux("capture-pane", "-p", "-e")).contains("\033[44m");

            tmux.press("M-p Down Enter")
                    .sees("│Printer   Off│", "│LOG file  On │")
                    .escapeTo("F9-Search");
            tmux.press("F9")
                    .sees("Who->ada", "Alt-W-Why")
                    .press("Space")
                    .sees("Who->cleo", "<search> completed.", "Enter-Back")
                    .press("Enter")
                    .sees("F2-Save");
            tmux.type("$topic @hit({$asciicode;$scancode}) $para @hit $rule @hit(K) $if $key(K). $end_para")
                    .press("Enter F6 C-y")
                    .type("@hit(Which).");
            tmux.press("F9").sees("waits for a key").press("M-F10").sees("Which->^113^", "F9-Search");
            tmux.press("M-x")
                    .sees("Save the changes to DRINKS.TLM?")
                    .press("y")
                    .sees("File name (.TLM):")
                    .type("mine")
                    .press("Enter")
                    .isBackAtTheShell("0.");
        }
        assertThat(folder.resolve("mine.tlm")).content().startsWith("$topic @hit(");
        assertThat(folder.resolve("PROLOG.LOG")).hasContent("""
                @likes(Who,tea).
                Parsing...
                Searching...
                Who->ada
                Who->cleo
                2 <answer>s.
                <search> completed.
                @hit(Which).
                Parsing...
                Searching...
                Which->^113^
                One <answer>.
                <search> completed.
                """);
    }

    @Test
    void aProofAndASteppedSearch() throws IOException {
        Files.writeString(
                folder.resolve("a.sim"),
                "moon orbits earth\nx nearby y if x orbits y\n/* ? Which (x x nearby earth) */\n");
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\" a.sim")
                    .sees("Alt-P-Log")
                    .press("M-w")
                    .sees(" Why: moon ", "└─moon nearby earth  (rule, line 2)", "└─moon orbits earth  (fact, line 1)");
            tmux.press("Left").sees("[+1]").press("Enter").sees("F9-Search");
            tmux.press("F8").sees("CALL: x nearby earth").press("F8").sees("CALL: x orbits earth", "y = earth");
            tmux.press("c").sees(" Bytecode ", "execute").press("c F8").sees("RETURN: moon orbits earth", "Line 1 ");
            tmux.press("BSpace")
                    .sees("step 2 of 3")
                    .press("r")
                    .sees("F9-Search")
                    .press("M-x")
                    .isBackAtTheShell("0.");
        }
    }

    @Test
    void aLessonFromItsPageToTheNext() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\"")
                    .sees("Alt-P-Log")
                    .press("M-h l")
                    .sees(" 1  A first fact")
                    .press("Enter")
                    .sees("A program in <Language> is a description")
                    .escapeTo("PETS.TLM");
            tmux.press("M-k").sees("Not yet: 0 of 2", "expected Yes.");
            tmux.press("Down Down")
                    .type("$rule @pet(tom). $rule @pet(bubbles). ")
                    .press("M-k")
                    .sees("Well done");
            tmux.press("n").sees("Save the changes to PETS.TLM?").press("n").sees("Questions with variables");
        }
    }

    @Test
    void aFloodCanBeResizedAndStopped() throws IOException {
        Files.writeString(folder.resolve("a.tlm"), "/* ? " + FLOOD + " */");
        try (Tmux tmux = new Tmux(folder, 80, 24)) {
            assertThat(tmux.start("\"$TLM\" a.tlm")
                            .sees("A.TLM", "Alt-P-Log")
                            .screen()
                            .lines()
                            .toList()
                            .get(15))
                    .contains("<question>");
            tmux.press("F9").sees("║on and on").tmux("resize-window", "-x", "50", "-y", "20");
            tmux.sees("Please enlarge").tmux("resize-window", "-x", "100", "-y", "30");
            tmux.sees(" ".repeat(10) + "║on and on")
                    .press("M-p")
                    .sees("LOG file")
                    .escapeTo("Esc stops it")
                    .escapeTo("<search> stopped.");
            tmux.press("M-x").isBackAtTheShell("0.");
        }
    }

    @Test
    void aLocaleWithoutUtf8GetsPlainFramesAndNoColorIsObeyed() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("LC_ALL=C NO_COLOR=1 \"$TLM\"").sees("+====", "|Line 1", "Alt-P-Log");
            assertThat(tmux.tmux("capture-pane", "-p", "-e"))
                    .matches("\\p{ASCII}*")
                    .doesNotContain("\033[44m");
        }
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143.", "HUP, 129.", "INT, 130."})
    void aSignalLeavesTheTerminalAndTheTextWhole(String signal, String status) throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\" new.tlm")
                    .sees("NEW.TLM")
                    .type("precious")
                    .sees("precious")
                    .signal(signal);
            tmux.isBackAtTheShell(status)
                    .start("\"$TLM\"")
                    .sees("unsaved changes")
                    .press("r")
                    .sees("║precious", "NEW.TLM");
        }
    }

    @Test
    void aKilledCopyLeavesItsTextAndARunningOneKeepsItsOwn() throws IOException {
        try (Tmux one = new Tmux(folder, 80, 25);
                Tmux other = new Tmux(folder, 80, 25)) {
            one.start("\"$TLM\" a.tlm").sees("A.TLM").type("precious");
            Tools.await(
                    "a draft",
                    () -> Shell.run(folder, Map.of(), "", List.of("sh", "-c", "cat .state/tlm/recovery/*.txt"))
                            .out(),
                    text -> text.endsWith("precious"));
            other.start("\"$TLM\" a.tlm")
                    .sees("A.TLM", "F9-Search")
                    .press("M-x")
                    .isBackAtTheShell("0.");
            ProcessHandle victim = one.child();
            victim.destroyForcibly();
            victim.onExit().join();
            other.start("\"$TLM\" a.tlm").sees("unsaved changes").press("r").sees("║precious");
        }
    }

    @Test
    void suspendingGivesTheTerminalBackUntilFg() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\"").sees("DRINKS.TLM").press("M-f u").isBackAtTheShell("148.");
            tmux.type("fg")
                    .press("Enter")
                    .sees("DRINKS.TLM")
                    .press("F9 Space")
                    .sees("<search> completed.")
                    .signal("TSTP");
            tmux.isBackAtTheShell("148.")
                    .type("fg")
                    .press("Enter")
                    .sees("Who->cleo")
                    .press("M-x")
                    .isBackAtTheShell("0.");
        }
    }

    @Test
    void keysTypedDuringStartUpAreKeptAndPastesAreText() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("echo 'go''ing'; \"$TLM\" a.tlm")
                    .sees("going")
                    .type("  early")
                    .sees("║  early")
                    .tmux("set-buffer", "\npasted");
            tmux.tmux("paste-buffer", "-p");
            tmux.sees("║pasted").press("C-s C-q s").sees("Line 2     Col 1 ");
        }
    }

    @Test
    void thePromptPausesStopsAndReadsKeys() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\" repl")
                    .sees("<question>:")
                    .type("($number:N=1;$number:N=2;$number:N=3)")
                    .press("Enter")
                    .sees("N->1", "Esc to stop");
            tmux.press("Space").sees("N->2", "Esc to stop").escapeTo("2 <answer>s.\n<question>:");
            tmux.type("$show($quote:\"r\\n\"),$repeat () $until ($zap)")
                    .press("Enter")
                    .sees("\nr\n")
                    .press("C-c")
                    .sees("Stopped.\n<question>:");
            tmux.type("$get({a}:X),$show($quote:\"k\\n\"),$key(K)")
                    .press("Enter")
                    .sees("\n{a}:")
                    .type("b")
                    .press("Enter")
                    .sees("found the <name> b")
                    .type("a")
                    .press("Enter")
                    .sees("\nk\n");
            tmux.press("F7")
                    .sees("K->^65^, X->a\nOne <answer>.\n<question>:")
                    .press("C-d")
                    .isBackAtTheShell("0.");
        }
    }

    @Test
    void ctrlCEndsKeysAndABatchRun() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\" keys")
                    .sees("Press keys")
                    .press("S-F1")
                    .sees("Shift-F1 84 0 ^84^")
                    .press("C-s C-c")
                    .sees("Ctrl-S 31 19")
                    .isBackAtTheShell("0.");
            tmux.start("\"$TLM\" run -q '$repeat ($key(K),$expand(K)) $until ($zap)'")
                    .press("q Enter")
                    .sees("$scancode}:q")
                    .press("C-c")
                    .isBackAtTheShell("130.");
        }
    }

    /** A terminal that answers no query is as good as any, because none is sent. */
    @Test
    void nothingIsAskedOfTheTerminal() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.tmux("pipe-pane", "cat >" + folder.resolve("bytes"));
            tmux.start("\"$TLM\"")
                    .sees("DRINKS.TLM")
                    .press("F9 Space")
                    .sees("completed")
                    .press("M-x")
                    .isBackAtTheShell("0.");
            assertThat(folder.resolve("bytes"))
                    .content(UTF_8)
                    .contains("\033[?1049h")
                    .doesNotContainPattern("\033\\[[?>=]?[0-9;]*([cnt]|\\$p)|\033\\[\\?u|\033P|\005");
        }
    }

    @Test
    void withoutItsNativeLibraryItSaysWhatToDo() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start(
                            "TLM_JAVA_OPTIONS='-Djna.boot.library.path=nowhere -Djna.nounpack=true -Djna.nosys=true' \"$TLM\"")
                    .sees("cannot be loaded", "tlm repl FILE")
                    .isBackAtTheShell("1.");
        }
    }

    @Test
    void anInternalErrorLeavesTheTerminalAndTheTextWhole() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            Path target = Path.of("target").toAbsolutePath();
            Files.writeString(
                    folder.resolve("faulty"),
                    "exec java -cp '%s/tlm.jar:%1$s/test-classes' '%s' a.tlm"
                            .formatted(target, Faulty.class.getName()));
            tmux.start("sh faulty")
                    .sees("A.TLM")
                    .type("precious")
                    .sees("precious")
                    .type("¤")
                    .sees("tlm: internal error")
                    .isBackAtTheShell("1.");
            assertThat(tmux.screen()).doesNotContain("Exception:", "\tat ");
            tmux.start("\"$TLM\"").sees("unsaved changes").press("r").sees("║precious¤");
        }
    }

    @Test
    void aTerminalThatClosesLeavesTheText() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            ProcessHandle product = tmux.start("\"$TLM\" a.tlm")
                    .sees("A.TLM")
                    .type("precious")
                    .sees("precious")
                    .child();
            tmux.tmux("respawn-pane", "-k");
            product.onExit().join();
            tmux.sees("shell>")
                    .start("\"$TLM\"")
                    .sees("unsaved changes")
                    .press("r")
                    .sees("║precious");
        }
    }

    /** The product, with an output that breaks the first time that it is given one rare character. */
    static final class Faulty extends FileOutputStream {
        private boolean broken;

        private Faulty() {
            super(FileDescriptor.out);
        }

        public static void main(String[] args) {
            Host real = Host.process();
            System.exit(Main.execute(
                    new Host(
                            real.in(),
                            new Faulty(),
                            real.err(),
                            real.folder(),
                            real.environment(),
                            true,
                            real.terminal(),
                            real.clock()),
                    args));
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (!broken && new String(bytes, offset, length, UTF_8).contains("¤")) {
                broken = true;
                throw new IllegalStateException();
            }
            super.write(bytes, offset, length);
        }
    }

    @Test
    void simpleHasAPromptWhoseChangesAreSaved() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\" --log --trace pets.sim")
                    .sees("PETS.SIM", "│&. ")
                    .press("F6")
                    .type("Add (Ann keeps cat)")
                    .press("Enter")
                    .sees("│Ann keeps cat");
            tmux.type("Which (x Ann keeps x)")
                    .press("Enter")
                    .sees("FAIL: Ann keeps X", "F9-Search")
                    .press("M-x y")
                    .isBackAtTheShell("0.");
        }
        assertThat(folder.resolve("pets.sim")).hasContent("Ann keeps cat\n");
        assertThat(folder.resolve("PROLOG.LOG"))
                .content()
                .startsWith(
                        "&.Add (Ann keeps cat)\n&.Which (x Ann keeps x)\nCALL: Ann keeps X\nRETURN: Ann keeps cat\ncat\n");
    }

    @Test
    void typingStopAtThePromptOfLogosEndsAStream() throws IOException {
        try (Tmux tmux = new Tmux(folder, 80, 25)) {
            tmux.start("\"$TLM\" repl --lang logos").sees("<<<");
            tmux.type("loop :- loop. write(running,nl), loop?").press("Enter").sees("\nrunning");
            tmux.type("stop").press("Enter").sees("Stopped.\n<<<");
            tmux.type("exit.").press("Enter").isBackAtTheShell("0.");
        }
    }
}
