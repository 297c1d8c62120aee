package tlm.dialect.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import tlm.dialect.language.check.Scope;
import tlm.dialect.language.syntax.TermNode;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.session.inspect.AnswerLoop;
import tlm.session.inspect.Inspection;
import tlm.session.inspect.Search;
import tlm.session.library.Misuse;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Struct;
import tlm.vm.Cancellation;
import tlm.vm.Stopped;
import tlm.vm.engine.ArithmeticFault;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.program.Program;

/** One checked question, and the wording of its answers. */
final class LanguageSearch extends Search {
    private final IoBuiltins io;
    private final List<Scope.Entry> reporters;
    private final Goal question;
    private boolean hasSaidNo;

    LanguageSearch(
            Program program,
            Goal question,
            List<Scope.Entry> reporters,
            Place place,
            IoBuiltins io,
            Settings settings,
            Console console) {
        super(program, place, Notation.SPEECH, settings, console);
        this.question = question;
        this.reporters = reporters;
        this.io = io;
    }

    /** Returns false if the answer is No. Throws a {@link DiagnosticException} for an error at run time. */
    boolean run(Cancellation cancellation) {
        console.status("Searching...");
        try {
            console.status(search(cancellation) ? "<search> completed." : "<search> stopped.");
            return !hasSaidNo;
        } catch (Stopped e) {
            console.status("<search> stopped.");
            throw e;
        } catch (ArithmeticFault fault) {
            throw ((Place) fault.site()).source().isBuiltIn()
                    ? io.library.error(FaultMessages.inLibrary(fault))
                    : new DiagnosticException(FaultMessages.of(fault));
        } catch (Misuse misuse) {
            throw io.library.error(String.valueOf(misuse.getMessage()));
        }
    }

    @Override
    protected Lowered lower() {
        List<Pattern> reported = new ArrayList<>();
        for (Scope.Entry reporter : reporters) {
            reported.add(new Pattern.Variable(reporter.id));
        }
        return new Lowered(reported, question);
    }

    @Override
    protected void prepare(Machine machine) {
        io.beginQuestion();
    }

    @Override
    protected Function<Struct, String> calls(Machine machine) {
        return call -> io.traced(call, machine, place);
    }

    @Override
    protected boolean hasCompleteSearch() {
        return true;
    }

    @Override
    protected boolean answer(Machine machine, Inspection inspection) {
        return new Answers(machine, inspection).run();
    }

    private final class Answers extends AnswerLoop {
        Answers(Machine machine, Inspection inspection) {
            super(machine, inspection, settings.maxAnswers());
        }

        @Override
        protected Optional<String> printAnswer() {
            StringJoiner answer = new StringJoiner(", ").setEmptyValue("Yes.");
            for (int i = 0; i < reporters.size(); i++) {
                TermNode.Variable variable = reporters.get(i).first;
                String value = io.notation()
                        .source(machine.result(i), machine, variable.place(), "the value of " + variable.spelling());
                answer.add(variable.spelling() + "->" + value);
            }
            String text = answer.toString();
            console.printAnswer(text);
            return Optional.of(text);
        }

        @Override
        protected boolean isKnownToBeLast() {
            return !machine.hasAlternatives();
        }

        @Override
        protected boolean wantsMore() {
            return !io.isPausing() || console.pause();
        }

        @Override
        protected void printEnd(long found, boolean isExhausted) {
            if (found == 0) {
                console.printAnswer("No.");
                hasSaidNo = true;
            } else {
                console.printLine(found == 1 ? "One <answer>." : found + " <answer>s.");
            }
        }
    }
}
