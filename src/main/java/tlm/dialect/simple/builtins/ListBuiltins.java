package tlm.dialect.simple.builtins;

import java.util.List;
import tlm.dialect.simple.compile.Builtins;
import tlm.dialect.simple.compile.Goals;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/** {@code ON} and {@code APPEND}, which are ordinary clauses, compiled when they are first used. */
final class ListBuiltins {
    private final Program program;

    ListBuiltins(Program program) {
        this.program = program;
    }

    /**
     * Returns the goal for a call. In a sentence, a call without any known list is refused, since it would give answers
     * for ever. In a clause it is allowed.
     */
    Goal goal(Builtins.Use use, List<Pattern> args) {
        Goal call = new Goal.Call(procedure(use.builtin()), args);
        Primitive check = new Primitive(use.builtin().word, (machine, terms) -> hasSomethingKnown(use, terms));
        return use.notation() == Notation.CLAUSE ? call : Goals.all(new Goal.Invoke(check, args), call);
    }

    private static boolean hasSomethingKnown(Builtins.Use use, Term[] terms) {
        for (int i = use.builtin() == Builtin.ON ? 1 : 0; i < terms.length; i++) {
            if (!(terms[i].deref() instanceof Var)) {
                return true;
            }
        }
        throw use.tooManyVariables();
    }

    private Procedure procedure(Builtin builtin) {
        Procedure procedure = program.procedure(builtin.word, builtin.fewest);
        if (procedure.clauseCount() == 0) {
            procedure.markAsLibrary();
            if (builtin == Builtin.ON) {
                defineOn(procedure);
            } else {
                defineAppend(procedure);
            }
        }
        return procedure;
    }

    private void defineOn(Procedure on) {
        List<Pattern> v = Goals.variables(3);
        program.add(on, List.of(v.get(0), Goals.cell(v.get(0), v.get(1))), Goal.SUCCEED, Goals.LIBRARY);
        program.add(
                on,
                List.of(v.get(0), Goals.cell(v.get(1), v.get(2))),
                Goals.call(on, v.get(0), v.get(2)),
                Goals.LIBRARY);
    }

    private void defineAppend(Procedure append) {
        List<Pattern> v = Goals.variables(4);
        program.add(append, List.of(Goals.NIL, v.get(0), v.get(0)), Goal.SUCCEED, Goals.LIBRARY);
        program.add(
                append,
                List.of(Goals.cell(v.get(0), v.get(1)), v.get(2), Goals.cell(v.get(0), v.get(3))),
                new Goal.Call(append, v.subList(1, 4)),
                Goals.LIBRARY);
    }
}
