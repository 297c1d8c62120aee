package tlm.vm.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tlm.term.Int;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Site;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;

/** The clause list and the indexes of a procedure, under any mix of changes. */
class ProcedureTest {
    private static final int KEYS = 6;
    private static final int OPEN = -1;

    /** A clause, with the two keys of its head. */
    private record Fact(Clause clause, int first, int second) {}

    private final Program program = new Program();
    private final Procedure procedure = program.procedure("p", 2);
    private final List<Fact> model = new ArrayList<>();

    @Test
    void everyLookupAgreesWithAPlainList() {
        Random random = new Random(1980);
        for (int step = 0; step < 20_000; step++) {
            // The list grows and shrinks by turns, so that it is moved and its indexes are dropped.
            if (!model.isEmpty() && random.nextInt(10) < (step / 500 % 2 == 0 ? 3 : 7)) {
                program.remove(model.remove(position(random, model.size() - 1)).clause());
            } else {
                insert(position(random, model.size()), random.nextInt(KEYS + 1) - 1, random.nextInt(KEYS + 1) - 1);
            }
            int first = random.nextInt(KEYS + 1) - 1;
            int second = random.nextInt(KEYS + 1) - 1;
            assertThat(sites(Candidates.of(procedure, args(first, second))))
                    .isEqualTo(model.stream()
                            .filter(fact -> agree(fact.first(), first) && agree(fact.second(), second))
                            .map(fact -> fact.clause().site)
                            .toList());
        }
    }

    @Test
    void aSearchThatHasBegunSkipsWhatIsRemovedAndSurvivesAMove() {
        for (int i = 0; i < 100; i++) {
            insert(i, i, i);
        }
        Candidates cursor = Candidates.of(procedure, args(OPEN, OPEN));
        model.subList(1, 98).forEach(fact -> program.remove(fact.clause()));
        assertThat(sites(cursor))
                .containsExactly(
                        model.get(0).clause().site,
                        model.get(98).clause().site,
                        model.get(99).clause().site);
    }

    @Test
    void aQueueKeepsNoMoreSlotsThanItsLengthNeeds() {
        for (int i = 0; i < 10_000; i++) {
            insert(model.size(), i, i);
            if (model.size() > 10) {
                program.remove(model.remove(0).clause());
            }
        }
        assertThat(procedure.clauses.clauses).hasSizeLessThan(100);
    }

    /** Mostly an end. */
    private static int position(Random random, int last) {
        return switch (random.nextInt(3)) {
            case 0 -> 0;
            case 1 -> last;
            default -> random.nextInt(last + 1);
        };
    }

    private void insert(int position, int first, int second) {
        Site site = new Site() {
            @Override
            public String label() {
                return first + "," + second;
            }
        };
        List<Pattern> head = List.of(pattern(first, 0), pattern(second, 1));
        model.add(
                position,
                new Fact(program.insert(procedure, position, head, List.of(), Goal.SUCCEED, site), first, second));
    }

    private static Pattern pattern(int key, int variable) {
        return key == OPEN ? new Pattern.Variable(variable) : new Pattern.Constant(Int.of(key));
    }

    private static Term[] args(int... keys) {
        return IntStream.of(keys)
                .mapToObj(key -> key == OPEN ? new Var(0) : Int.of(key))
                .toArray(Term[]::new);
    }

    private static boolean agree(int one, int other) {
        return one == OPEN || other == OPEN || one == other;
    }

    private static List<Site> sites(Candidates first) {
        return Stream.iterate(first, Objects::nonNull, Candidates::next)
                .map(Candidates::site)
                .toList();
    }
}
