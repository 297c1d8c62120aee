package tlm.dialect.simple;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tlm.dialect.simple.compile.ClauseModule;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Item;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;

/** Warns of the relations that a program uses and never defines, without running it. */
final class ProgramCheck {
    /** A condition, and the module that its words were read in. */
    private record Used(Condition.Atomic atom, ClauseModule module) {}

    private final Database database;
    private final List<Used> used = new ArrayList<>();

    /** The names that may get clauses later: those that a module imports, and those that a condition adds something about. */
    private final Set<String> expected = new HashSet<>();

    private boolean loadsMore;

    /** The database holds what the commands define. */
    ProgramCheck(Database database, List<Command> commands) {
        this.database = database;
        database.modules.all().forEach(module -> module.imports.forEach(name -> expected.add(name.name())));
        database.defined()
                .forEach(relation ->
                        relation.entries().forEach(entry -> note(entry.sentence().condition, entry.module)));
        for (Command command : commands) {
            if (command instanceof Command.Ask ask) {
                note(ask.query().condition(), database.modules.workspace);
            }
        }
    }

    private void note(Condition condition, ClauseModule module) {
        condition.forEach(part -> {
            if (part instanceof Condition.Atomic atom) {
                used.add(new Used(atom, module));
                Builtin builtin = Builtin.named(atom.name());
                loadsMore |= builtin == Builtin.LOAD || builtin == Builtin.LOAD_SENTENCES;
                if (builtin == Builtin.ADDCL || builtin == Builtin.ADD || builtin == Builtin.ACCEPT) {
                    atom.args().forEach(arg -> arg.forEachLeaf(this::expect));
                }
            }
        });
    }

    private void expect(Item leaf) {
        if (leaf instanceof Item.Word word) {
            expected.add(word.text());
        }
    }

    Diagnostics warnings() {
        Diagnostics diagnostics = new Diagnostics();
        for (Used each : loadsMore ? List.<Used>of() : used) {
            String name = each.atom().name();
            if (!database.knows(database.relation(each.module().atom(each.atom().relation()))) && expected.add(name)) {
                diagnostics.add(Diagnostic.warning(each.atom().place(), database.noDefinition(name)));
            }
        }
        return diagnostics;
    }
}
