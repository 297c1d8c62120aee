package tlm.dialect.cgol.notation;

import java.util.BitSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Numerals;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.notation.Token.Kind;
import tlm.source.DiagnosticException;
import tlm.source.Lexing;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Finds CGOL's tokens. It never looks beyond a terminator, since what follows may be data, or in another notation. */
public final class Scanner {
    /** The tokens of several characters that are not words, the longest first. Comparator's own lambdas cannot be archived, and would slow each start. */
    private final TreeSet<String> signs =
            new TreeSet<>((a, b) -> a.length() == b.length() ? a.compareTo(b) : b.length() - a.length());

    private final BitSet firstLetters = new BitSet();
    private final Function<String, Term> intern;
    private final IntSupplier base;

    /** An underscore is a letter, unless a program has made an operator of it. */
    private boolean isUnderscoreSign;

    /** {@code intern} gives the symbol for a name, and {@code base} the radix in which integers are read. */
    Scanner(Function<String, Term> intern, IntSupplier base) {
        this.intern = intern;
        this.base = base;
    }

    /** Returns a scanner that needs no running LISP, for text that is only looked at. */
    public static Scanner detached() {
        return new Scanner(Symbol::new, () -> 10);
    }

    /** Makes a run of characters one token, if it is not a word. */
    public void addToken(String text) {
        isUnderscoreSign |= text.equals("_");
        if (isSign(text)) {
            signs.add(text);
            firstLetters.set(text.charAt(0));
        }
    }

    /** True for a token of several characters that the scanner must be told of. */
    static boolean isSign(String text) {
        return text.length() > 1 && !text.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    }

    /** Returns the next token that is not a comment. */
    public Token next(TextInput in) {
        Token token = scan(in);
        while (token.kind() == Kind.COMMENT) {
            token = scan(in);
        }
        return token;
    }

    /** Returns the next token, which may be a comment. */
    public Token scan(TextInput in) {
        in.skipSpace();
        int start = in.position;
        int c = in.peek();
        if (c == '%') {
            return skipComment(in)
                    ? new Token(Kind.COMMENT, Atom.NIL, start, in.position)
                    : bad(
                            "this comment is not closed by a % before the next $ or the end; inside one, write ?$",
                            start, in);
        }
        String sign = sign(in);
        if (sign != null) {
            in.position += sign.length();
            return new Token(Kind.SYMBOL, intern.apply(sign), start, in.position);
        } else if (c == TextInput.END || isTerminator(c)) {
            in.next();
            return new Token(c == TextInput.END ? Kind.END : Kind.TERMINATOR, intern.apply("$"), start, in.position);
        }
        if (c == '"' || isCurly(c)) {
            return string(in);
        }
        return c == '?' || isLetter(c) || isFraction(in) ? word(in) : single(in);
    }

    /** A terminator ends a comment that was left open, unless the comment closes later on its line. */
    private static boolean skipComment(TextInput in) {
        in.next();
        for (int c = in.peek(); c != TextInput.END && (!isTerminator(c) || in.isLaterOnLine('%')); c = in.peek()) {
            in.next();
            if (c == '%') {
                return true;
            }
            in.position += c == '?' && isTerminator(in.peek()) ? 1 : 0;
        }
        return false;
    }

    private static boolean isTerminator(int c) {
        return c == '$' || c == TextInput.ALTMODE;
    }

    private @Nullable String sign(TextInput in) {
        if (in.peek() == TextInput.END || !firstLetters.get(Character.toUpperCase(in.peek()))) {
            return null;
        }
        for (String sign : signs) {
            if (IntStream.range(0, sign.length())
                    .allMatch(
                            i -> in.peek(i) != TextInput.END && Character.toUpperCase(in.peek(i)) == sign.charAt(i))) {
                return sign;
            }
        }
        return null;
    }

    boolean isLetter(int c) {
        return c != TextInput.END && (c != '_' || !isUnderscoreSign) && Lexing.isWordCharacter(c);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Tells whether a number such as {@code .5} begins here. In {@code a.1} the point is an operator. */
    private boolean isFraction(TextInput in) {
        return in.peek() == '.'
                && isDigit(in.peek(1))
                && !isLetter(in.peek(-1))
                && in.peek(-1) != ')'
                && in.peek(-1) != ']';
    }

    private static boolean isCurly(int c) {
        return c == '“' || c == '”';
    }

    private Token single(TextInput in) {
        int start = in.position;
        int c = in.next();
        return new Token(
                Kind.SYMBOL, intern.apply(c == '‘' || c == '’' ? "'" : Character.toString(c)), start, in.position);
    }

    private Token word(TextInput in) {
        int start = in.position;
        StringBuilder name = new StringBuilder();
        boolean isEscaped = false;
        for (int c = in.peek(); c == '?' || isLetter(c) || (!isEscaped && goesOnNumber(name, in)); c = in.peek(0)) {
            in.next();
            isEscaped |= c == '?';
            name.append(c == '?' && in.peek(0) != TextInput.END ? Character.toString(in.next()) : Lexing.capital(c));
        }
        if (!isEscaped && in.peek(0) == '.' && isDigits(name) && sign(in) == null) {
            name.appendCodePoint(in.next());
        }
        try {
            Term number = isEscaped ? null : Numerals.parse(name.toString(), base.getAsInt(), in.place(start));
            if (number != null) {
                return new Token(Kind.NUMBER, number, start, in.position);
            }
            return new Token(
                    isEscaped ? Kind.ESCAPED : Kind.SYMBOL,
                    intern.apply(Lexing.composed(name.toString())),
                    start,
                    in.position);
        } catch (DiagnosticException error) {
            return bad(error.diagnostic().message(), start, in);
        }
    }

    /** Tells whether the next character continues a number, as the point before its fraction or as the sign of its exponent. */
    private static boolean goesOnNumber(StringBuilder sofar, TextInput in) {
        int c = in.peek(0);
        return isDigit(in.peek(1))
                && (c == '.'
                        ? isDigits(sofar)
                        : ((c == '-' || c == '+') && sofar.toString().matches("[0-9]*\\.[0-9]+E")));
    }

    private static boolean isDigits(CharSequence text) {
        return text.chars().allMatch(Scanner::isDigit);
    }

    /**
     * Reads a string. Two straight quotes inside straight quotes stand for one, and a {@code ?} before a terminator is
     * dropped.
     */
    private Token string(TextInput in) {
        int start = in.position;
        boolean curly = isCurly(in.next());
        StringBuilder text = new StringBuilder();
        for (int c = in.next(); c != TextInput.END; c = in.next()) {
            if (!curly && c == '"' && in.peek(0) == '"') {
                in.next();
            } else if (curly ? isCurly(c) : c == '"') {
                return new Token(Kind.STRING, intern.apply(Lexing.composed(text.toString())), start, in.position);
            }
            text.appendCodePoint(c == '?' && isTerminator(in.peek(0)) ? in.next() : c);
        }
        in.position = start + 1;
        return bad("this string is never closed: it needs a \"", start, in);
    }

    private static Token bad(String problem, int start, TextInput in) {
        return new Token(Kind.BAD, new Symbol(problem), start, in.position);
    }
}
