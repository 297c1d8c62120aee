package tlm.dialect.simple.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.ClauseParser;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Condition.Atomic;
import tlm.dialect.simple.syntax.Expressions;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Query;
import tlm.dialect.simple.syntax.Sentence;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.debug.ControlProbes;
import tlm.vm.debug.GoalTemplate;
import tlm.vm.debug.Probes;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Precondition;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;

/** Turns one entry, question or bridge into the VM's goals and patterns. */
public final class Lowering {
    /**
     * What the code is for. Only an entry runs often, so only an entry is compiled without the guards for an error
     * handler while there is none.
     */
    private enum Purpose {
        ENTRY,
        GUARDED_ENTRY,
        OTHER
    }

    /** Is-All lists the last answer first. */
    private static final Primitive REVERSE = new Primitive("reverse", (machine, args) -> {
        List<Term> items = Lists.parts(args[0]).items();
        Collections.reverse(items);
        return machine.unify(args[1], Lists.of(items, Atom.NIL));
    });

    private static final Primitive BEFORE_CUT = new Primitive("before-cut", (machine, args) -> {
        machine.beforeDynamicCut();
        return true;
    });

    private final Database database;
    private final ClauseModule module;
    private final Notation notation;
    private final UnaryOperator<Atomic> expander;
    private final Purpose purpose;
    private final Map<String, Pattern> variables = new LinkedHashMap<>();
    private boolean needProbes;
    private int count;

    /** In a bridge, the variable that holds the place of the meta-call; null elsewhere. */
    private @Nullable Pattern origin;

    private Lowering(Database database, ClauseModule module, Notation notation, Expansion expansion, Purpose purpose) {
        this.database = database;
        this.module = module;
        this.notation = notation;
        this.purpose = purpose;
        expander = expansion.expander();
        needProbes = database.needProbes;
    }

    static Lowering of(Database database, Entry entry, boolean isGuarded) {
        return new Lowering(
                database,
                entry.module,
                entry.sentence().notation,
                entry.expansion,
                isGuarded ? Purpose.GUARDED_ENTRY : Purpose.ENTRY);
    }

    static Lowering ofBridge(Database database) {
        return new Lowering(database, database.modules.workspace, Notation.CLAUSE, Expansion.NONE, Purpose.OTHER);
    }

    public static Lowering ofQuestion(Database database, Notation notation) {
        return new Lowering(database, database.modules.current(), notation, database.expansion(), Purpose.OTHER);
    }

    /** Compiles the entry for a procedure that it fits. */
    Clause insert(Entry entry, Procedure procedure, int position) {
        Sentence sentence = entry.sentence();
        needProbes &= !sentence.place().source().isBuiltIn();
        List<Pattern> head = head(sentence.conclusion, procedure.arity());
        Goal body = Goal.SUCCEED;
        if (!sentence.isFact()) {
            Scope scope = new Scope(fresh(), null).seeing(sentence.conclusion.terms(), sentence.condition);
            body = scope.asBody(goal(sentence.condition, scope));
        }
        if (needProbes) {

            return database.program.insert(
                    procedure, position, head, List.of(), Probes.rule(sentence.place(), head, body, named()), entry);
        }
        return database.program.insert(procedure, position, head, preconditions(sentence.condition), body, entry);
    }

    private Map<String, Pattern> named() {
        Map<String, Pattern> named = new LinkedHashMap<>(variables);
        named.keySet().removeIf(name -> name.startsWith(Expressions.TEMPORARY));
        return named;
    }

    /** The variable after a bar stands for the list of the remaining arguments. */
    private List<Pattern> head(Atomic head, int arity) {
        List<Pattern> rest = new ArrayList<>();
        while (head.args().size() + rest.size() < arity) {
            rest.add(fresh());
        }
        if (head.tail() instanceof Item.Variable tail) {
            variables.put(tail.name(), Pattern.list(rest, Goals.NIL));
        }
        List<Pattern> args = patterns(head.args());
        args.addAll(rest);
        return args;
    }

    /** The comparisons that it begins with. */
    private List<Precondition> preconditions(Condition condition) {
        List<Precondition> found = new ArrayList<>();
        for (Condition each : condition instanceof Condition.All ? condition.inside() : List.of(condition)) {
            Precondition test = each instanceof Atomic atom ? precondition(atom) : null;
            if (test == null) {
                break;
            }
            found.add(test);
        }
        return found;
    }

    private @Nullable Precondition precondition(Atomic atom) {
        Builtin builtin = relation(atom).activeBuiltin();
        if (builtin == null || atom.args().size() != 2 || atom.tail() != null) {
            return null;
        }
        Pattern left = pattern(atom.args().get(0));
        Pattern right = pattern(atom.args().get(1));
        return switch (builtin) {
            case EQ -> new Precondition(left, Precondition.Comparison.EQUAL, right);
            case LESS, BELOW -> new Precondition(left, Precondition.Comparison.LESS, right);
            case ABOVE -> new Precondition(right, Precondition.Comparison.LESS, left);
            case AT_LEAST -> new Precondition(left, Precondition.Comparison.NOT_LESS, right);
            case AT_MOST -> new Precondition(right, Precondition.Comparison.NOT_LESS, left);
            default -> null;
        };
    }

