package tlm.dialect.logos.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.search.DelayReason;
import tlm.dialect.logos.search.Library;
import tlm.dialect.logos.search.LogosRuntime;
import tlm.dialect.logos.syntax.Terms;
import tlm.source.Excerpt;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Functor;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Operator;
import tlm.vm.program.Procedure;

/**
 * Evaluates an expression that is known only at run time. It waits for an unbound variable, and words the error for a
 * term that has no value.
 */
public final class ExpressionEvaluator {
    public static final String TOO_LARGE = Numbers.tooManyDigits("the result");

    /** The procedure to call, with the expression, the value and a {@link CallSite}. */
    final Procedure procedure;

    ExpressionEvaluator(Library library) {
        procedure = library.procedure("evaluate", 3, ExpressionEvaluator::evaluate);
    }

    static @Nullable Operator operator(Functor functor) {
        return switch (functor.arity() == 2 ? functor.name() : "") {
            case "+" -> Operator.ADD;
            case "-" -> Operator.SUBTRACT;
            case "*" -> Operator.MULTIPLY;
            case "/" -> Operator.DIVIDE;
            default -> functor.arity() == 1 && functor.name().equals("-") ? Operator.NEGATE : null;
        };
    }

    private static boolean evaluate(Machine machine, Procedure self, Term[] args) {
        CallSite callSite = CallSite.in(args);
        Deque<Object> pending = new ArrayDeque<>(List.of(args[0]));
        Deque<Term> values = new ArrayDeque<>();
        for (int steps = 1; !pending.isEmpty(); steps++) {
            if (steps % 64 == 0) {
                machine.checkLimits();
            }
            Object next = pending.pop();
            Term part = next instanceof Term term ? term.deref() : Atom.NIL;
            DelayReason reason = next instanceof Operator operator
                    ? apply(operator, values, callSite)
                    : expand(part, pending, values, callSite);
            if (reason != null) {
                return LogosRuntime.of(machine).await(part instanceof Var ? part : Atom.NIL, reason, self, args);
            }
        }
        return machine.unify(args[1], values.pop());
    }

    private static @Nullable DelayReason expand(
            Term term, Deque<Object> pending, Deque<Term> values, CallSite callSite) {
        Operator operator = term instanceof Struct struct ? operator(struct.functor) : null;
        if (operator != null) {
            pending.push(operator);
            Terms.args(term).forEach(pending::push);
        } else if (Numbers.isNumber(term)) {
            values.push(term);
        } else if (term instanceof Var) {
            return callSite.lacks("numbers, but a variable here has no value");
        } else {
            return callSite.fault(callSite.subject + " needs numbers, but got " + describe(term));
        }
        return null;
    }

    private static String describe(Term term) {
        String name = Terms.name(term);
        if (name == null || term instanceof Cons) {
            return "a list";
        }
        return Excerpt.of(name) + (term instanceof Struct ? "(...)" : "");
    }

    /**
     * Replaces the operands on the stack, where the first is on top, with the result. Returns null unless there is an
     * error.
     */
    private static @Nullable DelayReason apply(Operator operator, Deque<Term> values, CallSite callSite) {
        Term a = values.pop();
        Term b = operator == Operator.NEGATE ? a : values.pop();
        if (operator == Operator.DIVIDE && b.equals(Int.of(0))) {
            return callSite.fault("division by zero");
        }
        try {
            values.push(
                    switch (operator) {
                        case ADD -> Numbers.add(a, b);
                        case SUBTRACT -> Numbers.subtract(a, b);
                        case MULTIPLY -> Numbers.multiply(a, b);
                        case DIVIDE -> Numbers.divide(a, b)[0];
                        default -> Numbers.negate(a);
                    });
            return null;
        } catch (Numbers.TooLarge e) {
            return callSite.fault(TOO_LARGE);
        }
    }
}
