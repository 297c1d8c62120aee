package tlm.dialect.cgol.library;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Shapes;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** GRINDEF and SPRINTER, which print LISP with indentation. */
final class Grinder {
    private static final int WIDTH = 76;

    /** Past this column a form is written on one line, however long. That also ends the descent into a circular one. */
    private static final int MAX_INDENT = 56;

    /** For the forms that have a body, the number of items that stay on the first line. The body is indented under the name. */
    private static final Map<String, Integer> HEADINGS = Map.of(
            "DEFUN",
            3,
            "DEFMACRO",
            3,
            "LAMBDA",
            2,
            "LET",
            2,
            "LET*",
            2,
            "PROG",
            2,
            "DO",
            2,
            "CASEQ",
            2,
            "WHEN",
            2,
            "UNLESS",
            2);

    private final Lisp lisp;
    private final StringBuilder out = new StringBuilder();

    private Grinder(Lisp lisp) {
        this.lisp = lisp;
    }

    static void define(Lisp lisp) {
        lisp.shadowable("SPRINTER", 1, 1, args -> new Grinder(lisp).print(args[0]));
        lisp.shadowable("GRINDEF", 1, Subr.ANY, names -> {
            Stream.of(names)
                    .map(name -> definition(lisp, lisp.asSymbol(name)))
                    .toList()
                    .forEach(form -> new Grinder(lisp).print(form));
            return Forms.list(names);
        });
    }

    private static Term definition(Lisp lisp, Symbol name) {
        for (Term rest = name.properties; rest instanceof Cons cell; rest = Forms.cdr(cell.tail)) {
            lisp.evaluator.tick();
            Term lambda = Forms.car(cell.tail);
            if (Stream.of("EXPR", "FEXPR", "MACRO").anyMatch(kind -> Forms.is(cell.head, kind))
                    && Forms.head(lambda).equals("LAMBDA")) {
                Term parts = Forms.is(cell.head, "EXPR") ? Forms.cdr(lambda) : new Cons(cell.head, Forms.cdr(lambda));
                return asWritten(lisp, name, parts);
            }
        }
        throw LispError.isNot(name, "a function that the program has defined");
    }

    /** DEFMACRO leaves a macro whose body is an uninterned LET with its pattern, and is given back in that form. */
    private static Term asWritten(Lisp lisp, Symbol name, Term parts) {
        List<Term> items = Forms.items(parts);
        Term body = items.get(items.size() - 1);
        if (Forms.is(items.get(0), "MACRO")
                && Forms.head(body).equals("LET")
                && Forms.car(body) != lisp.symbol("LET")) {
            Term pattern = Forms.car(Forms.car(Forms.car(Forms.cdr(body))));
            return Lists.of(List.of(lisp.symbol("DEFMACRO"), name, pattern), Forms.cdr(Forms.cdr(body)));
        }
        return Lists.of(List.of(lisp.symbol("DEFUN"), name), parts);
    }

    private Term print(Term form) {
        write(form);
        return lisp.print((lisp.streams.column(lisp.streams.output()) > 0 ? "\n" : "") + out + "\n");
    }

    private int column() {
        return out.length() - out.lastIndexOf("\n") - 1;
    }

    private void write(Term form) {
        String flat = lisp.exact(form);
        List<Term> items = Shapes.items(form).orElse(List.of());
        int start = column();
        boolean isDefinition = start == 0 && Forms.head(form).startsWith("DEF") && items.size() > 3;
        if (items.isEmpty() || start > MAX_INDENT || (start + flat.length() <= WIDTH && !isDefinition)) {
            out.append(flat);
        } else if (Shapes.args(form, "QUOTE", 1).isPresent()) {
            out.append('\'');
            write(items.get(1));
        } else {
            writeItems(items, Forms.head(form), start);
        }
    }

    /** The arguments of a call line up under the first, and the items of any other list under its own first. */
    private void writeItems(List<Term> items, String head, int start) {
        boolean isMarked = head.equals("DEFUN")
                && items.size() > 4
                && (Forms.is(items.get(2), "FEXPR") || Forms.is(items.get(2), "MACRO"));
        int together = HEADINGS.getOrDefault(head, head.isEmpty() ? 1 : 2) + (isMarked ? 1 : 0);
        int indent = HEADINGS.containsKey(head) ? start + 2 : start + (head.isEmpty() ? 1 : head.length() + 2);
        out.append('(');
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                out.append(i < together ? " " : "\n" + " ".repeat(indent));
            }
            write(items.get(i));
        }
        out.append(')');
    }
}
