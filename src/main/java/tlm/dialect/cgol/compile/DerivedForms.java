package tlm.dialect.cgol.compile;

import static tlm.dialect.cgol.compile.Standard.special;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LambdaList;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.DiagnosticException;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Rewrites the special forms that MACLISP defined as macros, such as IF and PUSH, in terms of the others. */
final class DerivedForms {
    private final Lisp lisp;

    DerivedForms(Lisp lisp) {
        this.lisp = lisp;
    }

    Term expand(SpecialForm kind, List<Term> args) {
        Term first = args.get(0);
        Term others = special("PROGN", Forms.rest(args, 1));
        return switch (kind) {
            case IF -> choice(first, args.get(1), special("PROGN", Forms.rest(args, 2)));
            case WHEN -> args.size() == 1 ? first : choice(first, others, Atom.NIL);
            case UNLESS -> args.size() == 1 ? first : choice(first, Atom.NIL, others);
            case CASEQ -> cases(first, Forms.rest(args, 1));
            case SETF -> eachPair("SETF", args, (place, value) -> update(place, stable -> value));
            case DESETQ -> eachPair("DESETQ", args, this::takenApart);
            case DOTIMES, DOLIST -> loop(kind, Forms.items(first), Forms.rest(args, 1));
            case PUSH -> push(first, args.get(1));
            case POP -> args.size() == 1 ? pop(first) : special("SETF", args.get(1), pop(first));
            case DEFVAR -> variable(lisp.variable(first), args);
            case EVAL_WHEN -> Forms.items(first).contains(lisp.symbol("EVAL")) ? others : Atom.NIL;
            case DEFMACRO -> macro(first, args.get(1), Forms.rest(args, 2));
            case MACRO ->
                special(
                        "DEFUN",
                        Forms.items(new Cons(first, new Cons(lisp.symbol("MACRO"), Forms.list(Forms.rest(args, 1))))));
            default -> throw new IllegalArgumentException(kind + " is not derived");
        };
    }

    private Term call(String function, Term... args) {
        return new Cons(lisp.standard(function), Forms.list(args));
    }

    private static Term eachPair(String name, List<Term> args, BinaryOperator<Term> assignment) {
        SpecialForms.requirePairs(name, args);
        return special(
                "PROGN",
                IntStream.range(0, args.size() / 2)
                        .mapToObj(i -> assignment.apply(args.get(2 * i), args.get(2 * i + 1)))
                        .toList());
    }

    /** Assigns the parts of a value to a tree of variables, in which NIL skips a part. */
    private Term takenApart(Term tree, Term value) {
        if (!(tree instanceof Cons pair)) {
            return tree == Atom.NIL ? value : special("SETQ", tree, value);
        }
        lisp.evaluator.checkLimits();
        Symbol whole = new Symbol("VALUE");
        return let(
                whole, value, special("DESETQ", pair.head, call("CAR", whole), pair.tail, call("CDR", whole)), whole);
    }

    /** The heading is a variable, a count or a list, and perhaps a form for the result. */
    private Term loop(SpecialForm kind, List<Term> heading, List<Term> body) {
        if (heading.size() < 2 || heading.size() > 3) {
            throw LispError.of(kind + " takes a list of a variable and "
                    + (kind == SpecialForm.DOTIMES ? "a count" : "a list") + " first");
        }
        Symbol hidden = new Symbol("RANGE");
        Term variable = heading.get(0);
        Term result = Forms.list(Forms.rest(heading, 2));
        List<Term> parts = new ArrayList<>(body);
        if (kind == SpecialForm.DOTIMES) {
            parts.add(
                    0,
                    Forms.list(
                            Forms.list(hidden, heading.get(1)),
                            Forms.list(variable, Int.of(0), call("ADD1", variable))));
            parts.add(1, new Cons(call("NOT", call("LESSP", variable, hidden)), result));
        } else {
            parts.add(0, Forms.list(Forms.list(hidden, heading.get(1), call("CDR", hidden)), Forms.list(variable)));
            parts.add(
                    1,
                    new Cons(
                            special("PROGN", special("SETQ", variable, call("CAR", hidden)), call("NULL", hidden)),
                            result));
        }
        return special("DO", parts);
    }

    private Term choice(Term test, Term then, Term otherwise) {
        return special("COND", Forms.list(test, then), Forms.list(lisp.truth(true), otherwise));
    }

    private static Term let(Symbol variable, Term value, Term... body) {
        return new Cons(new Symbol("LET"), new Cons(Forms.list(Forms.list(variable, value)), Forms.list(body)));
    }

