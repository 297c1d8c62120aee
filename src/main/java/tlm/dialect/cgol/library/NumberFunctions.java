package tlm.dialect.cgol.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Flonum;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.functional.Callable;

/** Generic, fixnum and flonum arithmetic, and the operations on words. */
final class NumberFunctions {

    private static final Int ZERO = Int.of(0);
    private static final Int ONE = Int.of(1);

    private final Lisp lisp;
    private final Random random = new Random();

    NumberFunctions(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        defineGeneric();
        defineTyped("", ZERO, ONE, term -> Numbers.isNumber(term) ? term : wrong(term, "a fixnum"));
        defineTyped("$", new Flonum(0), new Flonum(1), term -> term instanceof Flonum ? term : wrong(term, "a flonum"));
        defineTests();
        defineReal();
        defineWords();
    }

    private static Term wrong(Term term, String wanted) {
        throw LispError.isNot(term, wanted);
    }

    private void defineGeneric() {
        folding("PLUS", ZERO, Arithmetic::add);
        folding("DIFFERENCE", ZERO, Arithmetic::subtract);
        folding("TIMES", ONE, Arithmetic::multiply);
        folding("QUOTIENT", ONE, Arithmetic::divide);
        Stream.of("GCD", "\\\\")
                .forEach(name -> folding(
                        name,
                        ZERO,
                        (a, b) -> Numbers.gcd(
                                Arithmetic.integer(a), Arithmetic.integer(b), lisp.evaluator::checkLimits)));
        lisp.define("MAX", 1, Subr.ANY, args -> contagious(Collections.max(List.of(args), Arithmetic::compare), args));
        lisp.define("MIN", 1, Subr.ANY, args -> contagious(Collections.min(List.of(args), Arithmetic::compare), args));
        Stream.of("REMAINDER", "\\").forEach(name -> lisp.binary(name, Arithmetic::remainder));
        Stream.of("EXPT", "^", "^$").forEach(name -> lisp.binary(name, Arithmetic::power));
        lisp.binary("MOD", Arithmetic::mod);
        lisp.binary("*DIF", Arithmetic::subtract);
        lisp.binary("*QUO", Arithmetic::divide);
        lisp.unary("ADD1", a -> Arithmetic.add(a, ONE));
        lisp.unary("SUB1", a -> Arithmetic.subtract(a, ONE));
        lisp.unary("MINUS", a -> Arithmetic.subtract(ZERO, a));
        lisp.unary("ABS", a -> Arithmetic.sign(a) < 0 ? Arithmetic.subtract(ZERO, a) : a);
        lisp.define("TO", 2, 3, args -> range(args[0], args[1], args.length > 2 ? args[2] : ONE));
        lisp.define(
                "RANDOM",
                0,
                1,
                args -> args.length == 0 ? Int.of(Arithmetic.signed(random.nextLong())) : below(args[0]));
    }

    private void folding(String name, Term unit, Callable.Binary operation) {
        lisp.symbol(name).function = Subr.binary(name, 0, Subr.ANY, operation, args -> {
            if (args.length == 0) {
                return unit;
            }
            Term result = Arithmetic.isNumber(args[0]) ? args[0] : wrong(args[0], "a number");
            for (int i = 1; i < args.length; i++) {
                lisp.evaluator.tick();
                result = operation.apply(result, args[i]);
            }
            return result;
        });
    }

    /**
     * Defines the arithmetic for fixnums or for flonums. With one argument, minus subtracts from 0 and the slash
     * divides 1.
     */
    private void defineTyped(String suffix, Term zero, Term one, UnaryOperator<Term> check) {
        Map<String, Callable.Binary> operations = Map.of(
                "+", Arithmetic::add, "-", Arithmetic::subtract, "*", Arithmetic::multiply, "/", Arithmetic::divide);
        operations.forEach((sign, operation) -> {
            Term unit = sign.equals("+") || sign.equals("-") ? zero : one;
            Callable.Binary checked = (a, b) -> operation.apply(check.apply(a), check.apply(b));
            lisp.symbol(sign + suffix).function = Subr.binary(
                    sign + suffix,
                    0,
                    Subr.ANY,
                    checked,
                    args -> args.length == 1
                            ? checked.apply(unit, args[0])
                            : Arrays.stream(args).reduce(checked::apply).orElse(unit));
        });
        lisp.unary("1+" + suffix, a -> Arithmetic.add(check.apply(a), one));
        lisp.unary("1-" + suffix, a -> Arithmetic.subtract(check.apply(a), one));
        comparison("<" + suffix, -1);
        comparison(">" + suffix, 1);
    }

    private Term range(Term first, Term last, Term step) {
        int direction = Arithmetic.sign(Arithmetic.sign(step) == 0 ? wrong(step, "a step that leads anywhere") : step);
        List<Term> items = new ArrayList<>();
        for (Term next = first; Arithmetic.compare(next, last) != direction; next = Arithmetic.add(next, step)) {
            lisp.evaluator.tick();
            items.add(next);
        }
        return Forms.list(items);
    }

    private Term below(Term limit) {
        BigInteger bound = Arithmetic.integer(Arithmetic.sign(limit) > 0 ? limit : wrong(limit, "above 0"));
        return Numbers.of(new BigInteger(bound.bitLength() + Long.SIZE, random).mod(bound));
    }

