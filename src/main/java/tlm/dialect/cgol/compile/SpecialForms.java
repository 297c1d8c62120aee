package tlm.dialect.cgol.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Symbol;

/** Lowers each {@link SpecialForm}. */
final class SpecialForms {
    private static final Expr NIL = new Expr.Constant(Atom.NIL);

    private final Lisp lisp;
    private final Lowering lowering;
    private final Blocks blocks;
    private final Bindings bindings;
    private final DerivedForms derived;

    SpecialForms(Lisp lisp, Lowering lowering) {
        this.lisp = lisp;
        this.lowering = lowering;
        blocks = new Blocks(lisp, lowering);
        bindings = new Bindings(lisp, lowering);
        derived = new DerivedForms(lisp);
    }

    Expr lower(SpecialForm kind, Symbol name, Cons form, List<Term> args) {
        kind.checkCount(name, args.size());
        return switch (kind) {
            case QUOTE -> new Expr.Constant(args.get(0));
            case FUNARG -> lowering.builtin("*FUNARG", Lowering.constants(args));
            case LAMBDA -> new Expr.Constant(form);
            case COMMENT -> new Expr.Constant(name);
            case STATUS -> lowering.builtin("*STATUS", Lowering.constants(args));
            case SSTATUS -> lowering.builtin("*SSTATUS", Lowering.constants(args));
            case UNWIND_PROTECT -> protection(args);
            case PSETQ -> parallelAssignment(args);
            case LET -> bindings.parallel(args);
            case LET_STAR -> bindings.sequential(args);
            case IF,
                    WHEN,
                    UNLESS,
                    CASEQ,
                    SETF,
                    DESETQ,
                    DOTIMES,
                    DOLIST,
                    PUSH,
                    POP,
                    DEFVAR,
                    EVAL_WHEN,
                    DEFMACRO,
                    MACRO -> lowering.lower(derived.expand(kind, args));
            case PROGN -> lowering.sequence(args);
            case PROG2 -> args.size() == 2 ? lowering.sequence(args) : lowering.call(name, lowering.each(args));
            case SETQ -> assignments(args);
            case COND -> folded(args, NIL, (clause, otherwise) -> clause(Forms.items(clause), otherwise));
            case AND ->
                args.isEmpty()
                        ? new Expr.Constant(lisp.truth(true))
                        : allButLast(args, (test, others) -> new Expr.If(lowering.lower(test), others, NIL));
            case OR ->
                args.isEmpty() ? NIL : allButLast(args, (test, others) -> new Expr.Or(lowering.lower(test), others));
            case PROG -> blocks.prog(args);
            case DO -> blocks.loop(args);
            case GO ->
                lowering.builtin("*GO", args.get(0) instanceof Cons ? lowering.each(args) : Lowering.constants(args));
            case CATCH -> new Expr.Catch(tag(args), List.of(lowering.lower(args.get(0))));
            case STAR_CATCH ->
                new Expr.Catch(lowering.lower(args.get(0)), List.of(lowering.sequence(Forms.rest(args, 1))));
            case THROW -> lowering.builtin("*THROW", List.of(tag(args), lowering.lower(args.get(0))));
            case ERRSET -> errset(args);
            case DEFUN -> lowering.builtin("*DEFUN", List.of(new Expr.Constant(form)));
            case DEFPROP ->
                new Expr.Sequence(
                        List.of(lowering.builtin("PUTPROP", Lowering.constants(args)), new Expr.Constant(args.get(0))));
            case ARRAY -> lowering.builtin("*ARRAY", quotingFirst(2, args));
            case SIGNP -> lowering.builtin("*SIGNP", quotingFirst(1, args));
            case PROGV ->
                lowering.builtin(
                        "*PROGV",
                        joined(
                                lowering.each(args.subList(0, 2)),
                                List.of(new Expr.Constant(Forms.list(Forms.rest(args, 2))))));
            case SUBRCALL ->
                new Expr.Apply(lowering.lower(args.get(1)), lowering.each(Forms.rest(args, 2)), lowering.here());
            case STORE -> store(args.get(0), lowering.lower(args.get(1)));
            case FSUBR -> lowering.call(name, Lowering.constants(args));
        };
    }

    private List<Expr> quotingFirst(int count, List<Term> args) {
        return joined(Lowering.constants(args.subList(0, count)), lowering.each(Forms.rest(args, count)));
    }

