package tlm.vm.functional;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.Site;
import tlm.vm.bytecode.Code;

/**
 * A function in bytecode. It is compiled when it is first called, and again after {@link #forgetCode}, which a language
 * calls when a macro changes.
 */
public final class Lambda extends Callable {
    public final Symbol[] parameters;

    /** Where it is defined; null if that is not known. */
    public @Nullable Site site;

    private @Nullable Region compiled;

    private final Supplier<Expr> body;

    /** A function with an empty name is left out of backtraces and traces. */
    public Lambda(String name, List<Symbol> parameters, Supplier<Expr> body) {
        super(name);
        this.parameters = parameters.toArray(new Symbol[0]);
        this.body = body;
    }

    /** Returns the function that the code was compiled for, which is its first link. */
    static Lambda of(Code code) {
        return (Lambda) code.links[0];
    }

    public int arity() {
        return parameters.length;
    }

    public Symbol parameter(int position) {
        return parameters[position];
    }

    /** Null until the first call compiles it. */
    public @Nullable Region compiled() {
        return compiled;
    }

    /** Lowers its body afresh. */
    public Expr expression() {
        return body.get();
    }

    /** Makes the next call compile it again. */
    public void forgetCode() {
        compiled = null;
    }

    public Region compile() {
        Region region = compiled;
        if (region == null) {
            Code code = ExprCompiler.compile(this, body.get());
            // The region is the whole code except its last instruction, which is the return.
            region = new Region(code, 0, code.words.length - 1);
            compiled = region;
        }
        return region;
    }

    @Override
    public Term apply(Term[] args) {
        return new Request.Call(this, args, null);
    }
}
