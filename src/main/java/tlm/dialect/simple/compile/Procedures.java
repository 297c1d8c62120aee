package tlm.dialect.simple.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Condition;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/**
 * Keeps the VM's procedures in step with the entries of the relations.
 *
 * <p>Compiled code assumes two things of the program: which built-in relations it has not redefined, since those are
 * compiled in line, and whether it has an error handler. When a new entry ends an assumption, all rules are compiled again.
 */
public final class Procedures {
    public final Program program;
    private final Database database;
    private final Map<Procedure, Relation> relations = new HashMap<>();

    /** True once rules are compiled to pass their errors to the handler. It never becomes false again. */
    private boolean isGuarded;

    Procedures(Database database, Program program) {
        this.database = database;
        this.program = program;
    }

    /** Null for a procedure that belongs to no relation of the program. */
    public @Nullable Relation relationOf(Procedure procedure) {
        return relations.get(procedure);
    }

    Procedure of(Relation relation, int arity) {
        Procedure procedure = relation.procedures.get(arity);
        if (procedure == null) {
            boolean isLibrary = database.library.hides(relation.name);
            procedure = isLibrary
                    ? program.helper(relation.name.name(), arity)
                    : program.newProcedure(relation.name.name(), arity);
            if (isLibrary) {
                procedure.markAsLibrary();
            }
            relation.procedures.put(arity, procedure);
            relations.put(procedure, relation);
            if (relation.hasOpenHeads()) {
                fill(relation, procedure);
            }
        }
        return procedure;
    }

    private void fill(Relation relation, Procedure procedure) {
        for (Entry entry : relation.entries()) {
            if (entry.fits(procedure.arity())) {
                compile(entry, procedure, procedure.clauseCount());
            }
        }
    }

    /** Compiles an entry that has just been linked. */
    void add(Entry entry) {
        Relation relation = entry.relation;
        Condition.Atomic head = entry.sentence().conclusion;
        List<Procedure> targets = head.tail() == null
                ? List.of(of(relation, head.args().size()))
                : List.copyOf(relation.procedures.values());
        for (Procedure procedure : targets) {
            // A new procedure may have been filled with this entry already.
            if (entry.fits(procedure.arity())
                    && entry.compiled().stream().noneMatch(clause -> clause.owner == procedure)) {
                compile(entry, procedure, relation.positionIn(procedure, entry));
            }
        }
        if (relation.isInlined || (!isGuarded && database.handler.isDefined())) {
            recompile(relation);
        }
    }

    private void compile(Entry entry, Procedure procedure, int position) {
        entry.addCompiled(Lowering.of(database, entry, isGuarded).insert(entry, procedure, position));
    }

    void remove(Entry entry) {
        entry.compiled().forEach(program::remove);
    }

    /** Compiles every relation with rules afresh, because the meaning of this one has changed. Running calls keep the old code. */
    void recompile(Relation changed) {
        changed.isInlined = false;
        isGuarded |= database.handler.isDefined();
        for (Relation relation : database.defined()) {
            List<Entry> entries = relation.entries();
            if (entries.stream().anyMatch(entry -> !entry.sentence().isFact())) {
                entries.forEach(Entry::dropCompiled);
                for (Procedure procedure : List.copyOf(relation.procedures.values())) {
                    program.clear(procedure);
                    fill(relation, procedure);
                }
            }
        }
    }
}
