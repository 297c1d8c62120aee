package tlm.dialect.cgol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.notation.Scanner;
import tlm.dialect.cgol.notation.Token;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.session.Console;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.SilentConsole;
import tlm.session.Supplement;
import tlm.source.Diagnostic;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.Cancellation;
import tlm.vm.Stopped;
import tlm.vm.debug.Disassembler;

/** A running LISP, and the expressions typed to it. */
final class CgolSession implements Session {
    private final Console console;
    private final Settings settings;

    /** The typed expressions that have defined something since the text was last amended. */
    private final List<String> definitions = new ArrayList<>();

    private @Nullable TopLevel top;

    /** The latest program, and the cancellation of the latest load or question. */
    private Source loaded = Source.typed("", "");

    private Cancellation job = new Cancellation();

    CgolSession(Console console, Settings settings) {
        this.console = console;
        this.settings = settings;
        console.correctWith(() -> new CgolCorrector(this::isCgol, this::diagnose));
    }

    /**
     * Reads a text that a corrector proposes, in a separate LISP. A question is read after the program, which may
     * define its syntax. Reading can run a program's code, so it is cancelled with the job that reported the fault.
     */
    private List<Diagnostic> diagnose(Source source) {
        try {
            return SilentConsole.diagnose(silent -> new CgolSession(silent, settings), trial -> {
                trial.check(source.isQuestion() ? loaded : source, job);
                if (source.isQuestion()) {
                    requireNonNull(trial.top).each(source, false, item -> {});
                }
            });
        } catch (Stopped stopped) {
            return List.of(Diagnostic.error(new Place(source, 0), "stopped"));
        }
    }

    @Override
    public boolean load(Source program, Cancellation cancellation) {
        return start(program, cancellation).load(program, item -> {});
    }

    /** There are no relations here, so the facts are expressions that are evaluated after the program. */
    @Override
    public boolean loadWith(Source program, Supplement supplement, Cancellation cancellation) {
        TopLevel fresh = start(program, cancellation);
        return fresh.load(program, item -> {})
                && (!supplement.hasFacts() || ask(supplement.facts(), cancellation))
                && fresh.load(supplement.rulesApartFrom(name -> fresh.lisp.symbol(name).function != null), item -> {});
    }

    @Override
    public boolean check(Source program, Cancellation cancellation) {
        TopLevel fresh = start(program, cancellation);
        fresh.parseOnly();
        return fresh.load(program, item -> {});
    }

    /**
     * Prints each expression in LISP, one a line, or in CGOL. A text to be printed in CGOL is read as LISP, unless its
     * name ends in {@code .cgol}.
     */
    boolean translate(Source program, boolean toCgol, Cancellation cancellation) {
        TopLevel fresh = start(program, cancellation);
        fresh.parseOnly();
        fresh.speak(fresh.isCgol()
                && (!toCgol || program.name().toLowerCase(Locale.ROOT).endsWith(CgolDialect.EXTENSION)));
        List<Term> forms = new ArrayList<>();
        // New syntax is made as it is read, so the forms that would make it again go before the expression.
        fresh.parser.syntax.log = form -> forms.addAll(fresh.isReading(program) ? List.of(form) : List.of());
        return fresh.load(program, item -> {
            forms.addAll(item.isSwitch() ? List.of() : List.of(item.form()));
            forms.stream()
                    .map(form -> toCgol ? fresh.printer.print(form) + " $" : fresh.lisp.exact(form))
                    .distinct()
                    .forEach(console::printLine);
            forms.clear();
        });
    }

    private TopLevel start(Source program, Cancellation cancellation) {
        TopLevel fresh = new TopLevel(console, settings);
        fresh.speak(!CgolDialect.isLisp(program.name()));
        fresh.lisp.streams.folder = program.folder();
        fresh.lisp.evaluator.setCancellation(cancellation);
        top = fresh;
        loaded = program.isQuestion() ? loaded : program;
        job = cancellation;
        return fresh;
    }

    @Override
    public boolean ask(Source question, Cancellation cancellation) {
        TopLevel level = top == null ? start(question, cancellation) : top;
        level.lisp.evaluator.setCancellation(cancellation);
        job = cancellation;
        int changes = level.parser.syntax.changes;
        boolean wasCgol = level.isCgol();
        AtomicBoolean defines = new AtomicBoolean();
        boolean sound = level.each(
                question,
                false,
                item -> level.lisp.inspect(item.place(), level.isCgol(), () -> {
                    Term value = level.evaluate(item);
                    level.lisp.symbol("*").value = value;
                    defines.compareAndSet(
                            false,
                            item.isSwitch() || (item.form() instanceof Cons && ReadingNeeds.includes(item.form())));
                    printValue(level.lisp, value);
                }));
        if (sound && (defines.get() || changes != level.parser.syntax.changes)) {
            definitions.add(question.text().strip() + (wasCgol && !isTerminated(question.text()) ? " $" : ""));
        }
        return sound;
    }

    /** The variable PRIN1 may name another function to print with. */
    private void printValue(Lisp lisp, Term value) {
        Term printer = lisp.symbol("PRIN1").value;
        if (printer == null || printer == Atom.NIL) {
            console.printAnswer(lisp.shown(value, LispPrinter.Style.PRIN1));
            return;
        }
        console.freshLine();
        lisp.call(printer, value);
        console.freshLine();
    }

    /**
     * Appends the typed definitions to the text, in the order in which they were typed. The values of variables are not
     * kept.
     */
    @Override
    public Optional<Source> amend(Source program, Cancellation cancellation) {
        boolean isOpen = !definitions.isEmpty()
                && !program.text().isBlank()
                && !CgolDialect.isLisp(program.name())
                && !isTerminated(program.text());
        if (isOpen) {
            definitions.add(0, "$");
        }
        return program.followedBy(definitions);
    }

    @Override
    public String prompt(String begun) {
        if (!begun.isEmpty()) {
            return "      ";
        }
        return isCgol() ? "cgol> " : "lisp> ";
    }

    private boolean isCgol() {
        return top == null || top.isCgol();
    }

    @Override
    public boolean isComplete(String question) {
        return isCgol() ? isTerminated(question) : isBalanced(question);
    }

    private boolean isTerminated(String text) {
        Scanner scanner = (top == null ? new TopLevel(console, settings) : top).parser.syntax.scanner;
        TextInput in = new TextInput(Source.typed("", text));
        boolean ended = true;
        for (Token token = scanner.next(in); token.kind() != Token.Kind.END; token = scanner.next(in)) {
            ended = token.ends();
        }
        return ended;
    }

    private static boolean isBalanced(String text) {
        String bare = text.replaceAll("(?s)/.|\\|[^|]*+\\||\"[^\"]*+\"|;[^\n]*+", "");
        return bare.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() <= 0;
    }

    @Override
    public void disassemble() {
        Disassembler disassembler = new Disassembler(LispPrinter::excerpt, console::printLine);
        Optional.ofNullable(top).ifPresent(level -> level.lisp.definitions().forEach(disassembler::list));
    }
}
