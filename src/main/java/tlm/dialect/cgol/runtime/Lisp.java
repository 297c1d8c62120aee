package tlm.dialect.cgol.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.data.Subr;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.session.inspect.RecordedTree;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.LargeObjects;
import tlm.term.Term;
import tlm.term.unify.Unifier;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Evaluator;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Request;
import tlm.vm.functional.Symbol;

/** One running LISP: its symbols, its evaluator, and what its built-in functions share. */
public final class Lisp {
    /** About what each item of a list takes while the list is being made. */
    public static final long BYTES_OF_ITEM = 40;

    public static final String TOO_DEEP = "macros or syntax call each other too deeply, which is the limit";

    private static final List<String> HELPERS = List.of(
            "*GO",
            "*STORE",
            "*DEFUN",
            "*STATUS",
            "*SSTATUS",
            "*CAR",
            "*SIGNP",
            "*PROGV",
            "*RESUME",
            "*CONTEXT",
            "*FUNARG");

    /** The variables of the system that begin as NIL. */
    private static final String SWITCHES =
            "*NOPOINT * CGOL CAR CDR PRIN1 READ ^Q ^W ^R ^A ^D ERRLIST COMPILER-STATE *RSET PRINLEVEL PRINLENGTH";

    public final Evaluator evaluator;
    public final Streams streams;
    public final Properties properties = new Properties(this);

    /** Where forms were read. */
    public final Map<Term, Place> places = new WeakHashMap<>();

    public final Map<String, Symbol> symbols = new HashMap<>();
    public final Functions functions = new Functions(this);
    final FormCompiler compiler;
    public final Exits exits = new Exits(this);
    public final Unifier unifier;

    /** The names for which {@code (STATUS FEATURE name)} is true. */
    public final Set<String> features = new LinkedHashSet<>(List.of("MACLISP", "NEWIO", "BIGNUM", "SORT", "CGOL"));

    private final Map<String, Symbol> standard = new HashMap<>();
    private final Settings settings;
    private final Tracing tracing;
    private final Symbol truth = symbol("T");

    /** NIL is the machine's empty list, so its name and properties need a symbol to stand in. */
    private final Symbol nil = new Symbol("NIL");

    /** The value that READTABLE begins with. The top level makes it, since its class lies in a later package. */
    public Term firstReadtable = Atom.NIL;

    /** The place of the expression that is being evaluated at the top level. */
    Place place = new Place(Source.typed(Source.QUESTION, ""), 0);

    public Lisp(Console console, Settings settings, Function<Lisp, FormCompiler> compilers) {
        compiler = compilers.apply(this);
        evaluator = new Evaluator(new Errors(this), settings.runtime());
        streams = new Streams(console, settings, this::symbol);
        unifier = new Unifier((variable, value) -> false, evaluator::checkLimits);
        truth.value = truth;
        symbol("BASE").value = Int.of(10);
        symbol("IBASE").value = Int.of(10);
        symbol("TTY").value = Int.of(0);
        symbol("INFILE").value = truth;
        Stream.of(SWITCHES.split(" ", -1)).forEach(name -> symbol(name).value = Atom.NIL);
        symbol("TYO").value = streams.terminal;
        symbol("TYI").value = streams.terminal;
        symbol("MSGFILES").value = Forms.list(streams.terminal);
        this.settings = settings;
        tracing = new Tracing(this, settings.has(Feature.TRACE));
        tracing.define();

        functions.define();
        properties.define();
        exits.define();
    }

    /** Returns the interned symbol with a name, which must not be NIL. */
    public Symbol symbol(String name) {
        return symbols.computeIfAbsent(name, Symbol::new);
    }

    /**
     * Saves the built-in functions for the code that special forms compile to, so that a program cannot change a
     * special form by redefining a function. The helpers that only such code calls are then uninterned.
     */
    public void keepStandardFunctions() {
        symbols.forEach((name, symbol) -> {
            if (symbol.function != null) {
                Symbol kept = new Symbol(name);
                kept.function = symbol.function;
                standard.put(name, kept);
            }
        });
        symbols.keySet().removeAll(HELPERS);
    }

    /** Returns an uninterned symbol for a built-in function, which no program can define anew. */
    public Symbol standard(String name) {
        return requireNonNull(standard.get(name), name);
    }

    public Term intern(String name) {
        return name.equals("NIL") ? Atom.NIL : symbol(name);
    }

    public Symbol asSymbol(Term term) {
        if (term instanceof Symbol symbol) {
            return symbol.meaning;
        } else if (term != Atom.NIL) {
            throw LispError.isNot(term, "a symbol");
        }
        return nil;
    }

    public Symbol variable(Term term) {
        if (term instanceof Symbol symbol && !symbol.equals(truth)) {
            return symbol.meaning;
        }
        throw LispError.of(LispPrinter.excerpt(term) + " cannot be a variable");
    }

    /** In a list of parameters, NIL stands for an argument that is ignored. */
    public Symbol parameter(Term term) {
        return term == Atom.NIL ? new Symbol("NIL") : variable(term);
    }

    public Term truth(boolean holds) {
        return holds ? truth : Atom.NIL;
    }

    public Term form(String head, Term... args) {
        return new Cons(symbol(head), Forms.list(args));
    }

    public Term form(String head, List<Term> args) {
        return new Cons(symbol(head), Forms.list(args));
    }

