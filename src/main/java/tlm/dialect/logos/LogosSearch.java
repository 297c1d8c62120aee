package tlm.dialect.logos;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tlm.dialect.logos.compile.CallGraph;
import tlm.dialect.logos.compile.Database;
import tlm.dialect.logos.compile.Definition;
import tlm.dialect.logos.compile.ExpressionEvaluator;
import tlm.dialect.logos.compile.GoalTemplates;
import tlm.dialect.logos.compile.IoBuiltins;
import tlm.dialect.logos.compile.Lowering;
import tlm.dialect.logos.compile.QuestionTraits;
import tlm.dialect.logos.compile.Use;
import tlm.dialect.logos.print.AnswerFormatter;
import tlm.dialect.logos.print.Arities;
import tlm.dialect.logos.print.Simplifier;
import tlm.dialect.logos.search.LogosRuntime;
import tlm.dialect.logos.syntax.Builtin;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.Sentence;
import tlm.dialect.logos.syntax.TermPrinter;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.session.inspect.AnswerLoop;
import tlm.session.inspect.Inspection;
import tlm.session.inspect.Search;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.vm.Cancellation;
import tlm.vm.MemoryExhausted;
import tlm.vm.Site;
import tlm.vm.Threshold;
import tlm.vm.engine.ArithmeticFault;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;

/** One question, and the wording of its answers. */
final class LogosSearch extends Search {
    /** How many answers a finite search gives from left to right, before its branches begin to take turns. */
    private static final Threshold IN_ORDER = new Threshold("answers in order", 1, 100);

    private final Database database;

    private final Sentence.Question question;
    private final CallGraph callGraph;
    private final Arities arities;
    private final QuestionTraits traits;
    private final Set<Definition> missed = new HashSet<>();

    /** True if each answer has a proof or a leaf, and so must be printed as it is found. */
    private final boolean showsEachAnswer;

    private Cancellation cancellation = new Cancellation();
    private boolean isSilent;
    private boolean simplifies;
    private long printed;

    LogosSearch(Database database, Console console, Settings settings, Sentence.Question question) {
        super(database.program, question.place(), GoalTemplates.SPEECH, settings, console);
        this.database = database;
        this.question = question;
        showsEachAnswer =
                settings.has(Feature.WHY) || (settings.has(Feature.SEARCH_TREE) && !settings.has(Feature.STEP));
        callGraph = new CallGraph(database, Use.in(question.formula()));
        arities = new Arities(database::arities);
        arities.add(question.formula());
        traits = new QuestionTraits(
                database, question.formula(), arities, callGraph.mayReach(Builtin.ASSERT, () -> arities));
    }

    /** Throws a {@link DiagnosticException} for an error. */
    void run(boolean silently, boolean simplified, Cancellation given) {
        cancellation = given;
        isSilent = silently;
        simplifies = simplified && !showsEachAnswer;
        for (Diagnostic forbidden : callGraph.forbiddenNegations()) {
            throw new DiagnosticException(forbidden);
        }
        try {
            search(cancellation);
        } catch (ArithmeticFault fault) {
            throw new DiagnosticException((Place) fault.site(), ExpressionEvaluator.TOO_LARGE);

        } finally {
            database.io.end();
        }
    }

    @Override
    protected Diagnostic outOfMemory(MemoryExhausted exhausted) {
        // The built-ins hold the machine, whose memory is needed now.
        database.io.end();
        return super.outOfMemory(exhausted);
    }

    @Override
    protected Optional<Place> placeOf(Site site) {
        return site instanceof Sentence.Rule rule ? Optional.of(rule.place()) : Optional.empty();
    }

    @Override
    protected Lowered lower() {
        Goal goal = new Lowering(database, "the question", question.variables(), place).question(question.formula());
        database.prepare();
        return new Lowered(
                question.variables().free().stream()
                        .<Pattern>map(Pattern.Variable::new)
                        .toList(),
                goal);
    }

    @Override
    protected void prepare(Machine machine) {
        LogosRuntime.supervise(machine, database.library, traits);
        List<Integer> free = question.variables().free();
        List<IoBuiltins.Named> named = IntStream.range(0, free.size())
                .mapToObj(i -> new IoBuiltins.Named(question.variables().name(free.get(i)), machine.result(i), false))
                .toList();
        database.io.begin(machine, cancellation, arities, named);
        machine.onUndefined((procedure, caller) -> {
            database.owner(procedure).ifPresent(this::warnOfUndefined);
            return null;
        });
    }

