package tlm.dialect.cgol.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Shapes;
import tlm.dialect.cgol.library.LispArray;
import tlm.dialect.cgol.library.Status;
import tlm.dialect.cgol.reader.LispReader;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** The brackets, the quotes, the operators of the table, and assignment. */
final class Operators {
    static final int CALL = 30;

    private final Parser parser;
    private final Syntax syntax;
    private final Lisp lisp;

    Operators(Parser parser) {
        this.parser = parser;
        syntax = parser.syntax;
        lisp = parser.lisp;
    }

    void define() {
        Stream.of(") ] } , ' THEN ELSE ELSEIF ALSO DO IN ON BY STEP UNTIL COLLECT COALESCE".split(" ", -1))
                .map(lisp::symbol)
                .forEach(syntax::delimiter);
        Infix.TABLE.forEach(this::infix);
        Infix.PREFIXES.forEach((name, power) -> syntax.nud(name, () -> prefix(name, power)));
        defineBrackets();
        defineQuotes();
        definePrefixes();
        defineInfixes();
        defineFiles();
    }

    /** In {@code not[l]} and {@code not{l}} the word is just the function, and a lone {@code return} is a variable. */
    private Term prefix(String name, int power) {
        boolean isMapped = name.equals("NOT") && parser.isAdjacent() && parser.token.is("[");
        boolean isApplied = parser.isAdjacent() && parser.token.is("{");
        boolean isLone = name.equals("RETURN")
                && (parser.token.ends()
                        || (parser.token.is("'") && !parser.isOnlyOperand())
                        || Stream.of(";", "&", ")", "]", ",", "ELSE", ":=").anyMatch(parser.token::is));
        if (isMapped || isApplied || isLone) {
            return lisp.symbol(name);
        }
        return name.startsWith("PRIN") && parser.token.is("(")
                ? printing(name, power)
                : lisp.form(name, parser.parse(power));
    }

    /** The brackets after {@code print} begin its operand, unless they also hold a destination. */
    private Term printing(String name, int power) {
        Place place = parser.here();
        parser.advance();
        Term first = parser.token.is(")") ? Atom.NIL : parser.withCommas(false, () -> parser.parse(0));
        Term destination = parser.match(",") ? parser.parse(0) : null;
        parser.check(")");
        return destination == null
                ? lisp.form(name, parser.parseAfter(first, place, power))
                : lisp.form(name, first, destination);
    }

    private void infix(Infix it) {
        syntax.led(it.token(), it.left(), left -> {
            List<Term> operands = new ArrayList<>(List.of(left));
            operands.addAll(
                    it.shape() == Infix.Shape.CHAIN
                            ? parser.list(it.right(), it.token())
                            : List.of(parser.parse(it.right())));
            return it.translation(lisp, operands);
        });
    }

    private Term closed(long power, String closer) {
        boolean outer = parser.isInCommaList;
        parser.isInCommaList = false;
        Term form = parser.parse(power);
        parser.isInCommaList = outer;
        parser.check(closer);
        return form;
    }

    private void defineBrackets() {
        syntax.nud("(", () -> parser.match(")") ? Atom.NIL : closed(0, ")"));
        syntax.nud("[", () -> lisp.form("LIST", parser.arguments("]")));
        syntax.nud("{", () -> lisp.form("GATHER", parser.arguments("}")));
        syntax.nud("|", () -> lisp.form("ABS", closed(19, "|")));
        syntax.led(
                "(",
                CALL,
                function -> new Cons(
                        function,
                        Forms.list(parser.arguments(")").stream()
                                .map(arg -> parser.declaredArrays.contains(function) ? lisp.form("SUB1", arg) : arg)
                                .toList())));
        syntax.led(
                "{",
                CALL,
                function -> Lists.of(
                        List.of(lisp.symbol("APPLY"), lisp.form("FUNCTION", function)),
                        Forms.list(parser.arguments("}"))));
        syntax.led("[", CALL, function -> {
            Term quoted = lisp.form("FUNCTION", function);
            if (!parser.match("{")) {
                return new Cons(lisp.symbol("MAPCAR"), new Cons(quoted, Forms.list(parser.arguments("]"))));
            }
            Term lists = lisp.form("CONS", quoted, closed(0, "}"));
            parser.check("]");
            return lisp.form("APPLY", lisp.form("FUNCTION", lisp.symbol("MAPCAR")), lists);
        });
    }

