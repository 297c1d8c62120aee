package tlm.dialect.cgol;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.compile.Lowering;
import tlm.dialect.cgol.data.Exhaustion;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.library.Library;
import tlm.dialect.cgol.notation.CgolPrinter;
import tlm.dialect.cgol.notation.Parser;
import tlm.dialect.cgol.reader.LispReader;
import tlm.dialect.cgol.reader.Readtable;
import tlm.dialect.cgol.runtime.FileName;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.dialect.cgol.runtime.LispFile;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Loading;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.MemoryExhausted;

/**
 * Reads a text one expression at a time, in either notation. Each is dealt with before the next is read, as it may
 * change the syntax.
 */
final class TopLevel {

    /** An expression that has been read. A switch only changes the notation. */
    record Item(Term form, Place place, boolean isSwitch) {}

    final Lisp lisp;
    final Parser parser;
    final CgolPrinter printer;
    private boolean isCgol;

    /** While false, only what parsing needs is carried out. */
    private boolean runs = true;

    private final Console console;
    private final Loading loading = new Loading();
    private @Nullable TextInput current;
    private boolean currentIsFile;
    private boolean isParsing;
    private int errors;

    TopLevel(Console console, Settings settings) {
        this.console = console;
        lisp = new Lisp(console, settings, Lowering::new);
        Library.define(lisp);
        parser = new Parser(lisp);
        printer = new CgolPrinter(parser);
        lisp.firstReadtable = new Readtable(in -> parser.reading(in, parser::read));
        lisp.symbol("READTABLE").value = lisp.firstReadtable;
        speak(true);
        lisp.define("CGOL", 0, 0, none -> speak(true));
        lisp.define("EXIT", 0, 0, none -> speak(false));
        lisp.define("CGOLREAD", 0, 1, this::cgolRead);
        lisp.unary("CGOLPRINT", form -> lisp.print("\n" + printer.print(form) + " $"));
        lisp.unary("CGOLPRIN1", form -> lisp.print(printer.print(form)));
        lisp.define("FASLOAD", 1, Subr.ANY, words -> fasload(FileName.of(lisp, Forms.list(words))));
        lisp.shadowable("LOAD", 1, 1, args -> loadLisp(FileName.of(lisp, args[0])));
        lisp.keepStandardFunctions();
    }

    /** True while a form of this text is being parsed, and not evaluated, nor any file that it loads. */
    boolean isReading(Source source) {
        return isParsing && current != null && current.place(0).source() == source;
    }

    /** From now on, carries out only what parsing needs, and lets that use no files. */
    void parseOnly() {
        runs = false;
        lisp.streams.isOnlyParsing = true;
    }

    boolean isCgol() {
        return isCgol;
    }

    /** Switches the notation. It is kept in the variable READ, which a program may also set. */
    Term speak(boolean cgol) {
        isCgol = cgol;
        lisp.symbol("READ").value = cgol ? lisp.symbol("CGOLREAD") : Atom.NIL;
        return Atom.NIL;
    }

    private void followReadVariable() {
        Term reader = lisp.symbol("READ").value;
        if (reader == Atom.NIL || reader == lisp.symbol("CGOLREAD")) {
            isCgol = reader != Atom.NIL;
        }
    }

    /** CGOLREAD: reads from the text being evaluated if that has more, and otherwise from the program's input. */
    private Term cgolRead(Term[] atEnd) {
        if (current != null && (currentIsFile || !current.rest().toString().isBlank()) && parser.hasMore()) {
            return parser.read();
        }
        Term form = parser.reading(lisp.streams.input(), () -> parser.hasMore() ? Forms.list(parser.read()) : Atom.NIL);
        if (form == Atom.NIL && atEnd.length == 0) {
            throw LispError.of("CGOLREAD: the input has ended");
        }
        return form == Atom.NIL ? atEnd[0] : Forms.car(form);
    }

    private Term fasload(FileName name) {
        String written = name.toRead(lisp.streams.folder);
        String file = written.contains(".") ? written : written + CgolDialect.EXTENSION;
        return name.isPartOfSystem() && !lisp.streams.folder.has(file)
                ? lisp.truth(true)
                : load(file, !CgolDialect.isLisp(file) && !file.matches(".*\\.\\d+"));
    }

    /** LOAD: reads the source file where a compiled one is asked for. It reads LISP unless the name says CGOL. */
    private Term loadLisp(FileName name) {
        Folder folder = lisp.streams.folder;
        String stem = name.toRead(folder).replaceFirst("\\.fasl$", "");
        Optional<String> file = Stream.of(stem + ".lisp", stem + ".lsp", stem, stem + CgolDialect.EXTENSION)
                .filter(folder::has)
                .findFirst()
                .or(() -> stem.contains(".") ? Optional.empty() : FileName.newest(stem, folder));
        if (file.isEmpty() && name.isPartOfSystem()) {
            return lisp.truth(true);
        }
        return load(file.orElse(name.toRead(folder)), file.orElse("").endsWith(CgolDialect.EXTENSION));
    }

