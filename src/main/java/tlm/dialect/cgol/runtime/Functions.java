package tlm.dialect.cgol.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LambdaList;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.data.Subr;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Foreign;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.functional.BindingContext;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Request;
import tlm.vm.functional.Symbol;

/** Turns LAMBDA lists into functions, finds what a term in function position means, and defines EVAL and its kin. */
public final class Functions {
    private static final int MAX_CACHED = 4096;
    private static final int MAX_INDIRECTIONS = 100;

    /** How a function takes its arguments, unless it takes their values one by one. */
    public enum Manner {
        LEXPR,
        /** Its required arguments one by one, and a list of the others. */
        OPTIONAL,
        FEXPR,
        MACRO
    }

    /** A function with a {@link Manner}. Applied to a list of forms, a FEXPR or a macro behaves as it does when called. */
    public final class Wrapped extends Callable {
        public final Manner manner;
        public final Lambda lambda;

        private final LambdaList counts;

        Wrapped(Manner manner, Lambda lambda, LambdaList counts) {
            super(lambda.name);
            this.counts = counts;
            this.manner = manner;
            this.lambda = lambda;
        }

        @Override
        public Term apply(Term[] args) {
            return switch (manner) {
                case LEXPR -> lambda.apply(new Term[] {Int.of(args.length), new Arguments(args)});
                case OPTIONAL -> lambda.apply(gathered(args));
                case FEXPR -> lambda.apply(forms(new Cons(lisp.symbol(name), Forms.list(args))));
                case MACRO ->
                    new Request.Call(
                            lambda, forms(new Cons(lisp.symbol(name), Forms.list(args))), Functions.this::eval);
            };
        }

        private Term[] gathered(Term[] args) {
            counts.checkCount(name, args.length);
            Term[] values = Arrays.copyOf(args, counts.required() + 1);
            values[counts.required()] = Forms.list(Arrays.asList(args).subList(counts.required(), args.length));
            return values;
        }

        /** Returns the arguments as the caller gave them, from the values of the parameters. */
        List<Term> given(List<Term> values) {
            Term last = values.isEmpty() ? Atom.NIL : values.get(values.size() - 1);
            if (last instanceof Arguments running) {
                return List.of(running.values);
            }
            return manner == Manner.OPTIONAL && !values.isEmpty()
                    ? Lists.parts(Lists.of(values.subList(0, values.size() - 1), last))
                            .items()
                    : values;
        }

        /**
         * Returns the arguments that a FEXPR or macro gets for a call. A FEXPR's second variable gets the caller's bindings. With any other number of variables, as a CGOL pattern gives, each gets one form.
         */
        public Term[] forms(Cons call) {
            if (manner == Manner.FEXPR && lambda.arity() == 2) {
                return new Term[] {call.tail, lisp.evaluator.context()};
            }
            if (lambda.arity() != 1) {
                return Forms.items(call.tail).toArray(Term[]::new);
            }
            return new Term[] {manner == Manner.MACRO ? call : call.tail};
        }
    }

    /** The arguments of a running lexpr, which are the value of a hidden variable. */
    private static final class Arguments extends Foreign {
        final Term[] values;

        Arguments(Term[] values) {
            this.values = values;
        }
    }

    /** MACROEXPAND, whatever a program does with that name. */
    public final Callable macroExpander = Subr.unary("MACROEXPAND", this::expandFully);

    private final Lisp lisp;
    private final Symbol arguments = new Symbol("ARGUMENTS");
    private final Map<Term, Callable> anonymous = new HashMap<>();
    private final Set<Lambda> compiled = Collections.newSetFromMap(new WeakHashMap<>());

    private int definitions;

