package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.lexer.Token;
import tlm.dos.ClauseFiles;
import tlm.session.Console;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Reads a file, in which clauses and modules may stand among sentences and commands. The two notations have different
 * tokens, so it decides for each entry which one to read it in.
 */
public final class FileParser {
    /** The relation whose facts declare functions. */
    public static final String FUNC = "func";

    /** The parts of the original SIMPLE, which books tell the reader to load first. All that they gave is built in. */
    private static final Set<String> FRONT_ENDS = Set.of("SIMPLE", "PROGRAM", "EXPTRAN", "TOLD");

    private final Source source;
    private final Diagnostics diagnostics;
    private final Reader sentences;
    private final Reader clauses;
    private final CommandParser commands;
    private final boolean isLog;

    private FileParser(Source source, Diagnostics diagnostics, Cancellation cancellation) {
        this.source = source;
        this.diagnostics = diagnostics;
        sentences = new Reader(source, 0, Notation.SENTENCE, cancellation);
        clauses = new Reader(source, 0, Notation.CLAUSE, cancellation);
        commands = new CommandParser(sentences);
        isLog = ClauseFiles.hasExtension(source.name());
    }

    /** Returns the entries that have no errors. */
    public static List<Command> parse(Source source, Diagnostics diagnostics, Cancellation cancellation) {
        FileParser parser = new FileParser(source, diagnostics, cancellation);
        List<Command> found = new ArrayList<>();
        while (parser.sentences.hasNext()) {
            try {
                found.add(parser.entry());
            } catch (DiagnosticException error) {
                diagnostics.add(error.diagnostic());
            }
        }
        Lint.add(found, diagnostics);
        return FunctionDeclarations.resolved(found);
    }

    /** Reports the errors and warnings; null if there is an error. */
    public static @Nullable List<Command> parseAndReport(Source source, Console console, Cancellation cancellation) {
        Diagnostics diagnostics = new Diagnostics();
        List<Command> found = parse(source, diagnostics, cancellation);
        diagnostics.report(console::report, source);
        return diagnostics.errorCount() == 0 ? found : null;
    }

    /** Returns where the questions of a file stand. Throws at its first error. */
    public static List<Source.Span> questions(Source source, Cancellation cancellation) {
        FileParser parser = new FileParser(source, new Diagnostics(), cancellation);
        List<Source.Span> found = new ArrayList<>();
        while (parser.sentences.hasNext()) {
            int start = parser.sentences.peek().start();
            if (parser.entry() instanceof Command.Ask) {
                found.add(new Source.Span(start, parser.sentences.offset()));
            }
        }
        return found;
    }

    public static boolean isFrontEnd(String name) {
        return FRONT_ENDS.contains(name.toUpperCase(Locale.ROOT));
    }

    private Command entry() {
        int start = sentences.peek().start();
        if (startsClause(start)) {
            return inClauses(start, this::clause);
        } else if (startsModule(start)) {
            return inClauses(start, this::module);
        } else if (source.text().startsWith(Builtin.SOLVE.word, start) && opensTwice(start + 1)) {
            return inClauses(
                    start,
                    () -> Command.Ask.solving(
                            new Condition.Atomic((Item.Word) clauses.item(), List.of(clauses.item()))));
        }
        Reader.Entry entry = sentences.next();
        List<Item> items = entry.items();
        // LOAD f could also be a fact, and older programs rely on that. So it is a command only if the file exists.
        boolean loads = items.size() == 2
                && items.get(0).is(Builtin.LOAD.word)
                && items.get(1) instanceof Item.Word name
                && exists(name.text());
        return loads
                ? new Command.Load(items.get(1).place(), ((Item.Word) items.get(1)).text(), Notation.CLAUSE)
                : commands.inFile(entry);
    }

    /** After an error it goes on at the next line that begins a clause. */
    private Command inClauses(int start, Supplier<Command> reading) {
        clauses.seek(start);
        try {
            Command command = reading.get();
            sentences.seek(clauses.offset());
            return command;
        } catch (KernelError error) {
            // Its brackets were in order, so the next entry begins straight after it.
            sentences.seek(clauses.offset());
            throw error;
        } catch (DiagnosticException error) {
            sentences.seek(nextClause(Math.max(start, error.diagnostic().place().offset())));
            throw error;
        }
    }

    private int nextClause(int from) {
        int next = source.text().indexOf("\n((", from);
        return next < 0 ? source.text().length() : next;
    }

    private boolean opensTwice(int offset) {
        clauses.seek(offset);
        Token first = clauses.peek();
        if (first.kind() == Token.Kind.OPEN) {
            clauses.seek(first.end());
        }
        return first.kind() == Token.Kind.OPEN && clauses.peek().kind() == Token.Kind.OPEN;
    }

