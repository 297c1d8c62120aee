package tlm.dialect.simple;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.builtins.AnswerFormatter;
import tlm.dialect.simple.builtins.Devices;
import tlm.dialect.simple.builtins.LibraryModules;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Lowering;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Sentence;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.session.CompleteSearch;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.session.inspect.AnswerLoop;
import tlm.session.inspect.Inspection;
import tlm.session.inspect.Search;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.SmallVariable;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.vm.Cancellation;
import tlm.vm.MemoryExhausted;
import tlm.vm.Site;
import tlm.vm.engine.Machine;
import tlm.vm.program.Procedure;

/** One question, and the wording of its answers. */
final class SimpleSearch extends Search {
    static final String NO_MORE = "No (more) answers";
    static final String NONE = "No answer";

    /** What the supervisor prints when a command fails. */
    static final String FAILED = "?";

    private final Database database;

    private final Devices devices;
    private final Command.Ask ask;
    private final Consumer<String> answers;

    /** If this question runs inside another, its answers are printed as the program's output. */
    SimpleSearch(Database database, Devices devices, Settings settings, Command.Ask ask, boolean isInner) {
        super(
                database.program,
                ask.place(),
                AnswerFormatter.SPEECH,
                isBuiltInCommand(ask, database) ? settings.only(Set.of()) : settings,
                devices.console());
        this.database = database;
        this.devices = devices;
        this.ask = ask;

        answers = isInner ? console::printLine : console::printAnswer;
    }

    /** True for a command such as {@code LIST}, which has no proof and no steps to show. */
    private static boolean isBuiltInCommand(Command.Ask ask, Database database) {
        return ask.wants() == Command.Wants.SUCCESS
                && ask.query().condition() instanceof Condition.Atomic atom
                && database.relation(atom.relation()).activeBuiltin() != null;
    }

    void run(Cancellation cancellation) {
        try {
            search(cancellation);
        } catch (DiagnosticException error) {
            Place real = database.metaCalls.realPlace(error.diagnostic().place());
            throw real.equals(error.diagnostic().place())
                    ? error
                    : new DiagnosticException(real, error.diagnostic().message());
        }
    }

    @Override
    protected Lowered lower() {
        Lowering lowering = Lowering.ofQuestion(database, ask.notation());
        return new Lowered(lowering.patterns(ask.query().pattern()), lowering.question(ask.query()));
    }

    @Override
    protected void prepare(Machine machine) {
        machine.onUndefined(new UndefinedRelations(
                database,
                devices.warnings(),
                ask,
                name -> settings.has(Feature.HISTORIC)
                        ? Optional.empty()
                        : new LibraryModules(database, devices).offering(name)));
    }

    @Override
    protected Function<Struct, String> calls(Machine machine) {
        return new AnswerFormatter(machine, place)::atom;
    }

    @Override
    protected Optional<Place> placeOf(Site site) {
        return site instanceof Entry entry ? Optional.of(entry.place()) : Optional.empty();
    }

    @Override
    protected boolean hasCompleteSearch() {
        return true;
    }

    /** SIMPLE speaks to children, so it has words of its own for this. */
    @Override
    protected Diagnostic outOfMemory(MemoryExhausted exhausted) {
        Procedure culprit = exhausted.culprit();
        String name = culprit == null ? "this question" : culprit.name();
        return Diagnostic.error(
                        placeOfLoop(culprit == null ? null : database.procedures.relationOf(culprit)),
                        "I ran out of memory, because " + name
                                + " seems to go round and round without getting nearer to an answer.")
                .withNote(CompleteSearch.advice(settings));
    }

    /** Where a rule of the relation uses the relation itself, if one does. */
    private Place placeOfLoop(@Nullable Relation relation) {
        List<Sentence> sentences = relation == null
                ? List.of()
                : relation.entries().stream().map(entry -> entry.sentence()).toList();
        return sentences.stream()
                .flatMap(sentence -> sentence.condition.findAtom(sentence.relation()).stream())
                .map(atom -> atom.relation().place())
                .findFirst()
                .orElse(sentences.isEmpty() ? ask.place() : sentences.get(0).place());
    }

