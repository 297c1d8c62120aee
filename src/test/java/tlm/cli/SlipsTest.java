package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import tlm.source.Diagnostic;

/**
 * Each row of the table is a slip in a program or a question, and what was meant. The test does just what the advice
 * says, and the result must then give the answers of what was meant.
 */
class SlipsTest {
    private static final String HOLE = "§";
    private static final Pattern NAME = Pattern.compile("<variable> (\\w+) occurs.*?write (\\w+)\\.", Pattern.DOTALL);
    private static final String AGES = """
            $no_warn_dummyvars $topic @age($name,$number) $topic @pet($name) $topic @t($name,$name) $topic @n($number,$number)
            $para @age $rule @age(tom,3). $rule @age(rex,5). $rule @age(kit,3). $end_para
            """;
    private static final String PUPILS = "Ann plays chess\nBob plays golf\nAnn age 9\nBob age 7\n";
    private static final String PETS = "p(a). p(b). q(a). age(a,3). age(b,5).\n";

    /** A file's name, its text and a question. One of the last two has a hole for the slip. */
    private static final Map<String, List<String>> FRAMES = Map.ofEntries(
            Map.entry("rule", List.of("a.tlm", AGES + "$para @pet\n§\n$rule @pet(zed).\n$end_para\n", "@pet(X).")),
            Map.entry("pair", List.of("a.tlm", AGES + "$para @t\n§\n$end_para\n", "@t(X,Y).")),
            Map.entry("sum", List.of("a.tlm", AGES + "$para @n\n§\n$end_para\n", "@n(7,Y).")),
            Map.entry("top", List.of("a.tlm", "§\n", "@pet(X).")),
            Map.entry("topic", List.of("a.tlm", "§\n$para @p $rule @p(1,\"a\",b). $end_para", "@p(X,Y,Z).")),
            Map.entry("ask", List.of("a.tlm", AGES, "§")),
            Map.entry("sentence", List.of("a.sim", PUPILS + "§\nCy older Di\n", "Which ((x y) x older y)")),
            Map.entry("command", List.of("a.sim", PUPILS, "§")),
            Map.entry("clause", List.of("a.l", PETS + "§\n", "r(X)?")),
            Map.entry("query", List.of("a.l", PETS, "§")),
            Map.entry("formula", List.of("a.epl", "", "§")),
            Map.entry("cgol", List.of("a.cgol", "x := 5 $ y := [1,2] $\n", "§")),
            Map.entry("define", List.of("a.cgol", "§\n", "f(2)")));

    @TempDir
    Path folder;

