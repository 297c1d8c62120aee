package tlm.dialect.logos.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tlm.dialect.logos.search.LogosRuntime;
import tlm.dialect.logos.solver.Solver;
import tlm.dialect.logos.solver.ValueRegion;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;

/**
 * Holds answers back, to drop those that another subsumes. It prints them now and then, so that an endless search still
 * shows answers.
 */
public final class Simplifier {
    private static final int MAX_HELD_CHARACTERS = 1 << 18;

    private record Answer(String text, ValueRegion region) {}

    private final Machine machine;
    private final Solver solver;
    private final Consumer<String> out;
    private final List<Answer> held = new ArrayList<>();

    /** The answers with variables, whether held or printed. A ground answer subsumes only itself. */
    private final List<Answer> general = new ArrayList<>();

    private long characters;

    public Simplifier(Machine machine, Consumer<String> out) {
        this.machine = machine;
        this.out = out;
        solver = LogosRuntime.of(machine).solver();
    }

    public void add(String text, Term values) {
        Answer answer = new Answer(text, solver.region(values, 0));
        if (general.stream().anyMatch(other -> covers(other, answer))) {
            return;
        } else if (!solver.variables(values).isEmpty()) {
            held.removeIf(other -> covers(answer, other));
            general.add(answer);
        }
        held.add(answer);
        characters += text.length();
        if (characters > MAX_HELD_CHARACTERS) {
            flush();
        }
    }

    private boolean covers(Answer wider, Answer narrower) {
        machine.checkLimits();
        return machine.backtracking().attempt(() -> {
            Var values = machine.newVar();
            return solver.confine(values, narrower.region()) && solver.isWithin(values, wider.region());
        });
    }

    public int heldCount() {
        return held.size();
    }

    public void flush() {
        held.forEach(answer -> out.accept(answer.text()));
        held.clear();
        characters = 0;
    }
}
