package tlm.dialect.cgol;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Shapes;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Picks out the forms that must be evaluated for the rest of a text to be read: definitions, and changes of syntax. */
final class ReadingNeeds {
    private static final Set<String> FOR_PARSING = Set.of(
            "DEFUN",
            "DEFPROP",
            "LEARN",
            "SPEAK",
            "FORGET",
            "CGOL",
            "EXIT",
            "FASLOAD",
            "DEFMACRO",
            "MACRO",
            "NEWTOK",
            "SETSYNTAX");

    private ReadingNeeds() {}

    /**
     * Returns the part of a form that must be evaluated for parsing, or NIL. An array affects only how {@code :=} is
     * read, so it is made with one cell.
     */
    static Term partOf(Term form, Lisp lisp) {
        List<Term> args = Shapes.items(form).map(items -> Forms.rest(items, 1)).orElse(List.of());
        if (Forms.head(form).equals("ARRAY") && args.size() > 2 && !Forms.is(args.get(1), "READTABLE")) {
            return lisp.form("ARRAY", args.get(0), lisp.truth(true), Int.of(1));
        }
        return includes(form) ? form : Atom.NIL;
    }

    static boolean includes(Term form) {
        List<Term> args = form instanceof Cons cell ? Lists.parts(cell.tail).items() : List.of();
        return switch (Forms.head(form)) {
            case "PROG2", "PROGN" -> args.stream().allMatch(ReadingNeeds::isConstantOrNeeded);
            case "EVAL-WHEN" -> args.stream().skip(1).allMatch(ReadingNeeds::isConstantOrNeeded);
            case "SSTATUS" ->
                args.size() > 1
                        && Stream.of("FEATURE", "NOFEATURE", "MACRO").anyMatch(topic -> Forms.is(args.get(0), topic));
            case "PUTPROP" ->
                args.size() == 3 && args.stream().allMatch(ReadingNeeds::isConstant) && isQuoted(args.get(2), "RBP");
            case "SETQ" -> args.size() == 2 && Forms.is(args.get(0), "READ") && isConstant(args.get(1));
            case "LOAD" -> args.stream().allMatch(ReadingNeeds::isConstant);
            default -> FOR_PARSING.contains(Forms.head(form));
        };
    }

    private static boolean isConstantOrNeeded(Term form) {
        return form == Atom.NIL || Forms.head(form).equals("QUOTE") || includes(form);
    }

    private static boolean isConstant(Term form) {
        return form instanceof Symbol symbol
                ? symbol.isString()
                : !(form instanceof Cons) || Forms.head(form).equals("QUOTE");
    }

    private static boolean isQuoted(Term form, String name) {
        return Shapes.args(form, "QUOTE", 1)
                .filter(args -> Forms.is(args.get(0), name))
                .isPresent();
    }
}
