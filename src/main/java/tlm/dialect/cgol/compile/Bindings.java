package tlm.dialect.cgol.compile;

import java.util.ArrayList;
import java.util.List;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LambdaList;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Symbol;

/**
 * Lowers LET and LET*. In place of a variable may stand a pattern: a tree of variables that takes the value apart, in
 * which NIL skips a part and the keywords of a {@link LambdaList} have their usual meanings. A pattern's value goes
 * into a hidden variable, and its parts are then bound one after another.
 */
final class Bindings {
    private record Binding(Term target, Term value) {}

    private final Lisp lisp;
    private final Lowering lowering;

    Bindings(Lisp lisp, Lowering lowering) {
        this.lisp = lisp;
        this.lowering = lowering;
    }

    Expr parallel(List<Term> args) {
        List<Symbol> variables = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        List<Binding> parts = new ArrayList<>();
        for (Binding binding : written(args.get(0))) {
            Symbol variable =
                    binding.target() instanceof Cons ? new Symbol("PATTERN") : lisp.parameter(binding.target());
            variables.add(variable);
            values.add(binding.value());
            if (binding.target() instanceof Cons) {
                takeApart(binding.target(), variable, parts);
            }
        }
        return new Expr.Let(variables, lowering.each(values), inTurn(parts, Forms.rest(args, 1)));
    }

    Expr sequential(List<Term> args) {
        List<Binding> steps = new ArrayList<>();
        written(args.get(0)).forEach(binding -> add(binding.target(), binding.value(), steps));
        return inTurn(steps, Forms.rest(args, 1));
    }

    private static List<Binding> written(Term list) {
        return Forms.items(list).stream()
                .map(item -> {
                    if (item instanceof Cons && Forms.items(item).size() > 2) {
                        throw LispError.of(
                                "LET takes one value for each variable, but got " + LispPrinter.excerpt(item));
                    }
                    return binding(item);
                })
                .toList();
    }

    /** Reads {@code v}, {@code (v)} or {@code (v e)}. */
    private static Binding binding(Term item) {
        return item instanceof Cons cell ? new Binding(cell.head, Forms.car(cell.tail)) : new Binding(item, Atom.NIL);
    }

    private Expr inTurn(List<Binding> steps, List<Term> body) {
        List<Expr> values = lowering.each(steps.stream().map(Binding::value).toList());
        Expr expr = lowering.sequence(body);
        for (int i = steps.size() - 1; i >= 0; i--) {
            expr = new Expr.Let(List.of(lisp.parameter(steps.get(i).target())), List.of(values.get(i)), expr);
        }
        return expr;
    }

    private void add(Term target, Term value, List<Binding> steps) {
        Term variable = target instanceof Cons ? new Symbol("PATTERN") : target;
        steps.add(new Binding(variable, value));
        if (target instanceof Cons) {
            takeApart(target, (Symbol) variable, steps);
        }
    }

    /** Binds the variables of a pattern. A hidden variable holds the rest of the value as each item is taken. */
    private void takeApart(Term pattern, Symbol rest, List<Binding> steps) {
        lisp.evaluator.checkLimits();
        Lists.Parts parts = Lists.parts(pattern);
        if (parts.end() instanceof Cons) {
            throw Forms.circular(pattern);
        }
        LambdaList.Keyword section = null;
        for (Term item : parts.items()) {
            if (LambdaList.Keyword.of(item) != null) {
                section = LambdaList.Keyword.of(item);
            } else if (section == null) {
                add(item, Standard.special("POP", rest), steps);
            } else {
                addAfter(section, item, rest, steps);
            }
        }
        if (!parts.isProper()) {
            add(parts.end(), rest, steps);
        }
    }

    private void addAfter(LambdaList.Keyword section, Term item, Symbol rest, List<Binding> steps) {
        Binding binding = binding(item);
        switch (section) {
            case REST -> add(item, rest, steps);
            case AUX -> add(binding.target(), binding.value(), steps);
            case OPTIONAL -> {
                List<Term> parts = item instanceof Cons ? Forms.items(item) : List.of();
                if (parts.size() > 2) {
                    add(parts.get(2), Standard.special("AND", rest, lisp.truth(true)), steps);
                }
                add(
                        binding.target(),
                        Standard.special("IF", rest, Standard.special("POP", rest), binding.value()),
                        steps);
            }
        }
    }
}
