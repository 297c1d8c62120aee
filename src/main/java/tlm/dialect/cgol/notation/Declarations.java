package tlm.dialect.cgol.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;

/** The constructs that introduce variables. The body of each reaches as far as it can. */
final class Declarations {
    private final Parser parser;
    private final Lisp lisp;

    Declarations(Parser parser) {
        this.parser = parser;
        lisp = parser.lisp;
    }

    void define() {
        Syntax syntax = parser.syntax;
        syntax.nud("\\", () -> block("LAMBDA", false));
        syntax.nud("PROG", () -> block("PROG", false));
        syntax.nud("NEW", () -> block("PROG", true));
        syntax.nud("LET", this::let);
        syntax.nud("ARRAY", this::array);
        syntax.nud("SPECIAL", () -> lisp.form("DECLARE", lisp.form("SPECIAL", parser.variables())));
        syntax.nud(
                "LITERAL",
                () -> lisp.form(
                        "SETQ",
                        parser.variables().stream()
                                .flatMap(name -> Stream.of(name, lisp.quote(name)))
                                .toList()));
    }

    private Term block(String head, boolean returnsLast) {
        List<Term> variables = parser.token.is(";") ? List.of() : parser.variables();
        parser.check(";");
        List<Term> body = parser.statements();
        if (returnsLast) {
            body.add(lisp.form("RETURN", body.remove(body.size() - 1)));
        }
        return binding(head, variables, body);
    }

    private Term binding(String head, List<Term> variables, List<Term> body) {
        return new Cons(lisp.symbol(head), new Cons(Forms.list(variables), Forms.list(body)));
    }

    /**
     * Reads {@code let}. A group of variables takes its values from a list in braces, and a single variable may take a
     * plain value. If there is any list, the body is called through APPLY.
     */
    private Term let() {
        List<Term> variables = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        List<Term> lists = new ArrayList<>();
        do {
            List<Term> group = parser.variables();
            variables.addAll(group);
            if (!parser.match(":=") && !parser.match("BE")) {
                parser.check("=");
            }
            if (parser.match("{")) {
                lists.add(parser.parse(0));
                parser.check("}");
            } else if (group.size() > 1) {
                throw parser.unexpected("a { round the list for these variables");
            } else {
                values.add(parser.withCommas(true, () -> parser.parse(1)));
                lists.add(lisp.form("LIST", values.get(values.size() - 1)));
            }
        } while (parser.match(","));
        Term lambda = binding("LAMBDA", variables, body());
        return values.size() == lists.size()
                ? new Cons(lambda, Forms.list(values))
                : lisp.form("APPLY", lisp.quote(lambda), lists.size() == 1 ? lists.get(0) : lisp.form("APPEND", lists));
    }

    private List<Term> body() {
        if (!parser.match("IN")) {
            parser.check(";");
        }
        return parser.statements();
    }

    /** Reads an {@code array} declaration. Unless a name follows, the word is only LISP's function ARRAY. */
    private Term array() {
        if (!parser.token.is("#") && !parser.token.isWord()) {
            return lisp.symbol("ARRAY");
        }
        List<Term> names = new ArrayList<>();
        List<Term> made = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        do {
            names.add(parser.variable());
            if (parser.match("(")) {
                made.add(names.get(names.size() - 1));
                values.add(Lists.of(
                        List.of(lisp.symbol("ARRAY"), Atom.NIL, lisp.truth(true)), Forms.list(parser.arguments(")"))));
            }
        } while (parser.match(","));
        parser.check(";");
        int outer = parser.declaredArrays.size();
        parser.declaredArrays.addAll(names);
        try {
            return made.isEmpty()
                    ? parser.parse(0)
                    : new Cons(binding("LAMBDA", made, parser.statements()), Forms.list(values));
        } finally {
            parser.declaredArrays.subList(outer, parser.declaredArrays.size()).clear();
        }
    }
}
