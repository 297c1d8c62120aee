package tlm.vm.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tlm.term.Atom;
import tlm.term.Functor;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.IrProgram;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;

/** The index on several arguments and inside structures. */
class DecisionTreeTest {
    private static final int ARITY = 3;

    private final Program program = new Program();
    private final Procedure procedure = program.procedure("p", ARITY);
    private final Functor pair = program.symbols().functor("pair", 2);
    private final Functor box = program.symbols().functor("box", 1);
    private final Random random = new Random(1994);

    @Test
    void aTreeKeepsEveryClauseThatAdmitsTheCallInOrder() {
        int prefiltered = 0;
        for (int round = 0; round < 300; round++) {
            program.clear(procedure);
            addRandomClauses(/* openness= */ round % 4, /* depth= */ round % 5);
            DecisionTree tree = DecisionTree.of(procedure.clauses, ARITY);
            for (int call = 0; call < 60; call++) {
                Term[] args = randomHead(2, round % 5).stream()
                        .map(each -> each.instance(unused -> new Var(0)))
                        .toArray(Term[]::new);
                ClauseList selected = tree.select(args);
                assertThat(selected.isPrefiltered ? selected.live() : admitting(selected, args))
                        .isEqualTo(admitting(procedure.clauses, args));
                prefiltered += selected.isPrefiltered ? 1 : 0;
            }
        }
        assertThat(prefiltered).isPositive();
    }

    @Test
    void twoArgumentsTogetherSelectOneRowOfALargeTable() {
        for (int i = 0; i < 10_000; i++) {
            addRow(Int.of(i / 100), Int.of(i % 100), Atom.NIL);
        }
        assertThat(candidatesWhenWarm(Int.of(7), Int.of(9), new Var(0)).size).isOne();
    }

    @Test
    void aKeyInsideStructuresSelectsOneRow() {
        for (int i = 0; i < 5000; i++) {
            addRow(boxed(boxed(Int.of(i))), Atom.NIL, Atom.NIL);
        }
        assertThat(candidatesWhenWarm(boxed(boxed(Int.of(4000))), new Var(0), new Var(0)).size)
                .isOne();
    }

    @Test
    void aChangeIsSeenByTheNextCall() {
        addRow(Int.of(1), Int.of(1), Atom.NIL);
        addRow(Int.of(1), Int.of(2), Atom.NIL);
        Term[] args = {Int.of(1), Int.of(2), new Var(0)};
        assertThat(candidatesWhenWarm(args).size).isOne();
        addRow(Int.of(1), Int.of(2), Int.of(3));
        assertThat(admitting(procedure.candidates(args), args)).hasSize(2);
    }

    /** Searches as calls do, so that the tree is paid for. */
    private ClauseList candidatesWhenWarm(Term... args) {
        for (int i = 0; i < 100; i++) {
            ClauseList list = procedure.candidates(args);
            list.admittingAfter(list.firstAdmitting(args), args);
        }
        return procedure.candidates(args);
    }

    private static List<Clause> admitting(ClauseList list, Term[] args) {
        return list.live().stream().filter(clause -> clause.admits(args)).toList();
    }

    private Term boxed(Term term) {
        return new Struct(box, new Term[] {term});
    }

    private void addRow(Term... row) {
        program.add(
                procedure, Stream.of(row).<Pattern>map(Pattern.Constant::new).toList(), Goal.SUCCEED, () -> "test");
    }

    private void addRandomClauses(int openness, int depth) {
        for (int left = 2 + random.nextInt(12); left > 0; left--) {
            Goal body = openness > 0 && random.nextInt(4) == 0
                    ? new Goal.Unify(new Pattern.Variable(0), randomPattern(0, 1))
                    : Goal.SUCCEED;
            program.add(procedure, randomHead(openness, depth), body, () -> "test");
        }
    }

    private List<Pattern> randomHead(int openness, int depth) {
        return Stream.generate(() -> randomPattern(openness, depth))
                .limit(ARITY)
                .toList();
    }

    /** The openness is the chance of a variable, in sixths. */
    private Pattern randomPattern(int openness, int depth) {
        if (random.nextInt(6) < openness) {
            return new Pattern.Variable(random.nextInt(5));
        }
        return switch (random.nextInt(depth == 0 ? 1 : 4)) {
            case 0 -> IrProgram.number(random.nextInt(2));
            case 1 -> Pattern.compound(box, List.of(randomPattern(openness, depth - 1)));
            case 2 ->
                Pattern.compound(pair, List.of(randomPattern(openness, depth - 1), randomPattern(openness, depth - 1)));
            default -> Pattern.list(List.of(randomPattern(openness, depth - 1)), randomPattern(openness, depth - 1));
        };
    }
}
