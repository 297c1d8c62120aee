package tlm.vm.functional;

import org.jspecify.annotations.Nullable;
import tlm.term.Foreign;
import tlm.term.Term;

/** The dynamic bindings of one moment, as a height of their stack. It is good only while those bindings last. */
public final class BindingContext extends Foreign {
    final int mark;

    /**
     * The symbol of the latest of those bindings. If the stack has since shrunk and grown again, a different symbol
     * there usually reveals that.
     */
    final @Nullable Term latest;

    BindingContext(int mark, @Nullable Term latest) {
        this.mark = mark;
        this.latest = latest;
    }

    @Override
    public String toString() {
        return "#<bindings>";
    }
}
