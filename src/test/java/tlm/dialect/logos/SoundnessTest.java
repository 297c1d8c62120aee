package tlm.dialect.logos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tlm.RandomTuning;
import tlm.Seeds;
import tlm.session.Explanation;
import tlm.session.Feature;
import tlm.session.Recorder;
import tlm.source.Excerpt;

/** Compares the answers for random programs with a {@link ModelChecker}. */
class SoundnessTest {
    /** The steps for a question whose cases may multiply. */
    private static final long BUDGET = 2_000_000;

    private static final Tree X = Tree.of("X");
    private static final Tree Y = Tree.of("Y");

    @Test
    void answersCoverExactlyTheTrueValuesWithoutFunctions() {
        Seeds.checkThoseThatFinish("LOGOS without functions", 3000, seed -> {
            RandomLogos program = new RandomLogos(seed, false);
            // The probes of stepping must change no answer.
            Recorder logos = seed % 5 == 0 && !RandomTuning.isStandard(seed)
                    ? start(program, Long.MAX_VALUE, Feature.STEP)
                    : start(program, Long.MAX_VALUE);
            logos.stopAfter(BUDGET);
            ModelChecker model = new ModelChecker(program.rules);
            List<Tree> values = Stream.of("a", "b", "c", "d", "e").map(Tree::of).toList();
            for (Tree question : List.of(
                    program.formula(List.of(), 4), program.formula(List.of(X, Y), 3), program.formula(List.of(X), 2))) {
                List<String> answers = logos.ask(question + "?");
                assertThat(answers).isNotEmpty().doesNotHaveDuplicates();
                for (Tree x : values) {
                    for (Tree y : values) {
                        Map<String, Tree> ground = Map.of("X", x, "Y", y);
                        assertThat(covers(answers, ground))
                                .as(() -> program.text() + question + "? " + answers + " at " + ground)
                                .isEqualTo(model.holds(question, ground));
                    }
                }
            }
        });
    }

    @Test
    void explainedAnswersAreTheTrueOnesAndTheLeavesOfTheTree() {
        Seeds.checkThoseThatFinish("LOGOS explained", 1200, seed -> {
            RandomLogos program = new RandomLogos(seed, false);
            Recorder logos = start(program, Long.MAX_VALUE, Feature.WHY, Feature.SEARCH_TREE);
            logos.stopAfter(BUDGET);
            ModelChecker model = new ModelChecker(program.rules);
            Tree question = program.formula(List.of(X), 3);
            List<String> lines = logos.ask(question + "?");
            List<String> answers =
                    lines.stream().filter(line -> !line.matches("[ │]*[├└]─.*")).toList();
            String context = program.text() + question + "? " + lines;
            assertThat(logos.leaves(Explanation.Kind.ANSWER))
                    .as(context)
                    .containsExactlyInAnyOrderElementsOf(answers.stream()
                            .filter(line -> !line.equals("FALSE"))
                            .map(line -> "answer: " + Excerpt.of(line))
                            .toList());
            for (String value : List.of("a", "b", "c", "d", "e")) {
                Map<String, Tree> ground = Map.of("X", Tree.of(value));
                assertThat(covers(answers, ground))
                        .as(context + " at " + value)
                        .isEqualTo(model.holds(question, ground));
            }
        });
    }

    @Test
    void aGroundAtomOrItsNegationHolds() {
        Seeds.check("LOGOS ground atoms", 1000, seed -> {
            RandomLogos program = new RandomLogos(seed, true);
            Recorder logos = start(program, Long.MAX_VALUE);
            ModelChecker model = new ModelChecker(program.rules);
            List<Tree> terms = groundTerms(2);
            Random random = new Random(seed);
            for (int i = 0; i < 12; i++) {
                Tree atom = program.call(
                        i % 4,
                        List.of(
                                Tree.of("s", terms.get(random.nextInt(terms.size()))),
                                terms.get(random.nextInt(terms.size()))));
                boolean truth = model.holds(atom, Map.of());
                assertThat(logos.ask(atom + "? ~" + atom + "?"))
                        .as(() -> program.text() + atom)
                        .isEqualTo(truth ? List.of("TRUE", "FALSE") : List.of("FALSE", "TRUE"));
            }
        });
    }

