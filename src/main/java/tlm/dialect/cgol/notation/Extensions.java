package tlm.dialect.cgol.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.notation.Syntax.Role;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/**
 * The constructs by which a program defines syntax, which takes effect as it is read, and the parser's own functions.
 */
final class Extensions {
    static final List<String> MANNERS = List.of("FEXPR", "LEXPR", "MACRO");

    /** The kind of operator whose denotation is being read, for {@code is} and {@code right}. */
    private record Fix(String word, Term operator, long rightPower) {}

    /** A part of a pattern. */
    private record Item(Term name, boolean isToken) {}

    private final Parser parser;
    private final Syntax syntax;
    private final Lisp lisp;
    private @Nullable Fix fix;

    Extensions(Parser parser) {
        this.parser = parser;
        syntax = parser.syntax;
        lisp = parser.lisp;
    }

    void define() {
        syntax.nud("DEFINE", this::definition);
        Stream.of("NILFIX", "PREFIX", "SUFFIX", "INFIX", "INFIXR", "INFIXD", "INFIXM")
                .forEach(word -> syntax.nud(word, () -> operator(word)));
        syntax.nud("IS", () -> fix == null ? lisp.symbol("IS") : shorthand(fix));
        syntax.nud("RIGHT", () -> fix == null ? lisp.symbol("RIGHT") : right(fix));
        syntax.nud("NEWTOK", () -> eachToken(syntax::addToken));
        syntax.nud("DELIM", () -> eachToken(syntax::delimiter));
        syntax.nud("RIGHTLIST", () -> fix == null ? lisp.symbol("RIGHTLIST") : rightList(fix, lisp.symbol(",")));
        syntax.nud("RIGHTREP", () -> fix == null ? lisp.symbol("RIGHTREP") : rightList(fix, fix.operator()));
        helper("GETVARLIST", this::variableList);
        helper("GETTOKENS", this::tokens);
        lisp.shadowable("NEWTOK", 1, 1, args -> {
            syntax.addToken(args[0]);
            return args[0];
        });
        lisp.define("ADVANCE", 0, 0, none -> parser.advance());
        lisp.unary("PARSE", power -> parser.parse(power(power)));
        lisp.define("PARSELIST", 2, 2, args -> Forms.list(parser.list(power(args[0]), lisp.asSymbol(args[1]).name)));
        lisp.unary("CHECK", this::check);
    }

    /** Defines a function without arguments that needs no brackets, for as long as the program leaves its name alone. */
    private void helper(String name, Supplier<List<Term>> reading) {
        Symbol symbol = lisp.symbol(name);
        lisp.shadowable(name, 0, 0, none -> Forms.list(reading.get()));
        syntax.nud(
                name,
                () -> symbol.function instanceof Subr
                                && !parser.token.is("(")
                                && !parser.token.is(":=")
                                && symbol.value == null
                        ? lisp.form(name)
                        : symbol);
    }

    private List<Term> variableList() {
        List<Term> names = new ArrayList<>();
        while (names.isEmpty() ? !parser.token.is(";") : parser.match(",")) {
            names.add(parser.name("a variable"));
        }
        return names;
    }

    private List<Term> tokens() {
        List<Term> tokens = new ArrayList<>();
        while (!parser.token.ends() && Stream.of(")", "]", "'", ";").noneMatch(parser.token::is)) {
            if (parser.token.kind() == Token.Kind.BAD) {
                throw parser.unexpected("a token");
            }
            tokens.add(parser.take());
        }
        return tokens;
    }

    private Term rightList(Fix it, Term separator) {
        return lisp.form("PARSELIST", Int.of(it.rightPower()), lisp.quote(separator));
    }

    private static long power(Term term) {
        if (term instanceof Int power) {
            return power.value;
        }
        throw LispError.isNot(term, "a binding power");
    }

    /** CHECK: reads a delimiter, or any one of a list of them, and returns the token after it. */
    private Term check(Term delimiters) {
        List<Term> choices = delimiters instanceof Cons ? Forms.items(delimiters) : List.of(delimiters);
        parser.check(
                lisp.asSymbol(choices.contains(parser.token.value()) ? parser.token.value() : choices.get(0)).name);
        return parser.token.value();
    }

    private Term eachToken(Consumer<Term> action) {
        do {
            action.accept(parser.name("a token in string quotes"));
        } while (parser.match(","));
        return Atom.NIL;
    }

    private long power() {
        if (!(parser.token.value() instanceof Int)) {
            throw parser.unexpected("a binding power");
        }
        return power(parser.take());
    }

    private Term operator(String word) {
        Term operator = parser.name("the operator");
        long left = word.equals("NILFIX") ? 0 : power();
        Fix outer = fix;
        long right =
                switch (word) {
                    case "INFIXD" -> power();
                    case "INFIXR" -> left - 1;
                    default -> left;
                };
        fix = new Fix(word, operator, right);
        try {
            Term denotation = lisp.form("LAMBDA", Atom.NIL, parser.parse(0));
            boolean isNud = word.equals("NILFIX") || word.equals("PREFIX");
            syntax.set(operator, isNud ? Role.NUD : Role.LED, denotation);
            if (!isNud) {
                syntax.set(operator, Role.LBP, Int.of(left));
            }
            return lisp.quote(operator);
        } finally {
            fix = outer;
        }
    }

    private Term right(Fix it) {
        return lisp.form("PARSE", Int.of(it.rightPower()));
    }

