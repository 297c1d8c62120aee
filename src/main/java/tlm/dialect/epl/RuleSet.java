package tlm.dialect.epl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.debug.ControlProbes;
import tlm.vm.debug.GoalTemplate;
import tlm.vm.debug.Probes;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/**
 * Rules, compiled as section 6 of von Thun's paper compiles them to Prolog. A conclusion {@code M /= F} is the head of
 * a clause, and its premise is the body. The clauses have a third argument, the step of the truth tree that they grow
 * from.
 */
final class RuleSet {
    /** The step of a call that is no part of the tree. */
    static final Pattern NO_STEP = new Pattern.Constant(Atom.NIL);

    final Program program = new Program();
    final Procedure models = program.procedure(Sign.MODELS.spelling, 3);

    private final Procedure conclusions = program.procedure(Sign.RULE.spelling, 2);
    private final Primitive report;
    private final boolean growsTree;
    private final boolean needProbes;
    private final Term trueAtom = program.symbols().atom("true");
    private final Term falseAtom = program.symbols().atom("false");
    private final Primitive isPrimitive = new Primitive(
            "primitive",
            (machine, args) ->
                    args[0].deref() instanceof Atom atom && atom != trueAtom && atom != falseAtom && atom != Atom.NIL);

    /** The search that is running; null between searches. */
    private @Nullable EplSearch search;

    private boolean isReflective;
    private boolean reports;

    RuleSet(Settings settings) {
        growsTree = growsTree(settings);
        needProbes = settings.has(Feature.STEP);
        report = new Primitive("report", (machine, args) -> {
            requireNonNull(search).onModel(machine, args[0], args[1].deref());
            return false;
        });
    }

    static boolean growsTree(Settings settings) {
        return settings.has(Feature.TREE) || settings.has(Feature.WHY);
    }

    void reportTo(@Nullable EplSearch running) {
        search = running;
    }

    /** True if the rules inspect themselves. They then keep two stacks, and meet the primitives in no useful order. */
    boolean isReflective() {
        return isReflective;
    }

    /** False if no rule could ever print a model. */
    boolean reports() {
        return reports;
    }

    void add(Node rule) {
        Node conclusion = rule.operands().get(1);
        if (!conclusion.is(Sign.MODELS)) {
            throw new DiagnosticException(conclusion.place(), "the conclusion of a rule has the form M /= (formula)");
        }
        Patterns patterns = new Patterns(program.symbols());
        List<Pattern> head = patterns.of(conclusion.operands());
        Pattern step = patterns.newVariable();
        boolean isLast = conclusion.operands().get(1).is("true");
        Goal premise = premise(rule.operands().get(0), patterns, isLast ? NO_STEP : step);
        Goal body =
                isLast ? new Goal.All(List.of(premise, new Goal.Invoke(report, List.of(head.get(0), step)))) : premise;
        List<Pattern> args = List.of(head.get(0), head.get(1), step);
        program.add(
                models,
                args,
                needProbes ? Probes.rule(conclusion.place(), args, body, patterns.named()) : body,
                conclusion.place());
        program.add(conclusions, head, Goal.SUCCEED, conclusion.place());
        reports |= isLast;
    }

    /** Lowers a premise. Only its last call continues the branch of the tree; the others get {@link #NO_STEP}. */
    private Goal premise(Node node, Patterns patterns, Pattern step) {
        if (node.is("true") || node.is("false")) {
            return node.is("true") ? Goal.SUCCEED : Goal.FAIL;
        }
        if (!(node instanceof Node.Operation operation)) {
            throw notAPremise(node);
        }
        Node first = node.operands().get(0);
        return switch (operation.sign()) {
            case AND, OR -> junction(operation, patterns, step);
            case NOT -> negation(node, premise(first, patterns, NO_STEP));
            case MODELS -> call(patterns.of(node.operands()), node.place(), patterns, step);
            case PRIMITIVE -> primitive(patterns.of(first), node.place());
            case RULE -> reflection(first, patterns);
            case IMP, IFF -> conditional(operation, patterns, step);
            case ARGUMENT, PAIR, LIST -> throw notAPremise(node);
        };
    }

