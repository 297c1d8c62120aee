package tlm.dialect.cgol.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Functions;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Request;
import tlm.vm.functional.Symbol;

/**
 * Lowers the calls of macros. MACLISP's interpreter expanded a call each time that evaluation reached it, with the
 * bindings then in force. That is done here too, unless the macro is {@linkplain SelfContained self-contained}: its
 * expansion is then the same at any time, so it is made once and compiled into the caller.
 */
final class Macros {
    /** A macro that is still expanding into itself at this depth is left for evaluation to reach, which it may never do. */
    private static final int MAX_NESTING = 200;

    private static final int MAX_TOTAL_NESTING = 40_000;

    private final Lisp lisp;
    private final Lowering lowering;
    private final SelfContained selfContained;
    /** How many macro expansions enclose the form that is being lowered, including those around the original call. */
    private int nesting;

    private int outer;
    private boolean isRunaway;

    Macros(Lisp lisp, Lowering lowering) {
        this.lisp = lisp;
        this.lowering = lowering;
        selfContained = new SelfContained(lisp);
    }

    Expr lower(Cons form, Functions.Wrapped macro) {
        if (outer + nesting > MAX_TOTAL_NESTING) {
            throw LispError.of("macros expand into each other more deeply than 40,000, which is the limit");
        }
        isRunaway = nesting == MAX_NESTING || (isRunaway && nesting > 0);
        Term expansion = !isRunaway && selfContained.test(macro.lambda) ? expansion(form, macro) : null;
        if (expansion == null) {
            Site site = new Site(form, lowering.here());
            return lowering.call(Standard.function(new Subr(macro.name, 0, 0, none -> site.run())), List.of());
        }
        nesting++;
        try {
            return lowering.lower(expansion);
        } finally {
            nesting--;
        }
    }

    /** Returns null if the macro has an error, which must wait until the call is reached. */
    private @Nullable Term expansion(Cons form, Functions.Wrapped macro) {
        return lisp.exits.quietly(macro.lambda, macro.forms(form));
    }

    /** A call that is expanded each time. Its code is kept for as long as the expansion stays the same. */
    private final class Site {
        private final Cons form;
        private final Place place;
        private final int depth = outer + nesting + 1;
        private Term latest = Atom.NIL;
        private @Nullable Lambda code;

        Site(Cons form, Place place) {
            this.form = form;
            this.place = place;
        }

        /** Runs the call. It looks at the form again, because the macro may have displaced it or been redefined. */
        Term run() {
            return form.head instanceof Symbol name
                            && name.function instanceof Functions.Wrapped macro
                            && macro.manner == Functions.Manner.MACRO
                    ? new Request.Call(macro.lambda, macro.forms(form), this::evaluate)
                    : evaluate(form);
        }

        private Term evaluate(Term expansion) {
            if (code == null || !isSameCode(expansion, latest, 0)) {
                latest = expansion;
                code = new Lambda("", List.of(), () -> lowered(expansion));
            }
            return code.apply(new Term[0]);
        }

        private Expr lowered(Term expansion) {
            int before = outer;
            outer = depth;
            try {
                return lowering.body(List.of(expansion), place);
            } finally {
                outer = before;
            }
        }
    }

    /**
     * True if two expansions can share their code. Quoted data must be identical, since the code may compare or change
     * them.
     */
    private static boolean isSameCode(Term a, Term b, int depth) {
        if (a == b || !(a instanceof Cons one && b instanceof Cons other)) {
            return a.equals(b);
        } else if (Forms.is(one.head, "QUOTE")) {
            return one.head == other.head
                    && one.tail instanceof Cons quoted
                    && other.tail instanceof Cons also
                    && quoted.head.equals(also.head);
        }
        return depth < MAX_NESTING
                && isSameCode(one.head, other.head, depth + 1)
                && isSameCode(one.tail, other.tail, depth + 1);
    }
}