    private void warnOfUndefined(Definition definition) {
        Place use = callGraph.firstUses().getOrDefault(definition, place);
        if (missed.add(definition) && (use.source().isQuestion() || database.warnedOfUndefined.add(use))) {
            console.report(database.undefined(definition.name, definition.arity, use));
        }
    }

    @Override
    protected Function<Struct, String> calls(Machine machine) {
        return call -> {
            String name = call.functor.name();
            String sign = name.startsWith(Database.TWIN_PREFIX) ? Database.TWIN_PREFIX : "";
            TermPrinter printer = database.io.formatter(TermPrinter.Quoting.FOR_PEOPLE).printer;
            return sign + printer.application(name.substring(sign.length()), List.of(call.args()));
        };
    }

    @Override
    protected boolean answer(Machine machine, Inspection inspection) {
        return new Answers(machine, inspection).printAll();
    }

    /** Prints each distinct answer once. */
    private final class Answers extends AnswerLoop {
        /** The text of an answer that binds no variable, which is printed as TRUE after all the others. */
        private static final String PLAIN_PROOF = "";

        private final Simplifier simplifier;
        private final Set<String> seen = new HashSet<>();

        /** A question with no variables and no side effects needs only one proof. */
        private final boolean endsAtProof;

        private boolean takesTurnsAtOnce;
        private boolean hasNewBindings;

        Answers(Machine machine, Inspection inspection) {
            super(machine, inspection, settings.maxAnswers());
            simplifier = new Simplifier(machine, LogosSearch.this::print);
            endsAtProof = question.variables().free().isEmpty() && !callGraph.mayAct(() -> arities);
        }

        boolean printAll() {
            try {
                return run();
            } finally {
                simplifier.flush();
            }
        }

        @Override
        protected void printEnd(long found, boolean isExhausted) {
            simplifier.flush();
            if (seen.isEmpty() || (seen.contains(PLAIN_PROOF) && !showsEachAnswer)) {
                print(seen.isEmpty() ? "FALSE" : "TRUE");
            }
        }

        @Override
        protected Optional<String> printAnswer() {
            String text = bindings();
            String shown = text.equals(PLAIN_PROOF) ? "TRUE" : text;
            hasNewBindings = !seen.contains(text) && !text.equals(PLAIN_PROOF);
            if (!seen.add(text)) {
                inspection.noteRepeat(shown);
                return Optional.empty();
            }
            if (hasNewBindings) {
                printBindings(text);
            } else if (showsEachAnswer) {
                print(shown);
            }
            return Optional.of(shown);
        }

        private void printBindings(String text) {
            database.io.endLine();
            if (simplifies) {
                simplifier.add(text, database.io.namedValues());
            } else {
                print(text);
            }
        }

        @Override
        protected void leaveAnswer() {
            if (hasNewBindings && takesTurns()) {
                LogosRuntime.of(machine).passTurn();
            }
        }

        @Override
        protected long counted(long found) {
            return printed + simplifier.heldCount();
        }

        @Override
        protected boolean wantsMore() {
            return !(endsAtProof && seen.contains(PLAIN_PROOF));
        }

        /**
         * Whether another branch runs after a new answer. A join of tables reads best in the order of its rules, so
         * branches take turns from the first answer only under a parallel or, or in a search that may not end.
         */
        private boolean takesTurns() {
            if (seen.size() == 1) {
                Predicate<Formula> isParallelOr =
                        each -> each instanceof Formula.Junction it && it.connective() == Formula.Connective.OR;
                takesTurnsAtOnce = question.formula().anyMatch(isParallelOr)
                        || callGraph.anyMatch(isParallelOr)
                        || !traits.isExpectedToEnd();
            }
            return takesTurnsAtOnce || seen.size() >= machine.valueOf(IN_ORDER);
        }
    }

    private String bindings() {
        AnswerFormatter formatter = database.io.formatter(TermPrinter.Quoting.FOR_PEOPLE);
        String bindings = database.io.named().stream()
                .flatMap(each -> binding(each, formatter.printer.print(each.value())).stream())
                .collect(Collectors.joining(" /\\ "));
        Term values = database.io.namedValues();
        return bindings + AnswerFormatter.where(formatter.constraints(values, values));
    }

    private Optional<String> binding(IoBuiltins.Named variable, String value) {
        boolean saysNothing = variable.wasTyped()
                && value.equals(variable.name())
                && !question.variables().free().isEmpty();
        return saysNothing ? Optional.empty() : Optional.of(variable.name() + "=" + value);
    }

    private void print(String answer) {
        printed++;
        if (!isSilent) {
            console.printAnswer(answer);
        }
    }
}
