package tlm.dialect.language;

import java.util.HashSet;
import java.util.Set;
import tlm.dialect.language.check.TestWarnings;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.Literals;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.TokenKind;
import tlm.dos.input.Key;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Primitive;

/** The tests that talk to the user, and the switches that they set for the rest of a question. */
final class IoBuiltins {

    private final Console console;
    private Notation notation = new Notation();
    private boolean pausing;

    /** True if rules are compiled with probes, for explanations and stepping. */
    final boolean needProbes;

    /** True if the rules of the libraries are shown like any others. */
    final boolean entersLibraries;

    private final Set<Place> warned = new HashSet<>();

    final LibraryBuiltins library;

    IoBuiltins(Console console, Settings settings) {
        this.console = console;
        needProbes = settings.needProbes();
        entersLibraries = settings.has(Feature.LIBRARY);
        library = new LibraryBuiltins(console, settings);
    }

    /** Warns, once in each question, if a variable of a negation has no value when that is reached. */
    Primitive warningIfUnknown(TermNode.Variable variable) {
        return new Primitive("warn-if-unknown", (machine, args) -> {
            if (args[0].deref() instanceof Var && warned.add(variable.place())) {
                console.report(TestWarnings.earlyNegation(variable, /* mayBeGiven= */ false));
            }
            return true;
        });
    }

    void beginQuestion() {
        warned.clear();
        notation = new Notation();
        pausing = true;
        library.beginQuestion();
    }

    Notation notation() {
        return notation;
    }

    boolean isPausing() {
        return pausing;
    }

    Primitive show(Place place) {
        return Primitive.withEffects("$show", (machine, args) -> print(notation.shown(args[0], machine, place)));
    }

    Primitive expand(Place place, Index index, Loaded loaded) {
        return Primitive.withEffects(
                "$expand", (machine, args) -> print(notation.painted(args[0], index, loaded, machine, place)));
    }

    private boolean print(String text) {
        console.print(text);
        return true;
    }

    Primitive keyword(TokenKind keyword, Place place) {
        Primitive.Body body = (machine, args) -> {
            switch (keyword) {
                case NL -> console.print("\n");
                case PAUSE, NO_PAUSE -> pausing = keyword == TokenKind.PAUSE;
                case TRACE -> trace(machine, place);
                case NO_TRACE -> machine.trace(null);
                default -> throw new IllegalArgumentException(keyword.spelling);
            }
            return true;
        };
        return new Primitive(keyword.spelling, body, keyword == TokenKind.NL, null);
    }

    private void trace(Machine machine, Place place) {
        machine.trace((port, call, depth) -> console.trace(port, traced(call, machine, place), depth));
    }

    String traced(Struct call, Machine machine, Place place) {
        return notation.source(call, machine, place, "a traced <claim>");
    }

    Primitive key(Place place) {
        return Primitive.withEffects("$key", (machine, args) -> {
            Key key = console.readKey();
            if (key == null) {
                throw new DiagnosticException(place, "the input has ended, but $key wants a key");
            }
            return machine.unify(args[0], Literals.of(key));
        });
    }

    /**
     * The primitive of {@code $get}. It binds its arguments to the term read, and to the number of typespecs that
     * accept it.
     */
    Primitive get(Place place, TermReader reader) {
        return Primitive.withEffects("$get", (machine, args) -> {
            TermReader.Reading reading = read(place, reader, machine);
            return machine.unify(args[0], reading.term()) && machine.unify(args[1], Int.of(reading.answers()));
        });
    }

    private TermReader.Reading read(Place place, TermReader reader, Machine machine) {
        while (true) {
            String line = console.readLine(reader.prompt());
            if (line == null) {
                throw new DiagnosticException(place, "the input has ended, but $get wants a line");
            }
            try {
                return reader.read(line, machine, console.isInteractive());
            } catch (DiagnosticException error) {
                if (!console.isInteractive()) {
                    throw new DiagnosticException(
                            place,
                            "$get cannot accept \"" + Excerpt.of(line) + "\": "
                                    + error.diagnostic().message());
                }
                console.printLine(error.diagnostic().message());
            }
        }
    }
}