    @Override
    protected boolean answer(Machine machine, Inspection inspection) {
        AnswerLoop loop =
                switch (ask.wants()) {
                    case ALL, ONE_AT_A_TIME -> new Answers(machine, inspection);
                    case YES_OR_NO, VALUE, SUCCESS -> new FirstAnswer(machine, inspection);
                };
        return loop.run();
    }

    /** Looks for one answer only. */
    private final class FirstAnswer extends AnswerLoop {
        FirstAnswer(Machine machine, Inspection inspection) {
            super(machine, inspection, settings.maxAnswers());
        }

        @Override
        protected Optional<String> printAnswer() {
            if (ask.wants() == Command.Wants.YES_OR_NO) {
                say("Yes");
            }
            return Optional.of(ask.wants() == Command.Wants.VALUE ? print(machine) : "Yes");
        }

        @Override
        protected boolean wantsMore() {
            return false;
        }

        @Override
        protected void printEnd(long found, boolean isExhausted) {
            if (found == 0) {
                say(ask.wants() == Command.Wants.YES_OR_NO ? "No" : FAILED);
                warnOfUnknownNames();
            }
        }

        private void say(String word) {
            answers.accept(ask.of1984() ? word.toUpperCase(Locale.ROOT) : word);
        }
    }

    /** Lists the answers, all at once or one at a time. */
    private final class Answers extends AnswerLoop {
        private final boolean oneAtATime = ask.wants() == Command.Wants.ONE_AT_A_TIME;

        Answers(Machine machine, Inspection inspection) {
            super(machine, inspection, settings.maxAnswers());
        }

        @Override
        protected Optional<String> printAnswer() {
            return Optional.of(print(machine));
        }

        @Override
        protected boolean wantsMore() {
            return !oneAtATime || devices.keyboard().wantsMore();
        }

        @Override
        protected void printEnd(long found, boolean isExhausted) {
            if (isExhausted && (ask.of1984() || found == 0 || oneAtATime)) {
                console.printLine(!ask.of1984() && found == 0 ? NONE : NO_MORE);
            }
            if (isExhausted && found == 0) {
                warnOfUnknownNames();
            }
        }
    }

    /** Points out a misspelt name in a question that has had no answer. */
    private void warnOfUnknownNames() {
        List<Item.Word> names = ask.query().condition().atoms().stream()
                .filter(atom -> !database.relation(atom.relation()).isEmpty())
                .flatMap(atom -> Vocabulary.namesIn(atom.args()).stream())
                .toList();
        if (names.isEmpty() || ask.wants() == Command.Wants.SUCCESS) {
            return;
        }
        Vocabulary vocabulary = database.vocabulary();
        for (Item.Word name : names) {
            if (!vocabulary.isName(name.text())
                    && SmallVariable.isLikely(name.text().toLowerCase(Locale.ROOT))
                    && !name.quoted()
                    && (ask.query().doubtful()
                            || ask.query().pattern().stream().noneMatch(item -> item.is(name.text())))) {
                devices.warnings()
                        .warn(
                                name.place(),
                                name.text() + " is a name, not a variable: use x, y or z for what you want to find.");
            } else if (!vocabulary.isName(name.text())) {
                vocabulary
                        .nameLike(name.text())
                        .ifPresent(meant -> console.report(Vocabulary.unknownName(name, meant)));
            }
        }
    }

    private String print(Machine machine) {
        List<Term> values = IntStream.range(0, ask.query().pattern().size())
                .mapToObj(machine::result)
                .toList();
        String text = new AnswerFormatter(machine, ask.place()).terms(values);
        answers.accept(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
        return text;
    }
}
