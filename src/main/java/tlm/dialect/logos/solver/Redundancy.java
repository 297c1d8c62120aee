package tlm.dialect.logos.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Copier;
import tlm.vm.Machine;

/** Drops the constraints that others imply. */
public final class Redundancy {
    private Redundancy() {}

    /** It may take time in proportion to the square of their number. */
    public static List<Disequation> essential(Machine machine, Solver solver, List<Disequation> constraints) {
        // One that is implied is implied by a single other, which comes before it in one of the two passes.
        List<Disequation> kept = withoutImplied(machine, solver, constraints);
        Collections.reverse(kept);
        return withoutImplied(machine, solver, kept);
    }

    private static List<Disequation> withoutImplied(Machine machine, Solver solver, List<Disequation> constraints) {
        Copier copier = new Copier(machine::checkLimits);
        Map<Var, Var> renamed = new HashMap<>();
        UnaryOperator<Var> unconstrained =
                each -> Universals.includes(each) ? each : renamed.computeIfAbsent(each, unused -> machine.newVar());
        List<Disequation> kept = new ArrayList<>();
        machine.store().attempt(() -> {
            for (Disequation each : constraints) {
                machine.checkLimits();
                Term left = copier.copy(each.left(), unconstrained);
                Term right = copier.copy(each.right(), unconstrained);
                if (!solver.entails(new Disequation(left, right)) && solver.forbid(left, right)) {
                    kept.add(each);
                }
            }
            return true;
        });
        return kept;
    }
}