    private Term load(String file, boolean beginsInCgol) {
        Source source = lisp.streams.readProgram(file);
        boolean notation = isCgol;
        try {
            speak(beginsInCgol);
            if (!loading.of(file, () -> load(source, item -> {}, /* isInput= */ !beginsInCgol))) {
                throw LispError.of("cannot read " + file + " to its end, because of the error in it");
            }
            return lisp.truth(true);
        } catch (IOException e) {
            throw LispError.inCallee("cannot read " + file + ": " + IoMessages.cause(e));
        } finally {
            speak(notation);
        }
    }

    /** Reads and evaluates a file. After an error the rest is only read, so that its errors are reported too. Returns false if there was one. */
    boolean load(Source source, Consumer<Item> reader) {
        return load(source, reader, /* isInput= */ false);
    }

    /** Loads a file. If that file is also the default input, READ continues in it meanwhile. */
    private boolean load(Source source, Consumer<Item> reader, boolean isInput) {
        boolean ran = runs;
        int before = errors;
        TextInput in = TextInput.ofProgram(source, isCgol);
        Supplier<Boolean> work = () -> each(in, true, item -> {
            reader.accept(item);
            runs = ran && errors == before;
            evaluate(item);
        });
        try {
            return isInput
                    ? lisp.evaluator.withBinding(
                            lisp.symbol("INFILE"),
                            LispFile.reading(source.name(), in),
                            () -> lisp.evaluator.withBinding(lisp.symbol("^Q"), lisp.truth(true), work))
                    : work.get();
        } finally {
            runs = ran;
        }
    }

    Term evaluate(Item item) {
        Term value = runs
                ? lisp.evaluate(item.form(), item.place())
                : lisp.evaluate(ReadingNeeds.partOf(item.form(), lisp), item.place());
        followReadVariable();
        return value;
    }

    /**
     * Hands each expression to an action. It reports every error, goes on with the next expression, and returns false
     * if there was one.
     */
    boolean each(Source source, boolean isFile, Consumer<Item> action) {
        return each(TextInput.ofProgram(source, isCgol), isFile, action);
    }

    private boolean each(TextInput in, boolean isFile, Consumer<Item> action) {
        TextInput outer = current;
        boolean outerIsFile = currentIsFile;
        Consumer<Diagnostic> outerPatches = parser.patches;
        int before = errors;
        current = in;
        currentIsFile = isFile;
        parser.patches = isFile ? null : this::report;
        try {
            return parser.reading(in, () -> {
                while (isCgol ? parser.hasMore() : new LispReader(lisp, in).hasMore()) {
                    attempt(in, action);
                }
                return errors == before;
            });
        } finally {
            current = outer;
            currentIsFile = outerIsFile;
            parser.patches = outerPatches;
        }
    }

    private void attempt(TextInput in, Consumer<Item> action) {
        Place place = in.place(in.position);
        boolean wasCgol = isCgol;
        List<Term> forms = null;
        try {
            forms = read(in);
            for (Term form : forms) {
                boolean isSwitch = wasCgol != isCgol || (wasCgol && Forms.is(form, "CGOL"));
                action.accept(new Item(
                        form,
                        place,
                        isSwitch
                                || Forms.head(form).equals("CGOL")
                                || Forms.head(form).equals("EXIT")));
            }
            return;
        } catch (DiagnosticException error) {
            report(error.diagnostic());
        } catch (Exhaustion exhaustion) {
            report(exhaustion.diagnostic);
        } catch (MemoryExhausted exhausted) {
            report(Diagnostic.outOfMemory(place, "this expression", exhausted));
        } catch (LispError lispError) {
            report(Diagnostic.error(place, String.valueOf(lispError.getMessage())));
        } catch (StackOverflowError e) {
            report(Diagnostic.error(place, Lisp.TOO_DEEP));
        }
        if (forms == null) {
            skip(in, wasCgol);
        }
    }

    private List<Term> read(TextInput in) {
        boolean outer = isParsing;
        isParsing = true;
        try {
            return isCgol ? List.of(parser.read()) : new LispReader(lisp, in).readSome();
        } finally {
            isParsing = outer;
        }
    }

    /**
     * Skips the rest of a faulty expression. In LISP, the next is taken to begin with a bracket at the start of a line.
     */
    private void skip(TextInput in, boolean wasCgol) {
        if (wasCgol) {
            parser.skipExpression();
        }
        while (!wasCgol && in.peek() != TextInput.END && !(in.peek() == '(' && in.peek(-1) == '\n')) {
            in.next();
        }
    }

    private void report(Diagnostic diagnostic) {
        errors++;
        console.report(diagnostic);
    }
}