    Functions(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        lisp.define(
                "EVAL",
                1,
                2,
                args -> args[args.length - 1] instanceof BindingContext context && args.length == 2
                        ? lisp.evaluator.callIn(context, thunk(args[0]))
                        : eval(args[0]));
        lisp.define(
                "APPLY",
                2,
                3,
                args -> args.length == 3 && args[2] instanceof BindingContext context
                        ? lisp.evaluator.callIn(
                                context, resolve(args[0]), Forms.items(args[1]).toArray(Term[]::new))
                        : call(args[0], Forms.items(args[1])));
        lisp.define("*CONTEXT", 0, 0, none -> lisp.evaluator.context());
        lisp.unary(
                "*FUNARG", function -> new Cons(lisp.symbol("FUNARG"), new Cons(function, lisp.evaluator.context())));
        lisp.define(
                "FUNCALL",
                1,
                Subr.ANY,
                args -> call(args[0], Arrays.asList(args).subList(1, args.length)));
        lisp.shadowable(
                "LEXPR-FUNCALL",
                2,
                Subr.ANY,
                args -> call(
                        args[0],
                        Forms.items(Lists.of(Arrays.asList(args).subList(1, args.length - 1), args[args.length - 1]))));
        lisp.shadowable("FBOUNDP", 1, 1, args -> lisp.truth(lisp.isCallable(lisp.asSymbol(args[0]))));
        lisp.shadowable("MACROEXPAND-1", 1, 1, args -> expand(args[0], null));
        lisp.shadowable("MACROEXPAND", 1, 1, args -> expandFully(args[0]));
        lisp.unary("ARG", n -> n == Atom.NIL ? Int.of(arguments().length) : arguments()[position(n)]);
        lisp.binary("SETARG", (n, value) -> arguments()[position(n)] = value);
        lisp.unary("LISTIFY", n -> {
            int count = Arithmetic.count(
                    Numbers.isNumber(n) && Numbers.less(n, Int.of(0)) ? Numbers.negate(n) : n, arguments().length);
            int from = Numbers.less(n, Int.of(0)) ? arguments().length - count : 0;
            return Forms.list(Arrays.copyOfRange(arguments(), from, from + count));
        });
        lisp.define(
                "AND",
                0,
                Subr.ANY,
                args -> Arrays.stream(args).reduce(lisp.truth(true), (a, b) -> a == Atom.NIL ? a : b));
        lisp.define("OR", 0, Subr.ANY, args -> Arrays.stream(args).reduce(Atom.NIL, (a, b) -> a == Atom.NIL ? b : a));
        lisp.define(
                "*PROGV",
                3,
                3,
                args -> call(new Cons(lisp.symbol("LAMBDA"), new Cons(args[0], args[2])), Forms.items(args[1])));
        lisp.unary("ARGS", name -> counts(lisp.asSymbol(name).function));
        lisp.define("PROG1", 1, Subr.ANY, args -> args[0]);
        lisp.define("PROG2", 2, Subr.ANY, args -> args[1]);
        lisp.define("PROGN", 0, Subr.ANY, args -> args.length == 0 ? Atom.NIL : args[args.length - 1]);
    }

    /** Expands a form once if it is the call of a macro, and then hands it to the continuation, if there is one. */
    private Term expand(Term form, @Nullable UnaryOperator<Term> next) {
        return form instanceof Cons call
                        && call.head instanceof Symbol name
                        && name.function instanceof Wrapped macro
                        && macro.manner == Manner.MACRO
                ? new Request.Call(macro.lambda, macro.forms(call), next)
                : form;
    }

    private Term expandFully(Term form) {
        return expand(form, this::expandFully);
    }

    /** ARGS: returns the least and the most arguments, with NIL for the least if they are the same. */
    private static Term counts(@Nullable Callable function) {
        if (function instanceof Subr subr && !subr.isShadowable()) {
            return new Cons(subr.least == subr.most ? Atom.NIL : Int.of(subr.least), Int.of(Math.min(subr.most, 510)));
        }
        return function instanceof Lambda lambda ? new Cons(Atom.NIL, Int.of(lambda.arity())) : Atom.NIL;
    }

    private Term[] arguments() {
        if (arguments.value instanceof Arguments running) {
            return running.values;
        }
        throw LispError.inCallee("no lexpr is running");
    }

    private int position(Term number) {
        if (!(number instanceof Int n) || n.value < 1 || n.value > arguments().length) {
            throw LispError.isNot(number, "from 1 to " + arguments().length);
        }
        return (int) ((Int) number).value - 1;
    }

    private Term call(Term function, List<Term> args) {
        return new Request.Call(resolve(function), args.toArray(Term[]::new), null);
    }

    private Term eval(Term form) {
        if (form instanceof Symbol symbol && symbol.value != null) {
            return symbol.value;
        }
        return form instanceof Cons || form instanceof Symbol ? thunk(form).apply(new Term[0]) : form;
    }

    Lambda thunk(Term form) {
        Place place = lisp.place;
        return new Lambda("", List.of(), () -> lisp.compiler.body(List.of(form), place));
    }