    private Term cases(Term key, List<Term> clauses) {
        Symbol value = new Symbol("KEY");
        List<Term> tests = new ArrayList<>();
        for (Term clause : clauses) {
            Term keys = Forms.cell(clause).head;
            boolean isLast = Forms.is(keys, "T") || Forms.is(keys, "OTHERWISE");
            List<Term> choices = keys instanceof Cons ? Forms.items(keys) : List.of(keys);
            Symbol matches = Standard.function(Subr.unary("MEMQ", term -> lisp.truth(choices.contains(term))));
            tests.add(Forms.list(
                    isLast ? lisp.truth(true) : Forms.list(matches, value),
                    special("PROGN", Forms.items(Forms.cdr(clause)))));
        }
        return let(value, key, special("COND", tests));
    }

    private Term push(Term item, Term place) {
        if (place instanceof Symbol) {
            return special("SETQ", place, Forms.list(lisp.standard("CONS"), item, place));
        }
        Symbol value = new Symbol("ITEM");
        return let(value, item, update(place, stable -> Forms.list(lisp.standard("CONS"), value, stable)));
    }

    private Term pop(Term place) {
        Symbol list = new Symbol("LIST");
        return let(
                list,
                Atom.NIL,
                update(place, stable -> Forms.list(lisp.standard("CDR"), special("SETQ", list, stable))),
                Forms.list(lisp.standard("CAR"), list));
    }

    /** Sets a place to a form that may mention it. The place's own arguments are evaluated once, into hidden variables. */
    private Term update(Term target, UnaryOperator<Term> newValue) {
        Term place = target instanceof Cons ? lisp.evaluator.call(lisp.functions.macroExpander, target) : target;
        if (!(place instanceof Cons call)) {
            return special("SETQ", place, newValue.apply(place));
        }
        List<Term> bindings = new ArrayList<>();
        List<Term> args = new ArrayList<>();
        for (Term arg : Forms.items(call.tail)) {
            Term name = arg instanceof Cons ? new Symbol("PART") : arg;
            args.add(name);
            if (arg instanceof Cons) {
                bindings.add(Forms.list(name, arg));
            }
        }
        Term stable = new Cons(call.head, Forms.list(args));
        Symbol value = new Symbol("VALUE");
        bindings.add(Forms.list(value, newValue.apply(stable)));
        return special("LET*", Forms.list(bindings), store(stable, args, value), value);
    }

    private Term store(Term place, List<Term> args, Term value) {
        String head = Forms.head(place);
        if (head.matches("C[AD]{1,4}R") && args.size() == 1) {
            Term cell = head.length() == 3 ? args.get(0) : call("C" + head.substring(2), args.get(0));
            return call("RPLAC" + head.charAt(1), cell, value);
        }
        return switch (head + args.size()) {
            case "GET2" -> call("PUTPROP", args.get(0), value, args.get(1));
            case "NTH2" -> call("RPLACA", call("NTHCDR", args.get(0), args.get(1)), value);
            case "PLIST1" -> call("SETPLIST", args.get(0), value);
            case "SYMEVAL1" -> call("SET", args.get(0), value);
            case "ARG1" -> call("SETARG", args.get(0), value);
            default -> special("STORE", place, value);
        };
    }

    private Term variable(Symbol name, List<Term> args) {
        Symbol isBound = Standard.function(new Subr("BOUNDP", 0, 0, none -> lisp.truth(name.value != null)));
        Term setting =
                args.size() == 1 ? Atom.NIL : special("OR", Forms.list(isBound), special("SETQ", name, args.get(1)));
        return special("PROGN", setting, special("QUOTE", name));
    }

    /** The result is an ordinary macro, which checks the number of forms and then takes them apart with LET. */
    private Term macro(Term name, Term pattern, List<Term> body) {
        Symbol whole = new Symbol("FORM");
        Term plainName = name instanceof Cons options ? options.head : name;
        LambdaList counts = LambdaList.of(pattern);
        Symbol arguments = Standard.function(Subr.unary("CDR", form -> {
            try {
                counts.checkCount(
                        lisp.asSymbol(plainName).name,
                        Forms.items(Forms.cdr(form)).size());
                return Forms.cdr(form);
            } catch (LispError error) {
                // The fault is in the call, and not in the macro that is running.
                throw new DiagnosticException(
                        lisp.places.getOrDefault(form, lisp.here()), String.valueOf(error.getMessage()));
            }
        }));
        Term bindings = Forms.list(Forms.list(pattern, Forms.list(arguments, whole)));
        return special(
                "DEFUN",
                plainName,
                lisp.symbol("MACRO"),
                Forms.list(whole),
                new Cons(new Symbol("LET"), new Cons(bindings, Forms.list(body))));
    }
}
