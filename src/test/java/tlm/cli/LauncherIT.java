package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs a process of its own: the launcher, the memory limit, pipes and locales. */
class LauncherIT {
    private static final String LOOPS = """
            $topic @down($number) $para @down
            $rule @down(0).
            $rule @down(N) $if $lt(0,N), $sub(N,1,M), @down(M).
            $end_para
            $topic @odd($number,$name) $para @odd
            $rule @odd(N,yes) $if $div(N,2,_half,1).
            $rule @odd(_n,no).
            $end_para
            $topic @test($number) $para @test
            $rule @test(N) $if { $lt(N,1) -> ; { @odd(N,_how) -> ; }, $sub(N,1,M), @test(M) }.
            $end_para
            $topic @depth($number,$number) $para @depth
            $rule @depth(N,D) $if { $lt(N,1) -> $number:D=0 ; $sub(N,1,M), @depth(M,E), $add(E,1,D) }.
            $end_para
            $topic @endless($number) $para @endless
            $rule @endless(N) $if @down(1), @endless(M), $add(M,1,N).
            $end_para
            $topic @hoard(*$number) $para @hoard
            $rule @hoard(L) $if @hoard([1|L]).
            $end_para
            """;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() {
        Shell.build();
    }

    @BeforeEach
    void writeProgram() throws IOException {
        Files.writeString(folder.resolve("a.tlm"), LOOPS);
    }

    private Shell sh(String script) {
        return Shell.run(folder, Map.of("TLM", Tmux.LAUNCHER), script, List.of("sh"));
    }

    @Test
    void tenMillionLastCallsRunInConstantMemory() {
        assertThat(sh("\"$TLM\" run a.tlm --memory 24m -q '@down(10000000)' -q '@test(10000000)'"))
                .isEqualTo(new Shell(0, "Yes.\nOne <answer>.\n".repeat(2), ""));
    }

