package tlm.dialect.simple;

import java.util.List;
import java.util.Optional;
import tlm.dialect.simple.builtins.AnswerFormatter;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Journal;
import tlm.dialect.simple.correct.SimpleCorrector;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.FileParser;
import tlm.dialect.simple.syntax.Reader;
import tlm.dos.ClauseFiles;
import tlm.dos.Folder;
import tlm.session.Console;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.Supplement;
import tlm.source.Diagnostics;
import tlm.source.Source;
import tlm.vm.Cancellation;
import tlm.vm.debug.Disassembler;

/** A database of sentences, and the commands given to it. */
final class SimpleSession implements Session {
    private final Console console;
    private final Settings settings;
    private Commands commands;

    /** True if the workspace holds just the sentences that stand in the text, so that they can be changed where they stand. */
    private boolean mirrorsText = true;

    SimpleSession(Console console, Settings settings) {
        this.console = console;
        this.settings = settings;
        commands = new Commands(console, settings, Folder.current(), SuppliedFacts.NONE);
        console.correctWith(() -> new SimpleCorrector(() -> commands.database.vocabulary()));
    }

    @Override
    public boolean load(Source program, Cancellation cancellation) {
        List<Command> entries = FileParser.parseAndReport(program, console, cancellation);
        boolean isSound = entries != null && replace(program, entries, cancellation);
        if (isSound && entries != null && !commands.hasQuit()) {
            // The program's own questions have run, and have already reported any relation that they miss.
            new ProgramCheck(commands.database, List.of()).warnings().report(console::report, program);
        }
        return isSound;
    }

    @Override
    public boolean loadWith(Source program, Supplement supplement, Cancellation cancellation) {
        List<Command> own = FileParser.parseAndReport(program, console, cancellation);
        List<Command> facts = own == null ? null : FileParser.parseAndReport(supplement.facts(), console, cancellation);
        if (own == null || facts == null) {
            return false;
        }
        SuppliedFacts supplied = new SuppliedFacts(facts);
        commands = new Commands(console, settings, program.folder(), supplied);
        if (!run(supplied.merged(own), cancellation)) {
            return false;
        }
        Source rules = supplement.rulesApartFrom(definedNames()::contains);
        List<Command> added = FileParser.parseAndReport(rules, console, cancellation);
        return added != null && run(added, cancellation);
    }

    private List<String> definedNames() {
        return commands.database.defined().stream()
                .map(relation -> relation.name.name())
                .toList();
    }

    private boolean replace(Source program, List<Command> entries, Cancellation cancellation) {
        commands = new Commands(console, settings, program.folder(), SuppliedFacts.NONE);
        return run(entries, cancellation);
    }

    private boolean run(List<Command> entries, Cancellation cancellation) {
        Journal journal = commands.database.journal;
        mirrorsText = true;
        boolean isSound = true;
        for (int i = 0; i < entries.size() && !commands.hasQuit(); i++) {
            Command entry = entries.get(i);
            // Loading makes no change that needs writing back, except for what is typed to an Accept at the very end.
            boolean isTyped = i == entries.size() - 1 && entry.asksForLists();
            journal.setRecording(isTyped);
            long before = journal.count();
            try {
                isSound &= commands.run(entry, null, cancellation) != Commands.Outcome.ERROR;
            } finally {
                journal.setRecording(true);
            }
            mirrorsText &= !isTyped && (entry instanceof Command.Plain) == (journal.count() > before);
        }
        return isSound;
    }

    /**
     * Checks a program without running it. If it loads other files, undefined relations are not reported, since those
     * files may define them.
     */
    @Override
    public boolean check(Source program, Cancellation cancellation) {
        List<Command> entries = FileParser.parseAndReport(program, console, cancellation);
        if (entries == null) {
            return false;
        } else if (entries.stream().anyMatch(SimpleSession::bringsSentences)) {
            return replace(
                    program,
                    entries.stream()
                            .filter(entry -> entry instanceof Command.Plain || entry instanceof Command.DefineModule)
                            .toList(),
                    cancellation);
        }
        boolean isSound =
                replace(program, entries.stream().filter(Editing::isQuiet).toList(), cancellation);
        new ProgramCheck(commands.database, entries).warnings().report(console::report, program);
        return isSound;
    }

    private static boolean bringsSentences(Command command) {
        return (command instanceof Command.Load load && !FileParser.isFrontEnd(load.name()))
                || command instanceof Command.Edit
                || command.asksForLists();
    }

    @Override
    public boolean ask(Source question, Cancellation cancellation) {
        return new Prompt(commands, question, cancellation).run();
    }

    @Override
    public Optional<Source> amend(Source program, Cancellation cancellation) {
        Database database = commands.database;
        List<Journal.Change> changes =
                database.journal.take(ClauseFiles.hasExtension(program.name()) ? Notation.CLAUSE : Notation.SENTENCE);
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        List<Command> entries = FileParser.parse(program, new Diagnostics(), cancellation);
        String text = mirrorsText
                ? Amendment.inPlace(program.text(), entries, changes)
                : Amendment.appended(program.text(), entries, changes);
        Source amended = new Source(program.name(), text, program.folder());
        if (mirrorsText
                && database.modules.all().isEmpty()
                && database.library.isEmpty()
                && commands.devices.files().isEmpty()
                && !commands.hasQuit()) {
            // The text is loaded again only to renew the places, so that messages point into the new text.
            replace(
                    amended,
                    FileParser.parse(amended, new Diagnostics(), cancellation).stream()
                            .filter(Command.Plain.class::isInstance)
                            .toList(),
                    cancellation);
        }
        return Optional.of(amended);
    }

    @Override
    public String prompt(String begun) {
        int open = Prompt.notationOf(begun).openBrackets(begun);
        return (open == 0 ? commands.database.modules.current().name.name() : String.valueOf(open)) + ".";
    }

    @Override
    public boolean isComplete(String question) {
        return Prompt.notationOf(question) == Notation.CLAUSE
                ? Notation.CLAUSE.openBrackets(question) == 0
                : Reader.isComplete(question);
    }

    @Override
    public void disassemble() {
        new Disassembler(term -> AnswerFormatter.constant(term, Notation.SENTENCE), console::printLine)
                .list(commands.database.program);
    }

    @Override
    public boolean hasEnded() {
        return commands.hasQuit();
    }
}
