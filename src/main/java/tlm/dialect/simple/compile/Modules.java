package tlm.dialect.simple.compile;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Symbols;

/** The modules of a session, and which of them is current. Text is read, and clauses are added, in the current one. */
public final class Modules {
    public final ClauseModule workspace;
    private final Symbols symbols;
    private final Map<String, ClauseModule> byName = new LinkedHashMap<>();
    private ClauseModule current;

    Modules(Symbols symbols) {
        this.symbols = symbols;
        workspace = ClauseModule.workspace(symbols);
        current = workspace;
    }

    public ClauseModule current() {
        return current;
    }

    public void enter(ClauseModule module) {
        current = module;
    }

    /** All but the workspace, oldest first. */
    public Collection<ClauseModule> all() {
        return byName.values();
    }

    /** Returns the module of this name, or null. The workspace does not count as a module. */
    public @Nullable ClauseModule named(String name) {
        return byName.get(name);
    }

    ClauseModule create(String name, List<String> exports, List<String> imports) {
        ClauseModule module = new ClauseModule(symbols, name, exports, imports);
        byName.put(name, module);
        return module;
    }

    void remove(ClauseModule module) {
        byName.remove(module.name.name());
        if (current == module) {
            current = workspace;
        }
    }

    /** The module that a relation of this name would belong to, if it got its first clause now. */
    ClauseModule ownerOfNew(Atom relation) {
        for (ClauseModule module : byName.values()) {
            if (module.hides(relation)) {
                return module;
            }
        }
        return current.exports.contains(relation) ? current : workspace;
    }
}
