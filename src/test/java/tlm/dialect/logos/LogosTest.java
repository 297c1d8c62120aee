package tlm.dialect.logos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.cli.MarkedMistake;
import tlm.cli.Tlm;

class LogosTest {
    private static final String LISTS = """
            member(X,[X|R]).
            member(X,[Y|R]) :- member(X,R).
            range(N,N,[N]).
            range(A,B,[A|T]) :- A<B, C:=A+1, range(C,B,T).
            """;

    @TempDir
    Path folder;

    private Tlm run(String program, String... more) throws IOException {
        Files.writeString(folder.resolve("a.l"), program);
        return Tlm.run(
                folder,
                "",
                Stream.concat(Stream.of("run", "a.l"), Stream.of(more)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            p(a)§\\nq(b).                 # a full stop is missing
            p(a) :- q(a)§                 # a full stop is missing
            p§(a, f(b).                   # this ( is never closed
            p(§[a,b.                      # this [ is never closed
            p(a,§).                       # expected a term, but found ')'
            p :- q §r.                    # expected a connective
            p :- q,§.                     # expected a formula
            p(§'abc).                     # this quote is not closed
            p. §/* q.                     # this comment is never closed
            p(§1.5).                      # only whole numbers
            p :- §not q.                  # negation is ~
            p(X) :- X is §Y+1.            # takes the name of a function
            §?- p(X).                     # ?- is not LOGOS
            §:- p(X).                     # needs a head
            §~p(a).                       # cannot begin with ~
            §X = 1.                       # a question ends with ?
            p(X) §:- q(X)?                # belongs in a rule
            §Cat(tom).                    # is a variable, and takes no arguments
            p :- §Q.                      # is not a formula
            p :- §all X q(X).             # needs brackets
            p :- (§exists X q(X)).        # the quantifiers are
            p :- (all X, §q(X)).          # expected another variable
            p :- q <- r §-> s.            # need brackets
            §p/2(a).                      # takes 2 arguments, but has 1
            §write(a).                    # is built in
            §new :- p.                    # is a command
            §selection(random).           # selection takes
            exit§ exit.                   # a full stop is missing after exit
            (all §x p(x))?                # begin with capitals
            (all X§ Y p(X))?              # a comma is missing
            §help(me).                    # is no command
            §load(none).                  # cannot load none.l: no such file
            §load('../a').                # outside the program's folder
            §load(a).                     # being loaded already
            X is §f?                      # its arity must be stated
            p(f(a),f(a,b)). X isnt §f?    # f/1 or f/2
            X = [1], Y §:= X+1?           # needs numbers, but got a list
            X = 1/0, X §> 1?              # division by zero
            §call(7)?                     # needs a term with a name
            §assert(write(a))?            # cannot assert write(a)
            §equalsdotdot(X,[f|T])?       # needs a term, or else
            positiveonly. p(a). q(X) :- p(X). (all X §q(X) -> X=a)? # which is positiveonly
            """)
    void aMistakeGetsItsPlaceAndItsCause(String marked, String words) throws IOException {
        MarkedMistake mistake = new MarkedMistake(marked);
        mistake.isReportedBy(run(mistake.text()), "a.l", words, new LogosDialect());
    }

    @Test
    void checkReportsEveryMistakeAndAsksNothing() throws IOException {
        Files.writeString(folder.resolve("a.l"), "cat(tom).\np(X) :- cta(X), cat(X,X).\nwrite(hello)?\nshow.\n");
        Files.writeString(folder.resolve("b.l"), "p(a,.\nq(b).\nr(].\n");
        Tlm run = Tlm.run(folder, "", "check", "a.l", "b.l");
        assertThat(run.out()).isEmpty();
        assertThat(run.diagnostics()).hasSize(4);
        assertThat(run.err()).contains("did you mean cat?", "there is cat/1", "b.l:1:", "b.l:3:");
    }

    @Test
    void aFileWithAMistakeInItsWritingChangesNothing() throws IOException {
        Files.writeString(folder.resolve("More.L"), "p(b).\np(");
        assertThat(run("p(a).", "-q", "load(more)", "-q", "p(X)").out()).isEqualTo("X=a\n");
    }

    @Test
    void theTourNarratesItselfUnlessTheFolderHasItsOwn() throws IOException {
        Tlm tour = run("", "-q", "load(demo)", "-q", "lit(hall)");
        assertThat(tour.err()).isEmpty();
        assertThat(tour.out()).contains("\n~lit(R), room(R)?\nR=cellar\n").endsWith("enough.\nTRUE\n");
        Files.writeString(folder.resolve("demo.l"), "a=a?");
        assertThat(run("load(demo).").out()).isEqualTo("TRUE\n");
    }

    @Test
    void thePromptContinuesALineAndExitLeavesIt() {
        Tlm run = Tlm.run(folder, "p(a) :-\n  true.\nstop\np(X)?\nexit.\np(X)?\n", "repl", "--lang", "logos");
        assertThat(run.both()).isEqualTo("<<< p(a) :-\n  <   true.\n<<< stop\n<<< p(X)?\nX=a\n<<< exit.\n");
    }

    @Test
    void stopInAScriptEndsOnlyASearchThatLasts() {
        Tlm run = Tlm.run(folder, "loop :- loop.\nloop?\nstop\na=a?\n", "repl", "--lang", "logos");
        assertThat(run.both()).contains("<<< loop?\nStopped.\n<<< a=a?\nTRUE\n");
    }

    @Test
    void negationsOfEndlessRelationsStream() throws IOException {
        String program = LISTS + "sum(z,Y,Y). sum(s(X),Y,s(Z)) :- sum(X,Y,Z). double(X) :- sum(Y,Y,X).";
        assertThat(run(program, "--max-answers", "3", "-q", "~member(a,L)").out())
                .isEqualTo("""
                L=L where L isnt [_|_]
                L=[V1|V2] where V1/=a /\\ V2 isnt [_|_]
                L=[V1,V2|V3] where V1/=a /\\ V2/=a /\\ V3 isnt [_|_]
                """);
        // Far past the first frontier, each depth still gets its one answer, and only the even ones exclude z.
        assertThat(run(program, "--max-answers", "600", "-q", "~double(X)")
                        .out()
                        .lines())
                .hasSize(600)
                .allMatch(line -> line.endsWith("/=z")
                        == (line.chars().filter(c -> c == '(').count() % 2 == 0));
    }

    @Test
    void aLargeTableIsNegatedWithoutItsDisjointForm() throws IOException {
        String table = IntStream.range(0, 100_000)
                .mapToObj(i -> "t(k" + i + "," + i + ").\n")
                .collect(Collectors.joining());
        Tlm run = run(table + "k(X) :- t(X,N), N>0.", "-q", "~t(k5,5)? ~t(k5,6)? ~k(X), t(X,N)?");
        assertThat(run.both()).isEqualTo("FALSE\nTRUE\nX=k0 /\\ N=0\n");
    }

    @Test
    void whatWasGroundOnOneBranchIsCheckedAgainOnTheNext() throws IOException {
        assertThat(run("same(X,X).", "-q", "T=f(g(h(Y))), (Y=a, same(A,k(k(T))), false ; same(Y,k(k(T))))")
                        .both())
                .isEqualTo("FALSE\n");
    }

    @Test
    void aTermThatSharesItsPartsIsWalkedOnce() throws IOException {
        String doublings = IntStream.range(0, 60)
                .mapToObj(i -> "twice(X" + i + ",X" + (i + 1) + ")")
                .collect(Collectors.joining(", "));
        assertThat(run("twice(X,f(X,X)). big :- " + doublings + ", X0=X60.", "-q", "big")
                        .both())
                .isEqualTo("FALSE\n");
    }

    @Test
    void longAndDeepTermsAreBuiltNegatedAndPrinted() throws IOException {
        String program = LISTS + "peano(0,z). peano(N,s(X)) :- N>0, M:=N-1, peano(M,X).";
        assertThat(run(program, "-q", "(exist L range(1,300000,L), ~member(0,L))")
                        .both())
                .isEqualTo("TRUE\n");
        assertThat(run(program, "-q", "peano(300000,X)").both()).hasSize(900_004);
    }

    @Test
    void nestingHasItsLimit() throws IOException {
        assertThat(run("", "-q", "~".repeat(10_000) + "a=a").both()).isEqualTo("TRUE\n");
        assertThat(run("", "-q", "(all X (exist Y ".repeat(5000) + "X=Y" + "))".repeat(5000))
                        .both())
                .isEqualTo("TRUE\n");
        assertThat(run("", "-q", "~".repeat(10_001) + "a=a").err()).contains("nested more than 10,000 deep");
    }

    @Test
    void endlessRecursionNamesItsPredicateAndTheSessionLivesOn() throws IOException {
        String limit = Tlm.memoryWithRoom(64);
        Tlm run = run("grow(X) :- grow(s(X)).", "--memory", limit, "-q", "~grow(a)", "-q", "a=a");
        assertThat(run.both())
                .contains("a.l:1:1: error: out of memory in", "grow")
                .endsWith("TRUE\n");
    }

    @Test
    void aTraceShowsTwinsAndNoHelpers() throws IOException {
        assertThat(run("p(X) :- q(X) \\/ X=b. q(a).", "--trace", "-q", "~p(c)").out())
                .isEqualTo("CALL: ~p(c)\n  CALL: ~q(c)\n  RETURN: ~q(c)\nRETURN: ~p(c)\nTRUE\n");
    }

    @Test
    void theListingHasTwinsAndHelpers() throws IOException {
        Files.writeString(folder.resolve("a.l"), "p(X) :- ~q(X) /\\ (r ; r). q(a). r.");
        assertThat(Tlm.run(folder, "", "disasm", "a.l").out()).contains("\n~q/1\n", "invoke        spawn p#", "differ");
    }

    @Test
    void aTypedFactThatLooksLikeACommandGetsAWarning() throws IOException {
        assertThat(run("", "-q", "clear(cat).", "-q", "halt.").err())
                .contains("the command is clear.", "the command is exit.");
    }

    /** If the sides were interleaved, these questions would take years. */
    @Test
    void parallelConjunctionCostsWhatTheSequentialOrderDoes() throws IOException {
        String program = LISTS + """
        app([],L,L). app([E|A],B,[E|C]) :- app(A,B,C).
        rev([],[]). rev([H|T],R) :- rev(T,S) /\\ app(S,[H],R).
        sel(X,[X|T],T). sel(X,[H|T],[H|R]) :- sel(X,T,R).
        perm([],[]). perm(L,[H|T]) :- sel(H,L,R) /\\ perm(R,T).
        """;
        assertThat(run(
                                program,
                                "--timeout",
                                "60",
                                "-q",
                                "(exist L,R range(1,300,L), rev(L,[N|R]))? perm([1,2,3,4,5,6,7],X), false? rev(X,[1,2])?")
                        .both())
                .isEqualTo("N=300\nFALSE\nX=[2,1]\n");
    }
}
