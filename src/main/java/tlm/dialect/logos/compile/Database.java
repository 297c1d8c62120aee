package tlm.dialect.logos.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.print.Arities;
import tlm.dialect.logos.search.Library;
import tlm.dialect.logos.syntax.Builtin;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.Sentence;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Speller;
import tlm.term.Symbols;
import tlm.vm.Tuning;
import tlm.vm.ir.Goal;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/** The predicates of a session, compiled as their rules arrive. */
public final class Database {
    /** What precedes a predicate's name in the name of its negated twin. */
    public static final String TWIN_PREFIX = "~";

    public final Program program = Program.supervised();

    /** The places in files at which a predicate without rules has been reported, which is done only once. */
    public final Set<Place> warnedOfUndefined = new HashSet<>();

    public final Symbols symbols = program.symbols();
    public final Library library = new Library(program);
    final ExpressionEvaluator evaluator = new ExpressionEvaluator(library);
    public final Builtins builtins;
    public final IoBuiltins io;

    private final Speller speller = new Speller();

    private final Map<Procedure, Definition> definitions = new LinkedHashMap<>();
    private final Set<Definition> defined = new LinkedHashSet<>();
    private final Set<Definition> staleTwins = new LinkedHashSet<>();
    private final Map<Definition, Boolean> recursive = new HashMap<>();
    private ModeAnalysis modes = new ModeAnalysis(this);
    private @Nullable Arities arities;
    private int age;

    // What commands have said about the rules to come.
    public boolean selectsInParallel = true;
    public boolean nextIsPositiveOnly;

    /** The sentences that would repeat this session's changes, if they were appended to the program's text. */
    public final List<String> changes = new ArrayList<>();

    /** True if rules are compiled with probes, for Why, stepping or the search tree. */
    final boolean needProbes;

    final Tuning tuning;

    public Database(Console console, Settings settings) {
        needProbes = settings.needProbes();
        tuning = settings.runtime().tuning();
        io = new IoBuiltins(this, console);
        builtins = new Builtins(this);
    }

    /** Finds or makes a predicate, which is undefined until it gets a rule. */
    Definition definition(String name, int arity) {
        return definitions.computeIfAbsent(program.procedure(name, arity), Definition::new);
    }

    public Definition definition(Formula.Atomic atom) {
        return definition(atom.name(), atom.args().size());
    }

    /** The predicates that have rules, in the order of their first rules. */
    public Set<Definition> defined() {
        return defined;
    }

    public List<Definition> named(String name) {
        return defined.stream().filter(each -> each.name.equals(name)).toList();
    }

    /** True if a new rule for the predicate would replace those that it has. */
    public boolean isOld(Definition definition) {
        return definition.isDefined() && definition.age < age;
    }

    public void makeOld() {
        age++;
    }

    public void define(Sentence.Rule rule) {
        Definition definition = definition(rule.head());
        if (isOld(definition)) {
            erase(definition);
        }
        add(rule);
        definition.isPositiveOnly |= nextIsPositiveOnly;
        nextIsPositiveOnly = false;
    }

    /** Adds a rule, and keeps the predicate's other rules even if they are old. */
    void add(Sentence.Rule rule) {
        Definition definition = definition(rule.head());
        if (defined.add(definition)) {
            definition.age = age;
            definition.procedure.setFair(selectsInParallel);
        }
        noteChange(definition);
        definition.rules.add(rule);
        if (definition.uses.addAll(Use.in(rule.condition()))) {
            recursive.clear();
        }
        if (definition.rules.size() == 1 || rule.condition() != Formula.Truth.TRUE) {
            // One more fact in a table seldom changes a prediction, and assert may add many.
            modes = new ModeAnalysis(this);
        }
        if (arities != null) {
            arities.add(rule);
        }
        Lowering lowering = new Lowering(this, definition.name, rule.variables(), rule);
        Goal body = lowering.goal(rule.condition(), true);
        if (needProbes) {
            program.add(definition.procedure, rule.head().args(), lowering.probes.rule(rule, body), rule);
        } else {
            program.add(definition.procedure, rule.head().args(), Preconditions.of(rule.condition()), body, rule);
        }
    }

    public void clear() {
        List.copyOf(defined).forEach(this::erase);
    }

    private void erase(Definition definition) {
        program.clear(definition.procedure);
        definition.rules.clear();
        definition.uses.clear();
        definition.isPositiveOnly = false;
        defined.remove(definition);
        noteChange(definition);
        recursive.clear();
        modes = new ModeAnalysis(this);
        arities = null;
    }

    private void noteChange(Definition definition) {
        if (definition.twin != null && definition.rules.size() <= tuning.valueOf(Twins.MAX_RULES)) {
            staleTwins.add(definition);
        }
    }

    /** The procedure of the predicate's negated twin. It has no clause until {@link #prepare} is called. */
    Procedure twin(Definition definition) {
        if (definition.twin == null) {
            definition.twin = program.procedure(TWIN_PREFIX + definition.name, definition.arity);
            definitions.put(definition.twin, definition);
            staleTwins.add(definition);
        }
        return definition.twin;
    }

    /** Compiles the twins that are new or out of date, and those that they call. */
    public void prepare() {
        while (!staleTwins.isEmpty()) {
            Definition definition = staleTwins.iterator().next();
            new Twins(this, definition).compile();
            staleTwins.remove(definition);
        }
    }

    /** The predicate whose procedure or twin this is. Empty for a helper. */
    public Optional<Definition> owner(Procedure procedure) {
        return Optional.ofNullable(definitions.get(procedure));
    }

    boolean isRecursive(Procedure procedure) {
        Definition definition = definitions.get(procedure);
        return definition == null
                ? procedure == builtins.call
                : recursive.computeIfAbsent(definition, each -> new CallGraph(this, each.uses).includes(each));
    }

    ModeAnalysis modes() {
        return modes;
    }

    public Arities arities() {
        if (arities == null) {
            Arities all = new Arities(null);
            defined.forEach(definition -> definition.rules.forEach(all::add));
            arities = all;
        }
        return arities;
    }

    /** The warning that a predicate has no rules. The arity may be {@link Formula.Is#UNSTATED}. */
    public Diagnostic undefined(String name, int arity, Place place) {
        List<Definition> namesakes = named(name);
        Stream<String> names = Stream.of(
                        defined.stream().map(each -> each.name),
                        Arrays.stream(Builtin.values()).map(Builtin::spelling))
                .flatMap(each -> each);
        String advice = namesakes.isEmpty() ? adviceOn(name, names) : "there is " + namesakes.get(0);
        String subject = Excerpt.of(name) + (arity == Formula.Is.UNSTATED ? "" : "/" + arity);
        return Diagnostic.warning(place, subject + " has no rules, so it is false")
                .withNote(advice);
    }

    private String adviceOn(String name, Stream<String> known) {
        return switch (name) {
            case "nl" -> "write(nl) ends a line";
            case "all", "exist" -> "a quantifier is written (" + name + " X formula)";
            case "not" -> "negation is ~";
            case "fail" -> "LOGOS calls that false";
            default ->
                speller.nearest(name, known::toList)
                        .map(meant -> "did you mean " + meant + "?")
                        .orElse("");
        };
    }
}
