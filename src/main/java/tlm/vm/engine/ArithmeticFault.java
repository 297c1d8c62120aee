package tlm.vm.engine;

import org.jspecify.annotations.Nullable;
import tlm.vm.Site;
import tlm.vm.ir.Operator;
import tlm.vm.program.Procedure;

/** An operator could not give a result. The dialect words the message. */
public final class ArithmeticFault extends RuntimeException {
    /** What went wrong. */
    public enum Reason {
        UNBOUND_INPUT,
        NOT_A_NUMBER,
        ZERO_DIVISOR,
        TOO_MANY_DIGITS
    }

    private final Reason reason;
    private final Operator operator;
    private final int argument;
    private final Site site;
    private final @Nullable Procedure procedure;

    public ArithmeticFault(Reason reason, Operator operator, int argument, Site site, @Nullable Procedure procedure) {
        super(null, null, false, false);
        this.reason = reason;
        this.operator = operator;
        this.argument = argument;
        this.site = site;
        this.procedure = procedure;
    }

    public Reason reason() {
        return reason;
    }

    public Operator operator() {
        return operator;
    }

    /** The argument at fault, counted from 0. */
    public int argument() {
        return argument;
    }

    public Site site() {
        return site;
    }

    /** The procedure whose clause holds the operator; null for a question. */
    public @Nullable Procedure procedure() {
        return procedure;
    }
}
