package tlm.dialect.logos.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.print.AnswerFormatter;
import tlm.dialect.logos.print.Arities;
import tlm.dialect.logos.search.LogosRuntime;
import tlm.dialect.logos.syntax.CommandWord;
import tlm.dialect.logos.syntax.Lexer;
import tlm.dialect.logos.syntax.Parser;
import tlm.dialect.logos.syntax.TermPrinter;
import tlm.dialect.logos.syntax.Terms;
import tlm.session.Console;
import tlm.source.DiagnosticException;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Cancellation;
import tlm.vm.Stopped;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.program.Procedure;
import tlm.vm.trail.TrailedRef;

/** The built-in predicates for input and output, and what they know of the question that is being answered. */
public final class IoBuiltins {
    private static final String PROMPT = "? ";

    /** A variable of the question, or one that was typed for {@code read}. */
    public record Named(String name, Term value, boolean wasTyped) {}

    /** The running question. It is dropped when the search ends, or it would keep the machine's memory alive. */
    private record Asking(Machine machine, Cancellation cancellation, Arities arities, TrailedRef<List<Named>> named) {}

    private final Database database;
    private final Console console;
    private @Nullable Asking asking;

    // The line that is being written.
    private @Nullable AnswerFormatter line;
    private Term written = Atom.NIL;
    private boolean needsSpace;

    /** What was typed after the end of the last reply. */
    private String unread = "";

    IoBuiltins(Database database, Console console) {
        this.database = database;
        this.console = console;
    }

    public void begin(Machine machine, Cancellation cancellation, Arities arities, List<Named> named) {
        asking = new Asking(machine, cancellation, arities, TrailedRef.alwaysTrailed(named));
    }

    public void end() {
        asking = null;
        unread = "";
        forgetLine();
    }

    private Asking asking() {
        return requireNonNull(asking);
    }

    Arities arities() {
        return asking().arities();
    }

    public List<Named> named() {
        return asking().named().get();
    }

    public Term namedValues() {
        return Terms.list(named().stream().map(Named::value).toList());
    }

    public AnswerFormatter formatter(TermPrinter.Quoting quoting) {
        AnswerFormatter formatter = new AnswerFormatter(asking().machine(), arities(), quoting);
        // As in the manual, typing Y for read(X) gives X=Y.
        Stream.concat(named().stream().filter(Named::wasTyped), named().stream())
                .forEachOrdered(each -> formatter.names.offer(each.name(), each.value()));
        return formatter;
    }

    boolean write(Term terms) {
        for (Term term : Lists.parts(terms).items()) {
            if (term instanceof Atom atom && atom.name().equals("nl")) {
                endLine();
                console.print("\n");
            } else {
                AnswerFormatter formatter = line == null ? formatter(TermPrinter.Quoting.NEVER) : line;
                line = formatter;
                formatter.names.refresh();
                if (term instanceof Var || term.isCompound()) {
                    written = new Cons(term, written);
                }
                print(formatter.printer.print(term));
            }
        }
        return true;
    }

    private void print(String text) {
        console.print(needsSpace ? " " + text : text);
        needsSpace = !text.isEmpty() && !text.endsWith(" ");
    }

    /** Ends the line that is being written, with the constraints on its variables. */
    public void endLine() {
        if (line != null) {
            line.names.refresh();
            String where = AnswerFormatter.where(line.constraints(written, new Cons(written, namedValues())));
            console.print(needsSpace ? where : where.stripLeading());
        }
        forgetLine();
    }

    private void forgetLine() {
        line = null;
        written = Atom.NIL;
        needsSpace = false;
    }

    /**
     * Reads the user's reply and compiles it as a clause, so that any formula can follow its {@code where}. The caller
     * must be a last goal, and return the result.
     */
    boolean read(Term terms, CallSite callSite) {
        Parser.Reply reply = reply(callSite);
        List<Term> args = new ArrayList<>(List.of(terms));
        List<Pattern> head = new ArrayList<>(List.of(Terms.listPattern(reply.terms())));
        for (int id : reply.variables().free()) {
            args.add(variable(reply.variables().name(id)));
            head.add(new Pattern.Variable(id));
        }
        arities().add(head.get(0));
        arities().add(reply.guard());
        Procedure procedure = database.program.helper("read", head.size());
        Goal guard = new Lowering(database, "read", reply.variables(), callSite.place).goal(reply.guard(), true);
        database.program.add(procedure, head, guard, callSite.place);
        database.prepare();
        LogosRuntime.of(asking().machine()).call(procedure, args.toArray(Term[]::new));
        return true;
    }

    private Parser.Reply reply(CallSite callSite) {
        while (true) {
            Source source = Source.typed("<input>", take(callSite, text -> new Lexer(text).sentenceEnd(0)));
            try {
                return Parser.reply(source, database.symbols, asking().cancellation());
            } catch (DiagnosticException error) {
                if (!console.isInteractive()) {
                    throw error;
                }
                console.printLine(error.diagnostic().explanation() + "; please try again");
                unread = "";
            }
        }
    }

    private Term variable(String name) {
        Optional<Named> known =
                named().stream().filter(each -> each.name().equals(name)).findFirst();
        if (known.isPresent()) {
            return known.get().value();
        }
        Named fresh = new Named(name, asking().machine().newVar(), true);
        asking().machine()
                .backtracking()
                .set(
                        asking().named(),
                        Stream.concat(named().stream(), Stream.of(fresh)).toList());
        return fresh.value();
    }

    /** Reads lines until {@code endOf} finds an end in them, and returns the text up to there. */
    private String take(CallSite callSite, ToIntFunction<String> endOf) {
        while (endOf.applyAsInt(unread) < 0) {
            String space = needsSpace ? " " : "";
            forgetLine();
            String typed = console.readLine(space + PROMPT);
            if (typed == null) {
                throw new DiagnosticException(
                        callSite.place, "the input ended before " + callSite.subject + " got a full stop");
            } else if (unread.isBlank() && typed.strip().equals(CommandWord.STOP.spelling())) {
                throw new Stopped();
            }
            unread += typed + "\n";
        }
        String taken = unread.substring(0, endOf.applyAsInt(unread));
        unread = unread.substring(taken.length());
        return taken.strip();
    }

    /** Reads a sentence as prose, not as LOGOS: a capital makes no variable, and an apostrophe no quote. */
    boolean readLine(Term list, CallSite callSite) {
        String text = take(callSite, IoBuiltins::proseEnd);
        List<Term> words = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int end = Math.max(Lexing.wordEnd(text, at), text.offsetByCodePoints(at, 1));
            String word = Lexing.composed(text.substring(at, end));
            boolean isNumber =
                    word.length() <= Numbers.MAX_DIGITS && word.chars().allMatch(c -> c >= '0' && c <= '9');
            words.add(isNumber ? Numbers.parse(word) : database.symbols.atom(word));
            at = Lexing.skipSpace(text, end);
        }
        return asking().machine().unify(list, Terms.list(words));
    }

    private static int proseEnd(String text) {
        return IntStream.rangeClosed(1, text.length())
                .filter(end -> text.charAt(end - 1) == '.' || text.charAt(end - 1) == '?')
                .findFirst()
                .orElse(-1);
    }
}