    private void defineQuotes() {
        syntax.nud("'", () -> lisp.quote(closed(0, "'")));
        syntax.nud(
                "#",
                () -> parser.token.kind() == Token.Kind.NUMBER || parser.token.is("#")
                        ? parser.take()
                        : parser.name("a token"));
        syntax.nud("!", () -> {
            parser.in.position = parser.token.start();
            Term form = new LispReader(lisp, parser.in).readEmbedded();
            parser.advance();
            return form;
        });
        syntax.nud("=", () -> {
            Place place = parser.here();
            return lisp.evaluate(parser.parse(Parser.UNARY), place);
        });
        syntax.nud("OCT", () -> {
            Term form = lisp.evaluator.withBinding(lisp.symbol("IBASE"), Int.of(8), () -> {
                parser.check("(");
                return parser.parse(0);
            });
            parser.check(")");
            return form;
        });
    }

    private void definePrefixes() {
        syntax.nud("+", () -> parser.parse(20));
        syntax.nud("-", () -> lisp.form("MINUS", parser.parse(20)));
        syntax.nud(":N:", () -> lisp.form("BOOLE", Int.of(12), Int.of(0), parser.parse(21)));
        syntax.nud("WRITE", this::write);
        syntax.nud("DIM", () -> lisp.form("CDR", lisp.form("ARRAYDIMS", parser.parse(Parser.UNARY))));
        Map.of("NEWLINE", "TERPRI", "READ", "READ", "ADVANCE", "ADVANCE", "FORGET", "FORGET", "EXIT", "EXIT")
                .forEach((word, function) -> syntax.nud(
                        word, () -> lisp.form(function, parser.match("(") ? parser.arguments(")") : List.of())));
    }

    private Term write() {
        List<Term> forms = new ArrayList<>(List.of(lisp.form("TERPRI")));
        (parser.isInCommaList ? List.of(parser.parse(2)) : parser.list(2, ","))
                .forEach(form -> forms.add(lisp.form("PRINC", form)));
        return lisp.form(forms.size() == 2 ? "PROG2" : "PROGN", forms);
    }

    private void defineInfixes() {
        syntax.led(";", 1, first -> {
            List<Term> rest = parser.statements();
            return new Cons(
                    lisp.symbol(rest.size() == 1 ? "PROG2" : "PROGN"), new Cons(parser.step(first), Forms.list(rest)));
        });
        syntax.led("&", 1, first -> lisp.form("PROG2", Atom.NIL, first, parser.parse(0)));
        syntax.led(":=", Parser.UNARY, target -> assignment(target, parser.parse(1)));
        syntax.led("OFQ", 26, indicator -> lisp.form("GET", parser.parse(25), lisp.quote(indicator)));
        syntax.led("|", 10, divisor -> lisp.form("ZEROP", lisp.form("REMAINDER", parser.parse(10), divisor)));
        syntax.led("NOT", 10, left -> lisp.form("NOT", parser.led(left, parser.here())));
        syntax.led("EXISTS", 10, left -> lisp.form("SETQ", lisp.symbol("IT"), left));
        syntax.led("ISATOM", 10, left -> lisp.form("ATOM", left));
        syntax.led("ISNUM", 10, left -> lisp.form("NUMBERP", left));
        syntax.led(
                "TO",
                18,
                first -> lisp.form("TO", first, parser.parse(18), parser.match("BY") ? parser.parse(18) : Int.of(1)));
    }

    private Term assignment(Term target, Term value) {
        if (!(target instanceof Cons cell)) {
            if (parser.declaredArrays.contains(target)) {
                return lisp.form("FILLARRAY", target, value);
            } else if (target instanceof Symbol name && name.function instanceof LispArray) {
                return lisp.form("FILLARRAY", lisp.quote(name), value);
            }
            return lisp.form(
                    target instanceof Symbol name && Status.SETTINGS.contains(name.name) ? "SSTATUS" : "SETQ",
                    target,
                    value);
        }
        List<Term> args = Shapes.items(cell.tail).orElse(List.of());
        return switch (Forms.head(target) + args.size()) {
            case "GET2" -> lisp.form("PUTPROP", args.get(0), value, args.get(1));
            case "CAR1" -> lisp.form("RPLACA", args.get(0), value);
            case "CDR1" -> lisp.form("RPLACD", args.get(0), value);
            case "PLIST1" -> lisp.form("SETPLIST", args.get(0), value);
            case "ARG1" -> lisp.form("SETARG", args.get(0), value);
            default -> lisp.form("STORE", target, value);
        };
    }

    private void defineFiles() {
        Map.of("UREAD", "UREAD", "UWRITE", "UWRITE", "UFILE", "UFILE", "LOAD", "FASLOAD")
                .forEach((word, function) -> syntax.nud(word, () -> {
                    List<Term> words = new ArrayList<>();
                    while (!parser.token.ends()
                            && parser.token.kind() != Token.Kind.BAD
                            && Stream.of(";", "&", ")", "]", ",", "'", "ELSE").noneMatch(parser.token::is)) {
                        words.addAll(parser.token.is(".") ? List.of() : List.of(parser.token.value()));
                        parser.advance();
                    }
                    return lisp.form(function, words);
                }));
    }
}
