package tlm.dialect.cgol.reader;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Foreign;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Expands a backquoted template, as it is read, to calls of LIST, CONS, APPEND and NCONC. The innermost is expanded first. */
final class Backquote {
    /** A form after a comma. The joiner is APPEND for {@code ,@}, NCONC for {@code ,.}, and null for a plain comma. */
    static final class Comma extends Foreign {
        final Term form;
        final @Nullable String joiner;
        final Place place;

        Comma(Term form, @Nullable String joiner, Place place) {
            this.form = form;
            this.joiner = joiner;
            this.place = place;
        }
    }

    private final Lisp lisp;

    Backquote(Lisp lisp) {
        this.lisp = lisp;
    }

    Term expand(Term template) {
        Term form = expansion(template);
        return form == null ? constant(template) : form;
    }

    private Term constant(Term term) {
        return term instanceof Symbol || term instanceof Cons ? lisp.quote(term) : term;
    }

    /** Null if the template has no comma in it. */
    private @Nullable Term expansion(Term template) {
        if (template instanceof Comma comma) {
            if (comma.joiner != null) {
                throw new DiagnosticException(comma.place, "a ,@ or a ,. belongs only among the items of a list");
            }
            return comma.form;
        } else if (!(template instanceof Cons)) {
            return null;
        }
        Lists.Parts parts = Lists.parts(template);
        Term rest = parts.end() instanceof Comma comma ? comma.form : null;
        Term unchanged = parts.end();
        boolean isOwnList = false;
        for (int i = parts.items().size() - 1; i >= 0; i--) {
            Term item = parts.items().get(i);
            String joiner = item instanceof Comma comma ? comma.joiner : null;
            Term first = joiner == null ? expansion(item) : ((Comma) item).form;
            if (first == null && rest == null) {
                unchanged = new Cons(item, unchanged);
            } else if (joiner != null) {
                rest = lisp.form(joiner, requireNonNull(first), rest == null ? constant(unchanged) : rest);
                isOwnList = false;
            } else {
                isOwnList |= rest == null && unchanged == Atom.NIL;
                rest = before(
                        first == null ? constant(item) : first, rest == null ? constant(unchanged) : rest, isOwnList);
            }
        }
        return rest;
    }

    /**
     * Returns the form that puts an item before the rest. If the rest is NIL, or a call of LIST that this class has
     * made, the item becomes one more argument of that call.
     */
    private Term before(Term first, Term rest, boolean isOwnList) {
        return isOwnList
                ? new Cons(lisp.symbol("LIST"), new Cons(first, Forms.cdr(rest)))
                : lisp.form("CONS", first, rest);
    }
}
