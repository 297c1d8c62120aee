package tlm.dialect.logos.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.search.Library;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.FreeVariables;
import tlm.dialect.logos.syntax.Terms;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Struct;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Operator;
import tlm.vm.ir.Pattern;

/**
 * Lowers one evaluation or comparison. The code uses the VM's instructions when its variables are numbers, and
 * otherwise calls the {@link ExpressionEvaluator}.
 */
final class Arithmetic {
    private static final Pattern ZERO = new Pattern.Constant(Int.of(0));

    private final ExpressionEvaluator evaluator;
    private final Formula.Relation relation;
    private final Supplier<Pattern.Variable> newVariable;
    private final Pattern where;

    Arithmetic(ExpressionEvaluator evaluator, Formula.Relation relation, Supplier<Pattern.Variable> newVariable) {
        this.evaluator = evaluator;
        this.relation = relation;
        this.newVariable = newVariable;
        where = CallSite.of(relation.place(), relation.sign().spelling);
    }

    Goal goal(boolean holds) {
        List<Goal> direct = new ArrayList<>();
        List<Goal> careful = new ArrayList<>();
        if (holds && relation.sign() == Formula.Sign.EVALUATES && operator(relation.right()) != null) {
            apply(relation.right(), relation.left(), direct);
        } else {
            finish(holds, expression -> compute(expression, direct), direct);
        }
        finish(holds, expression -> evaluate(expression, careful), careful);
        return new Goal.IfElse(areNumbers(relation), new Goal.All(direct), new Goal.All(careful));
    }

    /** A test that the relation can run without waiting. Null if it divides, or holds a term that is not arithmetic. */
    static @Nullable Goal readiness(Formula.Relation relation) {
        return inputs(relation).stream().allMatch(Arithmetic::isSafe) ? areNumbers(relation) : null;
    }

    private static boolean isSafe(Pattern expression) {
        Operator operator = operator(expression);
        return isOperand(expression)
                || (operator != null
                        && operator != Operator.DIVIDE
                        && operands(expression).stream().allMatch(Arithmetic::isSafe));
    }

    private static List<Pattern> inputs(Formula.Relation relation) {
        return relation.sign() == Formula.Sign.EVALUATES ? List.of(relation.right()) : relation.terms();
    }

    static Goal areNumbers(Formula.Relation relation) {
        return new Goal.All(FreeVariables.of(inputs(relation)).stream()
                .<Goal>mapToObj(id -> new Goal.IsKind(Kind.NUMBER, new Pattern.Variable(id)))
                .toList());
    }

    private void finish(boolean holds, UnaryOperator<Pattern> valueOf, List<Goal> goals) {
        if (relation.sign() == Formula.Sign.EVALUATES) {
            Pattern value = valueOf.apply(relation.right());
            goals.add(holds ? new Goal.Unify(relation.left(), value) : Library.differ(relation.left(), value));
            return;
        }
        Pattern left = valueOf.apply(relation.left());
        Pattern right = valueOf.apply(relation.right());
        goals.add(comparison(relation, left, right, holds));
    }

    /** The goal that compares two numbers. It binds nothing. */
    static Goal comparison(Formula.Relation relation, Pattern left, Pattern right, boolean holds) {
        Formula.Sign sign = relation.sign();
        if (relation.isConstraint()) {
            return (sign == Formula.Sign.EQUAL) == holds
                    ? new Goal.Same(left, right)
                    : new Goal.Not(new Goal.Same(left, right));
        }
        boolean swaps = sign == Formula.Sign.GREATER || sign == Formula.Sign.NOT_GREATER;
        Goal less = new Goal.Arithmetic(
                Operator.LESS, swaps ? List.of(right, left) : List.of(left, right), relation.place());
        return (sign == Formula.Sign.LESS || sign == Formula.Sign.GREATER) == holds ? less : new Goal.Not(less);
    }

    private Pattern evaluate(Pattern expression, List<Goal> goals) {
        Pattern value = newVariable.get();
        goals.add(new Goal.Call(evaluator.procedure, List.of(expression, value, where)));
        return value;
    }

    private Pattern compute(Pattern expression, List<Goal> goals) {
        if (operator(expression) == null) {
            return isOperand(expression) ? expression : evaluate(expression, goals);
        }
        Pattern value = newVariable.get();
        apply(expression, value, goals);
        return value;
    }

    private void apply(Pattern expression, Pattern result, List<Goal> goals) {
        Operator operator = requireNonNull(operator(expression));
        List<Pattern> args = new ArrayList<>();
        for (Pattern operand : operands(expression)) {
            args.add(compute(operand, goals));
        }
        if (operator == Operator.DIVIDE) {
            List<Goal> reportError = new ArrayList<>();
            evaluate(expression, reportError);
            goals.add(new Goal.IfElse(new Goal.Same(args.get(1), ZERO), reportError.get(0), Goal.SUCCEED));
        }
        args.addAll(operator == Operator.DIVIDE ? List.of(result, newVariable.get()) : List.of(result));
        goals.add(new Goal.Arithmetic(operator, args, relation.place()));
    }

    static boolean isOperand(Pattern pattern) {
        return pattern instanceof Pattern.Variable
                || (pattern instanceof Pattern.Constant constant && Numbers.isNumber(constant.value()));
    }

    private static @Nullable Operator operator(Pattern pattern) {
        if (pattern instanceof Pattern.Constant constant && constant.value() instanceof Struct struct) {
            return ExpressionEvaluator.operator(struct.functor);
        }
        return pattern instanceof Pattern.Compound compound ? ExpressionEvaluator.operator(compound.functor()) : null;
    }

    private static List<Pattern> operands(Pattern pattern) {
        return pattern instanceof Pattern.Constant constant
                ? Terms.args(constant.value()).stream()
                        .<Pattern>map(Pattern.Constant::new)
                        .toList()
                : pattern.parts();
    }
}
