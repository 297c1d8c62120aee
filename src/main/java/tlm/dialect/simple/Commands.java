package tlm.dialect.simple;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.builtins.BuiltinTable;
import tlm.dialect.simple.builtins.Devices;
import tlm.dialect.simple.builtins.LibraryModules;
import tlm.dialect.simple.builtins.OpenFiles;
import tlm.dialect.simple.builtins.TextCursor;
import tlm.dialect.simple.compile.Abort;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Declarations;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.KernelError;
import tlm.dos.Folder;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.vm.Cancellation;

/** Carries out commands on one database. */
final class Commands {
    /** How deep questions may be asked from inside questions. Each takes some of the Java stack. */
    private static final int MAX_DEPTH = 200;

    final Database database;
    final Devices devices;
    private final Console console;
    private final Settings settings;
    private final Storage storage;
    private final Editing editing;

    /** The cancellation of the job that is running. */
    private Cancellation cancellation = new Cancellation();

    private int depth;
    private boolean hasQuit;

    Commands(Console console, Settings settings, Folder folder, SuppliedFacts supplied) {
        this.console = console;
        this.settings = settings;
        devices = new Devices(console, folder, settings);
        database = new Database(settings.needProbes(), created -> new BuiltinTable(created, devices, this::solve));
        storage = new Storage(database, new LibraryModules(database, devices), folder, settings, supplied);
        editing = new Editing(database, devices);
    }

    boolean hasQuit() {
        return hasQuit;
    }

    /** How a command has ended. */
    enum Outcome {
        DONE,
        ABORTED,
        ERROR
    }

    /** Runs a command of the program or of the prompt, and reports any error. The cursor is after it, on a line that was typed. */
    Outcome run(Command command, @Nullable TextCursor line, Cancellation job) {
        cancellation = job;
        job.check();
        devices.keyboard().beginCommand(line);
        devices.warnings().beginCommand();
        devices.dice().beginQuestion();
        try {
            return reporting(() -> perform(command)) ? Outcome.DONE : Outcome.ERROR;
        } catch (Abort abort) {
            hasQuit = abort.endsSession;
            return Outcome.ABORTED;
        }
    }

    private boolean reporting(BooleanSupplier work) {
        try {
            return work.getAsBoolean();
        } catch (DiagnosticException error) {
            if (depth > 0
                    && database.handler.isDefined()
                    && error instanceof KernelError refusal
                    && refusal.code == KernelError.Code.MODULE) {
                // This happens inside a LOAD, so the program's error handler runs in place of that LOAD.
                throw error;
            }
            console.report(error.diagnostic());
            return false;
        }
    }

    /** An error in one command does not keep the next from running. Returns false if there was one. */
    private boolean performAll(List<? extends Command> commands) {
        boolean isSound = true;
        for (Command command : commands) {
            cancellation.check();
            isSound &= reporting(() -> perform(command));
        }
        return isSound;
    }

    /** Returns false if it has reported an error. It may throw one instead. */
    private boolean perform(Command command) {
        if (command instanceof Command.Ask ask) {
            search(ask);
        } else if (command instanceof Command.Show show) {
            list(show.what());
        } else if (command instanceof Command.Save save) {
            storage.save(save);
        } else if (command instanceof Command.Load load) {
            devices.files().flush(load.place());
            return storage.load(load, console, cancellation, this::performAll);
        } else if (command instanceof Command.DefineModule module) {
            return define(module);
        } else {
            editing.perform(command);
        }
        return true;
    }

    /** Runs a command that is a condition of a running search. */
    private boolean solve(Command command) {
        if (command instanceof Command.Load load) {
            return loadAsCondition(load);
        } else if (command instanceof Command.Kill kill && editing.isUnknown(kill.what())) {
            // Killing an unknown relation is no error, since programs often clear their records before making any.
            return true;
        }
        return perform(command);
    }

    private boolean loadAsCondition(Command.Load load) {
        devices.files().flush(load.place());
        if (storage.lacks(load)) {
            console.printLine(OpenFiles.NOT_FOUND);
            return false;
        } else if (!perform(load)) {
            throw new KernelError(
                    KernelError.Code.FILE,
                    load.place(),
                    "I cannot load " + Excerpt.of(load.name()) + " properly, because of the mistakes above.");
        }
        return true;
    }

    private void search(Command.Ask ask) {
        if (depth == MAX_DEPTH) {
            throw new DiagnosticException(
                    ask.place(),
                    "This question is asked inside " + MAX_DEPTH + " others, so it seems to go round and round.");
        }
        depth++;
        try {
            new SimpleSearch(database, devices, settings, ask, depth > 1).run(cancellation);
        } finally {
            if (--depth == 0) {
                devices.files().flush(ask.place());
            }
        }
    }

    private boolean define(Command.DefineModule module) {
        database.createModule(
                module.name().text(),
                texts(module.exports()),
                texts(module.imports()),
                module.name().place());
        try {
            return performAll(module.clauses().stream()
                    .map(clause -> new Command.Add(clause, null))
                    .toList());
        } finally {
            database.modules.enter(database.modules.workspace);
        }
    }

    private static List<String> texts(List<Item.Word> words) {
        return words.stream().map(Item.Word::text).toList();
    }

    private void list(Item.Word what) {
        Stream<String> lines = what.is(Declarations.DICT)
                ? database.declarations.dictionary().stream()
                        .map(relation -> Notation.SENTENCE.spelling(relation.name.name()) + " dict")
                : listed(what).stream()
                        .flatMap(relation -> relation.entries().stream())
                        .map(entry -> entry.sentence().listed());
        lines.forEach(line -> {
            cancellation.check();
            console.printLine(line);
        });
    }

    /** A program of clauses need not have a dictionary, and is then listed whole. */
    private List<Relation> listed(Item.Word what) {
        if (!what.is("all")) {
            return List.of(editing.existing(what));
        }
        List<Relation> dictionary = database.declarations.dictionary();
        return dictionary.isEmpty() ? database.relationsOf(database.modules.current()) : dictionary;
    }
}
