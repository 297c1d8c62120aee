package tlm.dialect.cgol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.cli.MarkedMistake;
import tlm.cli.Tlm;
import tlm.source.Colouring;

class CgolTest {
    @TempDir
    Path folder;

    private Tlm run(String program, String... more) throws IOException {
        Files.writeString(folder.resolve("a.cgol"), program);
        return Tlm.run(
                folder,
                "",
                Stream.concat(Stream.of("run", "a.cgol"), Stream.of(more)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "##", quoteCharacter = '`', textBlock = """
            (load '(tides >))                          ## 10
            (load 'tides)                              ## 10
            (load '(tides /9 dsk sea))                 ## 9
            (load '(notes >))                          ## OLD
            (progn (load '((lisp) slave fasl)) (fasload (lisp) trace) (setq found 'built-in)) ## BUILT-IN
            (setq found (probef '(tides >)))           ## ((DSK USER) TIDES |10|)
            (progn (close (open '(tides >) 'out)) (setq found (caddr (probef '(tides >))))) ## |11|
            (load 'asks)                               ## (WRITTEN T TYPED)
            """)
    void filesAreFoundAndReadAsOnIts(String form, String found) throws IOException {
        Files.writeString(folder.resolve("tides.9"), "(setq found 9)");
        Files.writeString(folder.resolve("tides.10"), "; when n \u001A 1\n(setq found 10)");
        Files.writeString(folder.resolve("notes.new"), "(setq found 'new)");
        Files.writeString(folder.resolve("notes.old"), "(setq found 'old)");
        Files.writeString(
                folder.resolve("asks.lisp"),
                "(setq found (read)) written\n(setq found (list found (filep infile) (read))) ; the end\n");
        Files.writeString(folder.resolve("a.lisp"), form);
        assertThat(Tlm.run(folder, "typed\n", "run", "a.lisp", "-q", "found").both())
                .endsWith(found + "\n")
                .doesNotContain("warning", "error");
    }

    @Test
    void aControlZOutsideACommentEndsTheTextWithAWarning() throws IOException {
        Tlm run = run("% n \u001A 9 % x := 1 $\n\u001Ax := 2 $", "-q", "x");
        assertThat(run.out()).isEqualTo("1\n");
        assertThat(run.err()).startsWith("a.cgol:2:1: warning: a Ctrl-Z ends the text here");
    }

    private Tlm translate(String name, String text, String... more) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return Tlm.run(
                folder,
                "",
                Stream.concat(Stream.of("translate", name), Stream.of(more)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "##", quoteCharacter = '`', textBlock = """
            1 + §$                            ## expected an expression
            (1 + 2 §$                         ## expected ')'
            [1, 2 §3] $                       ## expected ']'
            1 + 2§) $                         ## nothing is left to close
            x := 1\\n§y := 2 $                ## expected an operator, a ; or a $
            if a §b $                         ## expected 'then'
            if a then §else b $               ## expected an expression
            for §1 in x do y $                ## expected a variable
            let a, b = §c; a $                ## expected a {
            §"abc $                           ## never closed
            §% a $ b                          ## comment is not closed
            define §f (x); x $                ## goes in string quotes
            define lexpr §"F"(a,b); a $       ## a lexpr has just one
            infix "+" §x $                    ## expected a binding power
            !§(a b                            ## never closed
            !(a . b §c) $                     ## a dot belongs
            §nowhere $                        ## the variable NOWHERE has no value
            §lenght([1]) $                    ## did you mean LENGTH?
            define "f"(x); x $ §f(1) $        ## must be in capitals
            §cons(1) $                        ## CONS takes 2 arguments, but got 1
            define "F"(x); x $ §f(1,2) $      ## F takes 1 argument, but got 2
            §car 5 $                          ## CAR: 5 is not a list
            §car 'a' $                        ## CAR: A is not a list
            1 §+ "A" $                        ## PLUS: A is not a number
            1 §+# 2.0 $                       ## 2.0 is not a fixnum
            1 §/ 0.0 $                        ## division by zero
            7 §** 10**9 $                     ## more than a million digits
            §exp 1000 $                       ## too large for a flonum
            array(v,t,3); §v(3) $             ## subscripts from 0 to 2, not 3
            array(v,fixnum,3); v(0) §:= 'a' $ ## as the array V needs
            v(0) §:= 1 $                      ## V is not an array
            §array(v,t,10**5,10**5) $         ## which is the limit
            x := 5; §x(1) $                   ## nor is its value 5
            t §:= 1 $                         ## T cannot be a variable
            §return 1 $                       ## outside any PROG
            §throw(1, out) $                  ## no CATCH for the tag OUT
            prog; §go there $                 ## no label THERE
            §arg(1) $                         ## no lexpr is running
            §read $                           ## the input has ended
            §load none $                      ## cannot read none.cgol
            !§(defstruct pile (a 1)) $        ## DEFSTRUCT belonged to MACLISP, and is missing here
            §nothere(nowhere) $               ## the function NOTHERE is not defined
            !§#\\blank $                       ## no character is called blank
            !`§,@x $                          ## belongs only among the items
            !(defun f (a &optional b) a) $ §f() $ ## F takes 1 to 2 arguments, but got 0
            !(defmacro m (a) a) $ §m(1, 2) $  ## takes 1 argument, but got 2
            §open("../A", 'out') $            ## outside the program's folder
            §princ(1, 'nowhere') $            ## is not a file
            §trace car $                      ## is not a function that the program has defined
            §uread "../a" cgol $              ## outside the program's folder
            uwrite; §ufile "/tmp/x" y $       ## outside the program's folder
            x := [1]; cdr x := x; §length x $ ## is circular
            x := [1]; cdr x := x; 2 §isin x $ ## is circular
            """)
    void aMistakeGetsItsPlaceAndItsCause(String marked, String words) throws IOException {
        MarkedMistake mistake = new MarkedMistake(marked);
        mistake.isReportedBy(run(mistake.text()), "a.cgol", words, new CgolDialect());
    }

    @Test
    void anErrorNamesTheCallsThatLedToItAndUndoesTheirBindings() throws IOException {
        Tlm run = run("x := 1 $ define \"F\"(x); g(x)+1 $\ndefine \"G\"(x); cdr x $", "-q", "f(3)", "-q", "x");
        assertThat(run.both())
                .startsWith("a.cgol:2:16: error: CDR: 3 is not a list")
                .endsWith("note: in G(3), called from F(3)\n1\n");
    }

    @Test
    void afterAnErrorAFileIsOnlyRead() throws IOException {
        Tlm run = run("print 1 $ 2 + $ print 3 $ (4 $");
        assertThat(run.out().strip()).isEqualTo("1");
        assertThat(run.diagnostics()).hasSize(2);
    }

    @Test
    void recursionGoesAMillionDeepEvenThroughMappingAndEval() throws IOException {
        String program = """
                define "PLAIN"(n); if n=0 then 0 else 1+plain(n-1) $
                define "MAPPED"(n); if n=0 then 0 else car (\\x; 1+mapped(x))[[n-1]] $
                define "EVALED"(n); if n=0 then 0 else 1+eval ["EVALED", n-1] $
                """;
        assertThat(run(program, "-q", "[plain(10**6), mapped(10**6), evaled(10**5)]")
                        .both())
                .isEqualTo("(1000000 1000000 100000)\n");
    }

    @Test
    void whatHasNoEndGetsAMessage() throws IOException {
        String limit = Tlm.memoryWithRoom(64);
        Tlm run = run(
                "define \"RUN\"(n); 1+run(n+1) $ define macro \"M\"(x); [\"ADD1\", x] $",
                "--memory",
                limit,
                "-q",
                "errset(run(0))",
                "-q",
                "m()",
                "-q",
                "x := [1]; cdr x := x; add1[x]",
                "-q",
                "1 to 10**12",
                "-q",
                "7");
        assertThat(run.diagnostics()).hasSize(4);
        assertThat(run.err())
                .contains(
                        "out of memory in RUN",
                        "40,000",
                        "MAPCAR: every list is circular",
                        "out of memory in this expression");
        assertThat(run.out()).isEqualTo("7\n");
    }

    @Test
    void aLastCallWithoutBindingsTakesNoSpace() throws IOException {
        String limit = Tlm.memoryWithRoom(16);
        assertThat(run(
                                "define \"DOWN\"; if n = 0 then 'done' else (n := n-1; down) $",
                                "--memory",
                                limit,
                                "-q",
                                "n := 20000000; down")
                        .both())
                .isEqualTo("DONE\n");
    }

    @Test
    void longTextIsReadAndNestingHasItsLimit() throws IOException {
        assertThat(run("", "-q", "length [" + "1,".repeat(299_999) + "1]", "-q", "1;".repeat(100_000) + "2")
                        .both())
                .isEqualTo("300000\n2\n");
        assertThat(run("", "-q", "(".repeat(10_000) + "1" + ")".repeat(10_000)).both())
                .isEqualTo("1\n");
        assertThat(run("", "-q", "(".repeat(10_001) + "1" + ")".repeat(10_001)).err())
                .contains("nested more than 10,000 deep");
    }

    @Test
    void aProgramWritesAndReadsFilesInItsFolder() throws IOException {
        Files.writeString(folder.resolve("Lib.CGOL"), "define a \"AVG\" b, 19; (a+b)/2 $");
        Tlm run = run(
                "load lib $",
                "-q",
                "uwrite; print [1, \"a b\"]; print 4 avg 8; ufile notes txt",
                "-q",
                "uread notes txt; [read, read, read('end')]");
        assertThat(run.both()).isEqualTo("(NOTES TXT)\n((1 |a b|) 6 END)\n");
        assertThat(folder.resolve("notes.txt")).hasContent("\n(1 |a b|) \n6 ");
    }

    @Test
    void translationRunsOnlyWhatParsingNeeds() throws IOException {
        String text =
                "(cgol)$ print 1 $ define n \"!\", 23; n $ learn \"X\" $ infix \"+\" 20 is \"ADD\" $ learn \"\" $ speak \"X\" $ 3! + =(2*3) $ =exit$ (a . b)";
        assertThat(translate("a.cgol", text).both().lines())
                .containsExactly(
                        "(PRINT 1)",
                        "(DEFPROP ! (LAMBDA NIL (LIST '! LEFT)) LED)",
                        "(DEFPROP ! 23 LBP)",
                        "(DEFUN ! (N) N)",
                        "(LEARN 'X)",
                        "(DEFPROP + (LAMBDA NIL (LIST 'ADD LEFT (PARSE 20))) XLED)",
                        "(DEFPROP + 20 XLBP)",
                        "'+",
                        "(LEARN '||)",
                        "(SPEAK 'X)",
                        "(ADD (! 3) 6)",
                        "(A . B)");
        assertThat(Tlm.run(folder, "", "check", "a.cgol").both()).isEmpty();
    }

    @Test
    void lispBecomesIndentedCgolWithNoNeedlessBrackets() throws IOException {
        String lisp = """
                (defun flatten (tree accumulated) ; a comment
                  (cond ((null tree) accumulated) ((atom tree) (cons tree accumulated))
                        (t (flatten (car tree) (flatten (cdr tree) accumulated)))))
                (times (plus a b) (difference c (times d (expt e (minus f)))))
                """;
        assertThat(translate("a.lisp", lisp, "--to", "cgol").both()).isEqualTo("""
                define "FLATTEN"(tree, accumulated);
                  if null tree then accumulated
                  elseif atom tree then tree . accumulated
                  elseif t then flatten(car tree, flatten(cdr tree, accumulated)) $
                (a + b) * (c - d * e ** -f) $
                """);
    }

    @Test
    void thePromptWaitsForTheEndInEitherNotation() {
        Tlm run = Tlm.run(
                folder,
                "1 +\n2 $\n* * 2\033\nexit $\n(list 'a\n'|b)|)\n(cgol)\ncgolread() $\nx+1 $\n",
                "repl",
                "--lang",
                "cgol");
        assertThat(run.both().replaceAll("(?m)^(cgol> |lisp> |      ).*\n", ""))
                .isEqualTo("3\n6\nNIL\n(A |b)|)\nNIL\nx+1 $\n(PLUS X 1)\n");
    }

    @Test
    void aTraceAndAListingShowTheFunctions() throws IOException {
        assertThat(run("define \"F\"(n); if n=0 then 1 else n*f(n-1) $", "--trace", "-q", "f(1)")
                        .both())
                .isEqualTo("CALL: (F 1)\n  CALL: (F 0)\n  RETURN: F = 1\nRETURN: F = 1\n1\n");
        assertThat(Tlm.run(folder, "", "disasm", "a.cgol").out())
                .startsWith("F [N]\n")
                .contains("jump_if_nil", "apply         TIMES, 2");
    }

    @Test
    void aTranslationBringsItsSyntaxWithIt() throws IOException {
        String text = """
newtok "+:" $ infixr "+:" 20 is "PLUS" $ define "SUM" a "WITH" b "DONE", 3; a + b $
define a "AVG" b, 19; (a + b) / 2 $ define twice(n); 2 * n $ "RBP" of "TWICE" := 10 $
""";
        String question = "[1 +: 2, sum 1 with 2 done, 2 avg 4 + 6, twice 1 + 2]";
        Files.writeString(
                folder.resolve("b.lisp"), translate("first.cgol", text).both());
        String again =
                Tlm.run(folder, "", "translate", "b.lisp", "--to", "cgol").both();
        assertThat(List.of(
                        run("load b lisp $", "-q", question).both(),
                        run(again, "-q", question).both()))
                .containsOnly("(3 3 6 6)\n");
    }

    @Test
    void anySymbolComesBackFromATranslation() throws IOException {
        Random random = new Random(1982);
        int[] letters = "aZ1 .,;'`#\"/|\\?$%_-+()[!=^\t\n\r\b\0\3\30\32\33\177↑é\u0301ß“’😀"
                .codePoints()
                .toArray();
        StringBuilder lisp = new StringBuilder();
        for (int i = 0; i < 400; i++) {
            String codes = random.ints(random.nextInt(4), 0, letters.length)
                    .mapToObj(at -> letters[at] + ".")
                    .collect(Collectors.joining(" "));
            String form = i % 2 == 0 ? "(LIST (DEFUN @ (@) (@ @ '@ '(@ . @))) (SETQ @ 1))" : "(@ \"a\" (PROG (@) @))";
            lisp.append(form.replace("@", "#.(IMPLODE '(" + codes + "))")).append('\n');
        }
        String direct = translate("a.lisp", lisp.toString()).both();
        String cgol = translate("a.lisp", lisp.toString(), "--to", "cgol").both();
        assertThat(translate("b.lisp", direct).both()).isEqualTo(direct).doesNotContain("error");
        assertThat(translate("b.cgol", cgol).both()).isEqualTo(direct.replace("\"a\"", "'|a|"));
    }

    @Test
    void aSavedFileMayHavePaddingSpareBracketsAndEitherNotation() throws IOException {
        Files.writeString(
                folder.resolve("old.lsp"),
                "(COMMENT A 6\" NAIL)\r\n(SETQ A '(X\033Y A,B)))\f\r\n(SETQ B #\0331+2\033)\r\n#.(CGOL)\r\nc := \"ok\" $\3\3");
        assertThat(run("!(load '((dsk me) old >)) $", "-q", "[flatc car a, cadr a, b, c]")
                        .both())
                .isEqualTo("(3 A,B 3 |ok|)\n");
    }

    @Test
    void aFileExistsOnceItIsClosedAndCanBeAddedTo() throws IOException {
        String program =
                "define note(mode, x); let f = open(\"dsk:me;memo text\", mode); princ(x, f); [charpos f, probef(!'(memo text))] & close f $";
        assertThat(run(
                                program,
                                "-q",
                                "[note('out', 12), note('append', \" 3\")]",
                                "-q",
                                "let f = open(!'(memo text)); [read(f), read('end', f), read(f, 'end')]")
                        .both())
                .isEqualTo("((2 NIL) (4 ((DSK USER) MEMO TEXT)))\n(12 3 END)\n");
    }

    @Test
    void colouringFollowsTheOperatorsDefinedAbove() {
        Colouring colouring = new CgolDialect().colouring();
        int state = Colouring.START;
        List<Colouring.Style> last = new ArrayList<>();
        for (String line :
                List.of("a avg", "define a \"AVG\" b; \"X\" $ infix \"<=>\" 9 is \"EQ\" $", "a avg", "a <=>", "a x")) {
            Colouring.Style[] styles = new Colouring.Style[line.length()];
            state = colouring.scan(line, state, styles);
            last.add(styles[styles.length - 1]);
        }
        assertThat(last)
                .map(style -> style == Colouring.Style.RELATION)
                .containsExactly(false, false, true, true, false);
    }

    @Test
    void applyKnowsEverySpecialForm() throws IOException {
        assertThat(run("", "-q", "!(list (apply '*catch '('a (*throw 'a 1))) (apply '*function '(f)))")
                        .both())
                .isEqualTo("(1 (FUNARG F . #<bindings>))\n");
    }
}
