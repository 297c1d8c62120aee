package tlm.vm.functional;

import java.util.List;
import java.util.stream.Stream;
import tlm.term.Atom;
import tlm.vm.bytecode.Assembler;
import tlm.vm.bytecode.Assembler.Label;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;

/** Compiles an expression to code that leaves its value on the stack. The first link of the code is its function. */
final class ExprCompiler {
    private final Assembler out = new Assembler();

    private ExprCompiler() {}

    static Code compile(Lambda function, Expr body) {
        ExprCompiler compiler = new ExprCompiler();
        compiler.out.link(function);
        // A call is the last thing that a function does only if no binding has to be undone after it.
        compiler.expression(body, function.arity() == 0);
        return compiler.out.emit(Op.RETURN).finish(0, null, null);
    }

    private void expression(Expr expr, boolean isLast) {
        if (expr instanceof Expr.Constant constant) {
            out.emit(Op.PUSH, out.constant(constant.value()));
        } else if (expr instanceof Expr.Variable variable) {
            out.emit(Op.LOAD, out.link(variable.site()), out.link(variable.symbol()));
        } else if (expr instanceof Expr.Call call) {
            each(call.args());
            out.emit(
                    isLast ? Op.APPLY_LAST : Op.APPLY,
                    out.link(call.site()),
                    out.link(call.function()),
                    call.args().size());
        } else if (expr instanceof Expr.Apply apply) {
            expression(apply.function(), false);
            each(apply.args());
            out.emit(Op.APPLY_VALUE, out.link(apply.site()), apply.args().size());
        } else if (expr instanceof Expr.Sequence sequence) {
            sequence(sequence.parts(), isLast);
        } else if (expr instanceof Expr.If choice) {
            choice(choice, isLast);
        } else if (expr instanceof Expr.Or or) {
            Label end = new Label();
            expression(or.first(), false);
            out.emit(Op.JUMP_OR_DROP).label(end);
            expression(or.second(), isLast);
            out.place(end);
        } else {
            statement(expr);
        }
    }

    private void statement(Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            each(assign.values());
            for (int i = assign.symbols().size() - 1; i >= 0; i--) {
                out.emit(Op.SET, out.link(assign.symbols().get(i)));
                if (i > 0) {
                    out.emit(Op.DROP);
                }
            }
        } else if (expr instanceof Expr.Let let) {
            each(let.values());
            for (int i = let.symbols().size() - 1; i >= 0; i--) {
                out.emit(Op.BIND, out.link(let.symbols().get(i)));
            }
            expression(let.body(), false);
            out.emit(Op.UNBIND, let.symbols().size());
        } else if (expr instanceof Expr.Until loop) {
            loop(loop);
        } else {
            catching((Expr.Catch) expr);
        }
    }

    private void each(List<Expr> exprs) {
        for (Expr expr : exprs) {
            expression(expr, false);
        }
    }

    private void sequence(List<Expr> parts, boolean isLast) {
        for (int i = 0; i < parts.size() - 1; i++) {
            expression(parts.get(i), false);
            out.emit(Op.DROP);
        }
        expression(parts.isEmpty() ? new Expr.Constant(Atom.NIL) : parts.get(parts.size() - 1), isLast);
    }

    private void choice(Expr.If choice, boolean isLast) {
        Label otherwise = new Label();
        Label end = new Label();
        expression(choice.test(), false);
        out.emit(Op.JUMP_IF_NIL).label(otherwise);
        expression(choice.then(), isLast);
        out.emit(Op.JUMP).label(end).place(otherwise);
        expression(choice.otherwise(), isLast);
        out.place(end);
    }

    private void loop(Expr.Until loop) {
        Label again = new Label();
        Label end = new Label();
        out.place(again);
        expression(loop.test(), false);
        out.emit(Op.JUMP_OR_DROP).label(end);
        expression(loop.body(), false);
        out.emit(Op.DROP).emit(Op.LOOP).label(again).place(end);
    }

    /**
     * Compiles a catcher and its segments. Each segment begins by dropping one value: that of the previous segment, or
     * the one that an exit to it brings.
     */
    private void catching(Expr.Catch block) {
        Label end = new Label();
        List<Label> starts =
                Stream.generate(Label::new).limit(block.segments().size()).toList();
        expression(block.tag(), false);
        out.emit(Op.CATCH).label(end).emit(starts.size());
        starts.forEach(out::label);
        for (int i = 0; i < starts.size(); i++) {
            out.place(starts.get(i));
            out.emit(Op.DROP);
            expression(block.segments().get(i), false);
        }
        out.place(end);
        out.emit(Op.UNCATCH);
    }
}
