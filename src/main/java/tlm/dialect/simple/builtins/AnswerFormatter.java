package tlm.dialect.simple.builtins;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Item;
import tlm.session.inspect.TermSyntax;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Quote;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.term.print.CyclicTermException;
import tlm.vm.engine.Machine;

/** Writes terms of any depth. Unknowns are called X, Y, Z, x, y, z, X1 and so on, as it first meets them. */
public final class AnswerFormatter {

    public static final TermSyntax SPEECH = new TermSyntax() {
        @Override
        public String term(Term term, Function<Var, String> names) {
            Function<Term, String> leaves =
                    leaf -> leaf instanceof Var variable ? names.apply(variable) : constant(leaf, Notation.SENTENCE);
            return new TermPrinter(leaves, TermPrinter.Pictures.INLINE, () -> {}).print(List.of(term));
        }

        @Override
        public String unknown(int count) {
            return Item.Variable.nameAfter(count);
        }
    };

    private final Map<Var, String> names = new WeakHashMap<>();
    private final @Nullable List<Var> met;
    private final Machine machine;
    private final Place place;
    private int count;

    /** The place is where the error is reported if a list contains itself. */
    public AnswerFormatter(Machine machine, Place place) {
        this(machine, place, null);
    }

    /** Also adds each new unknown to a list. */
    AnswerFormatter(Machine machine, Place place, @Nullable List<Var> met) {
        this.machine = machine;
        this.place = place;
        this.met = met;
    }

    /** With spaces between, and with the quotes that a sentence would need. */
    public String terms(List<Term> terms) {
        return terms(terms, Notation.SENTENCE);
    }

    private String terms(List<Term> terms, @Nullable Notation quoting) {
        try {
            return new TermPrinter(term -> leaf(term, quoting), TermPrinter.Pictures.ON_OWN_LINES, machine::checkLimits)
                    .print(terms);
        } catch (CyclicTermException e) {
            throw new DiagnosticException(
                    place, "I cannot print a list that has itself inside it, because it never ends.");
        }
    }

    /** The items of a list without its brackets; any other term as it is. Without a notation, nothing is quoted. */
    String spread(Term term, @Nullable Notation quoting) {
        Lists.Parts parts = Lists.parts(term);
        return terms(parts.isProper() ? parts.items() : List.of(term), quoting);
    }

    /** A call, as a sentence. */
    public String atom(Struct call) {
        String relation = Notation.SENTENCE.spelling(call.functor.name());
        List<Term> args = List.of(call.args());
        return switch (args.size()) {
            case 0 -> relation;
            case 1 -> terms(args) + " " + relation;
            case 2 -> terms(args.subList(0, 1)) + " " + relation + " " + terms(args.subList(1, 2));
            default -> relation + " (" + terms(args) + ")";
        };
    }

    private String leaf(Term term, @Nullable Notation quoting) {
        return term instanceof Var variable ? names.computeIfAbsent(variable, this::newName) : constant(term, quoting);
    }

    public static String constant(Term term, @Nullable Notation quoting) {
        if (term == Atom.NIL) {
            return "()";
        } else if (term instanceof Atom atom) {
            return quoting == null ? atom.name() : quoting.spelling(atom.name());
        } else if (term instanceof Quote picture) {
            return picture.text();
        }
        return term instanceof Cons ? "(...)" : term.toString();
    }

    private String newName(Var variable) {
        if (met != null) {
            met.add(variable);
        }
        return SPEECH.unknown(count++);
    }
}
