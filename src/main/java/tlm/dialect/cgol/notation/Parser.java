package tlm.dialect.cgol.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Numerals;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.notation.Syntax.Role;
import tlm.dialect.cgol.notation.Token.Kind;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/**
 * Pratt's top-down operator-precedence parser, with one token of lookahead. {@link #parse} runs the nud of the first
 * token, and then the led of each following token whose left binding power exceeds the given power. So in {@code a + b
 * * c} the led of plus parses at 20, and times, with 21, takes {@code b}. {@link Operators} and the classes beside it
 * are the grammar.
 */
public final class Parser {
    static final int UNARY = 25;

    /** The characters that can only come after an expression. */
    private static final String CLOSERS = "$;,)]}'\033";

    public final Syntax syntax;

    /**
     * Is told when a missing delimiter has been supplied. It is null if a missing delimiter should end the expression
     * with an error.
     */
    public @Nullable Consumer<Diagnostic> patches;

    final Lisp lisp;

    /** The arrays that an enclosing {@code array} declaration makes count from 1. */
    final List<Term> declaredArrays = new ArrayList<>();

    Token token = new Token(Kind.END, Atom.NIL, 0, 0);
    TextInput in = new TextInput(Source.typed("", ""));

    /** True while a comma would belong to an enclosing list, and so cannot give {@code write} another operand. */
    boolean isInCommaList;

    private int previousEnd;
    private int nesting;

    public Parser(Lisp lisp) {
        this.lisp = lisp;
        syntax = new Syntax(lisp);
        new Operators(this).define();
        new Declarations(this).define();
        new Loops(this).define();
        new Extensions(this).define();
        syntax.open();
    }

    /** Runs an action with some text as the one being read. */
    public <T> T reading(TextInput input, Supplier<T> action) {
        TextInput outer = in;
        Token outerToken = token;
        in = input;
        token = new Token(Kind.TERMINATOR, Atom.NIL, 0, 0);
        try {
            return action.get();
        } finally {
            in = outer;
            token = outerToken;
        }
    }

    /** Tells whether anything but comments and terminators is left. */
    public boolean hasMore() {
        do {
            advance();
        } while (token.kind() == Kind.TERMINATOR);
        in.position = token.start();
        return token.kind() != Kind.END;
    }

    /** Reads the next expression and its terminator. The end of the text serves as one. */
    public Term read() {
        advance();
        Term form = withCommas(false, () -> parse(0));
        if (!token.ends()) {
            throw unexpected(
                    token.is(")") || token.is("]")
                            ? "an operator or a $, as nothing is left to close"
                            : "an operator, a ; or a $");
        }
        return form;
    }

    /** Skips to the terminator, after an error. */
    public void skipExpression() {
        while (!token.ends()) {
            advance();
        }
    }

    Term parse(long power) {
        if (nesting++ > Source.MAX_NESTING) {
            nesting--;
            throw new DiagnosticException(here(), Source.TOO_DEEP);
        }
        try {
            Place place = here();
            return parseAfter(located(nud(), place), place, power);
        } finally {
            nesting--;
        }
    }

    Term parseAfter(Term first, Place start, long power) {
        Term left = first;
        while (syntax.power(token) > power) {
            left = led(left, token.is("(") ? start : here());
        }
        return left;
    }

    Term led(Term left, Place place) {
        Term denotation = syntax.find(token, Role.LED);
        if (denotation == Atom.NIL) {
            throw unexpected("an infix operator");
        }
        advance();
        return located(
                denotation instanceof Syntax.Denotation it
                        ? it.parse.apply(left)
                        : lisp.evaluator.withBinding(lisp.symbol("LEFT"), left, () -> lisp.call(denotation)),
                place);
    }

    private Term located(Term form, Place place) {
        if (form instanceof Cons) {
            lisp.places.putIfAbsent(form, place);
        }
        return form;
    }

    private Term nud() {
        Token first = token;
        Term denotation = syntax.find(first, Role.NUD);
        if (denotation == Atom.NIL && !canBeOperand(first)) {
            throw unexpected("an expression");
        }
        advance();
        if (denotation != Atom.NIL) {
            return denotation instanceof Syntax.Denotation it ? it.parse.apply(Atom.NIL) : lisp.call(denotation);
        }
        return switch (first.kind()) {
            case STRING -> lisp.quote(first.value());
            case NUMBER -> number(first);
            default ->
                first.value() instanceof Symbol name && token.start() > first.end() && takesBareArgument(name)
                        ? Forms.list(name, parse(barePower(name)))
                        : first.value();
        };
    }

    /** A final point belongs to its number, unless only an operand follows: {@code 1.x} is a CONS. */
    private Term number(Token first) {
        if (in.peek(first.end() - 1 - in.position) != '.' || !isOnlyOperand()) {
            return first.value();
        }
        in.position = first.end() - 1;
        String digits = in.text(first.start());
        advance();
        return requireNonNull(Numerals.parse(digits, lisp.base("IBASE"), here()));
    }

    /**
     * True if a word is called with a bare argument. A function that is not unary may also be a variable, as in
     * {@code max - 1}, so it needs a token that can only be an operand.
     */
    private boolean takesBareArgument(Symbol name) {
        return lisp.isUnary(name)
                ? beginsExpression()
                : (lisp.isCallable(name) && !token.is("(") && !token.is("[") && isOnlyOperand());
    }

    long barePower(Symbol function) {
        return lisp.properties.get(function, lisp.symbol("RBP")) instanceof Int power ? power.value : UNARY;
    }

