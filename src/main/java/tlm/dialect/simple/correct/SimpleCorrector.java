package tlm.dialect.simple.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.FileParser;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.dos.ClauseFiles;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.source.slips.Corrector;
import tlm.source.slips.Grammar;
import tlm.source.slips.Phrase;
import tlm.source.slips.Slip;
import tlm.source.slips.Tokenizer;
import tlm.vm.Cancellation;

/** Finds the sentence or command that a fault is in, and gives it SIMPLE's slips. */
public final class SimpleCorrector extends Corrector<Surroundings> {
    static final Tokenizer TOKENIZER = new Tokenizer(
            Lexing.COMMENT,
            "//.*|(?<=^[ \\t]{0,40})(?:%+|#+) *\\p{L}.*",
            "\"[^\"\\n]*+\"",
            "\\d+\\.\\d+|-?\\w[\\w'’-]*",
            "[xyzXYZ][\\d'’]*");

    static final List<Slip<Surroundings>> SLIPS =
            Slip.table(SentenceSlips.MARKS, CommandSlips.ALL, SentenceSlips.CONNECTIVES, ConditionSlips.ALL);

    private final Supplier<Vocabulary> loaded;

    /** The supplier gives the words of the program that questions are put to. */
    public SimpleCorrector(Supplier<Vocabulary> loaded) {
        super(new Grammar<>(TOKENIZER, SLIPS, List.of()));
        this.loaded = loaded;
    }

    /** A line ends its sentence, unless it or the next says that more follows. A line of "if ... then" is a new sentence. */
    @Override
    protected boolean endsBetween(Phrase sentence, Phrase rest) {
        if (!rest.startsLine() || sentence.endsWith("if", "and", "or", "&", ",", "(", ":-")) {
            return false;
        }
        Phrase line = rest.firstLine();
        boolean goesOn = rest.startsWith("and", "or", "&", "but")
                || (rest.startsWith("if") && line.split("then").size() == 1)
                || (rest.startsWith("then") && sentence.startsWith("if"));
        boolean isIndented =
                !rest.isAtMargin() && sentence.isAtMargin() && (sentence.has("if") || sentence.openBrackets() > 0);
        return !goesOn && !isIndented;
    }

    /**
     * Returns no context for a clause of micro-PROLOG, since its writer knows the language and the slips of SIMPLE do
     * not apply.
     */
    @Override
    protected @Nullable Surroundings context(Source source, int start, Phrase sentence) {
        if (ClauseFiles.hasExtension(source.name()) || sentence.text().matches("(?s)\\??\\s*\\(\\(.*")) {
            return null;
        }
        return new Surroundings(
                vocabulary(source, FileParser.parse(source, new Diagnostics(), new Cancellation())),
                source.isQuestion(),
                sentence);
    }

    private Vocabulary vocabulary(Source source, List<Command> commands) {
        return source.isQuestion() ? loaded.get() : new Vocabulary(Vocabulary.sentencesOf(commands));
    }

    /**
     * Checks a reading. A condition that no sentence could answer is counted as a warning, although normally only
     * running the program shows that.
     */
    @Override
    protected List<Diagnostic> diagnose(Source source) {
        Diagnostics diagnostics = new Diagnostics();
        List<Command> commands = FileParser.parse(source, diagnostics, new Cancellation());
        Vocabulary words = vocabulary(source, commands);
        List<Condition> conditions = new ArrayList<>();
        Vocabulary.sentencesOf(commands).forEach(sentence -> conditions.add(sentence.condition));
        for (Command command : commands) {
            if (command instanceof Command.Ask ask) {
                conditions.add(ask.query().condition());
            } else if (command instanceof Command.Plain plain && source.isQuestion()) {
                diagnostics.error(plain.sentence().place(), "a command is missing");
            }
        }
        conditions.stream()
                .flatMap(condition -> condition.atoms().stream())
                .filter(atom -> !words.takes(atom.name(), atom.args().size()))
                .forEach(atom -> diagnostics.add(Diagnostic.warning(atom.place(), "no sentence fits this condition")));
        return diagnostics.all();
    }
}
