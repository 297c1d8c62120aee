package tlm.dialect.epl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.cli.MarkedMistake;
import tlm.cli.Tlm;

class EplTest {
    @TempDir
    Path folder;

    private Tlm run(String program, String... more) throws IOException {
        Files.writeString(folder.resolve("a.epl"), program);
        return Tlm.run(
                folder,
                "",
                Stream.concat(Stream.of("run", "a.epl"), Stream.of(more)).toArray(String[]::new));
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("samples", name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            p and q§\\nr.                     # a full stop is missing
            p and q§                          # a full stop is missing
            p §q.                             # expected an operator
            p and §.                          # expected a formula
            p or §1.                          # but found '1'
            §(p or q.                         # never closed
            p or q§).                         # has no ( before it
            p. §/* q.                         # never closed
            p iff q §iff r.                   # iff does not associate
            p iff q §imp r.                   # iff does not associate
            p ----- q §----- r.               # does not associate
            §P or q.                          # a capital makes a variable
            §p /= q.                          # the left side of /=
            §([p],[q]).                       # needs /=
            ([p],[§true]) /= q.               # expected a primitive
            true ----- §P.                    # the conclusion of a rule
            §P ----- M /= P.                  # a premise is made of
            rule (§P) ----- M /= P.           # rule asks about
            §rule (([],[]) /= p).             # belongs in the premise
            """)
    void aMistakeGetsItsPlaceAndItsCause(String marked, String words) throws IOException {
        MarkedMistake mistake = new MarkedMistake(marked);
        mistake.isReportedBy(run(mistake.text()), "a.epl", words, new EplDialect());
    }

    @Test
    void aChangedRuleChangesTheLogicAndTheTree() throws IOException {
        String exclusive = sample("rules.epl")
                .replace(
                        "M /= (P and Rest) or M /= (Q and Rest)",
                        "M /= (P and not Q and Rest) or M /= (not P and Q and Rest)");
        assertThat(run(exclusive, "--tree", "-q", "p or q").both()).isEqualTo("""
                ([p],[q])
                ([q],[p])
                    p or q √
                  ┌───┴───┐
                  p     not p
                not q     q
                  O       O
                2 open (O), 0 closed (X)
                """);
    }

    @Test
    void whatWaitsIsLearntFromTheRules() throws IOException {
        String atOnce = sample("delay.epl")
                .replace("M /= (((P or Q) and Later) and false).", "M /= (Later and (P or Q) and Now).")
                .replace(
                        "M /= (Later and P and false) or M /= (Later and Q and false)",
                        "M /= (Later and P and Now) or M /= (Later and Q and Now)");
        assertThat(run("", "--delay", "-q", "(p or q) and r").both()).isEqualTo("([p,r],[])\n([q,r],[])\n");
        assertThat(run(atOnce, "-q", "(p or q) and r").both()).isEqualTo("([r,p],[])\n([r,q],[])\n");
    }

    @Test
    void premisesMayUseEveryConnective() throws IOException {
        String rules =
                "(primitive P iff primitive Q) and (primitive P imp ([P],[]) /= true) ----- M /= ((P or Q) and true). true ----- M /= true.";
        assertThat(run(rules, "-q", "a or b. c or not d. not e or not f.").both())
                .isEqualTo("([a],[])\n");
    }

    @Test
    void aWideTreeIsAnOutlineAndAHugeOneSaysSo() throws IOException {
        String name = "long".repeat(10);
        assertThat(run("", "--tree", "-q", name + " or not " + name).out())
                .endsWith("├─ " + name + "\n│  O\n└─ not " + name + "\n   O\n2 open (O), 0 closed (X)\n");
        assertThat(run("", "--tree", "-q", "(p or q) and ".repeat(12) + "false").both())
                .isEqualTo("The truth tree is too large to draw.\n");
        assertThat(run("", "--tree", "--max-answers", "1", "-q", "p or q").out())
                .startsWith("([p],[])\nThe truth tree is not drawn");
    }

    @Test
    void aLongConjunctionAndDeepNestingWork() throws IOException {
        List<String> names = IntStream.range(0, 5000).mapToObj(i -> "p" + i).toList();
        assertThat(run(String.join(" and ", names) + ".").both()).isEqualTo("([" + String.join(",", names) + "],[])\n");
        assertThat(run("p and ".repeat(200_000) + "q.").both()).isEqualTo("([p,q],[])\n");
        assertThat(run("not ".repeat(10_000) + "p.").both()).isEqualTo("([p],[])\n");
        assertThat(run("not ".repeat(10_001) + "p.").err()).contains("nested more than 10,000 deep");
        assertThat(run("(true ----- ".repeat(3000) + "true" + ")".repeat(3000) + ".")
                        .both())
                .isEqualTo("([],[])\n");
    }

    @Test
    void thePromptGoesOnToTheFullStopAndStopLeavesIt() {
        Tlm run = Tlm.run(folder, "p and\nnot stop and rule.\nP ----- M /= P.\nstop.\nq.\n", "repl", "--lang", "epl");
        assertThat(run.out())
                .isEqualTo("> p and\n  not stop and rule.\n([p,rule],[stop])\n> P ----- M /= P.\n> stop.\n");
        assertThat(run.err()).contains("a rule belongs in a file");
    }

    @Test
    void rulesThatCannotPrintOrDelayGetAWarning() throws IOException {
        assertThat(run("true ----- M /= (P and true).", "--delay").diagnostics())
                .hasSize(2)
                .allMatch(line -> line.contains("warning: these rules replace"));
    }

    @Test
    void rulesWithoutEndReachTheMemoryLimit() throws IOException {
        String limit = Tlm.memoryWithRoom(64);
        assertThat(run("M /= (not P) ----- M /= P. true ----- M /= true.", "--memory", limit, "-q", "p")
                        .err())
                .contains("out of memory in /=");
    }

    @Test
    void aTraceAndAListingShowTheRulesAtWork() throws IOException {
        assertThat(run("", "--trace", "-q", "not not p").out())
                .startsWith("CALL: ([],[]) /= (not not p and true)\n  CALL: ([],[]) /= (p and true)\n");
        assertThat(Tlm.run(folder, "", "disasm", "a.epl").out()).contains("clause 1 at rules.epl:", "get_struct");
    }

    @Test
    void itsOptionsAreRefusedForOtherLanguages() {
        Tlm run = Tlm.run(folder, "", "run", "--delay", "--lang", "logos", "-q", "a=a");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--delay does not apply to LOGOS");
    }
}