    private Tlm run(List<String> frame, String text) throws IOException {
        Files.writeString(folder.resolve(frame.get(0)), frame.get(1).replace(HOLE, text));
        return Tlm.run(folder, "", "run", frame.get(0), "-q", frame.get(2).replace(HOLE, text));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/slips.tsv", delimiter = '\t', quoteCharacter = '`')
    void followingTheAdviceGivesWhatWasMeant(String kind, String written, String meant) throws IOException {
        List<String> frame = FRAMES.get(kind);
        String slip = written.replace("⏎", "\n");
        String advice = run(frame, slip).err();
        Tlm wanted = run(frame, meant);
        assertThat(wanted.err()).as("what was meant").isEmpty();
        Tlm followed = run(frame, followed(slip, advice));
        assertThat(followed.both()).as(advice).isEqualTo(wanted.both());
    }

    private static String followed(String slip, String advice) {
        Matcher name = NAME.matcher(advice);
        if (name.find()) {
            return slip.replace(name.group(1), name.group(2));
        }
        assertThat(advice).contains(Diagnostic.CORRECTION);
        return advice.split(Diagnostic.CORRECTION, -1)[1].lines().findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a.sim # a parent b\\nb parent c\\nx above z if x above y and y parent z\\nx above y if x parent y # Which (x a above x) # a.sim:3:1 # a above X calls a above X # move the call
            a.sim # a near b\\nx near y if y near x # Does (a near c) # a.sim:2:1 # a near c calls c near a, which calls a near c # a name of their own
            a.tlm # $topic @p($name,$name) $topic @up($name,$name) $para @p $rule @p(a,b). $end_para $para @up\\n$rule @up(X,Y) $if @p(X,Y).\\n$rule @up(X,Z) $if @up(X,Y), @p(Y,Z). $end_para # @up(a,W) # a.tlm:3:7 # @up(a,~V1) calls @up(a,~V2) # move the call
            """)
    void aRuleThatGetsNoNearerIsNamedWithItsCallsAndBothCures(
            String file, String program, String question, String place, String calls, String cure) throws IOException {
        Files.writeString(folder.resolve(file), program.replace("\\n", "\n"));
        assertThat(Tlm.run(folder, "", "run", file, "--timeout", "0.3", "-q", question)
                        .err())
                .contains(place, "gets no nearer", calls, cure, "--complete");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            pair § $rule @t(X,X) $if @age(X,N), N > 0, !. § There is no cut
            pair § $rule @t(X,X) $if @age(X,N), N = N + 1. § needs a new one: $add(N,1,N1).
            pair § $rule @t(X,X) $if @age(X,N), N is N*2, N > 6. § needs a new one: $mul(N,2,N1).
            pair § $rule @t(X,X) $if @age(X,3). @age(rex,5). § Write this as: $rule @t(X,X) $if @age(X,3), @age(rex,5).
            pair § $rule @t(X,X) $if @age(X,3). @t(rex,rex). § Write whichever of these you mean
            pair § $rule @t(X,X) $if @age(X,N), $add(N,1,N). § always fails, because N cannot change
            pair § $rule @t(X,X) $if @age(X,N), ( $sub(N,2,N) ; $yes ). § always fails, because N cannot change
            pair § $rule @t(X,X) $if $non @age(X,3), $name:X=rex. § X may have no value yet
            pair § $rule @t(X,X) $if $non @age(X,4), @age(X,5). § X has no value yet
            pair § $rule @t(x,y) $if @age(x,3), @age(y,5). § A <variable> begins with a capital: X.
            ask § @age(who,3) § A <variable> begins with a capital: Who.
            clause § r(x) :- p(x). § A variable begins with a capital: X.
            clause § r(N) :- age(a,M), N = M+1. § write := in place of =
            clause § r(X) :- p(X), X \\= . § A difference is /=.
            formula § p & q or § EPL writes it 'and'
            query § p(a) <=> q(a)? § Write this as: p(a) <-> q(a)?
            clause § r(X) :- p(X), !. § There is no cut
            command § Does (ann plays chess) § There is Ann, and capitals matter.
            sentence § x older y if x plays Chess and y age 7 § There is chess, and capitals matter.
            sentence § X older y if x age 9 and y age 7 § not the same variable as x
            sentence § pupil older Bob if pupil age 9 § Write this as: x older Bob if x age 9
            sentence § 1. Cy plays polo § Write this as: Cy plays polo
            sentence § My Games project by Ellie § put /* before it
            sentence § Cy age 8yrs § have a number here
            sentence § Cy play polo § did you mean plays?
            sentence § x older y if x age z and y = (z x 2) § y = (z * 2)
            formula § (if p then q) and p § Write this as: (p imp q) and p
            define § define f(n); for i in 1 to 3 do n = n + i; n $ § do n := n + i; n $
            ask § @age(Rex,N) § For the <name>, write rex.
            clause § r(N) :- p(N), r(N-1). § work it out first
            sentence § 1. Mars orbits Sun § Write this as: Mars orbits Sun
            sentence § plays Cy polo § Write this as: Cy plays polo
            sentence § Homework about games by Oliver § put /* before it
            sentence § x older y if x age 9 and y age 7 or y age 8 § Write whichever of these you mean
            pair § $rule @t(X,X) $if $non @age(tom,N), @age(X,N). § N has no value yet
            ask § $non @age(X,3), @age(X,5) § Put the $non after the <test> that finds X
            pair § $rule @t(H,H) $if *$name:[a,b,c]=[H,T]. § write |_T in place of ,T
            sentence § Ann plays table tennis § Write this as: Ann plays table-tennis
            sentence § Ann keeps a tortoise § Write this as: Ann keeps tortoise
            sentence § x is older-than y if x older y § Write this as: x older-than y if x older y
            sentence § Ann goes to school § Write this as: Ann goes-to school
            sentence § Ann plays golf, chess and polo § Ann plays golf; Ann plays chess; Ann plays polo.
            sentence § Halves (x y z) if PROD (2 y x z)⏎x even if Halves (x q 0) § Write this as: x even if Halves (x y 0)
            """)
    void aSlipIsExplained(String kind, String written, String advice) throws IOException {
        assertThat(run(FRAMES.get(kind), written.replace("⏎", "\n")).err()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            pair § $rule @t(X,X) $if @age(X,N), $add(N,0,N), $mul(N,1,N).
            pair § $rule @t(X,X) $if @age(X,N), $non @age(rex,N), @age(#,N).
            sum § $rule @n(X,Y) $if $non @age(#,X), @age(#,Y), $non @age(tom,X).
            sum § $rule @n(X,X) $if $non @age(tom,X), @age(rex,X).
            pair § $rule @t(X,X) $if $non @age(_Y,4), $non @age(_Y,6), @age(X,5).
            sentence § x graded y if x plays y⏎x top if x graded a
            """)
    void whatMayBeRightGetsNoWarning(String kind, String written) throws IOException {
        assertThat(run(FRAMES.get(kind), written.replace("⏎", "\n")).err()).isEmpty();
    }

    @Test
    void lookingForALoopRepeatsNoOutput() throws IOException {
        Files.writeString(folder.resolve("a.sim"), "x spins if x spins\nx starts if PP (once) and x spins");
        Tlm run = Tlm.run(folder, "", "run", "a.sim", "--timeout", "0.2", "-q", "Does (a starts)");
        assertThat(run.out()).isEqualTo("once\n");
        assertThat(run.err()).contains("timeout");
    }
}