    /** Tells whether the current token makes sense only as the start of an expression, or is an opening bracket. */
    boolean isOnlyOperand() {
        if (token.is("'")) {
            return in.peek(0) != TextInput.END && !Lexing.isSpace(in.peek(0)) && CLOSERS.indexOf(in.peek(0)) < 0;
        }
        return token.is("(")
                || token.is("[")
                || (!token.ends()
                        && token.kind() != Kind.BAD
                        && syntax.find(token, Role.LBP) == Atom.NIL
                        && !Loops.CLAUSES.contains(token.name()));
    }

    /** True if no space stands before the current token. */
    boolean isAdjacent() {
        return token.start() == previousEnd;
    }

    /** Reads something in which commas do, or do not, separate the items of a list. */
    <T> T withCommas(boolean separate, Supplier<T> reading) {
        boolean outer = isInCommaList;
        isInCommaList = separate;
        try {
            return reading.get();
        } finally {
            isInCommaList = outer;
        }
    }

    /**
     * Tells whether a token without a nud can stand as an operand. A word that is an operator may still be a variable,
     * and any operator may be the function before a bracket.
     */
    private boolean canBeOperand(Token first) {
        if (first.kind() != Kind.SYMBOL) {
            return !first.ends() && first.kind() != Kind.BAD;
        } else if (first.isWord() || first.value() == Atom.NIL) {
            return !List.of("THEN", "ELSE", "DO").contains(first.name());
        }
        return first.is("*")
                || !syntax.hasAny(first.value())
                || (syntax.find(first, Role.LED) != Atom.NIL
                        && (in.peek(0) == '[' || in.peek(0) == '{' || in.peek(0) == '('));
    }

    /**
     * Tells whether the current token can begin a bare argument. A star is the variable for the last value, if no
     * operand follows it.
     */
    boolean beginsExpression() {
        if (token.is("*") && syntax.find(token, Role.NUD) == Atom.NIL) {
            return in.rest().chars().filter(c -> !Lexing.isSpace(c)).findFirst().stream()
                    .allMatch(c -> CLOSERS.indexOf(c) >= 0);
        }
        return !token.ends()
                && !token.is("{")
                && (syntax.find(token, Role.NUD) != Atom.NIL || syntax.find(token, Role.LBP) == Atom.NIL);
    }

    List<Term> list(long power, String separator) {
        List<Term> forms = new ArrayList<>();
        boolean outer = isInCommaList;
        isInCommaList |= separator.equals(",");
        try {
            do {
                forms.add(parse(power));
            } while (match(separator));
        } finally {
            isInCommaList = outer;
        }
        return forms;
    }

    /** Reads expressions with commas between, and the closing bracket. */
    List<Term> arguments(String closer) {
        List<Term> forms = token.is(closer) ? List.of() : list(0, ",");
        check(closer);
        return forms;
    }

    /** Reads expressions with semicolons between. It loops, so that there may be any number. */
    List<Term> statements() {
        List<Term> forms = list(1, ";");
        forms.add(parseAfter(forms.remove(forms.size() - 1), here(), 0));
        for (int i = 0; i < forms.size() - 1; i++) {
            step(forms.get(i));
        }
        return forms;
    }

    /** Returns a form whose value is thrown away, after a warning if it is {@code name = value}, which then does nothing. */
    Term step(Term form) {
        if (form instanceof Cons
                && Forms.head(form).equals("EQUAL")
                && Forms.car(Forms.cdr(form)) instanceof Symbol
                && lisp.places.containsKey(form)) {
            lisp.streams.console.report(
                    Diagnostic.warning(lisp.places.get(form), "= only compares, and nothing uses its value here")
                            .withNote("to give a variable a value, write := in place of ="));
        }
        return form;
    }

    /** Reads the next token as a name, whatever it otherwise means. */
    Term name(String wanted) {
        match("#");
        if (token.ends() || token.kind() == Kind.BAD || token.kind() == Kind.NUMBER) {
            throw unexpected(wanted);
        }
        return take();
    }

    Term variable() {
        if (!token.is("#") && !token.isWord()) {
            throw unexpected("a variable");
        }
        return name("a variable");
    }

    List<Term> variables() {
        List<Term> names = new ArrayList<>();
        do {
            names.add(variable());
        } while (match(","));
        return names;
    }

    Term take() {
        Term value = token.value();
        advance();
        return value;
    }

    /** Returns the new token, which a program also finds in the variable TOKEN. */
    Term advance() {
        lisp.evaluator.tick();
        previousEnd = token.end();
        token = syntax.scanner.next(in);
        lisp.symbol("TOKEN").value = token.value();
        return token.value();
    }

    boolean match(String name) {
        boolean matches = token.is(name);
        if (matches) {
            advance();
        }
        return matches;
    }

    void check(String delimiter) {
        if (match(delimiter)) {
            return;
        }
        String shown = Excerpt.of(delimiter.toLowerCase(Locale.ROOT));
        if (patches == null || token.kind() == Kind.BAD) {
            throw unexpected("'" + shown + "'");
        }
        patches.accept(Diagnostic.error(here(), "missing '" + shown + "' inserted before " + found()));
    }

    Place here() {
        return in.place(token.kind() == Kind.END ? previousEnd : token.start());
    }

    private String found() {
        return token.kind() == Kind.END ? "the end of the text" : "'" + Excerpt.of(in.text(token.start())) + "'";
    }

    DiagnosticException unexpected(String wanted) {
        return new DiagnosticException(
                here(),
                token.kind() == Kind.BAD
                        ? String.valueOf(token.value())
                        : "expected " + wanted + ", but found " + found());
    }
}
