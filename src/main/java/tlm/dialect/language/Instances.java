package tlm.dialect.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tlm.dialect.language.check.Library;
import tlm.dialect.language.check.Names;
import tlm.dialect.language.check.RuleChecker;
import tlm.dialect.language.check.Scope;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Index;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;

/**
 * Compiles generic topics and those of the libraries, when a claim needs them. Indexes are erased before a program runs, so one
 * procedure usually serves all of a topic's claims. A topic that prints, reads or enforces one of its index variables, itself or
 * through another topic, gets a procedure for each index that it is given (monomorphisation).
 */
final class Instances {
    /** A chain of generic topics could double the size of an index at each link. */
    private static final int MAX_INDEX_LENGTH = 100_000;

    private static final int MAX_INSTANCES = 10_000;

    private record Checked(Description.Rule rule, Scope scope) {}

    /** A topic is known by its place, since a library's may have the name of another. */
    private record Key(Place topic, String indexes) {}

    private record Instance(Description.Topic topic, Map<String, Index> indexes, Procedure procedure) {}

    private final Loaded loaded;
    private final Map<Place, List<Checked>> rules = new HashMap<>();
    private final Map<Place, Boolean> needsIndexes = new HashMap<>();
    private final Map<Key, Procedure> procedures = new HashMap<>();
    private final Map<Procedure, Procedure> entrances = new HashMap<>();
    private final Deque<Instance> uncompiled = new ArrayDeque<>();

    Instances(Loaded loaded) {
        this.loaded = loaded;
    }

    /** Keeps a checked rule of a generic topic. */
    void add(Description.Topic topic, Description.Rule rule, Scope scope) {
        rules.computeIfAbsent(topic.place(), unused -> new ArrayList<>()).add(new Checked(rule, scope));
    }

    /** Returns the procedure for a claim, in a rule whose own index variables have these values. */
    Procedure of(Scope.Call call, Map<String, Index> outer) {
        Description.Topic topic = call.topic();
        Map<String, Index> indexes = new TreeMap<>();
        if (needsIndexes(topic)) {
            call.indexes().forEach((name, index) -> indexes.put(name, index.substituted(outer)));
        }
        Key key = new Key(
                topic.place(),
                indexes.isEmpty()
                        ? ""
                        : indexes.values().stream().map(Index::written).collect(Collectors.joining(" ")));
        if (key.indexes.length() > MAX_INDEX_LENGTH || procedures.size() > MAX_INSTANCES) {
            throw new DiagnosticException(
                    call.claim().place(),
                    "the <index>es that @" + topic.functor() + " is given are too large or too many");
        }
        Procedure procedure = procedures.get(key);
        if (procedure == null) {
            procedure = newProcedure(topic);
            procedures.put(key, procedure);
            uncompiled.add(new Instance(topic, indexes, procedure));
        }
        return isHidden(topic) && !call.claim().place().source().isBuiltIn() ? entrance(procedure) : procedure;
    }

    /** True for a library's topic whose inner claims are not to be shown. */
    boolean isHidden(Description.Topic topic) {
        return topic.place().source().isBuiltIn() && !loaded.io.entersLibraries;
    }

    private Procedure newProcedure(Description.Topic topic) {
        String name = "@" + topic.functor();
        int arity = requireNonNull(topic.indexes()).size();
        Procedure procedure =
                isHidden(topic) ? loaded.program.helper(name, arity) : loaded.program.newProcedure(name, arity);
        if (topic.place().source().isBuiltIn()) {
            procedure.markAsLibrary();
        }
        return procedure;
    }

    /**
     * Returns the procedure through which a library's topic is called. Its own procedure is a helper, which a trace
     * would not show.
     */
    private Procedure entrance(Procedure helper) {
        Procedure entrance = entrances.get(helper);
        if (entrance == null) {
            entrance = loaded.program.newProcedure(helper.name(), helper.arity());
            entrance.markAsLibrary();
            List<Pattern> args = variables(helper.arity());
            loaded.program.add(entrance, args, new Goal.Call(helper, args), LibraryBuiltins.SITE);
            entrances.put(helper, entrance);
        }
        return entrance;
    }

    private static List<Pattern> variables(int count) {
        List<Pattern> variables = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            variables.add(new Pattern.Variable(i));
        }
        return variables;
    }

    /** True if the topic needs its indexes at run time. That is never so for a library's topic. */
    private boolean needsIndexes(Description.Topic topic) {
        if (topic.place().source().isBuiltIn()) {
            return false;
        }
        return needsIndexes.computeIfAbsent(topic.place(), this::reachesUseOfIndexes);
    }

    private boolean reachesUseOfIndexes(Place topic) {
        Set<Place> seen = new HashSet<>(Set.of(topic));
        for (Deque<Place> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
            for (Checked each : rules.getOrDefault(pending.remove(), List.of())) {
                if (each.scope.needsIndexesAtRunTime()) {
                    return true;
                }
                each.scope.calls().stream()
                        .map(call -> call.topic().place())
                        .filter(place -> !place.source().isBuiltIn() && seen.add(place))
                        .forEach(pending::add);
            }
        }
        return false;
    }

    /** Compiles the procedures that have been asked for, and those that they call. */
    void compile() {
        while (!uncompiled.isEmpty()) {
            Instance instance = uncompiled.remove();
            List<Checked> all = rulesOf(instance.topic);
            for (Checked each : all) {
                new Lowering(loaded, each.scope, each.rule.head().place(), instance.indexes)
                        .add(each.rule, instance.procedure);
            }
            if (all.isEmpty() && instance.topic.place().source().isBuiltIn()) {
                List<Pattern> args = variables(instance.procedure.arity());
                Primitive primitive = loaded.io.library.primitive(instance.topic.functor(), loaded.program.symbols());
                loaded.program.add(instance.procedure, args, new Goal.Invoke(primitive, args), LibraryBuiltins.SITE);
            }
        }
    }

    private List<Checked> rulesOf(Description.Topic topic) {
        Source source = topic.place().source();
        if (!source.isBuiltIn()) {
            return rules.getOrDefault(topic.place(), List.of());
        }
        Diagnostics diagnostics = new Diagnostics();
        Names names = new Names(loaded.declarations, diagnostics);
        List<Checked> checked = new ArrayList<>();
        for (Description.Rule rule : Library.of(source).rulesOf(topic.functor())) {
            checked.add(new Checked(rule, new RuleChecker(names, diagnostics).checkRule(rule)));
        }
        if (diagnostics.first().isPresent()) {
            throw new DiagnosticException(diagnostics.first().get());
        }
        return checked;
    }
}
