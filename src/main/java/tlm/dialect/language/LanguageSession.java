package tlm.dialect.language;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.check.Declarations;
import tlm.dialect.language.check.Libraries;
import tlm.dialect.language.check.Names;
import tlm.dialect.language.check.RuleChecker;
import tlm.dialect.language.check.Scope;
import tlm.dialect.language.correct.LanguageCorrector;
import tlm.dialect.language.syntax.Test;
import tlm.dialect.language.syntax.TestParser;
import tlm.dialect.language.syntax.TokenKind;
import tlm.dialect.language.syntax.Tokens;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.Supplement;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;
import tlm.vm.debug.Disassembler;
import tlm.vm.ir.Goal;

/** A description and the questions put to it. */
final class LanguageSession implements Session {
    private record Question(Place place, Test.Basis tests, Scope scope) {}

    private final Console console;
    private final Settings settings;
    private final IoBuiltins io;
    private String description = "";
    private Loaded loaded;

    LanguageSession(Console console, Settings settings) {
        this.console = console;
        this.settings = settings;
        io = new IoBuiltins(console, settings);
        loaded = new Loaded(
                new Declarations(new Libraries(List.of(), settings.has(Feature.HISTORIC), new Diagnostics())), io);
        console.correctWith(
                () -> new LanguageCorrector(() -> description, this::diagnose, !settings.has(Feature.HISTORIC)));
    }

    @Override
    public boolean load(Source program, Cancellation cancellation) {
        return replace(program, null, cancellation);
    }

    @Override
    public boolean loadWith(Source program, Supplement supplement, Cancellation cancellation) {
        return replace(program, supplement, cancellation);
    }

    private boolean replace(Source program, @Nullable Supplement supplement, Cancellation cancellation) {
        console.status("Parsing...");
        description = program.text();
        Diagnostics diagnostics = new Diagnostics();
        Loaded fresh = Loader.load(program, supplement, settings, io, diagnostics, cancellation);
        if (fresh == null && program.name().toLowerCase(Locale.ROOT).endsWith(".pl")) {
            console.report(prolog(program));
        } else {
            diagnostics.report(console::report, program);
        }
        if (fresh != null) {
            loaded = fresh;
        }
        return fresh != null;
    }

    /** A Prolog program has an error in every line, and this says more than all of those. */
    private static Diagnostic prolog(Source program) {
        return Diagnostic.error(new Place(program, 0), "this file is Prolog, which is not one of the languages here")
                .withNote(
                        "<Language> is close to it: see \"Coming from Prolog\" in the help (prolog.md). A file in <Language> ends in .tlm.");
    }

    @Override
    public boolean ask(Source question, Cancellation cancellation) {
        Diagnostics diagnostics = new Diagnostics();
        Tokens tokens = new Tokens(question, diagnostics, cancellation);
        try {
            checked(tokens, diagnostics).ifPresent(sound -> answer(sound, cancellation));
        } catch (DiagnosticException error) {
            tokens.report(error.diagnostic());
        }
        diagnostics.report(console::report, question);
        return diagnostics.errorCount() == 0;
    }

    /** Returns empty if the question has an error. */
    private Optional<Question> checked(Tokens tokens, Diagnostics diagnostics) {
        Place place = tokens.place();
        Test.Basis tests = new TestParser(tokens).question();
        if (tokens.itemHasError()) {
            return Optional.empty();
        }
        Scope scope = RuleChecker.checkQuestion(tests, new Names(loaded.declarations, diagnostics), diagnostics);
        return diagnostics.errorCount() == 0 ? Optional.of(new Question(place, tests, scope)) : Optional.empty();
    }

    private void answer(Question question, Cancellation cancellation) {
        Goal goal = new Lowering(loaded, question.scope(), question.place(), Map.of()).question(question.tests());
        loaded.instances.compile();
        QuestionWarnings.ofCapitals(question.tests(), description, console);
        boolean isAnswered = new LanguageSearch(
                        loaded.program, goal, question.scope().reporters(), question.place(), io, settings, console)
                .run(cancellation);
        if (!isAnswered && question.scope().entries().isEmpty()) {
            QuestionWarnings.afterNo(question.tests(), console);
        }
    }

    /** Checks a text that a corrector proposes. */
    private List<Diagnostic> diagnose(Source source) {
        Diagnostics diagnostics = new Diagnostics();
        try {
            if (source.isQuestion()) {
                checked(new Tokens(source, diagnostics, new Cancellation()), diagnostics);
            } else {
                Loader.check(source, settings, io, diagnostics);
            }
        } catch (DiagnosticException error) {
            diagnostics.add(error.diagnostic());
        }
        return diagnostics.all();
    }

    @Override
    public String prompt(String begun) {
        return begun.isEmpty() ? "<question>: " : "        ... ";
    }

    @Override
    public boolean check(Source program, Cancellation cancellation) {
        return load(program, cancellation);
    }

    @Override
    public boolean isComplete(String question) {
        Tokens tokens = new Tokens(Source.typed("", question), new Diagnostics(), new Cancellation());
        try {
            new TestParser(tokens).question();
            return true;
        } catch (DiagnosticException error) {
            boolean ranOut = tokens.check(TokenKind.END)
                    || tokens.check(TokenKind.UNCLOSED_COMMENT)
                    || tokens.check(TokenKind.UNCLOSED_QUOTE);
            return tokens.itemHasError() || !ranOut;
        }
    }

    @Override
    public void disassemble() {
        new Disassembler(Notation::constant, console::printLine).list(loaded.program);
    }
}