    public Goal question(Query query) {
        Goal goal = scoped(query.condition(), query.pattern(), null);
        return needProbes ? ControlProbes.naming(named(), goal) : goal;
    }

    /** The body of a bridge, whose head receives the mark and the origin. */
    Goal bridge(Atomic atom, Pattern.Variable mark, Pattern.Variable caller) {
        origin = caller;
        return goal(atom, new Scope(mark, null));
    }

    Pattern.Variable fresh() {
        return new Pattern.Variable(count++);
    }

    private Goal scoped(Condition condition, List<Item> around, @Nullable Scope outer) {
        Scope scope = new Scope(fresh(), outer).seeing(around, condition);
        return scope.enclosing(goal(condition, scope));
    }

    /** Lowers a part that limits the reach of cuts. Its variables are already known to the outer scope. */
    private Goal inside(Scope outer, Function<Scope, Goal> part) {
        Scope scope = new Scope(fresh(), outer);
        return scope.enclosing(part.apply(scope));
    }

    private Goal block(Condition condition, Scope outer) {
        return inside(outer, scope -> goal(condition, scope));
    }

    private Goal goal(Condition condition, Scope scope) {
        if (condition instanceof Atomic atom) {
            return atom(atom, scope);
        } else if (condition instanceof Condition.All all) {
            return new Goal.All(goals(all.parts(), scope));
        } else if (condition instanceof Condition.Either either) {
            return inside(scope, inner -> either(either, goals(either.alternatives(), inner)));
        } else if (condition instanceof Condition.Block it) {
            return block(it.inner(), scope);
        } else if (condition instanceof Condition.Once once) {
            return new Goal.IfElse(
                    block(once.inner(), scope), needProbes ? ControlProbes.cut("!") : Goal.SUCCEED, Goal.FAIL);
        } else if (condition instanceof Condition.IfThen it) {
            Goal.IfElse choice =
                    new Goal.IfElse(block(it.test(), scope), block(it.then(), scope), block(it.otherwise(), scope));
            return needProbes ? ControlProbes.conditional(template(it), "IF", choice) : choice;
        } else if (condition instanceof Condition.Meta meta) {
            return meta(meta.term(), meta.isRest(), scope);
        } else if (condition instanceof Condition.Cut) {
            return cut(condition, scope);
        }
        return probed(condition, quantified(condition, scope));
    }

    private Goal either(Condition.Either either, List<Goal> alternatives) {
        return needProbes ? ControlProbes.disjunction(template(either), alternatives) : new Goal.Any(alternatives);
    }

    private Goal cut(Condition condition, Scope scope) {
        Goal bare = new Goal.Cut(scope.useMark());
        Goal cut = origin == null ? bare : Goals.all(Goals.invoke(BEFORE_CUT), bare);
        return needProbes
                ? ControlProbes.choice(template(condition), Goals.all(cut, ControlProbes.cut("the cut")))
                : cut;
    }

    /** Lowers a condition that has a search of its own. */
    private Goal searched(Condition condition, List<Item> around, Scope outer) {
        Goal goal = scoped(condition, around, outer);
        return needProbes ? ControlProbes.instances(goal, Map.of()) : goal;
    }

    private List<Goal> goals(List<Condition> conditions, Scope scope) {
        List<Goal> goals = new ArrayList<>();
        conditions.forEach(condition -> goals.add(goal(condition, scope)));
        return goals;
    }

    /** The conditions whose inner variables get no values outside them. */
    private Goal quantified(Condition condition, Scope scope) {
        if (condition instanceof Condition.Not not) {
            return watched(
                    not.place(),
                    scope.sharedWith(not, List.of()),
                    FixnumPaths.negation(searched(not.inner(), List.of(), scope)));
        } else if (condition instanceof Condition.ForAll forAll) {
            Goal exception = Goals.all(
                    scoped(forAll.given(), List.of(), scope),
                    new Goal.Not(searched(forAll.required(), List.of(), scope)));
            return watched(forAll.place(), scope.sharedWith(forAll, forAll.named()), new Goal.Not(exception));
        }
        Condition.IsAll isAll = (Condition.IsAll) condition;
        Pattern found = fresh();
        Goal collect = new Goal.Collect(
                pattern(isAll.pattern()), searched(isAll.inner(), List.of(isAll.pattern()), scope), found);
        return Goals.all(collect, Goals.invoke(REVERSE, found, pattern(isAll.list())));
    }