    private static List<Expr> joined(List<Expr> some, List<Expr> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    private Expr allButLast(List<Term> forms, BiFunction<Term, Expr, Expr> before) {
        return folded(forms.subList(0, forms.size() - 1), lowering.lower(forms.get(forms.size() - 1)), before);
    }

    private static Expr folded(List<Term> forms, Expr last, BiFunction<Term, Expr, Expr> before) {
        Expr expr = last;
        for (int i = forms.size() - 1; i >= 0; i--) {
            expr = before.apply(forms.get(i), expr);
        }
        return expr;
    }

    private Expr clause(List<Term> clause, Expr otherwise) {
        if (clause.size() < 2) {
            return otherwise == NIL ? lowering.sequence(clause) : new Expr.Or(lowering.sequence(clause), otherwise);
        }
        Expr then = lowering.sequence(Forms.rest(clause, 1));
        return Forms.is(clause.get(0), "T") ? then : new Expr.If(test(clause.get(0)), then, otherwise);
    }

    /**
     * Lowers the test of a COND clause. Here the CAR of a symbol is no error, because in MACLISP it was never NIL, and
     * a program in the CGOL manual uses it as a test.
     */
    private Expr test(Term form) {
        if (Forms.head(form).equals("CAR")
                && lisp.symbol("CAR").function instanceof Subr
                && Forms.items(form).size() == 2) {
            return lowering.at(
                    lisp.places.getOrDefault(form, lowering.here()),
                    () -> lowering.builtin("*CAR", lowering.each(Forms.items(Forms.cdr(form)))));
        }
        return lowering.lower(form);
    }

    private Expr assignments(List<Term> args) {
        requirePairs("SETQ", args);
        List<Expr> steps = new ArrayList<>();
        for (int i = 0; i < args.size(); i += 2) {
            steps.add(new Expr.Assign(List.of(lisp.variable(args.get(i))), List.of(lowering.lower(args.get(i + 1)))));
        }
        return new Expr.Sequence(steps);
    }

    static void requirePairs(String name, List<Term> args) {
        if (args.size() % 2 != 0) {
            throw LispError.of(name + " takes a value for each variable");
        }
    }

    private Expr parallelAssignment(List<Term> args) {
        requirePairs("PSETQ", args);
        List<Symbol> variables = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        for (int i = 0; i < args.size(); i += 2) {
            variables.add(lisp.variable(args.get(i)));
            values.add(lowering.lower(args.get(i + 1)));
        }
        return args.isEmpty() ? NIL : new Expr.Assign(variables, values);
    }

    /**
     * Lowers UNWIND-PROTECT. An exit that passes through becomes the catcher's value, and *RESUME continues it after
     * the cleanup.
     */
    private Expr protection(List<Term> args) {
        Expr guarded = new Expr.Catch(new Expr.Constant(lisp.exits.protect), List.of(lowering.lower(args.get(0))));
        return lowering.builtin("*RESUME", List.of(guarded, lowering.sequence(Forms.rest(args, 1))));
    }

    private static Expr tag(List<Term> args) {
        return args.size() > 1 ? new Expr.Constant(args.get(1)) : NIL;
    }

    private Expr errset(List<Term> args) {
        Expr loud = new Expr.Constant(lisp.exits.loud);
        Expr tag = args.size() > 1
                ? new Expr.If(lowering.lower(args.get(1)), loud, new Expr.Constant(lisp.exits.quiet))
                : loud;
        return new Expr.Catch(tag, List.of(lowering.builtin("NCONS", List.of(lowering.lower(args.get(0))))));
    }

    /** Lowers STORE to a call of *STORE with the value, the array, and a list of the subscripts. */
    private Expr store(Term target, Expr value) {
        List<Term> parts = target instanceof Cons ? Forms.items(target) : List.of(target);
        if (Forms.head(target).equals("APPLY") && parts.size() == 3) {
            return lowering.builtin("*STORE", joined(List.of(value), lowering.each(Forms.rest(parts, 1))));
        }
        int first =
                switch (parts.size() > 2 ? Forms.head(target) : "") {
                    case "ARRAYCALL" -> 2;
                    case "FUNCALL" -> 1;
                    default -> 0;
                };
        Expr array = parts.get(first) instanceof Symbol && first == 0
                ? new Expr.Constant(parts.get(0))
                : lowering.lower(parts.get(first));
        return lowering.builtin(
                "*STORE", List.of(value, array, lowering.builtin("LIST", lowering.each(Forms.rest(parts, first + 1)))));
    }
}
