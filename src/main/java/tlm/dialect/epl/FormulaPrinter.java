package tlm.dialect.epl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;

/** Writes a formula or a class of models, of any depth, with no needless brackets. */
final class FormulaPrinter {
    private static final int ATOMIC = Sign.PAIR.precedence();

    /** What follows the first item of a list. */
    private record Rest(Term tail) {}

    private final StringBuilder out = new StringBuilder();
    private final Deque<Object> pending = new ArrayDeque<>();
    private final Map<Var, Integer> variables = new HashMap<>();

    private FormulaPrinter() {}

    /** It is cut short past some length, as rules can make a term that contains itself. */
    static String print(Term term, int longest) {
        FormulaPrinter printer = new FormulaPrinter();
        printer.pending.push(term);
        while (!printer.pending.isEmpty() && printer.out.length() <= longest) {
            printer.step(printer.pending.pop());
        }
        return printer.out.length() > longest ? printer.out.substring(0, longest) + "..." : printer.out.toString();
    }

    private void step(Object next) {
        if (next instanceof Rest rest) {
            rest(rest.tail().deref());
        } else if (next instanceof Term term) {
            term(term.deref());
        } else {
            out.append(next);
        }
    }

    private void term(Term term) {
        if (term instanceof Struct struct) {
            operation(Sign.of(struct), struct.args());
        } else if (term instanceof Cons cell) {
            then("[", cell.head, new Rest(cell.tail));
        } else {
            out.append(
                    term instanceof Var variable
                            ? "V" + variables.computeIfAbsent(variable, unused -> variables.size() + 1)
                            : ((Atom) term).name());
        }
    }

    private void rest(Term tail) {
        if (tail instanceof Cons cell) {
            then(",", cell.head, new Rest(cell.tail));
        } else if (tail == Atom.NIL) {
            then("]");
        } else {
            then("|", tail, "]");
        }
    }

    private void operation(Sign sign, Term[] operands) {
        if (sign == Sign.PAIR) {
            then("(", operands[0], ",", operands[1], ")");
            return;
        }
        // Pushed in reverse. An equivalence after imp needs no brackets, but reads better with them.
        Term right = operands[operands.length - 1].deref();
        boolean chains = sign.isSignOf(right) && (sign.groupsToTheRight() || sign == Sign.NOT);
        operand(right, sign.precedence() + (chains ? 0 : 1));
        then(sign.arity == 1 ? sign.spelling + " " : " " + sign.spelling + " ");
        if (sign.arity == 2) {
            operand(operands[0].deref(), sign.precedence() + 1);
        }
    }

    private void operand(Term term, int least) {
        boolean bracketed = (term instanceof Struct struct ? Sign.of(struct).precedence() : ATOMIC) < least;
        then(bracketed ? "(" : "", term, bracketed ? ")" : "");
    }

    /** These come next, in this order. */
    private void then(Object... parts) {
        for (int i = parts.length - 1; i >= 0; i--) {
            pending.push(parts[i]);
        }
    }
}