    private Term shorthand(Fix it) {
        Term function = parser.parse(Parser.UNARY);
        Term left = lisp.symbol("LEFT");
        return switch (it.word()) {
            case "NILFIX" -> lisp.form("LIST", function);
            case "PREFIX" -> lisp.form("LIST", function, right(it));
            case "SUFFIX" -> lisp.form("LIST", function, left);
            case "INFIXM" -> lisp.form("CONS", function, lisp.form("CONS", left, rightList(it, it.operator())));
            default -> lisp.form("LIST", function, left, right(it));
        };
    }

    private Term definition() {
        String manner = (MANNERS.contains(parser.token.name()) || parser.token.is("EXPR")) && !isNameBeforeBracket()
                ? ((Symbol) parser.take()).name
                : "EXPR";
        Place place = parser.here();
        List<Item> pattern = isNameBeforeBracket() ? List.of(new Item(parser.take(), true)) : pattern(place);
        Term name = pattern.get(pattern.get(0).isToken() ? 0 : 1).name();
        List<Term> variables =
                pattern.stream().filter(item -> !item.isToken()).map(Item::name).toList();
        if (pattern.size() == 1 && parser.match("(")) {
            variables = parser.token.is(")") ? List.of() : parser.variables();
            parser.check(")");
        } else {
            long left = parser.match(",") ? power() : Parser.UNARY;
            install(pattern, left, parser.match(",") ? power() : left);
        }
        if (parser.token.ends() || parser.token.is(")")) {
            return lisp.quote(name);
        } else if (manner.equals("LEXPR") && variables.size() != 1) {
            throw new DiagnosticException(place, "a lexpr has just one variable, which counts its arguments");
        }
        parser.check(";");
        List<Term> start = new ArrayList<>(List.of(lisp.symbol("DEFUN"), name));
        start.addAll(manner.equals("EXPR") || manner.equals("LEXPR") ? List.of() : List.of(lisp.symbol(manner)));
        Term rest = new Cons(
                manner.equals("LEXPR") ? variables.get(0) : Forms.list(variables), Forms.list(parser.statements()));
        if (manner.equals("FEXPR") && pattern.size() > 1 && variables.size() == 2) {
            // LISP would take a FEXPR's second variable for the caller's bindings.
            Term forms = lisp.symbol("*FORMS");
            rest = Forms.list(
                    Forms.list(forms), lisp.form("APPLY", lisp.quote(new Cons(lisp.symbol("LAMBDA"), rest)), forms));
        }
        return Lists.of(start, rest);
    }

    private boolean isNameBeforeBracket() {
        return parser.token.isWord() && parser.in.peek(0) == '(';
    }

    private List<Item> pattern(Place place) {
        List<Item> items = new ArrayList<>();
        while (!parser.token.ends() && Stream.of(";", ",", "(", ")").noneMatch(parser.token::is)) {
            boolean isToken = parser.token.kind() == Token.Kind.STRING;
            if (!isToken && !items.isEmpty() && !items.get(items.size() - 1).isToken()) {
                throw parser.unexpected("a token in string quotes between two variables, or a ;");
            }
            items.add(new Item(isToken ? parser.take() : parser.variable(), isToken));
        }
        if (items.stream().noneMatch(Item::isToken)) {
            throw new DiagnosticException(
                    place, "the name of what is defined goes in string quotes and capitals, as in define \"F\"(x)");
        }
        return items;
    }

    private void install(List<Item> pattern, long left, long right) {
        boolean isLed = !pattern.get(0).isToken();
        Term name = pattern.get(isLed ? 1 : 0).name();
        List<Item> rest = pattern.subList(isLed ? 2 : 1, pattern.size());
        rest.stream().filter(Item::isToken).forEach(item -> syntax.delimiter(item.name()));
        UnaryOperator<Term> parse =
                first -> new Cons(name, isLed ? new Cons(first, operands(rest, right)) : operands(rest, right));
        Role role = isLed ? Role.LED : Role.NUD;
        // The manual translates the pattern for one of its own operators as just a DEFUN.
        boolean isCarried = !(syntax.find(name, role) instanceof Syntax.Denotation old && old.isStandard);
        syntax.set(
                name,
                role,
                syntax.new Denotation(lisp.asSymbol(name).name, parse),
                isCarried ? asLambda(name, isLed, rest, right) : null);
        if (isLed) {
            syntax.set(name, Role.LBP, Int.of(left), isCarried ? Int.of(left) : null);
        }
    }

    /**
     * Returns a pattern's denotation as a LISP function, for translation. The denotation that the parser itself runs is
     * in Java, so that it works even if the program redefines PARSE or CHECK.
     */
    private Term asLambda(Term name, boolean isLed, List<Item> items, long power) {
        List<Term> parts = new ArrayList<>(List.of(lisp.quote(name)));
        parts.addAll(isLed ? List.of(lisp.symbol("LEFT")) : List.of());
        for (Item item : items) {
            parts.add(
                    item.isToken()
                            ? lisp.form(
                                    "PROG1",
                                    parts.remove(parts.size() - 1),
                                    lisp.form("CHECK", lisp.quote(item.name())))
                            : lisp.form("PARSE", Int.of(power)));
        }
        return lisp.form("LAMBDA", Atom.NIL, lisp.form("LIST", parts));
    }

    private Term operands(List<Item> items, long power) {
        List<Term> operands = new ArrayList<>();
        for (Item item : items) {
            if (item.isToken()) {
                parser.check(lisp.asSymbol(item.name()).name);
            } else {
                operands.add(parser.parse(power));
            }
        }
        return Forms.list(operands);
    }
}
