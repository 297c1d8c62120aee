package tlm.dialect.simple;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.builtins.TextCursor;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.lexer.Lexer;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.lexer.Token;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.CommandParser;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Lint;
import tlm.dialect.simple.syntax.Reader;
import tlm.dialect.simple.syntax.Sentence;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * Runs the commands of a text that was typed. It reads each only when the one before has run, since that one may have
 * defined it as a command, or have read more of the line with {@code R}.
 */
final class Prompt {
    private final Commands commands;
    private final Database database;
    private final Source source;
    private final Cancellation cancellation;
    private final TextCursor cursor;

    Prompt(Commands commands, Source source, Cancellation cancellation) {
        this.commands = commands;
        this.source = source;
        this.cancellation = cancellation;
        database = commands.database;
        cursor = new TextCursor(source, 0);
    }

    /** The notation in which to count the brackets of a text that is being typed. */
    static Notation notationOf(String begun) {
        Token first = new Lexer(begun).next(0);
        return first.kind() == Token.Kind.OPEN || first.text().equals(Builtin.SOLVE.word)
                ? Notation.CLAUSE
                : Notation.SENTENCE;
    }

    /** Returns false if there was an error. The rest of its line is dropped, and the next line still runs. */
    boolean run() {
        boolean isSound = true;
        while (!commands.hasQuit() && skipToCommand()) {
            Command command = readAndReport();
            Commands.Outcome outcome =
                    command == null ? Commands.Outcome.ERROR : commands.run(command, cursor, cancellation);
            isSound &= outcome != Commands.Outcome.ERROR;
            if (outcome != Commands.Outcome.DONE) {
                int feed = source.text().indexOf('\n', cursor.offset());
                cursor.moveTo(feed < 0 ? source.text().length() : feed);
            }
        }
        return isSound;
    }

    /** Passes over comments, and over a full stop that ends the command before. Returns false at the end of the text. */
    private boolean skipToCommand() {
        Notation.Tokenizer lexer = Notation.SENTENCE.tokenizer(source);
        Token token = lexer.next(cursor.offset());
        if (cursor.offset() > 0
                && token.kind() == Token.Kind.WORD
                && token.text().equals(".")) {
            token = lexer.next(token.end());
        }
        cursor.moveTo(token.start());
        return token.kind() != Token.Kind.END;
    }

    private @Nullable Command readAndReport() {
        Diagnostics diagnostics = new Diagnostics();
        try {
            Command command = read();
            Lint.add(List.of(command), diagnostics);
            return command;
        } catch (DiagnosticException error) {
            diagnostics.add(error.diagnostic());
            return null;
        } finally {
            diagnostics.report(commands.devices.console()::report, source);
        }
    }

    private Command read() {
        Reader clauses = new Reader(source, cursor.offset(), Notation.CLAUSE, cancellation);
        Token first = clauses.peek();
        boolean isWord = first.kind() == Token.Kind.WORD || first.kind() == Token.Kind.QUOTED;
        if (isWord && isRelationCommand(first.text()) && !source.text().startsWith("/*", first.start())) {
            return reading(clauses, () -> relationCommand((Item.Word) clauses.item()));
        } else if (first.kind() == Token.Kind.OPEN && !beginsSentence()) {
            return reading(clauses, () -> adding(clauses.item()));
        }
        Reader sentences = new Reader(source, cursor.offset(), Notation.SENTENCE, cancellation);
        return reading(sentences, () -> new CommandParser(sentences).atPrompt(this::beginsCommand));
    }

    /** The supervisor adds a clause with ADDCL, so a program's handler of errors is told if that is refused. */
    private Command adding(Item clause) {
        return database.handler.isDefined()
                ? Command.Ask.solving(
                        new Condition.Atomic(new Item.Word(clause.place(), Builtin.ADDCL.word), List.of(clause)))
                : new Command.Add(Sentence.ofClause(clause), null);
    }

    private <T> T reading(Reader reader, Supplier<T> work) {
        try {
            return work.get();
        } finally {
            cursor.moveTo(Math.max(cursor.offset(), reader.offset()));
        }
    }

    /** True for a list that no clause could be, with more after it, such as {@code (red green) mixes brown}. */
    private boolean beginsSentence() {
        Reader reader = new Reader(source, cursor.offset(), Notation.CLAUSE, cancellation);
        try {
            List<Item> items = ((Item.Group) reader.item()).items();
            return (items.isEmpty() || !(items.get(0) instanceof Item.Group))
                    && reader.hasNext()
                    && !reader.startsLine();
        } catch (DiagnosticException error) {
            return false;
        }
    }

    private boolean beginsCommand(String word) {
        return CommandParser.isCommandWord(word) || isRelationCommand(word);
    }

    /**
     * True if the program has defined a command of this name. Only a clause can replace one of SIMPLE's commands; a
     * sentence such as {@code x list} does not.
     */
    private boolean isRelationCommand(String word) {
        Relation relation = database.relation(database.modules.current().atom(word));
        Builtin builtin = relation.activeBuiltin();
        if (CommandParser.isCommandWord(word)) {
            return relation.takes(1) && relation.notation() == Notation.CLAUSE;
        } else if (builtin != null) {
            return builtin.takes(1);
        } else if (relation.isEmpty()) {
            return relation.isData() || Builtin.isMissing(word) || database.handler.isDefined();
        }
        return relation.takes(1) || relation.takes(0) || relation.notation() == Notation.CLAUSE;
    }

    private Command relationCommand(Item.Word name) {
        Relation relation = database.relation(name);
        Builtin builtin = relation.activeBuiltin();
        int end = Notation.CLAUSE.tokenizer(source).next(cursor.offset()).end();
        Notation notation =
                builtin == Builtin.EVALUATE || builtin == Builtin.FUNCTION ? Notation.SENTENCE : relation.notation();
        Reader reader = new Reader(source, end, notation, cancellation);
        boolean mayStandAlone = builtin == null ? relation.takes(0) : builtin.takes(0);
        if (mayStandAlone && (!reader.hasNext() || reader.startsLine() || (builtin == null && !relation.takes(1)))) {
            return Command.Ask.solving(new Condition.Atomic(name, List.of()));
        } else if (!reader.hasNext()) {
            throw builtin == null
                    ? new DiagnosticException(
                            name.place(),
                            "As a command, " + Excerpt.of(name.text())
                                    + " needs a term after it, even if that is only a full stop.")
                    : builtin.misuse(name.place());
        }
        boolean namesFile = builtin == Builtin.LOAD || builtin == Builtin.SAVE || builtin == Builtin.ERA;
        Item argument = reading(reader, namesFile ? reader::fileName : reader::item);
        return builtin == Builtin.EVALUATE
                ? Command.Ask.valueOf(argument)
                : Command.Ask.solving(new Condition.Atomic(name, List.of(argument)));
    }
}
