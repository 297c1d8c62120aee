package tlm.dialect.logos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.compile.CallGraph;
import tlm.dialect.logos.compile.Database;
import tlm.dialect.logos.compile.Use;
import tlm.dialect.logos.syntax.Builtin;
import tlm.dialect.logos.syntax.CommandWord;
import tlm.dialect.logos.syntax.Lexer;
import tlm.dialect.logos.syntax.Sentence;
import tlm.dialect.logos.syntax.TermPrinter;
import tlm.dialect.logos.syntax.Token;
import tlm.dos.Folder;
import tlm.session.Console;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.SilentConsole;
import tlm.session.Supplement;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.term.Symbols;
import tlm.vm.Cancellation;
import tlm.vm.debug.Disassembler;

/** A database of predicates, and the sentences given to it. */
final class LogosSession implements Session {
    private final Console console;
    private final Settings settings;
    private Commands commands;

    /** The program's folder. Null until a program is loaded. */
    private @Nullable Folder folder;

    LogosSession(Console console, Settings settings) {
        this.console = console;
        this.settings = settings;
        commands = new Commands(console, settings, null);
        console.correctWith(
                () -> new LogosCorrector(name -> !commands.database.named(name).isEmpty(), this::diagnose));
    }

    /** Checks a text that a corrector proposes. A question is only read. */
    private List<Diagnostic> diagnose(Source source) {
        return SilentConsole.diagnose(silent -> new LogosSession(silent, settings), trial -> {
            if (source.isQuestion()) {
                Script.read(source, true, new Symbols(), trial.console, new Cancellation());
            } else {
                trial.check(source, new Cancellation());
            }
        });
    }

    @Override
    public boolean load(Source program, Cancellation cancellation) {
        boolean sound = replace(program, new Commands(console, settings, null), true, cancellation);
        warnOfUndefined(program, sound);
        return sound;
    }

    /** Gives the warnings of {@link #check} that the program's own questions have not given. */
    private void warnOfUndefined(Source program, boolean isLoaded) {
        if (!isLoaded || commands.hasExited()) {
            return;
        }
        Diagnostics diagnostics = new Diagnostics();
        addUndefined(callGraph(List.of()), diagnostics);
        diagnostics.report(console::report, program);
    }

    @Override
    public boolean loadWith(Source program, Supplement supplement, Cancellation cancellation) {
        Commands fresh = new Commands(console, settings, null);
        Database database = fresh.database;
        Script own = Script.read(program, false, database.symbols, console, cancellation);
        Script facts =
                own == null ? null : Script.read(supplement.facts(), false, database.symbols, console, cancellation);
        if (own == null || facts == null) {
            return false;
        }
        fresh.supplied = new SuppliedFacts(facts.sentences);
        List<Sentence> others = facts.sentences.stream()
                .filter(each -> !SuppliedFacts.isFact(each))
                .toList();
        if (!replace(own.after(others), fresh, true, cancellation)) {
            return false;
        }
        fresh.supplied = SuppliedFacts.NONE;
        fresh.stay();
        Source rules = supplement.rulesApartFrom(name -> !database.named(name).isEmpty());
        Script added = Script.read(rules, false, database.symbols, console, cancellation);
        return added != null && fresh.load(added, true, cancellation);
    }

    @Override
    public boolean loadAsTyped(Source program, Cancellation cancellation) {
        boolean sound = replace(program, new Commands(console, settings, null), false, cancellation);
        commands.stay();
        warnOfUndefined(program, sound);
        return sound;
    }

    private boolean replace(Source program, Commands fresh, boolean ages, Cancellation cancellation) {
        Script script = Script.read(program, false, fresh.database.symbols, console, cancellation);
        return script != null && replace(script, fresh, ages, cancellation);
    }

    private boolean replace(Script script, Commands fresh, boolean ages, Cancellation cancellation) {
        commands = fresh;
        folder = script.source.folder();
        return commands.load(script, ages, cancellation);
    }

    @Override
    public boolean check(Source program, Cancellation cancellation) {
        List<Sentence.Question> questions = new ArrayList<>();
        if (!replace(program, new Commands(console, settings, questions), true, cancellation)) {
            return false;
        }
        CallGraph callGraph = callGraph(questions);
        Diagnostics diagnostics = new Diagnostics();
        callGraph.forbiddenNegations().forEach(diagnostics::add);
        addUndefined(callGraph, diagnostics);
        diagnostics.report(console::report, program);
        return diagnostics.errorCount() == 0;
    }

    private CallGraph callGraph(List<Sentence.Question> questions) {
        List<Use> uses = new ArrayList<>();
        commands.database.defined().forEach(definition -> uses.addAll(definition.uses));
        questions.forEach(question -> uses.addAll(Use.in(question.formula())));
        return new CallGraph(commands.database, uses);
    }

    private void addUndefined(CallGraph callGraph, Diagnostics diagnostics) {
        Database database = commands.database;
        callGraph.firstUses().forEach((definition, place) -> {
            // If the program asserts, any predicate may get its rules later.
            if (!definition.isDefined()
                    && !callGraph.includes(Builtin.ASSERT)
                    && database.warnedOfUndefined.add(place)) {
                diagnostics.add(database.undefined(definition.name, definition.arity, place));
            }
        });
    }

    @Override
    public boolean ask(Source question, Cancellation cancellation) {
        commands.stay();
        Script script = Script.read(question, true, commands.database.symbols, console, cancellation);
        return script != null && commands.run(script, folder == null ? question.folder() : folder, true, cancellation);
    }

    /** Appends the changes to the program's text, in the order in which they were made at the prompt. */
    @Override
    public Optional<Source> amend(Source program, Cancellation cancellation) {
        return program.followedBy(commands.database.changes);
    }

    @Override
    public String prompt(String begun) {
        return begun.isEmpty() ? "<<< " : "  < ";
    }

    @Override
    public boolean isComplete(String question) {
        Lexer lexer = new Lexer(question);
        return lexer.next(Lexing.afterSentences(lexer::sentenceEnd)).kind() == Token.Kind.END
                || question.strip().equals(CommandWord.STOP.spelling());
    }

    @Override
    public void disassemble() {
        commands.database.prepare();
        TermPrinter printer = new TermPrinter(variable -> "_", TermPrinter.Quoting.FOR_READING, () -> {});
        new Disassembler(printer::print, console::printLine).list(commands.database.program);
    }

    @Override
    public boolean hasEnded() {
        return commands.hasExited();
    }
}
