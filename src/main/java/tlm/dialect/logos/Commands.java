package tlm.dialect.logos;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.compile.Database;
import tlm.dialect.logos.compile.Definition;
import tlm.dialect.logos.compile.QuestionTraits;
import tlm.dialect.logos.print.Arities;
import tlm.dialect.logos.print.Names;
import tlm.dialect.logos.search.LogosRuntime;
import tlm.dialect.logos.syntax.Builtin;
import tlm.dialect.logos.syntax.CommandWord;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.Sentence;
import tlm.dialect.logos.syntax.TermPrinter;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.dos.Resources;
import tlm.dos.StoredFile;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Loading;
import tlm.source.Source;
import tlm.vm.Cancellation;
import tlm.vm.MemoryExhausted;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;

/** Carries out sentences: defines rules, answers questions and obeys commands. */
final class Commands {
    private static final String DEMO = "demo";

    /** Maps Prolog's names for some commands to those of LOGOS. */
    private static final Map<String, String> LOOKS_LIKE =
            Map.of("halt", "exit", "quit", "exit", "listing", "show", "consult", "load");

    final Database database;

    /** The facts that replace those of each file, while a program that is being marked loads. */
    SuppliedFacts supplied = SuppliedFacts.NONE;

    private final Console console;
    private final Settings settings;
    private final Loading loading = new Loading();

    /**
     * Null in a normal run. While a program is only being checked, its questions gather here, and nothing is printed.
     */
    private final @Nullable List<Sentence.Question> unasked;

    private boolean echoes;
    private boolean isSilent;
    private boolean simplifies;
    private boolean hasExited;

    Commands(Console console, Settings settings, @Nullable List<Sentence.Question> unasked) {
        this.console = console;
        this.settings = settings;
        this.unasked = unasked;
        database = new Database(console, settings);
    }

    boolean hasExited() {
        return hasExited;
    }

    /** Cancels an {@code exit}, for a text after which the prompt goes on. */
    void stay() {
        hasExited = false;
    }

    /**
     * Runs a file, whose rules replace earlier ones for the same predicates. If {@code ages} is true, its own rules are
     * then marked as old, so that later rules replace them too. Returns false if there was an error.
     */
    boolean load(Script script, boolean ages, Cancellation cancellation) {
        int known = database.changes.size();
        database.makeOld();
        try {
            boolean sound = run(script, script.source.folder(), false, cancellation);
            supplied.defineMissing(database);
            return sound;
        } finally {
            echoes = false;
            database.changes.subList(known, database.changes.size()).clear();
            if (ages) {
                database.makeOld();
            }
        }
    }

    /** Carries out every sentence, even after an error in one. Returns false if there was an error. */
    boolean run(Script script, Folder folder, boolean isTyped, Cancellation cancellation) {
        boolean sound = true;
        for (int i = 0; i < script.sentences.size() && !hasExited; i++) {
            cancellation.check();
            Sentence sentence = script.sentences.get(i);
            script.passTo(sentence.end() - 1, echoes ? console : null);
            try {
                sound &= run(sentence, folder, isTyped, cancellation);
            } catch (DiagnosticException error) {
                console.report(error.diagnostic());
                sound = false;
            }
        }
        script.passTo(Math.max(0, script.source.text().length() - 1), echoes && !hasExited ? console : null);
        return sound;
    }

    private boolean run(Sentence sentence, Folder folder, boolean isTyped, Cancellation cancellation) {
        if (sentence instanceof Sentence.Rule rule) {
            if (isTyped || supplied.admits(rule, database)) {
                define(rule, isTyped);
            }
        } else if (sentence instanceof Sentence.Question question) {
            supplied.defineMissing(database);
            ask(question, cancellation);
        } else if (sentence instanceof Sentence.Command command && command.word() == CommandWord.LOAD) {
            return load(command, folder, cancellation);
        } else {
            obey((Sentence.Command) sentence, cancellation);
        }
        return true;
    }

    private void define(Sentence.Rule rule, boolean isTyped) {
        Definition definition = database.definition(rule.head());
        if (isTyped && database.isOld(definition)) {
            console.report(Diagnostic.warning(rule.place(), "this replaces the old rules of " + definition)
                    .withNote(
                            rule.condition() == Formula.Truth.TRUE
                                    ? "a full stop makes a fact; to ask, end with ? in its place"
                                    : ""));
        }
        String command = LOOKS_LIKE.getOrDefault(definition.name, definition.name);
        if (isTyped && !definition.isDefined() && rule.condition() == Formula.Truth.TRUE) {
            CommandWord.named(command)
                    .ifPresent(word -> console.report(Diagnostic.warning(
                            rule.place(),
                            "this is taken as a fact; the command is " + command + word.arguments + ".")));
        }
        database.define(rule);
        if (isTyped) {
            database.changes.add(rule.text());
        }
    }

