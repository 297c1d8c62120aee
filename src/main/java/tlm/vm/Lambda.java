package tlm.vm;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;

/** A function in bytecode. It is compiled when it is first called. */
public final class Lambda extends Callable {
    final Symbol[] parameters;

    /** None until it is needed. */
    @Nullable
    Code code;

    private final Supplier<Expr> body;

    /** One with an empty name is left out of backtraces and traces. */
    public Lambda(String name, List<Symbol> parameters, Supplier<Expr> body) {
        super(name);
        this.parameters = parameters.toArray(new Symbol[0]);
        this.body = body;
    }

    public int arity() {
        return parameters.length;
    }

    /** Makes the next call compile it again. */
    public void forgetCode() {
        code = null;
    }

    Code compile() {
        Code compiled = ExprCompiler.compile(this, body.get());
        code = compiled;
        return compiled;
    }

    @Override
    public Term apply(Term[] args) {
        return new Request.Call(this, args, null);
    }
}
