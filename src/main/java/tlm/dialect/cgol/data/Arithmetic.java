package tlm.dialect.cgol.data;

import java.math.BigInteger;
import tlm.term.BigInt;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Term;

/** Arithmetic on any numbers. The result is a flonum if either argument is. */
public final class Arithmetic {
    /** The bits in a word of the PDP-10. */
    public static final int WORD = 36;

    private static final Int ZERO = Int.of(0);

    /** Positions in the result of {@link Numbers#divide}. */
    private static final int QUOTIENT = 0;

    private static final int REMAINDER = 1;

    private Arithmetic() {}

    public static boolean isNumber(Term term) {
        return Numbers.isNumber(term) || term instanceof Flonum;
    }

    public static double real(Term term) {
        if (!isNumber(term)) {
            throw LispError.isNot(term, "a number");
        }
        if (term instanceof Flonum it) {
            return it.value;
        }
        return term instanceof Int it ? (double) it.value : Numbers.big(term).doubleValue();
    }

    public static BigInteger integer(Term term) {
        if (!Numbers.isNumber(term)) {
            throw LispError.isNot(term, "an integer");
        }
        return Numbers.big(term);
    }

    private static boolean areIntegers(Term a, Term b) {
        return Numbers.isNumber(a) && Numbers.isNumber(b);
    }

    public static Term add(Term a, Term b) {
        if (a instanceof Int x && b instanceof Int y && Int.sumFits(x.value, y.value)) {
            return Int.of(x.value + y.value);
        }
        return areIntegers(a, b) ? Numbers.add(a, b) : new Flonum(real(a) + real(b));
    }

    public static Term subtract(Term a, Term b) {
        if (a instanceof Int x && b instanceof Int y && Int.differenceFits(x.value, y.value)) {
            return Int.of(x.value - y.value);
        }
        return areIntegers(a, b) ? Numbers.subtract(a, b) : new Flonum(real(a) - real(b));
    }

    public static Term multiply(Term a, Term b) {
        if (a instanceof Int x && b instanceof Int y && Int.productFits(x.value, y.value)) {
            return Int.of(x.value * y.value);
        }
        return areIntegers(a, b) ? Numbers.multiply(a, b) : new Flonum(real(a) * real(b));
    }

    public static Term divide(Term a, Term b) {
        return areIntegers(a, b) ? parts(a, b, QUOTIENT) : new Flonum(real(a) / real(nonZero(b)));
    }

    public static Term remainder(Term a, Term b) {
        return areIntegers(a, b) ? parts(a, b, REMAINDER) : new Flonum(real(a) % real(nonZero(b)));
    }

    private static Term parts(Term a, Term b, int which) {
        if (a instanceof Int x && nonZero(b) instanceof Int y && x.value != Long.MIN_VALUE) {
            return Int.of(which == QUOTIENT ? x.value / y.value : x.value % y.value);
        }
        return Numbers.divide(a, nonZero(b))[which];
    }

    /** Returns the modulus, which has the divisor's sign. */
    public static Term mod(Term a, Term b) {
        Term remainder = remainder(a, b);
        return sign(remainder) == -sign(b) ? add(remainder, b) : remainder;
    }

    private static Term nonZero(Term divisor) {
        if (sign(divisor) == 0) {
            throw LispError.inCallee("division by zero");
        }
        return divisor;
    }

    public static int compare(Term a, Term b) {
        if (a instanceof Int x && b instanceof Int y) {
            return Long.compare(x.value, y.value);
        }
        return areIntegers(a, b) ? Numbers.big(a).compareTo(Numbers.big(b)) : Double.compare(real(a), real(b));
    }

    public static int sign(Term number) {
        return compare(number, ZERO);
    }

    public static Term power(Term base, Term exponent) {
        if (!areIntegers(base, exponent)) {
            return new Flonum(Math.pow(real(base), real(exponent)));
        }
        BigInteger value = Numbers.big(base);
        BigInteger count = Numbers.big(exponent);
        if (value.abs().compareTo(BigInteger.ONE) <= 0 || count.signum() < 0) {
            // For this base, only the exponent's sign and parity affect the result.
            if (count.signum() == 0) {
                return Int.of(1);
            }
            Term small = count.testBit(0) ? base : multiply(base, base);
            return count.signum() < 0 ? divide(Int.of(1), small) : small;
        } else if (logarithm(base) / Math.log(10) * count.doubleValue() > Numbers.MAX_DIGITS + 1) {
            throw new Numbers.TooLarge();
        }
        return Numbers.of(value.pow(count.intValue()));
    }

    /** Returns the natural logarithm of the absolute value, also for an integer beyond the range of a flonum. */
    public static double logarithm(Term number) {
        int shift = number instanceof BigInt ? Numbers.big(number).bitLength() - 60 : 0;
        return Math.log(Math.abs(
                        shift == 0
                                ? real(number)
                                : Numbers.big(number).shiftRight(shift).doubleValue()))
                + shift * Math.log(2);
    }

    /** Tells whether MACLISP would have held the number as a bignum: it does not fit a word. */
    public static boolean isBig(Term term) {
        return term instanceof BigInt || (term instanceof Int number && number.value != signed(number.value));
    }

    /** Returns the low 36 bits as a signed number. */
    public static long signed(long word) {
        return (word << (Long.SIZE - WORD)) >> (Long.SIZE - WORD);
    }

    /** Returns an argument that must be an integer from 0 to {@code most}. */
    public static int count(Term term, int most) {
        if (term instanceof Int number && number.value >= 0 && number.value <= most) {
            return (int) number.value;
        }
        throw LispError.isNot(term, "a whole number from 0 to " + most);
    }
}
