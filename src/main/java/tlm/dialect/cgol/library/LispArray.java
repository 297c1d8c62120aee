package tlm.dialect.cgol.library;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Flonum;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Symbol;

/** An array, which is called like a function of its subscripts. They count from 0, and the last varies fastest. */
public final class LispArray extends Callable {
    private static final int MAX_CELLS = 100_000_000;
    private static final int LETTER_CELLS = 129;

    Term[] cells;
    private Term type;
    private int[] sizes;

    /** Fills the cells before each use, for an array that shows something else; null for an ordinary one. */
    private @Nullable Consumer<Term[]> view;

    private LispArray(String name, Term type, int[] sizes) {
        super(name);
        this.type = type;
        this.sizes = sizes;
        if (Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) > MAX_CELLS) {
            throw LispError.of("ARRAY: more than 100,000,000 cells are asked for, which is the limit");
        }
        cells = new Term[Arrays.stream(sizes).reduce(1, (a, b) -> a * b)];
        Arrays.fill(cells, initialValue(type));
    }

    private static Term initialValue(Term type) {
        if (Forms.is(type, "FIXNUM")) {
            return Int.of(0);
        }
        return Forms.is(type, "FLONUM") ? new Flonum(0) : Atom.NIL;
    }

    /**
     * Makes OBARRAY. Its first cell lists the interned symbols. Those of one letter have cells of their own, in the
     * order of their codes.
     */
    private static void defineObarray(Lisp lisp) {
        Symbol name = lisp.symbol("OBARRAY");
        LispArray obarray = new LispArray(name.name, name, new int[] {1 + LETTER_CELLS});
        obarray.view = cells -> {
            Arrays.fill(cells, Atom.NIL);
            cells[0] = Forms.list(Atom.NIL);
            lisp.symbols.forEach((spelling, symbol) -> {
                int cell = spelling.length() == 1 && spelling.charAt(0) < 128 ? 1 + spelling.charAt(0) : 0;
                cells[cell] = cell == 0 ? new Cons(symbol, cells[0]) : symbol;
            });
        };
        name.value = obarray;
        lisp.properties.put(name, obarray, lisp.symbol("ARRAY"));
    }

    private LispArray current() {
        if (view != null) {
            view.accept(cells);
        }
        return this;
    }

    static void define(Lisp lisp) {
        defineObarray(lisp);
        Stream.of("ARRAY", "*ARRAY")
                .forEach(name ->
                        lisp.symbol(name).function = new Subr("ARRAY", 2, Subr.ANY, args -> create(lisp, args)));
        lisp.symbol("*STORE").function = new Subr("STORE", 3, 3, args -> {
            LispArray array = of(lisp, args[1]);
            array.cells[array.position(Forms.items(args[2]).toArray(Term[]::new))] = array.fitting(args[0]);
            return args[0];
        });
        lisp.unary(
                "ARRAYDIMS",
                array -> new Cons(
                        of(lisp, array).type,
                        Forms.list(Arrays.stream(of(lisp, array).sizes)
                                .mapToObj(Int::of)
                                .toList())));
        lisp.define("LISTARRAY", 1, 2, args -> {
            List<Term> cells = Arrays.asList(of(lisp, args[0]).current().cells);
            int count = args.length > 1
                    ? Math.min(cells.size(), Arithmetic.count(args[1], Integer.MAX_VALUE))
                    : cells.size();
            lisp.evaluator.reserve(Lisp.BYTES_OF_ITEM * count);
            return Forms.list(cells.subList(0, count));
        });
        lisp.shadowable("*REARRAY", 1, Subr.ANY, args -> resize(lisp, args));
        lisp.binary("FILLARRAY", (array, items) -> {
            of(lisp, array)
                    .fill(
                            items instanceof Cons || items == Atom.NIL
                                    ? Forms.items(items)
                                    : Arrays.asList(of(lisp, items).cells));
            return array;
        });
    }

    private static Term create(Lisp lisp, Term[] args) {
        if (Forms.is(args[1], "READTABLE")) {
            return SyntaxFunctions.newReadtable(lisp, args[0], args.length > 2 ? args[2] : Atom.NIL);
        }
        LispArray array = ofShape(lisp, args[0] == Atom.NIL ? "ARRAY" : lisp.asSymbol(args[0]).name, args);
        if (args[0] == Atom.NIL) {
            return array;
        }
        lisp.properties.put(args[0], array, lisp.symbol("ARRAY"));
        return args[0];
    }

    /** The contents are kept in the order of the cells. With no sizes, the array is left with no cells. */
    private static Term resize(Lisp lisp, Term[] args) {
        LispArray array = of(lisp, args[0]);
        LispArray fresh = args.length == 1
                ? new LispArray(array.name, array.type, new int[] {0})
                : ofShape(lisp, array.name, args);
        for (int i = 0; i < Math.min(array.cells.length, fresh.cells.length); i++) {
            fresh.cells[i] = fresh.fitting(array.cells[i]);
        }
        array.cells = fresh.cells;
        array.type = fresh.type;
        array.sizes = fresh.sizes;
        return args[0];
    }

    /** The arguments after the first are the type and the sizes. */
    private static LispArray ofShape(Lisp lisp, String name, Term[] args) {
        if (args.length < 3) {
            throw Subr.wrongCount("ARRAY", 3, Subr.ANY, args.length);
        } else if (args[1] != Atom.NIL
                && Stream.of("T", "FIXNUM", "FLONUM").noneMatch(type -> Forms.is(args[1], type))) {
            throw LispError.isNot(args[1], "T, FIXNUM or FLONUM");
        }
        int[] sizes = Arrays.stream(args)
                .skip(2)
                .mapToInt(size -> Arithmetic.count(size, Integer.MAX_VALUE))
                .toArray();
        double cells = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
        lisp.evaluator.reserve(cells > MAX_CELLS ? 0 : (long) (cells * Integer.BYTES));
        return new LispArray(name, args[1], sizes);
    }

    /** Returns the array that a term stands for: an array, or a symbol that has one as its function or its value. */
    static LispArray of(Lisp lisp, Term designator) {
        if (designator instanceof Symbol name
                && name.function instanceof Subr
                && name.value instanceof LispArray array) {
            return array;
        }
        boolean mayBe = !(designator instanceof Symbol symbol) || symbol.function != null || symbol.value != null;
        if (mayBe && !Numbers.isNumber(designator) && lisp.functions.resolve(designator) instanceof LispArray array) {
            return array;
        }
        throw LispError.isNot(designator, "an array");
    }

    /** Fills the cells in order, repeating the last item. */
    void fill(List<Term> items) {
        for (int i = 0; i < cells.length && !items.isEmpty(); i++) {
            cells[i] = fitting(items.get(Math.min(i, items.size() - 1)));
        }
    }

    private Term fitting(Term value) {
        if (Forms.is(type, "FIXNUM")
                ? !Numbers.isNumber(value)
                : (Forms.is(type, "FLONUM") && !(value instanceof Flonum))) {
            throw LispError.isNot(
                    value, "a " + String.valueOf(type).toLowerCase(Locale.ROOT) + ", as the array " + name + " needs");
        }
        return value;
    }

    private int position(Term[] subscripts) {
        if (subscripts.length != sizes.length) {
            throw Subr.wrongCount("the array " + name, sizes.length, sizes.length, subscripts.length);
        }
        int position = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (!(subscripts[i] instanceof Int index && index.value >= 0 && index.value < sizes[i])) {
                throw LispError.of("the array " + name + " has subscripts from 0 to " + (sizes[i] - 1) + ", not "
                        + LispPrinter.excerpt(subscripts[i]));
            }
            position = position * sizes[i] + (int) ((Int) subscripts[i]).value;
        }
        return position;
    }

    @Override
    public Term apply(Term[] args) {
        return current().cells[position(args)];
    }
}
