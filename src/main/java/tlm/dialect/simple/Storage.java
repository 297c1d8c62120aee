package tlm.dialect.simple;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.builtins.LibraryModules;
import tlm.dialect.simple.builtins.OpenFiles;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.FileParser;
import tlm.dialect.simple.syntax.Sentence;
import tlm.dos.ClauseFiles;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.dos.StoredFile;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Loading;
import tlm.source.Source;
import tlm.source.Spreadsheet;
import tlm.vm.Cancellation;

/** Loads programs, and saves them as sentences. It reaches only files in the program's own folder. */
final class Storage {
    private final Database database;
    private final LibraryModules modules;
    private final boolean isHistoric;
    private final Folder folder;
    private final @Nullable Encoding encoding;
    private final SuppliedFacts supplied;
    private final Loading loading = new Loading();

    Storage(Database database, LibraryModules modules, Folder folder, Settings settings, SuppliedFacts supplied) {
        this.modules = modules;
        isHistoric = settings.has(Feature.HISTORIC);
        this.supplied = supplied;
        this.database = database;
        this.folder = folder;
        encoding = settings.encoding();
    }

    private static boolean isOfSentences(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(SimpleDialect.EXTENSION);
    }

    static String withExtension(String name) {
        return isOfSentences(name) ? name : name + SimpleDialect.EXTENSION;
    }

    /** A sentence brings its own {@code dict} fact with it when it is loaded, so those are left out. */
    void save(Command.Save save) {
        String name = withExtension(save.name());
        String text = database.relationsOf(database.modules.current()).stream()
                .flatMap(relation -> relation.entries().stream())
                .filter(entry -> !entry.isImplicit())
                .map(entry -> entry.sentence().stored() + "\n")
                .collect(Collectors.joining());
        try {
            new TextFile(text, TextFormat.PLAIN).write(folder.findOrPlace(name));
        } catch (IOException e) {
            throw OpenFiles.error("save", name, e, save.place());
        }
    }

    /**
     * Chooses the file for a name. {@code Load} prefers a file of sentences, and {@code LOAD} one of clauses. If
     * neither exists, it returns the preferred one.
     */
    private String fileFor(Command.Load load) {
        if (Spreadsheet.isNameOfOne(load.name()) && !folder.has(withExtension(load.name()))) {
            return load.name();
        }
        String sentences = withExtension(load.name());
        String clauses = ClauseFiles.withExtension(load.name());
        if (load.notation() == Notation.CLAUSE) {
            return !folder.has(clauses) && folder.has(sentences) ? sentences : clauses;
        }
        return !folder.has(sentences) && ClauseFiles.hasExtension(clauses) && folder.has(clauses) ? clauses : sentences;
    }

    /**
     * True for a file of the original SIMPLE that is not in the folder. Loading it can do nothing, since all that it
     * defined is built in.
     */
    private boolean isBuiltIn(Command.Load load) {
        return FileParser.isFrontEnd(load.name()) && (folder.isSealed() || !folder.has(fileFor(load)));
    }

    /**
     * True if the name means a built-in module. A file of that name is preferred, and the kernel's {@code LOAD} never
     * means a module.
     */
    private boolean isModule(Command.Load load) {
        return load.notation() == Notation.SENTENCE
                && LibraryModules.NAMES.contains(load.name().toLowerCase(Locale.ROOT))
                && !folder.has(fileFor(load));
    }

    /** True if it is a {@code LOAD} of a file that does not exist, which fails and is no error. */
    boolean lacks(Command.Load load) {
        try {
            return load.notation() == Notation.CLAUSE && !isBuiltIn(load) && !folder.hasInside(fileFor(load));
        } catch (IOException e) {
            // Loading it will say what is wrong with the name.
            return false;
        }
    }