    /** Looks at the shared variables before a negation. Programs in clauses leave them unbound on purpose, and get no warning. */
    private Goal watched(Place place, List<String> shared, Goal negation) {
        if (shared.isEmpty() || notation == Notation.CLAUSE) {
            return negation;
        }
        List<Pattern> values = shared.stream().map(this::variable).toList();
        List<Goal> areKnown = values.stream()
                .<Goal>map(value -> new Goal.Not(new Goal.IsKind(Kind.VARIABLE, value)))
                .toList();
        Goal warning = new Goal.Invoke(database.builtins.earlyNegationWarning(place, shared), values);
        return Goals.all(new Goal.IfElse(new Goal.All(areKnown), Goal.SUCCEED, warning), negation);
    }

    private Goal probed(Condition condition, Goal goal) {
        return needProbes ? Probes.around(goal, template(condition)) : goal;
    }

    private GoalTemplate template(Condition condition) {
        boolean isClaim = condition instanceof Atomic atom && relation(atom).activeBuiltin() == null;
        return GoalTemplates.of(condition, isClaim, this::pattern);
    }

    /** Lowers a condition that is held in a variable. It needs the cut's mark only if it could turn out to be a cut. */
    private Goal meta(Item term, boolean isRest, Scope scope) {
        boolean hasArguments =
                !isRest && term instanceof Item.Group list && list.items().size() > 1;
        Pattern caller = origin == null ? new Pattern.Constant(new MetaCalls.Origin(term.place())) : origin;
        return database.metaCalls.goal(pattern(term), isRest, hasArguments ? Goals.NIL : scope.useMark(), caller);
    }

    private Relation relation(Atomic atom) {
        return database.relation(module.atom(atom.relation()));
    }

    private Goal atom(Atomic atom, Scope scope) {
        Relation relation = relation(atom);
        Builtin builtin = relation.activeBuiltin();
        if (builtin == null && atom.tail() == null) {
            return probed(
                    atom,
                    new Goal.Call(database.procedures.of(relation, atom.args().size()), patterns(atom.args())));
        } else if (builtin == null
                || (atom.tail() != null
                        && !(builtin.takesList() && builtin.takes(atom.args().size())))) {
            return meta(atom.asList(), false, scope);
        }
        relation.isInlined |= purpose != Purpose.OTHER;
        Condition structured = ClauseParser.structured(expander.apply(atom));
        return structured instanceof Atomic plain ? builtin(plain, scope) : goal(structured, scope);
    }

    private Goal builtin(Atomic atom, Scope scope) {
        Builtins.Use use = new Builtins.Use(requireNonNull(Builtin.named(atom.name())), atom.place(), notation);
        List<Item> args = atom.args();
        if (!use.builtin().takes(args.size())) {
            return guarded(atom, Goals.invoke(new Primitive(atom.name(), (machine, none) -> {
                throw use.misuse();
            })));
        } else if (use.builtin() == Builtin.EVALUATE && args.size() == 2) {
            Condition steps = new Condition.Once(atom.place(), ClauseParser.body(args.get(1)));
            return block(new Condition.All(List.of(steps, ClauseParser.condition(args.get(0)))), scope);
        } else if (use.builtin() == Builtin.APPLY) {
            return block(new Condition.Meta(new Item.Group(atom.place(), args, atom.tail()), false), scope);
        }
        int firstNew = count;
        List<Pattern> operands =
                use.builtin().takesList() ? List.of(pattern(atom.asList().after(1))) : patterns(args);
        Goal goal = database.builtins.goal(use, operands, this::fresh);
        if (use.builtin() == Builtin.TRUE_OF) {
            goal = Goals.all(
                    goal,
                    block(
                            new Condition.Meta(new Item.Group(atom.place(), args.subList(0, 1), args.get(1)), false),
                            scope));
        }
        return probed(atom, new FixnumPaths(operands, firstNew, guarded(atom, goal)).of(use.builtin()));
    }

    private Goal guarded(Atomic atom, Goal goal) {
        return purpose == Purpose.ENTRY ? goal : database.handler.guarded(goal, pattern(atom.asList()), fresh());
    }

    public List<Pattern> patterns(List<Item> items) {
        List<Pattern> patterns = new ArrayList<>(items.size());
        for (Item item : items) {
            patterns.add(pattern(item));
        }
        return patterns;
    }

    Pattern pattern(Item item) {
        if (item instanceof Item.Group group) {
            return Pattern.list(patterns(group.items()), group.tail() == null ? Goals.NIL : pattern(group.tail()));
        } else if (item instanceof Item.Variable variable) {
            return variable(variable.name());
        }
        return new Pattern.Constant(item instanceof Item.Word word ? module.atom(word) : ((Item.Numeral) item).value());
    }

    private Pattern variable(String name) {
        return variables.computeIfAbsent(name, unused -> fresh());
    }
}
