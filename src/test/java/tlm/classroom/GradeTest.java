package tlm.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.cli.Tlm;

class GradeTest {
    private static final String CHECKS = """
            # The teacher's own note.
            ? Which (x x pet)
            tom
            rex

            # Another.
            ? Does (rex pet)
            Yes
            """;

    @TempDir
    Path folder;

    private Tlm grade(String checks, Map<String, String> files, String... options) throws IOException {
        Files.writeString(folder.resolve("checks.dat"), checks);
        List<String> words = new ArrayList<>(List.of("grade"));
        words.addAll(List.of(options));
        words.addAll(List.of("--", "checks.dat"));
        for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
            words.add(file.getKey());
        }
        return Tlm.run(folder, "", words.toArray(String[]::new));
    }

    @Test
    void theTableHasTheFirstDifferenceOfEachFile() throws IOException {
        Tlm run = grade(
                CHECKS,
                Map.of(
                        "a.sim",
                        "rex pet\ntom pet",
                        "b.sim",
                        "rex pet",
                        "c.sim",
                        "rex pet\ntom pet\ntom pet",
                        "d.sim",
                        "tom pet\nrex pet if"));
        assertThat(run.out()).isEqualTo("""
                File    Passed  First difference
                a.sim      2/2
                b.sim      1/2  ? Which (x x pet) - expected tom as well
                c.sim      1/2  ? Which (x x pet) - got tom too many times
                d.sim      0/2  error on line 2: A condition, such as x keeps rabbit, is missing after this.
                1 of 4 passed every check.
                """);
        assertThat(run.err()).contains("Marking 4 of 4");
        assertThat(run.status()).isZero();
    }

    @Test
    void aFloodOrARunawayCostsOnlyItsOwnMarks() throws IOException {
        Map<String, String> files = Map.of(
                "a.sim", "rex pet\nx pet if x pet and x EQ tom and x EQ rex",
                "c.sim", "rex pet\nx pet if PP (" + "flood ".repeat(200) + ") and x pet",
                "d.sim", "tom pet\nrex pet");

        assertThat(grade(CHECKS, files, "--csv", "--timeout", "100", "--memory", "32m")
                        .out())
                .containsPattern("a.sim,1,2,.*memory")
                .containsPattern("c.sim,1,2,.*prints far too much")
                .endsWith("d.sim,2,2,\n");
    }

    /** The limit is on the program's own processor time, so the load on the machine does not matter. */
    @Test
    void aLoopCostsOnlyItsOwnMarks() throws IOException {
        Map<String, String> files = Map.of(
                "b.sim", "rex pet\nx pet if spin (a b c)\nspin (x y z) if spin (x y z)", "d.sim", "tom pet\nrex pet");
        assertThat(grade(CHECKS, files, "--csv", "--timeout", "2").out())
                .containsPattern("b.sim,1,2,.*time limit of 2 s")
                .endsWith("d.sim,2,2,\n");
    }

    @Test
    void aProgramReadsNeitherChecksNorOthersAndWritesNothing() throws IOException {
        Files.writeString(folder.resolve("absent.sim"), "rex pet\ntom pet");
        Map<String, String> files = Map.of(
                "a.sim",
                "Load z",
                "b.sim",
                "Load absent",
                "c.sim",
                "rex pet\nSave out",
                "d.tlm",
                "$topic @p($name) -> \"checks.dat\"",
                "z.sim",
                "rex pet\ntom pet");
        assertThat(grade(CHECKS, files, "--csv").out())
                .containsPattern("a.sim,0,2,.*may read only")
                .containsPattern("b.sim,0,2,.*may read only")
                .containsPattern("c.sim,0,2,.*may write no file")
                .containsPattern("d.tlm,0,2,.*may read only")
                .contains("z.sim,2,2,");
        assertThat(folder.resolve("out.sim")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a.tlm  # $topic @p($term) $para @p $rule @p([X,X]). $end_para # ? @p(L)\\nL->[~V7,~V7]\\n? @p(a)\\n? @p(b)\\nNo. # 3
            a.l    # p(a). p(b).          # ? p(X)?\\nX=b\\nX=a\\n?p(c)?\\n? p(d)?\\nFALSE # 3
            a.epl  # p or q.              # ?\\n([q],[])\\n([p],[])\\n? p and not p.\\n? b and a.\\n([a,b],[]) # 3
            a.cgol # define "F"(x); x+1 $ # ? f(1)\\n2                          # 1
            """)
    void everyLanguageIsMarked(String file, String program, String checks, int count) throws IOException {
        assertThat(grade(checks.replace("\\n", "\r\n"), Map.of(file, program), "--csv")
                        .out())
                .isEqualTo("file,passed,total,note\n" + file + "," + count + "," + count + ",\n");
    }

    @Test
    void noCellPassesForAFormula() throws IOException {
        assertThat(grade("? Does (a b)\nYes", Map.of("=1+1.sim", "a b", "@a,\"b.sim", "a b", "-c.sim", "a b"), "--csv")
                        .out()
                        .lines())
                .containsExactly("file,passed,total,note", "'-c.sim,1,1,", "'=1+1.sim,1,1,", "\"'@a,\"\"b.sim\",1,1,");
    }

    @Test
    void aFaultInTheChecksIsPlacedAndAMissingProgramIsOneRow() throws IOException {
        Tlm run = grade("\nYes\n? Does (a b)", Map.of("a.sim", ""));
        assertThat(run.diagnostics()).containsExactly("checks.dat:2:1: error: a question expected before this line");
        assertThat(run.status()).isEqualTo(1);
        grade(CHECKS, Map.of("a.sim", ""));
        assertThat(Tlm.run(folder, "", "grade", "checks.dat", "gone.sim").out()).contains("0/2  cannot read gone.sim");
    }

    @Test
    void aProgramInAFolderOfItsOwnReadsItsOtherFiles() throws IOException {
        Files.writeString(folder.resolve("checks.txt"), CHECKS);
        for (Path own : List.of(folder, Files.createDirectory(folder.resolve("ann")))) {
            Files.writeString(own.resolve("main.sim"), "Load more\nrex pet");
            Files.writeString(own.resolve("more.sim"), "tom pet");
        }
        assertThat(Tlm.run(folder, "", "grade", "--csv", "checks.txt", "ann/main.sim", "main.sim")
                        .out())
                .contains("ann/main.sim,2,2,With more.sim\n")
                .containsPattern("\nmain.sim,0,2,.*or use --one");
        assertThat(Tlm.run(folder, "", "grade", "--csv", "--one", "checks.txt", "main.sim")
                        .out())
                .contains("main.sim,2,2,");
        assertThat(Tlm.run(folder, "", "grade", "checks.txt", "--model", "main.sim")
                        .status())
                .isZero();
        assertThat(Tlm.run(folder, "", "checks", "main.sim", "-q", "Which (x x pet)")
                        .out())
                .endsWith("tom\nrex\n");
    }
}