    /** A sentence may begin with two brackets too, but then more of it follows that list. */
    private boolean startsClause(int start) {
        if (sentences.peek().kind() != Token.Kind.OPEN || !(isLog || opensTwice(start))) {
            return false;
        }
        clauses.seek(start);
        try {
            clauses.item();
        } catch (DiagnosticException error) {
            return isLog || !isSentence(start);
        }
        sentences.seek(clauses.offset());
        Token next = sentences.peek();
        boolean endsThere = next.kind() == Token.Kind.END
                || next.kind() == Token.Kind.OPEN
                || (sentences.startsLine() && !next.isJoining());
        sentences.seek(start);
        return endsThere || (isLog && !isSentence(start));
    }

    private boolean isSentence(int start) {
        try {
            Sentence.of(sentences.next().items());
            return true;
        } catch (DiagnosticException error) {
            return false;
        } finally {
            sentences.seek(start);
        }
    }

    private Command clause() {
        return new Command.Plain(Sentence.ofClause(clauses.item()), clauses.offset());
    }

    /** A module begins with a name and two lists, which no sentence does. */
    private boolean startsModule(int start) {
        clauses.seek(start);
        Token name = clauses.peek();
        if ((name.kind() != Token.Kind.WORD && name.kind() != Token.Kind.QUOTED)
                || CommandParser.isCommandWord(name.text())) {
            return false;
        }
        clauses.token();
        boolean hasExports = skipFlatList();
        if (!hasExports || !skipFlatList()) {
            // In a file of clauses, this can only be a module whose heading is damaged.
            return isLog && !isSentence(start) && source.text().indexOf(Builtin.CLMOD.word, start) > 0;
        }
        return isAtEndOfModule() || opensTwice(clauses.offset()) || (isLog && !isSentence(start));
    }

    private boolean skipFlatList() {
        if (clauses.peek().kind() != Token.Kind.OPEN) {
            return false;
        }
        do {
            clauses.seek(clauses.peek().end());
        } while (clauses.hasNext() && clauses.peek().nesting() == 0);
        boolean isClosed = clauses.peek().kind() == Token.Kind.CLOSE;
        clauses.seek(clauses.peek().end());
        return isClosed;
    }

    private boolean isAtEndOfModule() {
        return clauses.peek().kind() == Token.Kind.WORD
                && Builtin.named(clauses.peek().text()) == Builtin.CLMOD;
    }

    /** Errors inside a module are reported as they are met, so that its CLMOD is still taken as its end. */
    private Command module() {
        Item.Word name = (Item.Word) clauses.item();
        List<Item.Word> exports = names(name, "exports");
        List<Item.Word> imports = names(name, "imports");
        List<Sentence> found = new ArrayList<>();
        while (!isAtEndOfModule()) {
            if (!clauses.hasNext()) {
                diagnostics.error(
                        name.place(),
                        "The module " + Excerpt.of(name.text()) + " needs the word CLMOD after its last clause.");
                return new Command.DefineModule(name, exports, imports, found, clauses.offset());
            }
            recovering(() -> found.add(Sentence.ofClause(clauses.item())));
        }
        clauses.item();
        return new Command.DefineModule(name, exports, imports, found, clauses.offset());
    }

    private List<Item.Word> names(Item.Word module, String role) {
        List<Item.Word> names = new ArrayList<>();
        recovering(() -> {
            Item list = clauses.hasNext() ? clauses.item() : module;
            if (!(list instanceof Item.Group group)
                    || group.tail() != null
                    || !group.items().stream().allMatch(Item.Word.class::isInstance)) {
                throw new DiagnosticException(
                        list.place(),
                        "The module " + Excerpt.of(module.text()) + " needs a list of constants here, for its " + role
                                + ", as in pets-mod (keeps) (furry).");
            }
            group.items().forEach(item -> names.add((Item.Word) item));
        });
        return names;
    }

    private void recovering(Runnable reading) {
        try {
            reading.run();
        } catch (DiagnosticException error) {
            diagnostics.add(error.diagnostic());
            int from = error.diagnostic().place().offset();
            int close = source.text().indexOf(Builtin.CLMOD.word, from + 1);
            clauses.seek(close < 0 ? nextClause(from) : Math.min(close, nextClause(from)));
        }
    }

    private boolean exists(String name) {
        return isFrontEnd(name)
                || source.folder().has(ClauseFiles.withExtension(name))
                || source.folder().has(name + ".sim");
    }
}
