package tlm.dialect.cgol.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Foreign;
import tlm.term.Term;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Catcher;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Request;
import tlm.vm.functional.Symbol;

/** RETURN, GO, THROW, and the errors that ERRSET catches. Each finds its way by the tags of the running catchers. */
public final class Exits {
    /** The tag of a PROG or a DO, with the segment for each of its labels. */
    public static final class Block extends Foreign {
        public final Map<Term, Integer> labels = new HashMap<>();

        @Override
        public String toString() {
            return "#<block>";
        }
    }

    /** An exit or an error that waits while the cleanup forms of an UNWIND-PROTECT run. */
    private static final class Pending extends Foreign {
        final Supplier<Term> resumption;

        Pending(Supplier<Term> resumption) {
            this.resumption = resumption;
        }
    }

    /** The tag of an UNWIND-PROTECT, at which every exit that passes it stops first. */
    public final Symbol protect = new Symbol("UNWIND-PROTECT");

    /** The tags of an ERRSET that prints the message, and of one that does not. */
    public final Symbol loud = new Symbol("ERRSET");

    public final Symbol quiet = new Symbol("ERRSET");

    private final Lisp lisp;

    Exits(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        lisp.define(
                "RETURN",
                0,
                1,
                args -> leave(Block.class::isInstance, orNil(args), () -> "RETURN is outside any PROG or loop"));
        lisp.unary("*GO", this::go);
        lisp.binary("*RESUME", (value, cleanup) -> value instanceof Pending pending ? pending.resumption.get() : value);
        lisp.binary(
                "*THROW",
                (tag, value) -> leave(
                        other -> !(other instanceof Block)
                                && !isErrset(other)
                                && (other == Atom.NIL || other.equals(tag)),
                        value,
                        () -> "THROW has no CATCH"
                                + (tag == Atom.NIL ? "" : " for the tag " + LispPrinter.excerpt(tag))));
        lisp.define("ERR", 0, 2, args -> leave(this::isErrset, orNil(args), () -> "ERR was called outside any ERRSET"));
        lisp.define("ERROR", 0, 3, args -> {
            String text = Arrays.stream(args).limit(2).map(lisp::princ).collect(Collectors.joining(" "));
            throw LispError.of(args.length == 0 ? "ERROR was called" : Excerpt.of(text));
        });
    }

    private static Term orNil(Term[] args) {
        return args.length == 0 ? Atom.NIL : args[0];
    }

    private boolean isErrset(Term tag) {
        return tag == loud || tag == quiet;
    }

    private @Nullable Catcher find(Predicate<Term> test) {
        Catcher catcher = lisp.evaluator.catcher();
        while (catcher != null && !test.test(catcher.tag)) {
            catcher = catcher.outer;
        }
        return catcher;
    }

    private Term leave(Predicate<Term> test, Term value, Supplier<String> complaint) {
        Catcher catcher = find(test);
        if (catcher == null) {
            throw LispError.of(complaint.get());
        }
        return exit(catcher, Request.Exit.OUT, value);
    }

    private Request.Exit exit(Catcher target, int segment, Term value) {
        for (Catcher each = lisp.evaluator.catcher(); each != null && each != target; each = each.outer) {
            if (each.tag == protect) {
                return new Request.Exit(each, Request.Exit.OUT, new Pending(() -> exit(target, segment, value)));
            }
        }
        return new Request.Exit(target, segment, value);
    }

    private Term go(Term label) {
        Catcher catcher = find(tag -> tag instanceof Block block && block.labels.containsKey(label));
        if (catcher == null) {
            throw LispError.of("GO finds no label " + LispPrinter.excerpt(label) + " in a running PROG or loop");
        }
        return exit(catcher, requireNonNull(((Block) catcher.tag).labels.get(label)), Atom.NIL);
    }

    /** Calls a function under an ERRSET that prints nothing. Returns null if there is an error. */
    public @Nullable Term quietly(Callable function, Term[] args) {
        Expr call = new Expr.Apply(
                new Expr.Constant(function),
                Stream.of(args).<Expr>map(Expr.Constant::new).toList(),
                lisp.here());
        Expr guarded = new Expr.Catch(
                new Expr.Constant(quiet), List.of(new Expr.Call(lisp.standard("NCONS"), List.of(call), lisp.here())));
        return lisp.evaluator.call(new Lambda("", List.of(), () -> guarded)) instanceof Cons value ? value.head : null;
    }

    Request.Exit toErrset(DiagnosticException error) {
        Catcher catcher = find(this::isErrset);
        if (catcher == null) {
            return toTopLevel(error);
        } else if (catcher.tag == loud) {
            lisp.streams.console.printLine(";" + error.diagnostic().message());
        }
        return exit(catcher, Request.Exit.OUT, Atom.NIL);
    }

    private Request.Exit toTopLevel(DiagnosticException error) {
        Catcher cleanup = find(tag -> tag == protect);
        if (cleanup == null) {
            throw error;
        }
        return new Request.Exit(cleanup, Request.Exit.OUT, new Pending(() -> toTopLevel(error)));
    }
}
