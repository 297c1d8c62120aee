package tlm.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tlm.cli.Tlm;
import tlm.source.Source;

class DirectivesTest {
    @TempDir
    Path folder;

    private Tlm grade(String checks, String file, String program, String... options) throws IOException {
        Files.writeString(folder.resolve("c.txt"), checks.replace("\\n", "\n"));
        Files.writeString(folder.resolve(file), program.replace("\\n", "\n"));
        return Tlm.run(
                folder,
                "",
                Stream.concat(Stream.of("grade", "--csv", "c.txt", file), Stream.of(options))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a.tlm ¦ $topic @p($name) $topic @q($name) $para @p $rule @p(a). $end_para $para @q $rule @q(X) $if @p(X). $end_para ¦ #! facts @p(b). p(c)\\n? @q(X)\\nX->b\\nX->c\\n#! own-facts\\n? @q(X)\\nX->a ¦ 2,2
            a.tlm ¦ $topic @p($name) $topic @q($name) $para @q $rule @q(a). $end_para ¦ #! facts @p(b).\\n? @q(X)\\nX->b ¦ 0,1
            a.sim ¦ a p\\nAdd (d p)\\nx p if x r\\ne r\\nx q if x p ¦ #! facts b p\\n#! facts c p\\n? Which (x x q)\\nb\\nc\\ne\\n#! facts f p\\n? Which (x x q)\\nf\\ne ¦ 2,2
            a.l   ¦ clear. p(a). p(a,a). q(X) :- p(X). ¦ #! facts p(b).\\n? q(X)?\\nX=b\\n? p(a,a)?\\nYes ¦ 2,2
            a.epl ¦ p. ¦ #! facts q.\\n?\\n([q],[]) ¦ 1,1
            a.cgol ¦ d := 1 $ define "F"(); d $ ¦ #! facts d := 2 $\\n? f()\\n2 ¦ 1,1
            a.sim ¦ a p ¦ #! points 2.5\\n? Does (a p)\\nYes\\n#! points 3\\n? Does (b p)\\nYes\\n? Does (a p)\\nYes ¦ 3.5,6.5
            a.sim ¦ x p if PP (a) and x EQ b and x EQ c ¦ ? Which (x x p)\\na\\n#! answers-only\\n? Which (x x p)\\na\\n? Which (x x p) ¦ 2,3
            a.sim ¦ a r\\nx p if which (y : y r) and x EQ b and x EQ c ¦ #! answers-only\\n? Which (x x p)\\na ¦ 0,1
            a.tlm ¦ /* */ ¦ #! answers-only\\n#! input 7\\n#! input q\\n? $get({$number}:N), $key(K)\\nN->7, K->'q' ¦ 1,1
            a.cgol ¦ 1 $ ¦ ? print "?"\\n#! expect ?\\nT ¦ 1,1
            a.tlm ¦ $topic @p($name,*$quote) $para @p $rule @p(fish,["a b"]). $end_para ¦ ? @p(X,Y)\\nY → [ “a b” ] ,X‐>ﬁ\u00ADsh\\n? @p(X,Y)\\nX->fish, Y->["ab"] ¦ 1,2
            a.l   ¦ p(a,f(b,c)). ¦ ? p(X,Y)?\\nY = f(b, c) /\\ X = a\\n? p(b,_)?\\nNo.\\n? p(a,_)?\\nyes ¦ 3,3
            a.tlm ¦ $topic @p($name) $para @p $rule @p(a). $end_para ¦ ? @p(b)\\nNo\\n? @p(b)\\nFALSE\\n? @p(a)\\nTRUE\\n? @p(a)\\nNo ¦ 3,4
            a.sim ¦ a p\\nb says yes ¦ ? Does (b p)\\nfalse.\\n? Which (x a says x)\\nNo\\n? Which (x a says x)\\nno\\n? Which (x b says x)\\nyes ¦ 3,4
            a.cgol ¦ 1 $ ¦ ? 1 < 2\\nYes\\n? 2 < 1\\nNo\\n? 2 < 1\\nNO\\n? 1 . 2\\n(1.2) ¦ 2,4
            a.tlm ¦ $topic @p(*$term) $para @p $rule @p([b,f(1,2),[d,c],"x,y"]). $end_para ¦ ? @p(L)\\nL->[[c,d],"x,y",b,f(1,2)]\\n#! any-order\\n#! points 2\\n? @p(L)\\nL->[[c, d], "x,y", b, f(1,2)]\\n? @p(L)\\nL->[[c,d],"x,y",b,f(2,1)]\\n? @p(L)\\nL->[[c,d],"y,x",b,f(1,2)]\\n? @p(L)\\nL->[[c,d],"x,y",b,b,f(1,2)] ¦ 2,6
            a.sim ¦ a has (c b) ¦ #! any-order\\n#! points 2\\n? Which (y x has y)\\n(b c)\\n#! points 4\\n? Which ((x y) x has y)\\n(a (b c))\\n? Which ((x y) x has y)\\n((b c) a) ¦ 6,7
            a.l   ¦ p([b,a|c]). ¦ #! any-order\\n#! points 2\\n? p(X)?\\nX=[a,b|c]\\n? p(X)?\\nX=[a,c|b] ¦ 2,3
            a.cgol ¦ 1 $ ¦ #! any-order\\n#! points 2\\n? [3, 1, 2 . 4]\\n((2 . 4) 1 3)\\n? [3, 2 . 4]\\n((4 . 2) 3) ¦ 2,3
            a.sim ¦ a p\\na p\\nb p ¦ ? Which (x x p)\\na\\nb\\n#! repeats\\n#! points 2\\n? Which (x x p)\\na\\nb\\nb\\n? Which (x x p)\\na ¦ 2,4
            a.sim ¦ (b a) plan ¦ #! rules x good if x plan and x EQ (y z)\\n? Does (x good)\\nYes\\n#! rules x best if x good\\n? Does (x best)\\nYes ¦ 2,2
            a.sim ¦ (a) plan\\nx good ¦ #! rules x good if x plan and x EQ (y z)\\n? Does (x good)\\nYes ¦ 0,1
            a.sim ¦ x plan if (a b) has x\\n(x|y) has x ¦ #! rules x has (x|y)\\n#! rules has good if x plan and x has (a)\\n? Which (x x good)\\nhas ¦ 1,1
            a.l   ¦ plan(a). good(_). has(X) :- plan(X). ¦ #! rules good(X):-has(X,a).\\n#! rules has(X,X).\\n? plan(X), good(X), has(X,X)?\\nX=a\\n? good(b)?\\nNo ¦ 2,2
            a.tlm ¦ $topic @p($name) $topic @ok($name) $para @p $rule @p(a). $end_para $para @ok $rule @ok(#). $end_para ¦ #! rules $topic @p($name) $topic @ok($name) $topic @in($name)\\n#! rules $para @ok $rule @ok(X) $if @p(X), @in(X). $end_para\\n#! facts @in(a).\\n? @ok(a)\\nYes\\n? @ok(b)\\nNo ¦ 2,2
            a.cgol ¦ define "OK"(x); t $ define "F"(); ok(0) $ ¦ #! rules define "OK"(x); x = 1 $\\n? ok(2)\\nNIL\\n? f()\\nT ¦ 2,2
            a.sim ¦ a p ¦ #! file these away\\n#! repeats are fine\\n#! fill in\\n? Does (a p)\\nYes ¦ 1,1
            a.sim ¦ a p ¦ #!/usr/bin/env tlm\\n#!!! mind this\\n? Does (a p)\\nYes ¦ 1,1
            """)
    void checksGiveTheirPoints(String file, String program, String checks, String points) throws IOException {
        assertThat(grade(checks, file, program).out()).contains(file + "," + points + ",");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ? a\\n#! points many\\n? b ¦ c.txt:2:1: error: a number of points
            ? a\\n\\n#! pionts 3\\n? b ¦ c.txt:3:1: error: there is no directive 'pionts'; did you mean 'points'?
            ? a\\n#! hidden ¦ c.txt:2:1: error: this directive is for the next question
            """)
    void aSlipInADirectiveIsPlaced(String checks, String message) throws IOException {
        Tlm run = grade(checks, "a.sim", "");
        assertThat(run.err()).startsWith(message);
        assertThat(run.status()).isOne();
    }

    @Test
    void checksComeFromAModelWhichMustPassThem() throws IOException {
        String model = "a p\nx q if x p\nDoes (a\n  q)\n/* #! points 2\n #! facts b p */\n/* ? Which (x x q) */\n";
        Files.writeString(folder.resolve("model.sim"), model);
        String checks =
                Tlm.run(folder, "", "checks", "model.sim", "-q", "Does (a q)").both();
        assertThat(checks).isEqualTo("""
                #! language simple
                #! answers-only

                ? Does (a q)
                Yes

                #! points 2
                #! facts b p
                ? Which (x x q)
                b

                ? Does (a q)
                No
                """);
        assertThat(grade(checks, "a.sim", "a p\na q", "--model", "model.sim").out())
                .contains("a.sim,1,4,");
        Tlm slipped = grade(checks.replace("\nb\n", "\nc\n"), "a.sim", model, "--model", "model.sim");
        assertThat(slipped.both()).startsWith("c.txt:9:1: error: the model fails this check: expected c, but got b");
        assertThat(slipped.status()).isOne();
        assertThat(grade("? Does (a q)\nNo", "a.sim", model, "model.sim").err())
                .contains("c.txt:1:1: warning: nobody passes");
    }

    @Test
    void aLessonServesAsChecks() throws IOException {
        Path lesson = Path.of("samples/lessons/12-simple.lesson").toAbsolutePath();
        Files.writeString(
                folder.resolve("work.txt"),
                Lesson.read(Source.typed("", Files.readString(lesson))).solution());
        assertThat(Tlm.run(folder, "", "grade", lesson.toString(), "work.txt").out())
                .contains("3/3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"while t do (7**900000 + 1) gcd (3**1500000 + 2)", "sleep(60)"})
    void oneLongStepKeepsToTheTimeLimit(String question) throws IOException {
        assertThat(grade("? " + question + "\n1\n? 1\n1", "a.cgol", "1 $", "--timeout", "2")
                        .out())
                .containsPattern("a.cgol,1,2,.*time limit");
    }
}
