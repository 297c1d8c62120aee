package tlm.dialect.logos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tlm.RandomTuning;
import tlm.Seeds;
import tlm.session.Recorder;

/** What LOGOS promises of searches that could go on for ever. */
class TerminationTest {
    private static final String WORK = """
count(N) :- N>0, M:=N-1, count(M).
count(0).
spin(X) :- spin(X).
climb(N) :- (N=0 ; true), M:=N+1, climb(M).
fork(X) :- fork(f(X)) \\/ fork(g(X)).
""";

    /** Searches that never end and never answer: one leaves no choice, one a sequential choice, and one a fair choice. */
    private static final List<String> ENDLESS = List.of("spin(a)", "climb(1)", "fork(a)");

    @Test
    void anEndlessBranchHidesNoAnswerHoweverSlowThatIs() {
        Seeds.check("LOGOS beside endless branches", 150, seed -> {
            List<String> expected = new ArrayList<>();
            // Tiny slices cannot tell a steady branch from a forking one, which makes a slow answer cost the square of
            // its steps.
            int bits = RandomTuning.isStandard(seed) ? 17 : 9;
            Random random = new Random(seed);
            String question = "";
            while (expected.isEmpty()) {
                question = "(" + branches(random, 3, bits, expected) + ")?";
            }
            Recorder logos = new Recorder(new LogosDialect(), RandomTuning.settings(seed, expected.size()));
            assertThat(logos.load(WORK)).isEmpty();
            assertThat(logos.ask(question)).as(question).containsExactlyInAnyOrderElementsOf(expected);
        });
    }

    /** A tree of disjunctions, whose answers are added to the list. Some take longer than a slice of time. */
    private static String branches(Random random, int depth, int bits, List<String> answers) {
        int kind = random.nextInt(depth == 0 ? 3 : 6);
        if (kind >= 3) {
            return "(" + branches(random, depth - 1, bits, answers) + " \\/ "
                    + branches(random, depth - 1, bits, answers) + ")";
        } else if (kind == 0) {
            return ENDLESS.get(random.nextInt(ENDLESS.size()));
        }
        String answer = "X=" + answers.size();
        if (kind == 1) {
            answers.add(answer);
        }
        return "(count(" + random.nextInt(1 << random.nextInt(bits)) + "), " + (kind == 1 ? answer : "false") + ")";
    }

    /** A parallel conjunction ends wherever some order of commas ends, and has the same answers. */
    @Test
    void shuffledConjunctsEndWithTheAnswersOfTheCommas() {
        // The order that is chosen may be exponentially slower than the best. That is too rare for the build to allow.
        Seeds.compareThoseThatFinish("LOGOS in any order", 1500, 5000, seed -> {
            ModedProgram program = new ModedProgram(seed);
            Tree question = program.question();
            Optional<Set<Tree>> values = CommaSolver.answers(program.rules, question, question.part(1));
            values.ifPresent(expected -> compare(program.shuffledText(), question, expected, seed));
            return values.isPresent();
        });
    }

    private static void compare(String text, Tree question, Set<Tree> values, long seed) {
        Recorder logos = new Recorder(new LogosDialect(), RandomTuning.settings(seed, Long.MAX_VALUE));
        assertThat(logos.load(text)).as(text).isEmpty();
        assertThat(logos.ask(question + "?"))
                .as(() -> text + question)
                .containsExactlyInAnyOrderElementsOf(
                        values.isEmpty()
                                ? List.of("FALSE")
                                : values.stream().map(value -> "R=" + value).toList());
    }
}
