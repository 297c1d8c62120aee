package tlm.dialect.cgol.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Shapes;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** The conditional and the loops. */
final class Loops {
    static final int POWER = 2;
    static final List<String> CLAUSES = List.of("FOR", "UNTIL", "WHEN", "WHILE", "DO", "RETURN");

    /** The mapping function for each pair of words. */
    static final Map<String, String> MAPPINGS = Map.of(
            "IN DO",
            "MAPC",
            "IN COLLECT",
            "MAPCAR",
            "IN COALESCE",
            "MAPCAN",
            "ON DO",
            "MAP",
            "ON COLLECT",
            "MAPLIST",
            "ON COALESCE",
            "MAPCON");

    private final Parser parser;
    private final Lisp lisp;

    Loops(Parser parser) {
        this.parser = parser;
        lisp = parser.lisp;
    }

    void define() {
        parser.syntax.nud("IF", this::conditional);
        parser.syntax.nud("FOR", this::each);
        parser.syntax.nud("ITER", this::iteration);
        parser.syntax.led("LOTSOF", 19, this::repetition);
        parser.syntax.nud(
                "WHILE",
                () -> lisp.form("DO", Atom.NIL, Forms.list(lisp.form("NOT", part())), parser.step(after("DO"))));
        parser.syntax.nud(
                "REPEAT", () -> lisp.form("DO", Atom.NIL, Forms.list(lisp.form("PROG2", part(), after("UNTIL")))));
    }

    private Term repetition(Term count) {
        Term left = lisp.symbol("*I");
        Term isDone = lisp.form("NOT", lisp.form("GREATERP", left, Int.of(0)));
        return lisp.form("DO", left, count, lisp.form("DIFFERENCE", left, Int.of(1)), isDone, parser.parse(1));
    }

    private Term part() {
        return parser.parse(POWER);
    }

    private Term after(String delimiter) {
        parser.check(delimiter);
        return part();
    }

    /**
     * Reads {@code if}. ELSEIF and ALSO are our additions, without which most COND forms could not be printed readably.
     */
    private Term conditional() {
        List<Term> clauses = new ArrayList<>();
        do {
            Term test = part();
            parser.check("THEN");
            clauses.add(new Cons(test, Forms.list(parser.list(POWER, "ALSO"))));
        } while (parser.match("ELSEIF"));
        if (parser.match("ELSE")) {
            clauses.add(Forms.list(part()));
        }
        return lisp.form("COND", clauses);
    }

    private Term each() {
        List<Term> variables = new ArrayList<>();
        List<Term> lists = new ArrayList<>();
        String over = "IN";
        do {
            variables.add(parser.variable());
            if (variables.size() == 1 && parser.token.is("ON")) {
                over = "ON";
            }
            String word = over;
            lists.add(parser.withCommas(true, () -> after(word)));
        } while (parser.match(","));
        String action = parser.token.is("COLLECT") || parser.token.is("COALESCE") ? parser.token.name() : "DO";
        Term body = action.equals("DO") ? parser.step(after(action)) : after(action);
        String function = requireNonNull(MAPPINGS.get(over + " " + action));
        List<Term> range = function.equals("MAPC") && lists.size() == 1 ? range(lists.get(0)) : List.of();
        if (!range.isEmpty()) {
            return counting(variables.get(0), range, body);
        }
        lists.add(0, lisp.form("FUNCTION", lisp.form("LAMBDA", Forms.list(variables), body)));
        return lisp.form(function, lists);
    }

    /** Returns the arguments of a call of TO; empty for any other form. */
    static List<Term> range(Term form) {
        return Shapes.args(form, "TO")
                .filter(args -> args.size() == 2 || args.size() == 3)
                .orElse(List.of());
    }

    private Term counting(Term variable, List<Term> range, Term body) {
        Term next = range.size() == 2 || range.get(2).equals(Int.of(1))
                ? lisp.form("ADD1", variable)
                : lisp.form("PLUS", variable, range.get(2));
        return lisp.form(
                "DO",
                Forms.list(Forms.list(variable, range.get(0), next)),
                Forms.list(lisp.form("GREATERP", variable, range.get(1))),
                body);
    }

    private Term iteration() {
        List<Term> indexes = new ArrayList<>();
        List<Term> tests = new ArrayList<>();
        List<Term> results = new ArrayList<>();
        List<Term> body = new ArrayList<>(CLAUSES.contains(parser.token.name()) ? List.of() : List.of(part()));
        for (boolean isBare = !body.isEmpty(); !isBare && CLAUSES.contains(parser.token.name()); ) {
            switch (((Symbol) parser.take()).name) {
                case "FOR" -> indexes.add(index());
                case "UNTIL", "WHEN" -> tests.add(part());
                case "WHILE" -> tests.add(lisp.form("NOT", part()));
                case "DO" -> body.add(part());
                default -> results.add(part());
            }
        }
        Term test =
                switch (tests.size()) {
                    case 0 -> Atom.NIL;
                    case 1 -> tests.get(0);
                    default -> lisp.form("OR", tests);
                };
        return Lists.of(
                List.of(lisp.symbol("DO"), Forms.list(indexes), new Cons(test, Forms.list(results))), Forms.list(body));
    }

    private Term index() {
        Term variable = parser.variable();
        Term first = after(":=");
        if (!parser.match("STEP")) {
            return Forms.list(variable, first);
        }
        return Forms.list(variable, first, parser.match("DITTO") ? first : part());
    }
}