    public Term quote(Term term) {
        return form("QUOTE", term);
    }

    /** Returns the value of BASE or IBASE, or 10 if that is not from 2 to 36. */
    public int base(String variable) {
        return symbol(variable).value instanceof Int base && base.value >= 2 && base.value <= 36
                ? (int) base.value
                : 10;
    }

    public String prin1(Term term) {
        return LispPrinter.print(term, LispPrinter.Style.PRIN1, base("BASE"), evaluator::checkLimits);
    }

    /** Writes a term for the printing functions, which PRINLEVEL and PRINLENGTH cut short. */
    public String shown(Term term, LispPrinter.Style style) {
        return new LispPrinter(style, base("BASE"))
                .within(limit("PRINLEVEL"), limit("PRINLENGTH"))
                .print(term, evaluator::checkLimits);
    }

    private long limit(String variable) {
        return symbol(variable).value instanceof Int most && most.value >= 0 ? most.value : Long.MAX_VALUE;
    }

    /** Writes a form so that it reads back the same, whatever its names. */
    public String exact(Term term) {
        return LispPrinter.print(term, LispPrinter.Style.EXACT, base("BASE"), evaluator::checkLimits);
    }

    /** Prints for a built-in, and returns T, as MACLISP's printing functions do. */
    public Term print(String text) {
        streams.print(text);
        return truth;
    }

    public String princ(Term term) {
        return LispPrinter.print(term, LispPrinter.Style.PRINC, base("BASE"), evaluator::checkLimits);
    }

    /** The place of the form that is running, as nearly as that is known. */
    public Place here() {
        return evaluator.site() instanceof Place site ? site : place;
    }

    public Term evaluate(Term form, Place where) {
        Place outer = place;
        place = where;
        Runnable outerCheck = LargeObjects.checkWith(evaluator::checkLimits);
        try {
            return evaluator.call(functions.thunk(form));
        } finally {
            LargeObjects.checkWith(outerCheck);
            place = outer;
        }
    }

    /** Runs the evaluation of a top-level expression step by step, or draws its calls, if the settings say so. */
    public void inspect(Place expression, boolean isCgol, Runnable evaluation) {
        if (!settings.needProbes()) {
            evaluation.run();
            return;
        }
        CallReporter reporter = new CallReporter(this, settings, expression, isCgol);
        boolean hasValue = false;
        tracing.reportTo(reporter);
        try {
            evaluation.run();
            hasValue = true;
        } catch (RecordedTree.Full full) {
            throw new DiagnosticException(full.at(expression));
        } finally {
            tracing.reportTo(null);
            reporter.inspection.finish(hasValue);
        }
    }

    /** Calls a function, or whatever stands for one. */
    public Term call(Term function, Term... args) {
        return evaluator.call(
                requireNonNull(symbol("FUNCALL").function),
                Stream.concat(Stream.of(function), Stream.of(args)).toArray(Term[]::new));
    }

    /** Tells whether the symbol is a function of one argument, which CGOL lets take a bare argument. */
    public boolean isUnary(Symbol symbol) {
        return (symbol.function instanceof Subr subr && subr.least == 1 && subr.most <= 2 && !subr.isShadowable())
                || (symbol.function instanceof Lambda lambda && lambda.arity() == 1)
                || Set.of("CATCH", "THROW", "GO", "RANDOM").contains(symbol.name);
    }

    /** FBOUNDP: tells whether the symbol names a function, a macro, an array or a special form. */
    public boolean isCallable(Symbol symbol) {
        return symbol.function != null || compiler.isSpecial(symbol);
    }

    /** Returns the functions that the program has defined, sorted by name. */
    public List<Lambda> definitions() {
        return symbols.values().stream()
                .map(symbol -> symbol.function instanceof Functions.Wrapped wrapped ? wrapped.lambda : symbol.function)
                .flatMap(function -> function instanceof Lambda lambda ? Stream.of(lambda) : Stream.empty())
                .sorted(Comparator.comparing(lambda -> lambda.name))
                .toList();
    }

    public void define(String name, int least, int most, Function<Term[], Term> body) {
        symbol(name).function = new Subr(name, least, most, body);
    }

    /** Defines a function of the later MACLISP. It gives way to an array or a LAMBDA list in the variable of its name. */
    public void shadowable(String name, int least, int most, Function<Term[], Term> body) {
        Symbol symbol = symbol(name);
        Subr own = new Subr(name, least, most, body);
        Function<Term[], Term> either = args -> holdsFunction(symbol)
                ? new Request.Call(functions.resolve(requireNonNull(symbol.value)), args, null)
                : own.apply(args);
        symbol.function = new Subr(name, 0, Subr.ANY, either) {
            @Override
            public boolean isShadowable() {
                return true;
            }
        };
    }

    public static boolean holdsFunction(Symbol variable) {
        return variable.value instanceof Callable
                || (variable.value != null && Forms.head(variable.value).equals("LAMBDA"));
    }

    public void unary(String name, Callable.Unary body) {
        symbol(name).function = Subr.unary(name, body);
    }

    public void binary(String name, Callable.Binary body) {
        symbol(name).function = Subr.binary(name, 2, 2, body, args -> body.apply(args[0], args[1]));
    }

    public void predicate(String name, Predicate<Term> test) {
        unary(name, term -> truth(test.test(term)));
    }
}
