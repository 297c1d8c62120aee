package tlm.dialect.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.check.Library;
import tlm.dialect.language.check.Scope;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.Test;
import tlm.dialect.language.syntax.TokenKind;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.term.Symbols;
import tlm.vm.debug.ControlProbes;
import tlm.vm.debug.GoalTemplate;
import tlm.vm.debug.Probes;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Operator;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Precondition;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.restrict.Restriction;

/**
 * Turns a checked rule or question into the VM's goals and patterns. Indexes are erased here, except for those that are
 * shown or checked at run time.
 */
final class Lowering {
    private final Loaded loaded;
    private final IoBuiltins io;
    private final Scope scope;
    private final Place place;
    private final Map<String, Index> indexes;
    private final boolean needProbes;

    /**
     * The variable of each dummyvar, so that a goal template shows the same one as its test uses. Null until one is
     * met.
     */
    private @Nullable IdentityHashMap<TermNode, Pattern> dummyvars;

    private int variables;

    /** The map gives the actual index of each index variable, where the rule needs that at run time. */
    Lowering(Loaded loaded, Scope scope, Place place, Map<String, Index> indexes) {
        this.place = place;
        this.loaded = loaded;
        this.indexes = indexes;
        io = loaded.io;
        needProbes = io.needProbes && (io.entersLibraries || !place.source().isBuiltIn());
        this.scope = scope;
        variables = scope.entries().size();
    }

    void add(Description.Rule rule, Procedure procedure) {
        List<Pattern> head = patterns(rule.head().args());
        Goal body = goal(rule.body());
        if (needProbes) {
            body = Probes.rule(place, head, body, named());
        }
        loaded.program.add(procedure, head, Precondition.leading(body), restricted(body), place);
    }

    Goal question(Test.Basis question) {
        Goal goal = goal(question);
        return restricted(needProbes ? ControlProbes.naming(named(), goal) : goal);
    }

    private Map<String, Pattern> named() {
        Map<String, Pattern> named = new LinkedHashMap<>();
        scope.entries().forEach(entry -> named.put(entry.first.spelling(), new Pattern.Variable(entry.id)));
        return named;
    }

    /**
     * Begins the body with a {@code restrict} goal for each {@link Scope.Exposed} variable; a clause with none gets no
     * extra code. These goals come before every probe, so their failure looks like a head that does not match.
     */
    private Goal restricted(Goal body) {
        List<Goal> goals = new ArrayList<>(0);
        for (Scope.Exposed exposed : scope.exposed()) {
            Index index = exposed.index().substituted(indexes);
            if (!loaded.restrictions.admitsEverything(index)) {
                Restriction restriction = loaded.restrictions.of(index);
                Primitive check = new Primitive("restrict", (machine, args) -> machine.restrict(args[0], restriction));
                goals.add(new Goal.Invoke(check, List.of(pattern(exposed.variable()))));
            }
        }
        if (goals.isEmpty()) {
            return body;
        }
        goals.add(body);
        return new Goal.All(goals);
    }

    private Goal goal(Test test) {
        if (test instanceof Test.Basis basis) {
            return basis.tests().size() == 1 ? goal(basis.tests().get(0)) : new Goal.All(goals(basis.tests()));
        } else if (test instanceof Test.Cond cond) {
            return disjunction(cond);
        } else if (test instanceof Test.IfElse choice) {
            return ifElse(choice);
        } else if (test instanceof Test.RepeatUntil loop) {
            Goal rounds = new Goal.All(List.of(new Goal.Repeat(), goal(loop.body()), goal(loop.until())));
            return new Goal.IfElse(rounds, needProbes ? ControlProbes.cut("$until") : Goal.SUCCEED, Goal.FAIL);
        } else if (test instanceof Test.Non non) {
            return negation(non);
        } else if (test instanceof Test.Make make) {
            return probed(
                    new Goal.Collect(pattern(make.item().term()), inner(make.claim()), pattern(make.target())), test);
        }
        Scope.Call call = test instanceof Test.Claim claim ? scope.callOf(claim) : null;
        return call == null ? probed(simpleGoal(test), test) : call(call);
    }

    /** Lowers a claim of a generic topic or of a library's. */
    private Goal call(Scope.Call call) {
        Test.Claim claim = call.claim();
        Goal goal = new Goal.Call(loaded.instances.of(call, indexes), patterns(claim.args()));
        Source source = call.topic().place().source();
        if (needProbes
                && source.isBuiltIn()
                && (!io.entersLibraries
                        || Library.of(source).rulesOf(claim.functor()).isEmpty())) {
            goal = Probes.around(goal, GoalTemplates.of(claim, GoalTemplate.Sort.LIBRARY, place, this::pattern));
        } else {
            goal = probed(goal, claim);
        }
        return source.isBuiltIn() && !place.source().isBuiltIn()
                ? new Goal.All(List.of(io.library.entering(claim), goal))
                : goal;
    }

    private Goal probed(Goal goal, Test test) {
        boolean saysNothing = test instanceof Test.Keyword it && it.keyword() != TokenKind.ZAP;
        return needProbes && !saysNothing ? Probes.around(goal, GoalTemplates.of(test, place, this::pattern)) : goal;
    }

    private Goal negation(Test.Non non) {
        List<Goal> goals = new ArrayList<>(1);
        for (TermNode.Variable variable :
                place.source().isBuiltIn() ? List.<TermNode.Variable>of() : scope.doubtsOf(non)) {
            goals.add(new Goal.Invoke(io.warningIfUnknown(variable), List.of(pattern(variable))));
        }
        goals.add(probed(new Goal.Not(inner(non.test())), non));
        return goals.size() == 1 ? goals.get(0) : new Goal.All(goals);
    }

