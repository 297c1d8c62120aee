package tlm.dialect.cgol.notation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Symbol;

/** The denotations and binding powers of tokens, in the languages that are being spoken and learnt. */
public final class Syntax {
    /** The three properties of a token. */
    enum Role {
        NUD,
        LED,
        LBP
    }

    /** A denotation in Java. A program can fetch it from its token, and call it as it would one of its own. */
    final class Denotation extends Callable {
        final UnaryOperator<Term> parse;
        final boolean isStandard = !isOpen;

        Denotation(String name, UnaryOperator<Term> parse) {
            super(name);
            this.parse = parse;
        }

        @Override
        public Term apply(Term[] args) {
            return parse.apply(Objects.requireNonNullElse(lisp.symbol("LEFT").value, Atom.NIL));
        }
    }

    public final Scanner scanner;

    /** Counts the changes, so that a caller can tell whether there have been any. */
    public int changes;

    /** Is given a form that would make each change again, for a translation; null otherwise. */
    public @Nullable Consumer<Term> log;

    private final Lisp lisp;
    private final Map<Role, Symbol> spoken = new EnumMap<>(Role.class);
    private final Map<Term, Term> standardPowers = new HashMap<>();
    private boolean isOpen;

    Syntax(Lisp lisp) {
        this.lisp = lisp;
        scanner = new Scanner(lisp::intern, () -> lisp.base("IBASE"));
        for (Role role : Role.values()) {
            spoken.put(role, lisp.symbol(role + "L"));
            spoken(role).value = Forms.list(lisp.symbol(role.name()));
        }
        learn("");
        lisp.unary("LEARN", name -> learn(lisp.asSymbol(name).name));
        lisp.unary(
                "SPEAK",
                name -> speak(role -> new Cons(lisp.symbol(lisp.asSymbol(name).name + role), languages(role))));
        lisp.define(
                "FORGET",
                0,
                0,
                none -> speak(
                        role -> Forms.cdr(languages(role)) == Atom.NIL ? languages(role) : Forms.cdr(languages(role))));
    }

    /** Ends the standard notation: what is defined from now on is the program's own. */
    void open() {
        isOpen = true;
    }

    private Symbol spoken(Role role) {
        return requireNonNull(spoken.get(role));
    }

    private Term languages(Role role) {
        return Objects.requireNonNullElse(spoken(role).value, Atom.NIL);
    }

    private Term learn(String language) {
        changes++;
        for (Role role : Role.values()) {
            lisp.symbol("C" + role).value = lisp.symbol(language + role);
        }
        return Atom.NIL;
    }

    private Term speak(Function<Role, Term> languages) {
        changes++;
        for (Role role : Role.values()) {
            spoken(role).value = languages.apply(role);
        }
        return Atom.NIL;
    }

    /** Returns the token's property in the first spoken language that has one, or NIL. */
    Term find(Term token, Role role) {
        Term found = Atom.NIL;
        for (Term rest = languages(role); found == Atom.NIL && rest instanceof Cons cell; rest = cell.tail) {
            lisp.evaluator.tick();
            found = lisp.properties.get(token, cell.head);
        }
        return found;
    }

    Term find(Token token, Role role) {
        return token.kind() == Token.Kind.SYMBOL ? find(token.value(), role) : Atom.NIL;
    }

    long power(Token token) {
        return find(token, Role.LBP) instanceof Int power ? power.value : 0;
    }

    void addToken(Term token) {
        String text = lisp.asSymbol(token).name;
        changes++;
        scanner.addToken(text);
        if (log != null && (Scanner.isSign(text) || text.equals("_"))) {
            log.accept(lisp.form("NEWTOK", lisp.quote(token)));
        }
    }

    void set(Term token, Role role, Term value) {
        set(token, role, value, value);
    }

    /**
     * Sets a token's property. The LISP form is what a translation prints in place of the value; if it is null, the
     * translation omits this change.
     */
    void set(Term token, Role role, Term value, @Nullable Term asLisp) {
        addToken(token);
        Term property = Objects.requireNonNullElse(lisp.symbol("C" + role).value, Atom.NIL);
        lisp.properties.put(token, value, property);
        if (log != null && asLisp != null) {
            log.accept(lisp.form("DEFPROP", token, asLisp, property));
        }
        if (!isOpen && role == Role.LBP) {
            standardPowers.put(token, value);
        }
    }

    void nud(String token, Supplier<Term> parse) {
        set(lisp.intern(token), Role.NUD, new Denotation(token, unused -> parse.get()));
    }

    void led(String token, long power, UnaryOperator<Term> parse) {
        set(lisp.intern(token), Role.LED, new Denotation(token, parse));
        set(lisp.intern(token), Role.LBP, Int.of(power));
    }

    void delimiter(Term token) {
        set(token, Role.LBP, Int.of(0));
    }

    /** True if the token means just what the manual's table says. */
    boolean isStandard(String name) {
        Term token = lisp.intern(name);
        return Stream.of(Role.NUD, Role.LED)
                        .map(role -> find(token, role))
                        .allMatch(each -> each == Atom.NIL || (each instanceof Denotation it && it.isStandard))
                && find(token, Role.LBP).equals(standardPowers.getOrDefault(token, Atom.NIL));
    }

    boolean hasAny(Term token) {
        return Arrays.stream(Role.values()).anyMatch(role -> find(token, role) != Atom.NIL);
    }
}
