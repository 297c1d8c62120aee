package tlm.dialect.logos.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;

/** Writes terms of any depth. */
public final class TermPrinter {
    private static final int ATOMIC = 3;
    private static final int STEPS_BETWEEN_LIMITS = 1024;

    /** When a name gets quotes. */
    public enum Quoting {
        NEVER,
        /** Whenever it needs them, unless it is a lone mark of punctuation that cannot be misread. */
        FOR_PEOPLE,
        FOR_READING
    }

    /** What follows the first item of a list. */
    private record Rest(Term tail) {}

    private final Function<Var, String> names;
    private final Quoting quoting;
    private final Runnable limits;

    public TermPrinter(Function<Var, String> names, Quoting quoting, Runnable limits) {
        this.names = names;
        this.quoting = quoting;
        this.limits = limits;
    }

    public String print(Term term) {
        StringBuilder out = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(term));
        for (long steps = 1; !pending.isEmpty(); steps++) {
            if (steps % STEPS_BETWEEN_LIMITS == 0) {
                limits.run();
            }
            Object next = pending.pop();
            if (next instanceof Term part) {
                out.append(begin(part.deref(), pending));
            } else {
                out.append(next instanceof Rest rest ? goOn(rest.tail().deref(), pending) : next);
            }
        }
        return out.toString();
    }

    /** Returns the first text of a term, and puts off the rest. */
    private String begin(Term term, Deque<Object> pending) {
        if (term instanceof Cons cell) {
            pending.push(new Rest(cell.tail));
            pending.push(cell.head);
            return "[";
        } else if (term instanceof Struct struct) {
            return precedence(struct) < ATOMIC ? operation(struct, pending) : application(struct, pending);
        } else if (term instanceof Atom atom) {
            return atom == Atom.NIL ? "[]" : name(atom.name(), quoting == Quoting.FOR_PEOPLE);
        }
        return term instanceof Var variable ? names.apply(variable) : String.valueOf(term);
    }

    private String goOn(Term tail, Deque<Object> pending) {
        if (tail instanceof Cons) {
            begin(tail, pending);
            return ",";
        } else if (tail != Atom.NIL) {
            pending.push("]");
            pending.push(tail);
        }
        return tail == Atom.NIL ? "]" : "|";
    }

    private String application(Struct struct, Deque<Object> pending) {
        for (int i = struct.arity() - 1; i >= 0; i--) {
            pending.push(i == struct.arity() - 1 ? ")" : ",");
            pending.push(struct.arg(i));
        }
        return struct.functor.name().equals("-") && struct.arity() == 1 ? "-(" : name(struct.functor.name()) + "(";
    }

    private static String operation(Struct struct, Deque<Object> pending) {
        Term left = struct.arg(0).deref();
        Term right = struct.arg(1).deref();
        // In a*b/2 the reader would take b/2 for a name with its arity.
        boolean misleads = struct.functor.name().equals("/")
                && precedence(left) < ATOMIC
                && right instanceof Int
                && ((Struct) left).arg(1).deref() instanceof Atom;
        operand(right, precedence(right) <= precedence(struct) || isNegative(right), pending);
        pending.push(struct.functor.name());
        operand(left, precedence(left) < precedence(struct) || misleads, pending);
        return "";
    }

    private static boolean isNegative(Term term) {
        return Numbers.isNumber(term) && Numbers.less(term, Int.of(0));
    }

    private static void operand(Term term, boolean bracketed, Deque<Object> pending) {
        pending.push(bracketed ? ")" : "");
        pending.push(term);
        pending.push(bracketed ? "(" : "");
    }

    private static int precedence(Term term) {
        return switch (term instanceof Struct struct && struct.arity() == 2 ? struct.functor.name() : "") {
            case "+", "-" -> 1;
            case "*", "/" -> 2;
            default -> ATOMIC;
        };
    }

    public String name(String name) {
        return name(name, false);
    }

    private String name(String name, boolean allowsMark) {
        boolean isMark = allowsMark && name.length() == 1 && ".?!;:".contains(name);
        return quoting == Quoting.NEVER || isMark || Lexer.isPlain(name) ? name : "'" + name.replace("'", "''") + "'";
    }

    /** An atomic formula. */
    public String application(String name, List<Term> args) {
        return name(name)
                + (args.isEmpty() ? "" : args.stream().map(this::print).collect(Collectors.joining(",", "(", ")")));
    }

    /** What follows {@code is}. */
    public String function(String name, int arity, boolean withArity) {
        return name.equals(Terms.LIST) && arity == 2 ? "[_|_]" : name(name) + (withArity ? "/" + arity : "");
    }
}
