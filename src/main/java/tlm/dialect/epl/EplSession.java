package tlm.dialect.epl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dos.Resources;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.Supplement;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;
import tlm.vm.debug.Disassembler;

/** A set of rules, and the formulas put to it. */
final class EplSession implements Session {
    /** A text's sentences, divided into rules and formulas. Formulas after the word "stop" are left out. */
    private record Text(List<Node> rules, List<Node> formulas, boolean stops) {}

    private final Console console;
    private final Settings settings;

    /** Null until a text brings its own rules, or the built-in ones are first needed. */
    private @Nullable RuleSet adopted;

    private boolean hasEnded;

    EplSession(Console console, Settings settings) {
        this.console = console;
        this.settings = settings;
        console.correctWith(() -> new EplCorrector(EplSession::diagnose));
    }

    /** Checks a text that a corrector proposes. */
    private static List<Diagnostic> diagnose(Source source) {
        Diagnostics diagnostics = new Diagnostics();
        read(source, source.isQuestion(), diagnostics, new Cancellation());
        return diagnostics.all();
    }

    @Override
    public boolean load(Source program, Cancellation cancellation) {
        Text text = adopt(program, cancellation);
        return text != null && analyse(text, cancellation);
    }

    /** Loads a text for marking. The supplied facts replace its formulas, and any supplied rules are added after its own. */
    @Override
    public boolean loadWith(Source program, Supplement supplement, Cancellation cancellation) {
        Text own = adopt(program, cancellation);
        if (own == null || !addRules(supplement.rulesApartFrom(name -> false), cancellation)) {
            return false;
        }
        return supplement.hasFacts() ? ask(supplement.facts(), cancellation) : analyse(own, cancellation);
    }

    private boolean addRules(Source source, Cancellation cancellation) {
        Diagnostics diagnostics = new Diagnostics();
        addTo(ruleSet(), read(source, false, diagnostics, cancellation).rules(), diagnostics);
        diagnostics.report(console::report, source);
        return diagnostics.errorCount() == 0;
    }

    @Override
    public boolean check(Source program, Cancellation cancellation) {
        return adopt(program, cancellation) != null;
    }

    /** Adopts the text's rules, or the built-in ones if it has none. Reports any error, and then returns null. */
    private @Nullable Text adopt(Source program, Cancellation cancellation) {
        Diagnostics diagnostics = new Diagnostics();
        Text text = read(program, false, diagnostics, cancellation);
        RuleSet own = text.rules().isEmpty() ? null : compile(text.rules(), diagnostics);
        if (own != null && diagnostics.errorCount() == 0) {
            warnOfGaps(own, text.rules().get(0).place(), diagnostics);
        }
        diagnostics.report(console::report, program);
        if (diagnostics.errorCount() > 0) {
            return null;
        }
        adopted = own;
        return text;
    }

    private void warnOfGaps(RuleSet rules, Place place, Diagnostics diagnostics) {
        if (!rules.reports()) {
            diagnostics.add(Diagnostic.warning(
                            place,
                            "these rules replace the built-in ones, and none concludes M /= true, so no model can be printed")
                    .withNote("to change the logic, start from the sample rules.epl"));
        }
        if (settings.has(Feature.DELAY) && !rules.isReflective()) {
            diagnostics.add(
                    Diagnostic.warning(place, "these rules replace the built-in ones, so branching is not delayed"));
        }
    }

    private static Text read(Source source, boolean isTyped, Diagnostics diagnostics, Cancellation cancellation) {
        List<Node> rules = new ArrayList<>();
        List<Node> formulas = new ArrayList<>();
        boolean stops = false;
        for (Node sentence : Parser.parse(source, isTyped, diagnostics, cancellation)) {
            Node variable = sentence.find(Node.Variable.class::isInstance).orElse(null);
            stops |= sentence.is("stop");
            if (variable == null) {
                sentence.find(node -> node.is(Sign.RULE))
                        .ifPresent(
                                node -> diagnostics.error(node.place(), "rule (...) belongs in the premise of a rule"));
                if (!stops) {
                    formulas.add(sentence);
                }
            } else if (!sentence.is(Sign.ARGUMENT)
                    || (isTyped && !sentence.operands().get(1).is(Sign.MODELS))) {
                diagnostics.error(
                        variable.place(),
                        "a capital makes a variable, which only a rule may have: a primitive begins with a small letter");
            } else if (isTyped) {
                diagnostics.error(
                        sentence.place(),
                        "a rule belongs in a file, with all the others: start from the sample rules.epl");
            } else {
                rules.add(sentence);
            }
        }
        return new Text(rules, formulas, stops);
    }

    private RuleSet compile(List<Node> rules, Diagnostics diagnostics) {
        return addTo(new RuleSet(settings), rules, diagnostics);
    }

    private static RuleSet addTo(RuleSet compiled, List<Node> rules, Diagnostics diagnostics) {
        for (Node rule : rules) {
            try {
                compiled.add(rule);
            } catch (DiagnosticException error) {
                diagnostics.add(error.diagnostic());
            }
        }
        return compiled;
    }

    private RuleSet ruleSet() {
        if (adopted == null) {
            String name = settings.has(Feature.DELAY) ? "delay.epl" : "rules.epl";
            Source source =
                    Source.builtIn(name, Resources.text(EplSession.class, name).orElseThrow());
            Diagnostics none = new Diagnostics();
            adopted = compile(read(source, false, none, new Cancellation()).rules(), none);
        }
        return adopted;
    }

    @Override
    public boolean ask(Source question, Cancellation cancellation) {
        Diagnostics diagnostics = new Diagnostics();
        Text text = read(question, true, diagnostics, cancellation);
        diagnostics.report(console::report, question);
        hasEnded = diagnostics.errorCount() == 0 && text.stops();
        return diagnostics.errorCount() == 0 && analyse(text, cancellation);
    }

    private boolean analyse(Text text, Cancellation cancellation) {
        boolean sound = true;
        for (Node formula : text.formulas()) {
            try {
                new EplSearch(ruleSet(), formula, settings, console).run(cancellation);
            } catch (DiagnosticException error) {
                console.report(error.diagnostic());
                sound = false;
            }
        }
        return sound;
    }

    @Override
    public String prompt(String begun) {
        return begun.isEmpty() ? "> " : "  ";
    }

    @Override
    public boolean isComplete(String question) {
        Lexer lexer = new Lexer(question);
        return lexer.next(Lexing.afterSentences(lexer::sentenceEnd)).kind() == Lexer.Kind.END;
    }

    @Override
    public void disassemble() {
        new Disassembler(term -> FormulaPrinter.print(term, Integer.MAX_VALUE), console::printLine)
                .list(ruleSet().program);
    }

    @Override
    public boolean hasEnded() {
        return hasEnded;
    }
}
