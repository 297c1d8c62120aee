package tlm.dialect.simple;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.cli.Tlm;
import tlm.ide.help.Manual;

class SimpleTest {
    @TempDir
    Path folder;

    private Tlm run(String program, String... commands) throws IOException {
        Files.writeString(folder.resolve("a.sim"), program);
        return Tlm.run(
                folder,
                "",
                Stream.concat(
                                Stream.of("run", "a.sim"),
                                Stream.of(commands).flatMap(command -> Stream.of("-q", command)))
                        .toArray(String[]::new));
    }

    /** The section sign marks the place. A line that begins with {@code &.} is typed at the prompt. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            x fond if Not §(x likes y         # This ( needs a closing bracket
            Ann has §(a (b c)                 # This ( needs a closing bracket
            Ann has §(a|b                     # This ( needs a closing bracket
            Ann has (a b)§)                   # This ) has no (
            Ann has (a§|b c)                  # Just one thing must come between
            Ann has §"a b                     # needs another
            Ann likes ice §cream              # too many words
            Ann §x Bob                        # The name of a relation belongs here
            §!                                # Something is missing
            Ann §and Bob like Cy              # write two sentences
            x fond if x likes y §and and y ok # is missing after this
            x fond if §either x a or x b      # in brackets of their own
            x fond if (§either x a)           # needs an or
            x fond if (§forall x a)           # needs a then
            x fond if §SUM (x 1)              # SUM is used like this
            §SUM (a b c)                      # SUM is built in
            §Which x x likes Bob              # This command is written like this: Which (
            &.Which (§x likes Bob)            # needs a pattern
            &.Which (§Ann likes x)            # Which needs a pattern
            &.Which (§x furry)                # Which needs a pattern
            &.Which (§SUM (1 2 x))            # Which needs a pattern
            &.Which (§x likes y and y likes x)# Which needs a pattern
            &.Which (x Ann §Likes x)          # No definition for relation Likes: did you mean likes?
            &.Which (x §SUM (2 2))            # SUM is used like this
            &.Which (§x y x likes y)          # to be in brackets
            &.Which (x x Is-All (§y likes Bob)) # needs a pattern
            &.Which (x x §ON y)               # Too many variables
            &.Does (Ann likes Bob §And a b)   # write this word as and.
            &.Does (§NOT (Ann likes Bob))     # write this word as Not.
            &.Does (Ann §not likes Bob)       # in front of a whole condition
            &.Add (Cy likes Bob§.)            # leave out this . mark
            &.§WHICH (x x likes Bob)          # did you mean Which?
            &.§Wich (x x likes Bob)           # did you mean Which?
            &.§Ann likes Cy                   # such as Add (Ann likes Cy)
            &.Delete (§Cy likes Ann)          # no such sentence
            &.Add §0 (a b)                    # Sentences are numbered
            &.Load §none                      # I cannot load none.sim: no such file
            &.Save §../out                    # outside the program's folder
            &.Which (x (V (N 1)) §names x)    # must begin with its starting point
            &.Which (x ((0 0) (Q 1)) §names x)# Each step of a picture-plan
            &.Which (x ((0 0) (N 1001)) §names x) # A picture may be 1000 steps
            """)
    void aMistakeGetsOneSentenceAndItsPlace(String marked, String words) throws IOException {
        boolean typed = marked.startsWith("&.");
        String text = marked.replace("§", "").replaceFirst("^&\\.", "");
        Tlm run = typed ? run("Ann likes Bob", text) : run("Ann likes Bob\n" + text + "\nBob likes (x y)\n");
        String place = (typed ? "<question>:1:" : "a.sim:2:") + (marked.indexOf('§') + (typed ? -1 : 1));
        assertThat(run.diagnostics())
                .singleElement()
                .asString()
                .startsWith(place + ": error: ")
                .contains(words)
                .doesNotContainPattern("\\. [A-Z]");
        assertThat(new Manual()
                        .entryForMessage(
                                new SimpleDialect().helpPages(),
                                run.diagnostics().get(0)))
                .isPresent();
    }

    @Test
    void saveAndLoadGiveTheSameProgram() throws IOException {
        String program = Files.readString(Path.of("samples/turtle.sim"))
                + Files.readString(Path.of("src/test/resources/programs/sentences.sim"));
        Tlm run = run(
                program,
                "Add (Kill all)",
                "Add (a ends .)",
                "Add (Load up)",
                "Accept says (if and) (or 1) end",
                "List all",
                "Save My.Copy",
                "Load my.copy",
                "List all",
                "Kill all",
                "Load my.copy.SIM",
                "List all");
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("\"Kill\" all", "if\n    ")
                .isEqualTo(Files.readString(folder.resolve("My.Copy.sim")).repeat(3));
    }

    @Test
    void filesStayInsideTheFolderAndDoNotLoadThemselves(@TempDir Path outside) throws IOException {
        Files.createSymbolicLink(folder.resolve("dangling.sim"), outside.resolve("made.sim"));
        Files.createSymbolicLink(folder.resolve("away"), outside);
        assertThat(run("a b", "Save dangling", "Save away/made", "Save \"" + outside + "/made\"")
                        .diagnostics())
                .hasSize(3);
        assertThat(outside).isEmptyDirectory();
        assertThat(run("Load a").diagnostics()).singleElement().asString().contains("being loaded already");
    }

    @Test
    void checkingRunsNothingAndWarnsOfAMisspelling() throws IOException {
        Files.writeString(folder.resolve("a.sim"), "a likes b\nx happy if x liks y\nSave made\nWhich (x x happy)");
        Tlm run = Tlm.run(folder, "", "check", "a.sim");
        assertThat(run.both()).startsWith("a.sim:2:14: warning: No definition for relation liks: did you mean likes?");
        assertThat(run.status()).isZero();
        assertThat(folder.resolve("made.sim")).doesNotExist();
    }

    @Test
    void thePromptCountsOpenBrackets() {
        assertThat(Tlm.run(folder, "Add (a b\n(c\nd))\nwhich(x : a b x)\n", "repl", "--lang", "simple")
                        .both())
                .isEqualTo("&.Add (a b\n1.(c\n2.d))\n&.which(x : a b x)\n(c d)\nNo (more) answers\n&.\n");
    }

    @Test
    void sentencesAddedOneAtATimeAreFoundByEitherArgument() throws IOException {
        String commands = IntStream.range(0, 20_000)
                .mapToObj(i -> "Add (n%d to m%1$d)\nDoes (x to m%1$d and x to y and y EQ m%1$d)\n".formatted(i))
                .collect(Collectors.joining());
        assertThat(run(commands).both().equals("Yes\n".repeat(20_000))).isTrue();
    }

    @Test
    void listsNestUpToTheLimit() throws IOException {
        IntFunction<String> nested = depth -> "(".repeat(depth) + "a" + ")".repeat(depth);
        assertThat(run(nested.apply(10_000) + " deep", "Which (x x deep)").both())
                .isEqualTo(nested.apply(10_000) + "\n");
        assertThat(run(nested.apply(10_005) + " deep").diagnostics())
                .singleElement()
                .asString()
                .contains("10,000 deep");
    }

    @Test
    void likelySlipsAreWarnedOf() throws IOException {
        Tlm run = run(
                "a likes b\nWich (x x likes b)\nLst all\nOdd (1 3 5)\nx sad if x likes y\n  y likes x\nWhich (z a likes b)\nWhich (who who likes a)");
        assertThat(run.diagnostics())
                .map(line -> line.replaceFirst(": warning.*", ""))
                .containsExactly("a.sim:2:1", "a.sim:3:1", "a.sim:6:3", "a.sim:7:8", "a.sim:8:8");
        assertThat(run.status()).isZero();
    }

    @Test
    void aLaterMistakeDoesNotHideAnOpenBracket() throws IOException {
        assertThat(run("x sad if Not (x likes y\na likes b\nc likes \"tea").diagnostics())
                .map(line -> line.replaceFirst(": error.*", ""))
                .containsExactly("a.sim:1:14", "a.sim:3:9");
    }

    @Test
    void loadingAfterADeleteBringsBackTheOrder() throws IOException {
        assertThat(run("a has b\nc has d", "Save copy", "Delete has 1", "Add (e has f)", "Load copy", "List has")
                        .both())
                .isEqualTo("e has f\na has b\nc has d\n");
    }

    @Test
    void aLineSeparatorEndsASentence() throws IOException {
        Files.writeString(folder.resolve("a.sim"), "a p\u2028b p\u2028x q if x p");
        assertThat(Tlm.run(folder, "", "run", "a.sim", "-q", "Which (x x q)").both())
                .isEqualTo("a\nb\n");
    }

    @Test
    void loadingAModuleTwiceIsErrorTwelve() throws IOException {
        Files.writeString(folder.resolve("POND.LOG"), "pond-mod (reed) () ((reed tall)) CLMOD");
        Files.writeString(folder.resolve("a.sim"), "((\"?ERROR?\" X Y) (PP X Y))");
        assertThat(Tlm.run(folder, "", "run", "a.sim", "-q", "LOAD POND LOAD POND")
                        .both())
                .isEqualTo("12 (LOAD POND)\n");
    }
}
