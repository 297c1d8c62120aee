package tlm.dialect.cgol.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.runtime.Exits;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Symbol;

/** Lowers PROG and DO. Each is a catcher, so that RETURN and GO find it from any depth. */
final class Blocks {
    private final Lisp lisp;
    private final Lowering lowering;

    Blocks(Lisp lisp, Lowering lowering) {
        this.lisp = lisp;
        this.lowering = lowering;
    }

    Expr prog(List<Term> args) {
        List<Symbol> variables = lowering.variables(Forms.items(args.get(0)));
        Exits.Block block = new Exits.Block();
        List<Expr> segments = segments(Forms.rest(args, 1), block);
        segments.add(lowering.sequence(List.of()));
        return new Expr.Let(
                variables,
                Collections.nCopies(variables.size(), new Expr.Constant(Atom.NIL)),
                new Expr.Catch(new Expr.Constant(block), segments));
    }

    /** Splits a body into segments. Each atom is a label, and begins one. */
    private List<Expr> segments(List<Term> statements, Exits.Block block) {
        List<Expr> segments = new ArrayList<>();
        List<Term> pending = new ArrayList<>();
        for (Term statement : statements) {
            if (statement instanceof Cons) {
                pending.add(statement);
            } else {
                segments.add(lowering.sequence(pending));
                pending.clear();
                block.labels.putIfAbsent(statement, segments.size());
            }
        }
        segments.add(lowering.sequence(pending));
        return segments;
    }

    /** Lowers DO, also in its older form {@code (DO variable first next test ...)}. */
    Expr loop(List<Term> args) {
        if (args.get(0) instanceof Symbol && args.size() >= 4) {
            return loop(List.of(Forms.list(args.subList(0, 3))), Forms.list(args.get(3)), Forms.rest(args, 4));
        }
        return loop(Forms.items(args.get(0)), args.get(1), Forms.rest(args, 2));
    }

    private Expr loop(List<Term> specifications, Term ending, List<Term> statements) {
        List<List<Term>> indexes = specifications.stream()
                .map(each -> each instanceof Cons ? Forms.items(each) : List.of(each))
                .toList();
        List<Expr> firsts = lowering.each(indexes.stream()
                .map(each -> each.size() > 1 ? each.get(1) : Atom.NIL)
                .toList());
        List<List<Term>> stepped =
                indexes.stream().filter(each -> each.size() > 2).toList();
        Expr step = stepped.isEmpty()
                ? lowering.sequence(List.of())
                : new Expr.Assign(
                        variables(stepped),
                        lowering.each(stepped.stream().map(each -> each.get(2)).toList()));
        Exits.Block block = new Exits.Block();
        List<Expr> segments = segments(statements, block);
        if (ending == Atom.NIL) {
            segments.add(lowering.sequence(List.of()));
        } else if (block.labels.isEmpty()) {
            Expr until = new Expr.Until(
                    lowering.lower(Forms.car(ending)), new Expr.Sequence(List.of(segments.get(0), step)));
            segments = List.of(until, lowering.sequence(Forms.items(Forms.cdr(ending))));
        } else {
            addJumps(segments, block, ending, step);
        }
        return new Expr.Let(variables(indexes), firsts, new Expr.Catch(new Expr.Constant(block), segments));
    }

    /** Makes a body with labels repeat by a GO to a hidden label at its start. */
    private void addJumps(List<Expr> segments, Exits.Block block, Term ending, Expr step) {
        Term again = new Symbol("AGAIN");
        block.labels.put(again, 0);
        Term leave = Forms.list(lisp.standard("RETURN"), new Cons(new Symbol("PROGN"), Forms.cdr(ending)));
        segments.set(
                0,
                new Expr.Sequence(
                        List.of(lowering.lower(Standard.special("AND", Forms.car(ending), leave)), segments.get(0))));
        segments.add(new Expr.Sequence(List.of(step, lowering.lower(Standard.special("GO", again)))));
    }

    private List<Symbol> variables(List<List<Term>> indexes) {
        return lowering.variables(indexes.stream().map(each -> each.get(0)).toList());
    }
}
