package tlm.dialect.cgol.library;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.dialect.cgol.runtime.LispFile;
import tlm.dialect.cgol.runtime.Streams;
import tlm.session.Console;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Printing, to the default output or to the destination that is a function's last argument. */
final class Output {
    private static final int MAX_POSITION = 1000;

    private final Lisp lisp;
    private final Streams streams;

    /** The line that CURSORPOS last moved to. */
    private int row;

    private boolean followsReturn;

    Output(Lisp lisp) {
        this.lisp = lisp;
        streams = lisp.streams;
    }

    void define() {
        printer("PRINT", term -> "\n" + lisp.shown(term, LispPrinter.Style.PRIN1) + " ");
        printer("PRIN1", term -> lisp.shown(term, LispPrinter.Style.PRIN1));
        printer("PRINC", term -> lisp.shown(term, LispPrinter.Style.PRINC));
        lisp.define("TYO", 1, 2, args -> character(NameFunctions.code(args[0]), args.length > 1 ? args[1] : Atom.NIL));
        lisp.define("TERPRI", 0, 1, args -> {
            print("\n", args.length == 0 ? Atom.NIL : args[0]);
            return Atom.NIL;
        });
        lisp.shadowable("CHARPOS", 1, 2, args -> Int.of(streams.column(file(args[0]))));
        lisp.shadowable("LINEL", 1, 2, args -> width(file(args[0]), args));
        lisp.shadowable(
                "CURSORPOS",
                0,
                3,
                args -> moveCursor(Stream.of(args)
                        .filter(arg -> !(arg instanceof LispFile))
                        .toList()));
    }

    private void printer(String name, Function<Term, String> text) {
        lisp.define(name, 1, 2, args -> print(text.apply(args[0]), args.length > 1 ? args[1] : Atom.NIL));
    }

    /** A carriage return begins a new line, so a line feed straight after it has nothing left to do. */
    private Term character(int code, Term destination) {
        boolean isSpent = code == '\n' && followsReturn;
        Term result = print(isSpent ? "" : Character.toString(code == '\r' ? '\n' : code), destination);
        followsReturn = code == '\r';
        return result;
    }

    /** The destination may be a list of them. */
    private Term print(String text, Term destination) {
        followsReturn = false;
        for (Term each : destination instanceof Cons ? Forms.items(destination) : List.of(destination)) {
            if (each == Atom.NIL) {
                streams.print(text);
            } else {
                streams.print(text, file(each));
            }
        }
        return lisp.truth(true);
    }

    private LispFile file(Term designator) {
        if (designator instanceof LispFile file) {
            return file;
        } else if (designator != Atom.NIL && !Forms.is(designator, "T")) {
            throw LispError.isNot(designator, "a file, or T for the terminal");
        }
        return designator == Atom.NIL ? streams.output() : streams.terminal;
    }

    private static Term width(LispFile file, Term[] args) {
        if (args.length > 1) {
            file.width = Arithmetic.count(args[1], Integer.MAX_VALUE);
        }
        return Int.of(file.width);
    }

    /** The console prints like a teletype, so a move that is not forward begins a new line, and nothing is erased. */
    private Term moveCursor(List<Term> args) {
        Console console = streams.console;
        if (args.isEmpty()) {
            return new Cons(Int.of(row), Int.of(console.column()));
        } else if (!(args.get(0) instanceof Symbol code)) {
            moveTo(
                    args.get(0) == Atom.NIL ? row : Arithmetic.count(args.get(0), MAX_POSITION),
                    args.size() > 1 ? args.get(1) : Atom.NIL);
        } else {
            switch (code.name) {
                case "A" -> console.freshLine();
                case "C", "T" -> moveTo(0, Int.of(0));
                case "D" -> moveTo(row + 1, Atom.NIL);
                case "F" -> console.print(" ");
                case "H" -> moveTo(row, args.size() > 1 ? args.get(1) : Atom.NIL);
                default -> {
                    return Atom.NIL;
                }
            }
        }
        return lisp.truth(true);
    }

    private void moveTo(int line, Term wanted) {
        Console console = streams.console;
        int column = wanted == Atom.NIL ? console.column() : Arithmetic.count(wanted, MAX_POSITION);
        if (line != row || column < console.column()) {
            console.freshLine();
        }
        row = line;
        console.print(" ".repeat(column - console.column()));
    }
}
