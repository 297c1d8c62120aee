package tlm.vm.engine;

import tlm.term.Term;
import tlm.vm.program.Procedure;

/** What the engine needs of tabling. A call of a procedure that is not tabled never comes here. */
public interface CallTables {
    /** What {@link #call} returns when the procedure's own clauses are to run. */
    int RUN_CLAUSES = 0;

    /** Handles a call of a tabled procedure. Returns {@link #RUN_CLAUSES}, or an outcome of {@link MachineState}. */
    int call(Procedure procedure, Term[] args);

    /** Is called before a primitive prints or reads, and throws if a table would hide that effect. */
    void beforeAction();

    /** Throws if the running code may be a resumed copy of a suspended call, whose marks no longer fit the choice points. */
    void beforeDynamicCut();

    /** Drops all the tables, because the program has changed. No table may be incomplete at the time. */
    void forget();

    /** Records an answer to the question. Returns false if it has been given before. */
    boolean isNew(Term[] results);
}
