package tlm.dialect.cgol.data;

import java.util.function.Function;
import tlm.term.Term;
import tlm.vm.functional.Callable;

/** A built-in function. */
public class Subr extends Callable {
    public static final int ANY = Integer.MAX_VALUE;

    public final int least;
    public final int most;
    private final Function<Term[], Term> body;

    public Subr(String name, int least, int most, Function<Term[], Term> body) {
        super(name);
        this.least = least;
        this.most = most;
        this.body = body;
    }

    /** True for a function of the later MACLISP, whose name an older program may be using for a variable. */
    public boolean isShadowable() {
        return false;
    }

    @Override
    public final Term apply(Term[] args) {
        if (args.length < least || args.length > most) {
            throw wrongCount(name, least, most, args.length);
        }
        return body.apply(args);
    }

    public static LispError wrongCount(String name, int least, int most, int count) {
        String wanted = least + " to " + most;
        if (least == most) {
            wanted = String.valueOf(least);
        } else if (most == ANY) {
            wanted = "at least " + least;
        }
        return LispError.of(name + " takes " + wanted
                + (least == 1 && (most == 1 || most == ANY) ? " argument" : " arguments") + ", but got " + count);
    }

    public static Subr unary(String name, Unary body) {
        return new Subr(name, 1, 1, args -> body.apply(args[0])) {
            @Override
            public Unary unary() {
                return body;
            }
        };
    }

    /** Makes a built-in with a fast path for two arguments. {@code general} serves every other number. */
    public static Subr binary(String name, int least, int most, Binary body, Function<Term[], Term> general) {
        return new Subr(name, least, most, general) {
            @Override
            public Binary binary() {
                return body;
            }
        };
    }
}