    /** Hands the file's commands on only if all of them can be read. Returns false if there was an error. */
    boolean load(Command.Load load, Console console, Cancellation cancellation, Predicate<List<Command>> runner) {
        if (isBuiltIn(load)) {
            return true;
        } else if (isModule(load)) {
            refuseIfHistoric(load, "The module " + load.name());
            modules.load(load.name().toLowerCase(Locale.ROOT));
            return true;
        }
        String name = fileFor(load);
        try {
            if (Spreadsheet.isNameOfOne(name)) {
                return loadTable(load, console, cancellation, runner);
            }
            StoredFile stored = folder.find(name);
            TextFile file = isOfSentences(name) ? stored.text(encoding) : stored.textFromCpm(encoding);
            return loading.of(stored.path(), () -> {
                List<Command> commands =
                        FileParser.parseAndReport(Source.part(name, file.text(), folder), console, cancellation);
                if (commands == null) {
                    return false;
                }
                List<Command> kept = supplied.withoutReplaced(commands);
                return runner.test(load.notation() == Notation.CLAUSE ? kept : withoutKnown(kept));
            });
        } catch (IOException e) {
            throw OpenFiles.error("load", name, e, load.place());
        }
    }

    private void refuseIfHistoric(Command.Load load, String addition) {
        if (isHistoric) {
            throw new DiagnosticException(Diagnostic.notHistoric(load.place(), addition));
        }
    }

    private boolean loadTable(
            Command.Load load, Console console, Cancellation cancellation, Predicate<List<Command>> runner)
            throws IOException {
        refuseIfHistoric(load, "A spreadsheet as facts");
        Spreadsheet.refuseWorkbook(load.name());
        String relation = TableFacts.relationOf(load.name());
        if (supplied.replaces(relation)) {
            return true;
        }
        Source source =
                Source.part(load.name(), folder.find(load.name()).text(encoding).text(), folder);
        Diagnostics diagnostics = new Diagnostics();
        List<Command> facts = TableFacts.read(relation, new Spreadsheet(source, diagnostics, cancellation));
        diagnostics.report(console::report, source);
        return diagnostics.errorCount() == 0 && runner.test(withoutKnown(facts));
    }

    /**
     * Drops the sentences that are already present, so that loading a file twice does not double the answers. After a
     * Delete, the file's order is restored. A file that changes sentences with commands is run unchanged, and a module
     * replaces one of the same name.
     */
    private List<Command> withoutKnown(List<Command> commands) {
        Map<Relation, List<Sentence>> filed = new HashMap<>();
        for (Command command : commands) {
            if (command instanceof Command.Plain plain) {
                filed.computeIfAbsent(relationOf(plain), unused -> new ArrayList<>())
                        .add(plain.sentence());
            } else if (command instanceof Command.DefineModule module) {
                Optional.ofNullable(database.modules.named(module.name().text()))
                        .ifPresent(database::killModule);
            } else if (Editing.isQuiet(command)) {
                return commands;
            }
        }
        filed.entrySet().removeIf(each -> each.getKey().isEmpty() || !makeRoom(each.getKey(), each.getValue()));
        return commands.stream()
                .filter(command -> !(command instanceof Command.Plain plain && filed.containsKey(relationOf(plain))))
                .toList();
    }

    private Relation relationOf(Command.Plain plain) {
        return database.relation(plain.sentence().conclusion.relation());
    }

    /**
     * Removes those of a relation's sentences that the file also has. Returns true if the relation already has all of
     * the file's, and is left alone.
     */
    private boolean makeRoom(Relation relation, List<Sentence> filed) {
        database.requireChangeable(relation, filed.get(0).place());
        Map<String, Integer> coming = new HashMap<>();
        filed.forEach(sentence -> coming.merge(database.meaning(sentence), 1, Integer::sum));
        List<Entry> shared = relation.entries().stream()
                .filter(entry -> coming.merge(entry.meaning(), -1, Integer::sum) >= 0)
                .toList();
        if (shared.size() < filed.size()) {
            shared.forEach(database::remove);
        }
        return shared.size() == filed.size();
    }
}
