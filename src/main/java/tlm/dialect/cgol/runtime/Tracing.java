package tlm.dialect.cgol.runtime;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.data.Subr;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.TraceListener;
import tlm.vm.functional.Evaluator;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Symbol;

/** TRACE and UNTRACE, the option that traces every function, and the calls that are stepped or drawn. A function is traced by name, so it may be defined again. */
final class Tracing implements Evaluator.Listener {
    private final Lisp lisp;
    private final boolean tracesAll;
    private final Set<String> names = new LinkedHashSet<>();
    private @Nullable CallReporter reporter;

    Tracing(Lisp lisp, boolean tracesAll) {
        this.lisp = lisp;
        this.tracesAll = tracesAll;
    }

    void define() {
        lisp.shadowable("TRACE", 0, Subr.ANY, this::trace);
        lisp.shadowable("UNTRACE", 0, Subr.ANY, this::untrace);
        listen();
    }

    private void listen() {
        lisp.evaluator.setListener(tracesAll || !names.isEmpty() || reporter != null ? this : null);
    }

    /** Reports every call from now on, or none if this is null. */
    void reportTo(@Nullable CallReporter chosen) {
        reporter = chosen;
        listen();
    }

    /** Without arguments, it lists the traced functions. Options in a list after a name are ignored. */
    private Term trace(Term[] args) {
        List<Symbol> wanted = Stream.of(args)
                .map(arg -> lisp.asSymbol(arg instanceof Cons cell ? cell.head : arg))
                .toList();
        for (Symbol symbol : wanted) {
            if (!(symbol.function instanceof Lambda || symbol.function instanceof Functions.Wrapped)) {
                throw LispError.isNot(symbol, "a function that the program has defined");
            }
        }
        wanted.forEach(symbol -> names.add(symbol.name));
        listen();
        return Forms.list(args.length == 0 ? traced() : wanted);
    }

    private Term untrace(Term[] args) {
        List<Symbol> unwanted = args.length == 0
                ? traced()
                : Stream.of(args)
                        .map(lisp::asSymbol)
                        .filter(symbol -> names.contains(symbol.name))
                        .toList();
        unwanted.forEach(symbol -> names.remove(symbol.name));
        listen();
        return Forms.list(unwanted);
    }

    private List<Symbol> traced() {
        return names.stream().map(lisp::symbol).toList();
    }

    @Override
    public boolean watches(String name) {
        return reporter != null || isTraced(name);
    }

    private boolean isTraced(String name) {
        return tracesAll || names.contains(name);
    }

    @Override
    public void onPort(TraceListener.Port port, Lambda function, List<Term> terms, int depth) {
        Symbol symbol = lisp.symbol(function.name);
        boolean isCall = port == TraceListener.Port.CALL;
        List<Term> given = isCall && symbol.function instanceof Functions.Wrapped it ? it.given(terms) : terms;
        if (isTraced(function.name)) {
            String text = isCall
                    ? LispPrinter.excerpt(new Cons(symbol, Forms.list(given)))
                    : function.name + " = " + LispPrinter.excerpt(terms.get(0));
            lisp.streams.console.trace(port, text, depth);
        }
        CallReporter listening = reporter;
        if (listening != null && isCall) {
            listening.enter(function, terms, given, depth);
        } else if (listening != null) {
            listening.leave(terms.get(0), depth);
        }
        if (listening != null && listening.inspection.isDetached()) {
            reportTo(null);
        }
    }
}