    /**
     * The question is left open, and only the other side of the conjunction makes its search finite. That side either goes
     * first or, if it is sequential, is left to the lookahead.
     */
    @Test
    void openAnswersCoverExactlyTheGroundOnesUpToADepth() {
        Seeds.checkThoseThatFinish("LOGOS open answers", 500, seed -> {
            RandomLogos program = new RandomLogos(seed, true);
            Recorder logos = start(program, Long.MAX_VALUE);
            ModelChecker model = new ModelChecker(program.rules);
            logos.stopAfter(BUDGET);
            Tree atom = program.call(3, List.of(X));
            int depth = seed % 2 == 0 ? 2 : 1;
            String bound = depth == 2 ? "within(X,s(s(z)))" : "(within(X,s(z)) ; false)";
            for (Tree question : List.of(atom, Tree.of("~", atom))) {
                List<String> answers = logos.ask(question + " /\\ " + bound + "?");
                for (Tree x : groundTerms(depth)) {
                    assertThat(covers(answers, Map.of("X", x)))
                            .as(() -> program.text() + question + "? " + answers + " at " + x)
                            .isEqualTo(model.holds(question, Map.of("X", x)));
                }
            }
        });
    }

    /** With no order imposed, whatever is true comes out sooner or later. */
    @Test
    void aStreamBeginsIfAnythingIsTrueAndIsRight() {
        // A few streams are too slow to wait for, since the search before their first answer is exponential or walks
        // very long terms.
        Seeds.checkThoseThatFinish("LOGOS streams", 300, seed -> {
            Random random = new Random(seed);
            RandomLogos drawn;
            Tree atom;
            do {
                drawn = new RandomLogos(random.nextLong(), true);
                atom = drawn.call(3, List.of(X));
            } while (!isSometimesTrue(drawn, atom));
            RandomLogos program = drawn;
            ModelChecker model = new ModelChecker(program.rules);
            Recorder logos = start(program, 1);
            logos.stopAfter(50 * BUDGET);
            logos.load(program.text()
                    .replace("sequential", "parallel")
                    .replace(" , ", " /\\ ")
                    .replace(" ; ", " \\/ "));
            for (Tree question : List.of(atom, Tree.of("~", atom))) {
                List<String> answers = logos.ask(question + "?");
                assertThat(answers).hasSize(1).doesNotContain("FALSE");
                assertThat(groundTerms(2))
                        .as(() -> program.text() + question + answers)
                        .noneMatch(x -> !model.holds(question, Map.of("X", x)) && covers(answers, Map.of("X", x)));
            }
        });
    }

    /** A stream must begin only if some term is true, and can be shown wrong only if some term is false. */
    private static boolean isSometimesTrue(RandomLogos program, Tree atom) {
        ModelChecker model = new ModelChecker(program.rules);
        return groundTerms(2).stream()
                        .map(x -> model.holds(atom, Map.of("X", x)))
                        .distinct()
                        .count()
                == 2;
    }

    private static boolean covers(List<String> answers, Map<String, Tree> ground) {
        return answers.stream().anyMatch(answer -> AnswerReader.covers(answer, ground));
    }

    private static Recorder start(RandomLogos program, long maxAnswers, Feature... features) {
        Recorder logos = new Recorder(new LogosDialect(), RandomTuning.settings(program.seed, maxAnswers, features));
        assertThat(logos.load(program.text())).as(program.text()).isEmpty();
        return logos;
    }

    /** One of the constants is in no program. */
    static List<Tree> groundTerms(int depth) {
        List<Tree> terms = new ArrayList<>(List.of(Tree.of("a"), Tree.of("b"), Tree.of("d")));
        List<Tree> smaller = depth == 0 ? List.of() : groundTerms(depth - 1);
        for (Tree first : smaller) {
            terms.add(Tree.of("s", first));
            smaller.forEach(second -> terms.add(Tree.of("f", first, second)));
        }
        return terms;
    }
}