    private void ask(Sentence.Question question, Cancellation cancellation) {
        boolean silently = isSilent;
        boolean simplified = simplifies;
        isSilent = false;
        simplifies = false;
        if (unasked != null) {
            unasked.add(question);
        } else {
            new LogosSearch(database, console, settings, question).run(silently, simplified, cancellation);
        }
    }

    private void obey(Sentence.Command command, Cancellation cancellation) {
        switch (command.word()) {
            case CLEAR -> change(command, database::clear);
            case NEW -> change(command, database::makeOld);
            case POSITIVEONLY -> change(command, () -> database.nextIsPositiveOnly = true);
            case SELECTION ->
                change(
                        command,
                        () -> database.selectsInParallel = command.name().equals("parallel"));
            case ECHOLINES -> echoes = !echoes && unasked == null;
            case EXIT -> hasExited = true;
            case SILENT -> isSilent = true;
            case SIMPLIFY -> simplifies = true;
            case HELP -> print(() -> Help.print(command, console));
            case SHOW -> print(() -> show(command, cancellation));
            case LOAD, STOP -> {}
        }
    }

    private void print(Runnable printing) {
        if (unasked == null) {
            printing.run();
        }
    }

    private void change(Sentence.Command command, Runnable change) {
        change.run();
        database.changes.add(command.text().replaceFirst("\\s*[.?]?\\s*$", "."));
    }

    private void show(Sentence.Command command, Cancellation cancellation) {
        if (command.name().isEmpty()) {
            showNames();
            return;
        }
        List<Definition> shown = database.named(command.name()).stream()
                .filter(each -> command.arity() == Formula.Is.UNSTATED || each.arity == command.arity())
                .toList();
        if (shown.isEmpty() && Builtin.named(command.name()).isPresent()) {
            Help.print(command, console);
        } else if (shown.isEmpty()) {
            console.report(database.undefined(command.name(), command.arity(), command.place()));
        }
        for (Definition definition : shown) {
            Machine machine = new Machine(List.of(), Goal.SUCCEED, cancellation, settings.runtime());
            LogosRuntime.supervise(
                    machine,
                    database.library,
                    new QuestionTraits(database, Formula.Truth.TRUE, new Arities(null), false));
            try {
                new Listing(database, definition, console, machine).print();
            } catch (MemoryExhausted exhausted) {
                throw new DiagnosticException(
                        Diagnostic.outOfMemory(command.place(), "the disjoint form of " + definition, exhausted));
            }
        }
    }

    private void showNames() {
        Map<String, Long> namesakes =
                database.defined().stream().collect(Collectors.groupingBy(each -> each.name, Collectors.counting()));
        TermPrinter printer = new TermPrinter(new Names(), TermPrinter.Quoting.FOR_PEOPLE, () -> {});
        for (Definition each : database.defined()) {
            console.printLine(
                    printer.name(each.name) + (namesakes.getOrDefault(each.name, 0L) > 1 ? "/" + each.arity : ""));
        }
    }

    /** Returns the file that a name after {@code load} stands for. */
    static String fileNamed(String name) {
        return new LogosDialect().ownsFile(name) ? name : name + LogosDialect.EXTENSION;
    }

    private boolean load(Sentence.Command command, Folder folder, Cancellation cancellation) {
        String name = fileNamed(command.name());
        try {
            boolean isDemo = name.equals(DEMO + LogosDialect.EXTENSION) && !folder.hasInside(name);
            StoredFile file = isDemo ? demo(name) : folder.find(name);
            return loading.of(file.path(), () -> {
                Source source = Source.part(name, file.text(settings.encoding()).text(), folder);
                Script script = Script.read(source, false, database.symbols, console, cancellation);
                // Loading the built-in demonstration is not a change to keep in the program.
                if (script != null && !isDemo) {
                    change(command, () -> {});
                }
                return script != null && load(script, true, cancellation);
            });
        } catch (IOException e) {
            throw new DiagnosticException(
                    command.place(), "cannot load " + Excerpt.of(name) + ": " + IoMessages.cause(e));
        }
    }

    private static StoredFile demo(String name) {
        return new StoredFile(
                name, () -> Resources.text(Commands.class, name).orElseThrow().getBytes(UTF_8), Encoding.UTF8);
    }
}