    private void defineTests() {
        comparison("LESSP", -1);
        comparison("GREATERP", 1);
        comparison("=", 0);
        lisp.binary(
                "*SIGNP",
                (test, a) -> lisp.truth(Arithmetic.isNumber(a) && signs(test).contains(Arithmetic.sign(a))));
        lisp.predicate("NUMBERP", Arithmetic::isNumber);
        lisp.predicate("FIXP", Numbers::isNumber);
        lisp.predicate("FLOATP", Flonum.class::isInstance);
        lisp.predicate("BIGP", Arithmetic::isBig);
        lisp.predicate("ZEROP", a -> Arithmetic.sign(a) == 0);
        lisp.predicate("PLUSP", a -> Arithmetic.sign(a) > 0);
        lisp.predicate("MINUSP", a -> Arithmetic.sign(a) < 0);
        lisp.predicate(
                "ODDP",
                a -> a instanceof Int small
                        ? small.value % 2 != 0
                        : Arithmetic.integer(a).testBit(0));
    }

    private List<Integer> signs(Term test) {
        return switch (lisp.asSymbol(test).name) {
            case "L" -> List.of(-1);
            case "LE" -> List.of(-1, 0);
            case "E" -> List.of(0);
            case "N" -> List.of(-1, 1);
            case "GE" -> List.of(0, 1);
            case "G" -> List.of(1);
            default -> throw LispError.isNot(test, "a test: L, LE, E, N, GE or G");
        };
    }

    private void comparison(String name, int order) {
        lisp.symbol(name).function = Subr.binary(
                name,
                2,
                Subr.ANY,
                (a, b) -> lisp.truth(Arithmetic.compare(a, b) == order),
                args -> lisp.truth(IntStream.range(1, args.length)
                        .allMatch(i -> Arithmetic.compare(args[i - 1], args[i]) == order)));
    }

    private void defineReal() {
        Map<String, DoubleUnaryOperator> functions =
                Map.of("SQRT", Math::sqrt, "EXP", Math::exp, "SIN", Math::sin, "COS", Math::cos, "FLOAT", x -> x);
        functions.forEach((name, function) -> lisp.unary(
                name,
                a -> new Flonum(function.applyAsDouble(
                        Arithmetic.real(name.equals("SQRT") && Arithmetic.sign(a) < 0 ? wrong(a, "0 or above") : a)))));
        lisp.unary("LOG", a -> new Flonum(Arithmetic.logarithm(Arithmetic.sign(a) > 0 ? a : wrong(a, "above 0"))));
        lisp.binary("ATAN", (y, x) -> {
            double angle = Math.atan2(Arithmetic.real(y), Arithmetic.real(x));
            return new Flonum(angle < 0 ? angle + 2 * Math.PI : angle);
        });
        Stream.of("FIX", "IFIX")
                .forEach(name -> lisp.unary(
                        name,
                        a -> Numbers.isNumber(a) ? a : Numbers.of(new BigDecimal(Math.floor(Arithmetic.real(a))))));
    }

    private void defineWords() {
        lisp.binary("LSH", (a, by) -> {
            long count = Math.max(-Arithmetic.WORD, Math.min(Arithmetic.WORD, Arithmetic.signed(word(by))));
            return Int.of(Arithmetic.signed(count >= 0 ? word(a) << count : word(a) >>> -count));
        });
        lisp.binary("ROT", (a, by) -> {
            int count = Math.floorMod(Arithmetic.signed(word(by)), Arithmetic.WORD);
            return Int.of(Arithmetic.signed((word(a) << count) | (word(a) >>> (Arithmetic.WORD - count))));
        });
        lisp.define("BOOLE", 3, Subr.ANY, args -> {
            int table = Arithmetic.count(args[0], 15);
            return Int.of(Arithmetic.signed(Arrays.stream(args)
                    .skip(1)
                    .mapToLong(NumberFunctions::word)
                    .reduce((a, b) -> boole(table, a, b))
                    .orElseThrow()));
        });
        lisp.binary("HAIPART", (a, n) -> {
            BigInteger value = Arithmetic.integer(a).abs();
            int bits = Math.min(
                    Arithmetic.count(Numbers.of(Arithmetic.integer(n).abs()), Integer.MAX_VALUE), value.bitLength());
            return Numbers.of(
                    Arithmetic.sign(n) < 0
                            ? value.mod(BigInteger.ONE.shiftLeft(bits))
                            : value.shiftRight(value.bitLength() - bits));
        });
        lisp.unary("HAULONG", a -> Int.of(Arithmetic.integer(a).abs().bitLength()));
    }

    /** Each bit of the table is the result for one pair of bits. */
    private static long boole(int table, long a, long b) {
        return (-(table & 1) & a & b)
                | (-((table >> 1) & 1) & ~a & b)
                | (-((table >> 2) & 1) & a & ~b)
                | (-((table >> 3) & 1) & ~a & ~b);
    }

    private static long word(Term term) {
        return (term instanceof Int small
                        ? small.value
                        : Arithmetic.integer(term).longValue())
                & ((1L << Arithmetic.WORD) - 1);
    }

    /** Returns a number as a flonum, if any of those that it was chosen from is one. */
    private static Term contagious(Term chosen, Term[] all) {
        for (Term each : all) {
            if (each instanceof Flonum) {
                return new Flonum(Arithmetic.real(chosen));
            }
        }
        return chosen;
    }
}
