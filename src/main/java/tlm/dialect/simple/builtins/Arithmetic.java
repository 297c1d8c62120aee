package tlm.dialect.simple.builtins;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.KernelError;
import tlm.session.library.TermOrder;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Decimal;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Primitive;

/** The relations on numbers. Each finds whichever one argument is unknown, and is false if an argument is not a number. */
record Arithmetic(Builtin builtin, Place place, Notation notation) implements Primitive.Body {
    /** The significant digits of a quotient that does not come out exactly, unless its whole part needs more. */
    private static final int QUOTIENT_DIGITS = 16;

    @Override
    public boolean run(Machine machine, Term[] args) {
        boolean small = true;
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].deref();
            small &= args[i] instanceof Int || args[i] instanceof Var;
        }
        if (!small) {
            machine.checkLimits();
        }
        try {
            return switch (builtin) {
                case SUM, PLUS -> fits(args, false) && sum(machine, args[0], args[1], args[2]);
                case MINUS -> fits(args, false) && sum(machine, args[1], args[2], args[0]);
                case TIMES, MULTIPLY -> fits(args, false) && times(machine, args[0], args[1], args[2]);
                case DIVIDE -> fits(args, false) && times(machine, nonZero(args[1]), args[2], args[0]);
                case PROD -> fits(args, true) && (args.length == 3 ? product(machine, args) : division(machine, args));
                case INT, SIGN ->
                    args.length == 1 ? Numbers.isNumber(args[0]) : isNumber(known(args[0])) && function(machine, args);
                default -> compares(known(args[0]), known(args[1]));
            };
        } catch (Numbers.TooLarge e) {
            throw new KernelError(
                    KernelError.Code.ARITHMETIC,
                    place,
                    Numbers.tooManyDigits("The answer of this " + builtin.word) + ".");
        }
    }

    static boolean isNumber(Term term) {
        return Numbers.isNumber(term) || term instanceof Decimal;
    }

    private static boolean fits(Term[] args, boolean whole) {
        for (Term arg : args) {
            if (!(arg instanceof Var || (whole ? Numbers.isNumber(arg) : isNumber(arg)))) {
                return false;
            }
        }
        return true;
    }

    private Term known(Term term) {
        if (term instanceof Var) {
            throw builtin.tooManyVariables(place);
        }
        return term;
    }

    private BigDecimal value(Term term) {
        return term instanceof Int small ? BigDecimal.valueOf(small.value) : Numbers.exact(known(term));
    }

    private boolean sum(Machine machine, Term x, Term y, Term z) {
        if (x instanceof Var || y instanceof Var) {
            return machine.unify(x instanceof Var ? x : y, minus(z, x instanceof Var ? y : x));
        }
        return machine.unify(z, plus(x, y));
    }

    private Term plus(Term x, Term y) {
        return x instanceof Int a && y instanceof Int b && Int.sumFits(a.value, b.value)
                ? Int.of(a.value + b.value)
                : Numbers.of(value(x).add(value(y)));
    }

    private Term minus(Term x, Term y) {
        return x instanceof Int a && y instanceof Int b && Int.differenceFits(a.value, b.value)
                ? Int.of(a.value - b.value)
                : Numbers.of(value(x).subtract(value(y)));
    }

    private boolean times(Machine machine, Term x, Term y, Term z) {
        if (x instanceof Int a && y instanceof Int b && Int.productFits(a.value, b.value)) {
            return machine.unify(z, Int.of(a.value * b.value));
        } else if (!(x instanceof Var || y instanceof Var)) {
            return machine.unify(z, Numbers.of(value(x).multiply(value(y))));
        }
        BigDecimal factor = value(x instanceof Var ? y : x);
        return isDivisor(factor, value(z)) && machine.unify(x instanceof Var ? x : y, quotient(value(z), factor));
    }

    private Term nonZero(Term divisor) {
        if (divisor instanceof Int number && number.value == 0) {
            throw divisionByZero();
        }
        return divisor;
    }

    private KernelError divisionByZero() {
        return new KernelError(KernelError.Code.ARITHMETIC, place, "I cannot divide by zero.");
    }

    /**
     * True if a number can be divided by. With zero, a product of zero fits every factor. Any other product fits none,
     * which is false in a sentence and an error in a clause.
     */
    private boolean isDivisor(BigDecimal factor, BigDecimal product) {
        if (factor.signum() == 0 && product.signum() == 0) {
            throw builtin.tooManyVariables(place);
        } else if (factor.signum() == 0 && notation == Notation.CLAUSE) {
            throw divisionByZero();
        }
        return factor.signum() != 0;
    }

    private static Term quotient(BigDecimal dividend, BigDecimal divisor) {
        int wholeDigits = dividend.precision() - dividend.scale() - divisor.precision() + divisor.scale() + 1;
        return Numbers.of(dividend.divide(
                divisor, new MathContext(Math.max(QUOTIENT_DIGITS, wholeDigits + QUOTIENT_DIGITS / 2))));
    }

    private boolean product(Machine machine, Term[] args) {
        return division(machine, new Term[] {args[0], args[1], args[2], Int.of(0)});
    }

    /** x times y, plus r, is z. */
    private boolean division(Machine machine, Term[] args) {
        Term x = args[0];
        Term y = args[1];
        if (args[2] instanceof Var) {
            return machine.unify(args[2], Numbers.of(value(x).multiply(value(y)).add(value(args[3]))));
        } else if (!(x instanceof Var || y instanceof Var)) {
            BigDecimal rest = value(args[2]).subtract(value(x).multiply(value(y)));
            boolean isRemainder = rest.signum() == 0
                    || (rest.signum() == value(args[2]).signum()
                            && rest.abs().compareTo(value(x).abs().max(value(y).abs())) < 0);
            return isRemainder && machine.unify(args[3], Numbers.of(rest));
        }
        Term factor = x instanceof Var ? y : x;
        if (!isDivisor(value(factor), value(args[2]))) {
            return false;
        }
        Term[] parts = Numbers.divide(args[2], factor);
        return machine.unify(x instanceof Var ? x : y, parts[0]) && machine.unify(args[3], parts[1]);
    }

    private boolean function(Machine machine, Term[] args) {
        BigDecimal x = value(args[0]);
        return machine.unify(
                args[1], builtin == Builtin.SIGN ? Int.of(x.signum()) : Numbers.of(x.setScale(0, RoundingMode.DOWN)));
    }

    private boolean compares(Term x, Term y) {
        boolean words = Kind.NAME.includes(x) && Kind.NAME.includes(y);
        if (!words && !(isNumber(x) && isNumber(y))) {
            return false;
        }
        int order = words ? TermOrder.alphabetical(((Atom) x).name(), ((Atom) y).name()) : numerical(x, y);
        return switch (builtin) {
            case ABOVE -> order > 0;
            case AT_MOST -> order <= 0;
            case AT_LEAST -> order >= 0;
            default -> order < 0;
        };
    }

    private int numerical(Term x, Term y) {
        return x instanceof Int a && y instanceof Int b ? Long.compare(a.value, b.value) : value(x).compareTo(value(y));
    }
}
