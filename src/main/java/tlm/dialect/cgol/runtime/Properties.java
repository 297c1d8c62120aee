package tlm.dialect.cgol.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Symbol;

/** Values and property lists. As in MACLISP, a function is a property; the symbol also holds it ready to call. */
public final class Properties {
    /** A search that has passed this many properties checks, once, that the list is not circular. */
    private static final int LONG_LIST = 1024;

    private final Lisp lisp;

    Properties(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        lisp.binary("GET", (holder, indicator) -> get(revealed(holder), indicator));
        lisp.binary("GETL", (holder, indicators) -> find(revealed(holder), Forms.items(indicators)::contains));
        lisp.define("PUTPROP", 3, 3, args -> put(args[0], args[1], args[2]));
        lisp.binary("REMPROP", this::remove);
        lisp.unary("PLIST", this::list);
        lisp.binary("SETPLIST", (holder, list) -> {
            setList(holder, list);
            refresh(holder);
            return list;
        });
        lisp.unary("*DEFUN", this::defun);
        lisp.binary("SET", (symbol, value) -> lisp.variable(symbol).value = value);
        lisp.predicate("BOUNDP", symbol -> symbol == Atom.NIL || lisp.asSymbol(symbol).value != null);
        lisp.unary("MAKUNBOUND", symbol -> {
            lisp.variable(symbol).value = null;
            return symbol;
        });
        lisp.unary("SYMEVAL", symbol -> {
            Term value = symbol == Atom.NIL ? symbol : lisp.asSymbol(symbol).value;
            if (value == null) {
                throw Errors.unbound(lisp, lisp.asSymbol(symbol));
            }
            return value;
        });
    }

    /** Returns the holder's property list. A built-in function is added to it only now, when a program might look for it. */
    private Term revealed(Term holder) {
        if (holder instanceof Symbol symbol && symbol.function instanceof Subr subr && !subr.isShadowable()) {
            put(holder, subr, lisp.symbol(subr.least == subr.most ? "SUBR" : "LSUBR"));
        }
        return holder;
    }

    private Term list(Term holder) {
        return holder instanceof Cons cell ? cell.tail : lisp.asSymbol(holder).properties;
    }

    private void setList(Term holder, Term list) {
        if (holder instanceof Cons cell) {
            cell.tail = list;
        } else {
            lisp.asSymbol(holder).properties = list;
        }
    }

    /** Returns the cell that holds the first indicator to pass a test, or NIL. */
    private Term find(Term holder, Predicate<Term> test) {
        Term rest = list(holder);
        for (int count = 1; rest instanceof Cons cell && !test.test(cell.head); count++) {
            if (count == LONG_LIST && Lists.parts(rest).end() instanceof Cons) {
                throw Forms.circular(rest);
            }
            rest = Forms.cdr(cell.tail);
        }
        return rest instanceof Cons ? rest : Atom.NIL;
    }

    /** GET: returns NIL if the property is absent, or if the holder cannot have properties. */
    public Term get(Term holder, Term indicator) {
        boolean hasList = holder instanceof Symbol || holder instanceof Cons || holder == Atom.NIL;
        return hasList ? Forms.car(Forms.cdr(find(holder, indicator::equals))) : Atom.NIL;
    }

    public Term put(Term holder, Term value, Term indicator) {
        if (holder instanceof Symbol string && string.isString()) {
            return put(string.meaning, value, indicator);
        } else if (holder instanceof Symbol symbol && isFunctional(indicator)) {
            // The newest definition is put first in the list, where lookups find it before the older ones.
            Callable function = function(symbol, indicator, value);
            unlink(holder, indicator);
            lisp.functions.install(symbol, function);
        }
        if (find(holder, indicator::equals) instanceof Cons cell) {
            Forms.cell(cell.tail).head = value;
        } else {
            setList(holder, new Cons(indicator, new Cons(value, list(holder))));
        }
        return value;
    }

    private Term remove(Term holder, Term indicator) {
        Term removed = unlink(holder, indicator);
        if (removed != Atom.NIL && isFunctional(indicator)) {
            refresh(holder);
        }
        return removed;
    }

    private Term unlink(Term holder, Term indicator) {
        Term found = find(holder, indicator::equals);
        Term after = Forms.cdr(Forms.cdr(found));
        if (found == list(holder)) {
            setList(holder, after);
        } else if (found != Atom.NIL) {
            Cons before = (Cons) list(holder);
            while (before.tail != found) {
                before = (Cons) before.tail;
            }
            before.tail = after;
        }
        return Forms.cdr(found);
    }

    private static boolean isFunctional(Term indicator) {
        return indicator instanceof Symbol symbol
                && switch (symbol.name) {
                    case "EXPR", "FEXPR", "MACRO", "ARRAY" -> true;
                    default -> false;
                };
    }

    private void refresh(Term holder) {
        Term first = find(holder, Properties::isFunctional);
        if (holder instanceof Symbol symbol && (first != Atom.NIL || !(symbol.function instanceof Subr))) {
            lisp.functions.install(
                    symbol, first instanceof Cons cell ? function(symbol, cell.head, Forms.car(cell.tail)) : null);
        }
    }

    /** Returns the function for a property such as EXPR, or null if its value is no function. */
    private @Nullable Callable function(Symbol symbol, Term indicator, Term value) {
        if (Forms.head(value).equals("LAMBDA") && !Forms.is(indicator, "ARRAY")) {
            String manner = ((Symbol) indicator).name;
            return lisp.functions.function(
                    symbol.name, value, manner.equals("EXPR") ? null : Functions.Manner.valueOf(manner));
        }
        if (value instanceof Callable function) {
            return function;
        }
        if (value instanceof Symbol expander
                && Forms.is(indicator, "MACRO")
                && !Functions.takesForms(expander.function)) {
            Symbol form = new Symbol("FORM");
            return function(symbol, indicator, lisp.form("LAMBDA", Forms.list(form), Forms.list(expander, form)));
        }
        return value instanceof Symbol other ? other.function : null;
    }

    /** DEFUN. FEXPR, MACRO or EXPR may stand after the name or before it, and any property may stand with it in a list. */
    private Term defun(Term form) {
        List<Term> parts = new ArrayList<>(Forms.rest(Forms.items(form), 1));
        Term kind = lisp.symbol("EXPR");
        if (!parts.isEmpty() && parts.get(0) instanceof Cons named && named.tail instanceof Cons property) {
            parts.set(0, named.head);
            kind = property.head;
        } else if (parts.size() >= 3 && isFunctional(parts.get(1))) {
            kind = parts.remove(1);
        } else if (parts.size() >= 3 && isFunctional(parts.get(0)) && parts.get(1) instanceof Symbol) {
            kind = parts.remove(0);
        }
        if (parts.size() < 2 || !(parts.get(0) instanceof Symbol)) {
            throw LispError.of("DEFUN takes a name, a list of variables and a body");
        }
        Term definition = lisp.form("LAMBDA", Forms.rest(parts, 1));
        lisp.places.put(definition, lisp.places.getOrDefault(form, lisp.place));
        put(parts.get(0), definition, kind);
        return parts.get(0);
    }
}