    @Test
    void recursionAMillionDeepWorksUnlessTheLimitIsLow() {
        assertThat(sh("\"$TLM\" run a.tlm -q '@depth(1000000,D)'").out()).startsWith("D->1000000\n");
        assertThat(sh("\"$TLM\" run a.tlm --memory 24m -q '@depth(1000000,D)'").err())
                .contains("out of memory in @depth: the limit is 24 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "@endless(N), '', @endless: the limit is 1024 MiB",
        "@hoard([]), --memory 64m, @hoard: the limit is 64 MiB"
    })
    void growthWithoutEndIsNamedAndTheNextQuestionWorks(String question, String option, String message) {
        Shell run = sh("\"$TLM\" run a.tlm " + option + " -q '" + question + "' -q '@depth(300000,D)'");
        assertThat(run.err()).contains("error: out of memory in " + message);
        assertThat(run.out()).startsWith("D->300000\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "", "C.UTF-8", "xx_YY.UTF-8", "xx_YY.ISO-8859-9"})
    void itWorksThroughALinkInAnyLocale(String locale) {
        String turkish = "TLM_JAVA_OPTIONS=-Duser.language=tr LC_ALL=" + locale;
        Shell run = sh("ln -s \"$TLM\" link; mkdir 'Year 9'; echo 'café IS-IN Nice' >'Year 9/Né E.SIM'; " + turkish
                + " ./link run 'Year 9/Né E.SIM' -q 'Which (x x IS-IN Nice)'; rm -r link Year*");
        assertThat(run).isEqualTo(new Shell(0, "café\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, is version 1.8.0_402", "11.0.2, is version 11.0.2", "16, is version 16", "'', was not found"
    })
    void aJavaThatIsMissingOrTooOldGetsOneLine(String version, String cause) throws IOException {
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve(version.isEmpty() ? "other" : "java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        assertThat(sh("JAVA_HOME=jdk \"$TLM\" --version"))
                .isEqualTo(new Shell(1, "", "tlm: Java 17 or later is needed, but jdk/bin/java " + cause + "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TLM_JAVA_OPTIONS=-Xmx256m                        | the limit is 8
            TLM_JAVA_OPTIONS=-XX:MaxRAM=1g                   | the limit is 2
            ulimit -v 1000000;                               | the limit is 1
            echo Memory = 40m >site; TLM_SITE_OPTIONS=site   | the limit is 40 MiB
            echo 'memory = 40m  # each' >site; TLM_SITE_OPTIONS=site | the limit is 40 MiB
            echo 'memory = "40m"' >site; TLM_SITE_OPTIONS=site | the limit is 40 MiB
            echo memroy = 40m >site; TLM_SITE_OPTIONS=site   | line 1 has no effect, as there is no option 'memroy': write 'memory'
            ulimit -v 300000;                                | tlm: Java needs 640 MiB of address space
            mkdir gone; cd gone; rmdir ../gone;              | tlm: the current folder is gone
            """)
    void aSmallMachineOrASiteLowersTheLimitOrGetsAMessage(String setting, String message) {
        Shell run = sh(setting + " \"$TLM\" run a.tlm -q '@hoard([])'");
        assertThat(run.err()).contains(message).doesNotContain("1024 MiB", "java.");
        assertThat(run.status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x := \"a\"; while t do x := x cat x",
                "b := 7**900000; l := nil; while t do l := (b+1) . l",
                "array(a,t,9000,9000)"
            })
    void oneLargeStepKeepsToTheMemoryLimit(String question) {
        assertThat(
                        sh("TLM_JAVA_OPTIONS='-Xmx200m -XX:+ExitOnOutOfMemoryError' \"$TLM\" run --lang cgol --memory 32m -q '"
                                        + question + "'")
                                .err())
                .contains("the limit is 32 MiB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                "JDK_JAVA_OPTIONS=-XX:+UseG1GC",
                "_JAVA_OPTIONS=-XX:+UseG1GC",
                "TLM_JAVA_OPTIONS=-XX:+UseG1GC",
                "echo -XX:+UseG1GC >site; JDK_JAVA_OPTIONS=@site"
            })
    void aSitesCollectorWins(String setting) {
        Shell run = sh(setting
                + "; TLM_JAVA_OPTIONS=\"${TLM_JAVA_OPTIONS:-} -Xlog:gc\"; export JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS TLM_JAVA_OPTIONS;"
                + " \"$TLM\" run a.tlm -q '@down(3)'");
        assertThat(run.out()).as(run.err()).contains("Using G1", "Yes.");
    }

    @ParameterizedTest
    @CsvSource({"5, -XX:SharedArchiveFile", "4, -Dtlm.archive", "0, -Dtlm.archive"})
    void anArchiveThatIsCutShortIsMadeAgain(int length, String option) {
        Shell run = sh(
                "app=$PWD runtime=$PWD version=17 HOME=$PWD XDG_CACHE_HOME=; . \"${TLM%/*}/launch.sh\"; name_archive; file=$app/archives$archive;"
                        + " mkdir -p \"${file%/*}\"; echo 5 >\"$file.size\"; head -c " + length
                        + " a.tlm >\"$file\"; choose_archive; echo \"$classes\"");
        assertThat(run.out()).as(run.err()).startsWith(option + "=");
    }

    @Test
    void aFileIsFoundThoughItsNameIsNotUtf8() {
        Shell run = sh(
                "echo 'a p' >\"$(printf 'Jos\\351.sim')\"; printf '? Does (a p)\\nYes\\n' >checks; LC_ALL=C.UTF-8 \"$TLM\" grade checks Jos*");
        assertThat(run.out()).as(run.err()).contains("1/1");
    }

    @Test
    void aClosedInputIsEmpty() {
        assertThat(sh("\"$TLM\" repl <&-")).isEqualTo(new Shell(0, "<question>: \n", ""));
    }

    @Test
    void aReaderThatHasHadEnoughEndsTheRunQuietly() {
        assertThat(sh("\"$TLM\" run -q '$repeat ($nl) $until ($zap)' | head -n 2"))
                .isEqualTo(new Shell(0, "\n\n", ""));
    }

    @Test
    void itBuildsAgainOnlyAfterAChange() throws IOException {
        // A stand-in for Maven, which hands over the jars that are built already.
        Path maven = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("mvn"),
                "#!/bin/sh\nmkdir target/quick; cp -R \"${TLM%/*}\"/../target/app/*.jar \"${TLM%/*}\"/../target/app/native target/quick\n");
        Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
        Shell run = sh("""
                PATH=$PWD/bin:$PATH
                mkdir -p 'a copy/src/main' 'a copy/src/docs' 'a copy/fonts' 'a copy/samples' && cp -R "${TLM%/*}" 'a copy' && touch 'a copy/pom.xml'
                for step in first again changed; do
                  [ $step = changed ] && sleep 1 && touch 'a copy/src/main/New.java'
                  echo $step; 'a copy/scripts/tlm' --version 2>&1 </dev/null | cut -c1-13
                done
                """);
        assertThat(run.out())
                .matches("first\ntlm: building\ntlm 0.*\nagain\ntlm 0.*\nchanged\ntlm: building\ntlm 0.*\n");
    }

    @Test
    void aLoopInSimpleIsNamedAndTheNextQuestionWorks() throws IOException {
        Files.writeString(folder.resolve("a.sim"), "a above b\nx above z if x above y and y above z\n");
        Shell run = sh("\"$TLM\" run a.sim --memory 64m -q 'Which (x a above x)' -q 'Does (a above b)'");
        assertThat(run.out()).isEqualTo("b\nYes\n");
        assertThat(run.err()).startsWith("a.sim:2:16: error: I ran out of memory, because above ");
    }
}