    /** Lowers the test inside a negation or a collection. */
    private Goal inner(Test test) {
        return needProbes ? ControlProbes.instances(goal(test), Map.of()) : goal(test);
    }

    private Goal disjunction(Test.Cond cond) {
        List<Goal> alternatives = goals(cond.alternatives());
        if (alternatives.size() == 1) {
            return alternatives.get(0);
        }
        return needProbes
                ? ControlProbes.disjunction(GoalTemplates.of(cond, place, this::pattern), alternatives)
                : new Goal.Any(alternatives);
    }

    /** With probes, the else branch begins with the negated condition, so that a proof shows why it was taken. */
    private Goal ifElse(Test.IfElse choice) {
        Goal.IfElse plain = new Goal.IfElse(goal(choice.condition()), goal(choice.then()), goal(choice.otherwise()));
        if (!needProbes) {
            return plain;
        }
        Goal reason = Probes.around(Goal.SUCCEED, GoalTemplates.ofElse(choice, place, this::pattern));
        Goal.IfElse explained =
                new Goal.IfElse(plain.condition(), plain.then(), new Goal.All(List.of(reason, plain.otherwise())));
        return ControlProbes.conditional(
                GoalTemplates.ofChoice(choice, place, this::pattern), "the if_else", explained);
    }

    private Goal simpleGoal(Test test) {
        if (test instanceof Test.Claim claim) {
            return new Goal.Call(procedure(claim), patterns(claim.args()));
        } else if (test instanceof Test.Numeric numeric) {
            return new Goal.Arithmetic(numeric.numeric().operator, patterns(numeric.args()), numeric.place());
        } else if (test instanceof Test.Filter filter) {
            return new Goal.IsKind(filter.kind(), pattern(filter.term()));
        } else if (test instanceof Test.Equation equation) {
            Pattern left = pattern(equation.left());
            Pattern right = pattern(equation.right());
            return equation.unifies() ? new Goal.Unify(left, right) : new Goal.Same(left, right);
        } else if (test instanceof Test.Key key) {
            return new Goal.Invoke(io.key(key.place()), List.of(pattern(key.term())));
        } else if (test instanceof Test.Show show) {
            return show(show);
        }
        return test instanceof Test.Get get ? get(get) : keyword((Test.Keyword) test);
    }

    private Goal show(Test.Show show) {
        Primitive primitive = show.paints()
                ? io.expand(
                        show.place(),
                        requireNonNull(scope.indexOf(show.subject())).substituted(indexes),
                        loaded)
                : io.show(show.place());
        return new Goal.Invoke(primitive, List.of(pattern(show.subject().term())));
    }

    /**
     * Lowers {@code $get}, which succeeds once for each typespec that accepts the term. The last answer leaves no
     * choice point.
     */
    private Goal get(Test.Get get) {
        Pattern count = new Pattern.Variable(variables++);
        TermReader reader = new TermReader(get.index().substituted(indexes), loaded);
        Goal answers = Goal.SUCCEED;
        for (int given = reader.maxAnswers() - 1; given > 0; given--) {
            Goal more = new Goal.Arithmetic(
                    Operator.LESS, List.of(new Pattern.Constant(Int.of(given)), count), get.place());
            answers = new Goal.IfElse(more, new Goal.Any(List.of(Goal.SUCCEED, answers)), Goal.SUCCEED);
        }
        Goal read = new Goal.Invoke(io.get(get.place(), reader), List.of(pattern(get.term()), count));
        return new Goal.All(List.of(read, answers));
    }

    private Goal keyword(Test.Keyword test) {
        return switch (test.keyword()) {
            case YES -> Goal.SUCCEED;
            case ZAP -> Goal.FAIL;
            default -> new Goal.Invoke(io.keyword(test.keyword(), test.place()), List.of());
        };
    }

    private List<Goal> goals(List<? extends Test> tests) {
        List<Goal> goals = new ArrayList<>(tests.size());
        for (Test test : tests) {
            goals.add(goal(test));
        }
        return goals;
    }

    private Procedure procedure(Test.Claim claim) {
        return loaded.procedure(claim.functor(), claim.args().size());
    }

    Pattern pattern(TermNode term) {
        Symbols symbols = loaded.program.symbols();
        if (term instanceof TermNode.Variable variable) {
            return new Pattern.Variable(scope.entry(variable).id);
        } else if (term instanceof TermNode.Literal literal) {
            return new Pattern.Constant(literal.value());
        } else if (term instanceof TermNode.Name name) {
            return name.args().isEmpty()
                    ? new Pattern.Constant(symbols.atom(name.functor()))
                    : Pattern.compound(
                            symbols.functor(name.functor(), name.args().size()), patterns(name.args()));
        } else if (term instanceof TermNode.Items list) {
            return Pattern.list(
                    patterns(list.items()),
                    list.tail() == null ? new Pattern.Constant(Atom.NIL) : pattern(list.tail()));
        }
        return dummyvar(term);
    }

    private Pattern dummyvar(TermNode term) {
        if (dummyvars == null) {
            dummyvars = new IdentityHashMap<>();
        }
        return dummyvars.computeIfAbsent(term, unused -> new Pattern.Variable(variables++));
    }

    private List<Pattern> patterns(List<TermNode> terms) {
        List<Pattern> patterns = new ArrayList<>(terms.size());
        for (TermNode term : terms) {
            patterns.add(pattern(term));
        }
        return patterns;
    }
}
