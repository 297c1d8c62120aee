package tlm.dialect.cgol.runtime;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.TextInput;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.vm.functional.Symbol;

/** Where a program's input comes from and its output goes: the console, or a file in its folder. */
public final class Streams {
    public final Console console;
    public final LispFile terminal = new LispFile("TTY");
    public Folder folder = Folder.current();

    /** True while a program is only checked or translated. It may then load other programs, and use no other file. */
    public boolean isOnlyParsing;

    private final Settings settings;
    private final TextInput typed;
    private final Symbol readsFile;
    private final Symbol inputFile;
    private final Symbol isSilent;

    /** The default input and output, which UREAD and UWRITE change. */
    private TextInput reading;

    private LispFile writing = terminal;

    /** The function finds the variables that switch the input and the output. */
    Streams(Console console, Settings settings, Function<String, Symbol> variables) {
        readsFile = variables.apply("^Q");
        inputFile = variables.apply("INFILE");
        isSilent = variables.apply("^W");
        this.console = console;
        this.settings = settings;
        typed = new TextInput(Source.typed("<input>", ""), console);
        terminal.input = typed;
        reading = typed;
    }

    /** Returns the default input. Once a file that is being loaded has no more forms, that is the terminal. */
    public TextInput input() {
        if (reading == typed
                && isOn(readsFile)
                && inputFile.value instanceof LispFile file
                && file.input != null
                && file.input.hasMoreForms()) {
            return file.input;
        }
        return reading;
    }

    private static boolean isOn(Symbol variable) {
        return variable.value != null && variable.value != Atom.NIL;
    }

    public TextInput input(LispFile file) {
        if (file.input == null) {
            throw LispError.isNot(file, "a file that is open for reading");
        }
        return file.input;
    }

    /** Runs an action with another default input, as a macro character needs. */
    public <T> T readingFrom(TextInput input, Supplier<T> action) {
        TextInput outer = reading;
        reading = input;
        try {
            return action.get();
        } finally {
            reading = outer;
        }
    }

    /** Makes the console the input again. */
    public void endInput() {
        reading = typed;
    }

    public LispFile output() {
        return writing;
    }

    /** Prints what has no destination, which does not reach the terminal while ^W is on. */
    public void print(String text) {
        if (writing != terminal || !isOn(isSilent)) {
            print(text, writing);
        }
    }

    public void print(String text, LispFile file) {
        if (file == terminal) {
            console.print(text);
        } else if (file.output == null) {
            throw LispError.isNot(file, "a file that is open for writing");
        } else if (file.output.append(text).length() > TextFile.MAX_BYTES) {
            file.output = null;
            writing = file == writing ? terminal : writing;
            throw LispError.inCallee("the file would have more than 64 MiB, which is the limit");
        }
    }

    /** CHARPOS: the column at which the next character will be written, counted from 0. */
    public int column(LispFile file) {
        StringBuilder text = file.output;
        return text == null ? console.column() : text.codePointCount(text.lastIndexOf("\n") + 1, text.length());
    }

    public Source read(String name) {
        refuseIfOnlyParsing("read", name);
        return readProgram(name);
    }

    private void refuseIfOnlyParsing(String action, String name) {
        if (isOnlyParsing) {
            throw LispError.inCallee("cannot " + action + " " + Excerpt.of(name)
                    + ": a program that is only checked or translated uses no files");
        }
    }

    public Source readProgram(String name) {
        if (!name.matches("(?is).*\\.(cgol|lisp|lsp|[0-9]+)")) {
            refuseIfOnlyParsing("load", name);
        }
        try {
            TextFile file = folder.find(name).text(settings.encoding());
            Source source = Source.part(name, file.text(), folder);
            Diagnostic.ofLostText(file, source).ifPresent(console::report);
            return source;
        } catch (IOException e) {
            throw LispError.inCallee("cannot read " + Excerpt.of(name) + ": " + IoMessages.cause(e));
        }
    }

    public LispFile openInput(String name) {
        return LispFile.reading(name, new TextInput(read(name)));
    }

    /** A name that cannot be written is refused now, before the program has done its work. */
    public LispFile openOutput(String name, String start) {
        refuseIfOnlyParsing("write", name);
        try {
            folder.placeForData(name);
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
        LispFile file = new LispFile(name);
        file.output = new StringBuilder(start);
        return file;
    }

    public void close(LispFile file) {
        if (file != terminal) {
            write(file, file.name);
            file.input = null;
        }
    }

    public void beginInput(String name) {
        reading = new TextInput(read(name));
    }

    public void beginOutput() {
        writing = new LispFile("");
        writing.output = new StringBuilder();
    }

    public void endOutput(String name) {
        if (writing == terminal) {
            throw LispError.inCallee("no uwrite has begun a file");
        }
        write(writing, name);
        writing = terminal;
    }

    private void write(LispFile file, String name) {
        try {
            if (file.output != null) {
                refuseIfOnlyParsing("write", name);
                new TextFile(file.output.toString(), TextFormat.PLAIN).write(folder.findOrPlace(name));
            }
            file.output = null;
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    private static LispError cannotWrite(String name, IOException cause) {
        return LispError.inCallee("cannot write " + Excerpt.of(name) + ": " + IoMessages.cause(cause));
    }
}