    private static DiagnosticException notAPremise(Node node) {
        return new DiagnosticException(
                node.place(),
                "a premise is made of M /= F, primitive F, rule (M /= F), true and false, with connectives");
    }

    private Goal junction(Node.Operation junction, Patterns patterns, Pattern step) {
        List<Goal> goals = new ArrayList<>();
        for (Node operand : junction.operands()) {
            boolean isLast =
                    junction.is(Sign.OR) || goals.size() == junction.operands().size() - 1;
            goals.add(premise(operand, patterns, isLast ? step : NO_STEP));
        }
        return junction.is(Sign.OR) ? new Goal.Any(goals) : new Goal.All(goals);
    }

    private Goal conditional(Node.Operation conditional, Patterns patterns, Pattern step) {
        List<Node> operands = conditional.operands();
        Node last = operands.get(operands.size() - 1);
        Node condition = new Node.Operation(Sign.AND, operands.subList(0, operands.size() - 1), conditional.place());
        Goal test = premise(condition, patterns, NO_STEP);
        if (conditional.is(Sign.IMP)) {
            return new Goal.IfElse(test, premise(last, patterns, step), Goal.SUCCEED);
        }
        // Both sides must give the same truth value. Each is compiled once, however deeply equivalences nest.
        Pattern outcome = patterns.newVariable();
        return new Goal.All(List.of(outcome(test, outcome), outcome(premise(last, patterns, NO_STEP), outcome)));
    }

    private Goal outcome(Goal test, Pattern truth) {
        return new Goal.IfElse(
                test,
                new Goal.Unify(truth, new Pattern.Constant(trueAtom)),
                new Goal.Unify(truth, new Pattern.Constant(falseAtom)));
    }

    private Goal negation(Node node, Goal premise) {
        if (!needProbes) {
            return new Goal.Not(premise);
        }
        GoalTemplate template = new GoalTemplate(node.place(), GoalTemplate.Sort.NEGATION).text("not (...)");
        return Probes.around(new Goal.Not(ControlProbes.instances(premise, Map.of())), template);
    }

    private Goal primitive(Pattern formula, Place place) {
        Goal test = new Goal.Invoke(isPrimitive, List.of(formula));
        return needProbes
                ? Probes.around(
                        test,
                        new GoalTemplate(place, GoalTemplate.Sort.BUILT_IN)
                                .text("primitive ")
                                .term(formula))
                : test;
    }

    /** Lowers {@code M /= F}, given those two. */
    Goal call(List<Pattern> sides, Place place, Patterns patterns, Pattern step) {
        if (!growsTree || step.equals(NO_STEP)) {
            return call(sides.get(0), sides.get(1), NO_STEP, place);
        }
        Pattern built = patterns.newVariable();
        Pattern next = patterns.newVariable();
        Primitive grow = new Primitive(
                "grow",
                (machine, args) ->
                        machine.unify(args[2], requireNonNull(search).onStep(args[0].deref(), args[1].deref(), place)));
        return new Goal.All(List.of(
                new Goal.Unify(built, sides.get(1)),
                new Goal.Invoke(grow, List.of(step, built, next)),
                call(sides.get(0), built, next, place)));
    }

    private Goal call(Pattern classOfModels, Pattern formula, Pattern step, Place place) {
        Goal call = new Goal.Call(models, List.of(classOfModels, formula, step));
        return needProbes
                ? Probes.around(
                        call,
                        new GoalTemplate(place, GoalTemplate.Sort.CLAIM)
                                .term(classOfModels)
                                .text(" /= (")
                                .term(formula)
                                .text(")"))
                : call;
    }

    /** Lowers {@code rule (...)}, which succeeds once, binding nothing, if some rule's conclusion fits. */
    private Goal reflection(Node conclusion, Patterns patterns) {
        if (!conclusion.is(Sign.MODELS)) {
            throw new DiagnosticException(
                    conclusion.place(), "rule asks about a conclusion, which has the form M /= (formula)");
        }
        isReflective = true;
        return new Goal.Not(new Goal.Not(new Goal.Call(conclusions, patterns.of(conclusion.operands()))));
    }
}
