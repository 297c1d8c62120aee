package tlm.dialect.simple.builtins;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.compile.Builtins;
import tlm.dialect.simple.compile.ClauseModule;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Declarations;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Modules;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.compile.Terms;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Item;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Primitive;

/** The relations that make, enter, leave and describe modules. */
record ModuleBuiltins(Builtins.Use use, Database database) implements Primitive.Body {
    @Override
    public boolean run(Machine machine, Term[] args) {
        Modules modules = database.modules;
        return switch (use.builtin()) {
            case CRMOD -> create(args);
            case OPMOD -> enter(modules.named(use.constant(args[0]).name()));
            case CLMOD -> enter(modules.workspace);
            case CMOD -> machine.unify(args[0], modules.current().name);
            case RESERVED -> machine.unify(args[0], reserved());
            default -> machine.unify(args[0], description(described(args[0])));
        };
    }

    private boolean create(Term[] args) {
        database.createModule(use.constant(args[0]).name(), names(args[1]), names(args[2]), use.place());
        return true;
    }

    private List<String> names(Term list) {
        return use.constants(list).stream().map(Atom::name).toList();
    }

    private boolean enter(@Nullable ClauseModule module) {
        if (module != null) {
            database.modules.enter(module);
        }
        return module != null;
    }

    /** The module that the arguments of {@code DICT} name, or else the current one. */
    private ClauseModule described(Term arguments) {
        Atom name = arguments.deref() instanceof Cons cell ? Terms.constant(cell.head) : null;
        return requireNonNullElse(
                name == null ? null : database.modules.named(name.name()), database.modules.current());
    }

    private Term description(ClauseModule module) {
        List<Term> heading =
                List.of(module.name, Lists.of(module.exports, Atom.NIL), Lists.of(imports(module), Atom.NIL));
        return Lists.of(
                heading,
                Lists.of(module.isWorkspace() ? constantsInClauses(module) : module.privateConstants(), Atom.NIL));
    }

    /** The workspace imports all that the modules export. */
    private List<Atom> imports(ClauseModule module) {
        return module.isWorkspace()
                ? database.modules.all().stream()
                        .flatMap(each -> each.exports.stream())
                        .distinct()
                        .toList()
                : module.imports;
    }

    private Term reserved() {
        ClauseModule workspace = database.modules.workspace;
        return Lists.of(
                Declarations.RELATIONS.stream().map(workspace::atom).toList(), Lists.of(imports(workspace), Atom.NIL));
    }

    private List<Atom> constantsInClauses(ClauseModule module) {
        Set<Atom> found = new LinkedHashSet<>();
        for (Relation relation : database.relationsOf(module)) {
            for (Entry entry : relation.entries()) {
                entry.clause().forEachLeaf(leaf -> {
                    if (leaf instanceof Item.Word word && !Builtin.isKernelName(word.text())) {
                        found.add(entry.module.atom(word));
                    }
                });
            }
        }
        return List.copyOf(found);
    }
}
