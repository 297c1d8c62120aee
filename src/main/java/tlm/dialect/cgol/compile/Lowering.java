package tlm.dialect.cgol.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LambdaList;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.FormCompiler;
import tlm.dialect.cgol.runtime.Functions;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.functional.BindingContext;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Symbol;

/** Turns forms into the machine's expressions. It expands macros, and knows the special forms. */
public final class Lowering implements FormCompiler {
    private static final int MAX_DEPTH = 40_000;

    private final Lisp lisp;
    private final SpecialForms specialForms;
    private final Macros macros;
    private @Nullable Place place;
    private int depth;

    public Lowering(Lisp lisp) {
        this.lisp = lisp;
        specialForms = new SpecialForms(lisp, this);
        macros = new Macros(lisp, this);
    }

    @Override
    public Expr body(List<Term> forms, Place where) {
        return at(where, () -> sequence(forms));
    }

    Expr at(Place where, Supplier<Expr> lowering) {
        Place outer = place;
        place = where;
        try {
            if (++depth > MAX_DEPTH) {
                throw new DiagnosticException(
                        where, "this form is circular, or nested more deeply than 40,000, which is the limit");
            }
            return lowering.get();
        } catch (LispError lispError) {
            // A form that is wrong is an error only if it is reached, as it is for an interpreter.
            return builtin("ERROR", List.of(new Expr.Constant(new Symbol(String.valueOf(lispError.getMessage())))));
        } finally {
            depth--;
            place = outer;
        }
    }

    Expr sequence(List<Term> forms) {
        return new Expr.Sequence(each(forms));
    }

    List<Expr> each(List<Term> forms) {
        List<Expr> exprs = new ArrayList<>();
        for (Term form : forms) {
            exprs.add(lower(form));
        }
        return exprs;
    }

    Expr lower(Term form) {
        if (form instanceof Cons cell) {
            lisp.evaluator.checkLimits();
            return at(lisp.places.getOrDefault(form, here()), () -> compound(cell));
        }
        if (form instanceof Symbol symbol) {
            return symbol.isString() ? new Expr.Constant(symbol.meaning) : new Expr.Variable(symbol, here());
        }
        return new Expr.Constant(form);
    }

    Place here() {
        return requireNonNull(place);
    }

    Expr builtin(String name, List<Expr> args) {
        return call(lisp.standard(name), args);
    }

    Expr call(Symbol function, List<Expr> args) {
        return new Expr.Call(function, args, here());
    }

    private Expr compound(Cons form) {
        if (form.head instanceof Symbol symbol
                && symbol.function instanceof Functions.Wrapped wrapped
                && Functions.takesForms(wrapped)) {
            return wrapped.manner == Functions.Manner.MACRO ? macros.lower(form, wrapped) : fexprCall(form, wrapped);
        }
        List<Term> args = Forms.items(form.tail);
        if (!(form.head instanceof Symbol symbol)) {
            return application(form.head, args);
        }
        SpecialForm special = SpecialForm.of(symbol);
        if (special != null
                && (symbol.function == null || symbol.function instanceof Subr)
                && !(special.isShadowable() && Lisp.holdsFunction(symbol))) {
            return specialForms.lower(special, symbol, form, args);
        }
        List<Expr> operands = each(args);
        boolean compares = symbol.name.equals("EQ") || symbol.name.equals("EQUAL");
        Expr call = new Expr.Call(
                symbol, compares ? operands.stream().map(this::compared).toList() : operands, here());
        return symbol.function != null ? call : unlessSpecialByThen(symbol, form, call);
    }

    /**
     * Lowers a call of a FEXPR. Its second variable gets the bindings at the time of the call, so they are fetched at
     * run time.
     */
    private Expr fexprCall(Cons form, Functions.Wrapped fexpr) {
        List<Expr> args = Stream.of(fexpr.forms(form))
                .map(arg -> arg instanceof BindingContext ? builtin("*CONTEXT", List.of()) : new Expr.Constant(arg))
                .toList();
        return new Expr.Apply(new Expr.Constant(fexpr.lambda), args, here());
    }

    /**
     * Makes an operand of EQ or EQUAL accept any form, if it is a CAAR. Compiled MACLISP never checked a CAR, so programs
     * test {@code (EQ (CAAR X) 'LAMBDA)} even of a form that begins with a symbol.
     */
    private Expr compared(Expr operand) {
        if (operand instanceof Expr.Call call
                && call.args().size() == 1
                && call.function().function == lisp.standard("CAAR").function) {
            return new Expr.Call(
                    lisp.standard("*CAR"),
                    List.of(new Expr.Call(lisp.standard("CAR"), call.args(), call.site())),
                    call.site());
        }
        return operand;
    }

    /**
     * Guards the call of an undefined name. The same expression may yet define it, even as a macro or a FEXPR. If it is
     * still undefined, the error comes before the arguments are evaluated, since they may have been written for a
     * macro.
     */
    private Expr unlessSpecialByThen(Symbol symbol, Term form, Expr call) {
        Symbol test = new Symbol("takes forms");
        test.function = new Subr(test.name, 0, 0, none -> {
            if (symbol.function == null && symbol.value == null) {
                throw lisp.functions.undefined(symbol);
            }
            return lisp.truth(Functions.takesForms(symbol.function));
        });
        return new Expr.If(call(test, List.of()), builtin("EVAL", constants(List.of(form))), call);
    }

    static List<Expr> constants(List<Term> terms) {
        return terms.stream().<Expr>map(Expr.Constant::new).toList();
    }

    private Expr application(Term function, List<Term> args) {
        List<Term> parts = Forms.head(function).equals("LAMBDA") ? Forms.items(function) : List.of();
        if (parts.size() < 2
                || parts.get(1) instanceof Symbol
                || LambdaList.hasKeywords(parts.get(1))
                || Forms.items(parts.get(1)).size() != args.size()) {
            return new Expr.Apply(lower(function), each(args), here());
        }
        return new Expr.Let(variables(Forms.items(parts.get(1))), each(args), sequence(Forms.rest(parts, 2)));
    }

    List<Symbol> variables(List<Term> names) {
        return names.stream().map(lisp::parameter).toList();
    }

    @Override
    public boolean isSpecial(Symbol symbol) {
        return SpecialForm.of(symbol) != null;
    }
}