    /** Returns the function that a term stands for. A term that is no function is evaluated until it gives one. */
    public Callable resolve(Term designator) {
        Term term = designator;
        for (int i = 0; i < MAX_INDIRECTIONS; i++) {
            if (term instanceof Callable function) {
                return function;
            } else if (term instanceof Symbol symbol && (symbol.function != null || symbol.value != null)) {
                term = symbol.function != null ? symbol.function : requireNonNull(symbol.value);
            } else if (term instanceof Symbol symbol && lisp.compiler.isSpecial(symbol)) {
                return new Subr(symbol.name, 0, Subr.ANY, forms -> eval(new Cons(symbol, Forms.list(forms))));
            } else if (Forms.head(term).equals("LAMBDA")) {
                return anonymous(term);
            } else if (Forms.head(term).equals("FUNARG")
                    && Forms.cdr(term) instanceof Cons closure
                    && closure.tail instanceof BindingContext context) {
                return new Subr(
                        "FUNARG", 0, Subr.ANY, args -> lisp.evaluator.callIn(context, resolve(closure.head), args));
            } else if (term instanceof Cons) {
                term = lisp.evaluator.call(thunk(term));
            }
        }
        throw notAFunction(designator, term);
    }

    private LispError notAFunction(Term designator, Term value) {
        String name = LispPrinter.excerpt(designator);
        if (value != designator) {
            return LispError.of(name + " is not a function, nor is its value " + LispPrinter.excerpt(value));
        }
        return designator instanceof Symbol symbol ? undefined(symbol) : LispError.of(name + " is not a function");
    }

    public LispError undefined(Symbol symbol) {
        String name = LispPrinter.excerpt(symbol);
        return LispError.of(
                MissingNames.has(symbol.name)
                        ? name + " belonged to MACLISP, and is missing here"
                        : "the function " + name + " is not defined"
                                + Errors.suggestion(lisp, symbol, other -> other.function != null));
    }

    private Callable anonymous(Term definition) {
        if (anonymous.size() == MAX_CACHED) {
            anonymous.clear();
        }
        return anonymous.computeIfAbsent(definition, unused -> function("LAMBDA", definition, null));
    }

    /** Makes a function of a LAMBDA list. If its parameters are a lone symbol, it is a lexpr. */
    Callable function(String name, Term definition, @Nullable Manner manner) {
        Term parameters = Forms.car(Forms.cdr(definition));
        LambdaList counts = LambdaList.of(parameters);
        if (parameters instanceof Symbol) {
            return new Wrapped(
                    Manner.LEXPR,
                    lambda(name, List.of(lisp.variable(parameters), arguments), definition, body -> body),
                    counts);
        }
        List<Term> items = Forms.items(parameters);
        List<Symbol> symbols = items.stream()
                .limit(counts.required())
                .map(lisp::parameter)
                .collect(Collectors.toCollection(ArrayList::new));
        if (symbols.size() == items.size()) {
            Lambda lambda = lambda(name, symbols, definition, body -> body);
            return manner == null ? lambda : new Wrapped(manner, lambda, counts);
        } else if (manner != null && counts.most() > counts.required()) {
            throw LispError.of("a FEXPR or a macro takes no &OPTIONAL or &REST, unless DEFMACRO defines it");
        }
        // The rest of the list is a pattern for the other arguments. An uninterned LET is the standard one.
        Symbol others = new Symbol("&REST");
        Term binding = Forms.list(
                Forms.list(Forms.list(Forms.rest(items, symbols.size())), manner == null ? others : Atom.NIL));
        symbols.addAll(manner == null ? List.of(others) : List.of());
        Lambda lambda = lambda(
                name, symbols, definition, body -> Forms.list(new Cons(new Symbol("LET"), new Cons(binding, body))));
        return new Wrapped(manner == null ? Manner.OPTIONAL : manner, lambda, counts);
    }

    private Lambda lambda(String name, List<Symbol> parameters, Term definition, UnaryOperator<Term> around) {
        Place place = lisp.places.getOrDefault(definition, lisp.place);
        Lambda lambda = new Lambda(
                name,
                parameters,
                () -> lisp.compiler.body(Forms.items(around.apply(Forms.cdr(Forms.cdr(definition)))), place));
        lambda.site = place;
        compiled.add(lambda);
        return lambda;
    }

    /**
     * Sets a symbol's function. Special forms, macro expansions and FEXPR calls are compiled into their callers, so a change to one of
     * those discards all code.
     */
    void install(Symbol symbol, @Nullable Callable function) {
        if (takesForms(symbol.function) || takesForms(function) || lisp.compiler.isSpecial(symbol)) {
            compiled.forEach(Lambda::forgetCode);
        }
        definitions++;
        symbol.function = function;
    }

    /**
     * Returns how many functions have been defined. A cache of facts about them compares this to see if it is out of
     * date.
     */
    public int definitions() {
        return definitions;
    }

    public static boolean takesForms(@Nullable Callable function) {
        return function instanceof Wrapped wrapped
                && (wrapped.manner == Manner.FEXPR || wrapped.manner == Manner.MACRO);
    }
}
