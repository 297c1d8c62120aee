package tlm.vm;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tlm.term.Functor;
import tlm.term.Symbols;

/** A set of procedures, compiled clause by clause, and the names that they use. */
public final class Program {
    private final Symbols symbols = new Symbols();
    private final Map<Functor, Procedure> procedures = new LinkedHashMap<>();

    public Symbols symbols() {
        return symbols;
    }

    /** The procedure of this name, as messages and traces show it. One without clauses fails. */
    public Procedure procedure(String name, int arity) {
        return procedures.computeIfAbsent(symbols.functor(name, arity), Procedure::new);
    }

    /** Compiles a clause and puts it last. Calls that have already begun do not see it. */
    public void add(Procedure procedure, List<Pattern> head, Goal body, Site site) {
        Code code = ClauseCompiler.compile(procedure, head, body);
        procedure.add(new Clause(code, head, procedure.clauses.size, site));
    }

    Collection<Procedure> procedures() {
        return procedures.values();
    }
}
