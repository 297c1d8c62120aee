package tlm.source.slips;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tlm.source.Diagnostic;
import tlm.source.Source;

/**
 * Adds to a diagnostic what its sentence was probably meant to be. A parser can only say what it expected; a corrector
 * applies a table of {@link Slip}s to the whole sentence, and loads each reading in its place, without running it. One
 * best reading is offered as a correction, and a few equal ones as choices. Wrong advice is worse than none, so a
 * reading that does not load is never shown.
 *
 * @param <C> what the language's rules need to know of the program around a sentence
 */
public abstract class Corrector<C> {
    /** A longer sentence was not typed by a beginner, and would not fit in a note. */
    private static final int MAX_SENTENCE = 600;

    /** A longer source gets no advice, because each reading is tried by loading all of it. */
    protected static final int MAX_SOURCE = 500_000;

    /** How many characters may be loaded on trial for one source. A short text counts as {@link #MIN_COST}. */
    private static final int BUDGET = 4_000_000;

    private static final int MIN_COST = 10_000;

    private final Grammar<C> grammar;

    private @Nullable Source source;
    private List<Phrase> sentences = List.of();
    private final Set<Integer> advised = new HashSet<>();
    private int spent;

    protected Corrector(Grammar<C> grammar) {
        this.grammar = grammar;
    }

    /** True if a sentence of a program ends between two runs of tokens, neither of which is empty. */
    protected abstract boolean endsBetween(Phrase sentence, Phrase rest);

    /** Returns what the rules need to know for the sentence that starts at an offset, or null if the source is not theirs to correct. */
    protected abstract @Nullable C context(Source source, int start, Phrase sentence);

    /** Loads a program or checks a question, without running or changing anything, and returns what is wrong with it. */
    protected abstract List<Diagnostic> diagnose(Source source);

    /** Returns the text that is corrected together with one of a source's sentences, which is usually just that one. */
    protected Source.Span extent(Source source, List<Phrase> sentences, int index) {
        return sentences.get(index).span();
    }

    /** Returns what else must be done for a corrected sentence to work, with a space after it; usually nothing. */
    protected String alsoNeeded(Phrase corrected) {
        return "";
    }

    /** Returns the diagnostic with advice as its note, if there is any. A sentence gets advice only once. */
    public final Diagnostic advise(Diagnostic diagnostic) {
        Source text = diagnostic.place().source();
        if (diagnostic.correction() != null || text.isBuiltIn() || text.text().length() > MAX_SOURCE) {
            return diagnostic;
        } else if (text != source) {
            begin(text);
        }
        int index = sentenceAt(diagnostic.place().offset());
        Source.Span span = index < 0 || spent > BUDGET ? null : extent(text, sentences, index);
        if (span == null || span.end() - span.start() > MAX_SENTENCE || !advised.add(span.start())) {
            return diagnostic;
        }
        Phrase sentence = grammar.tokenizer().read(text.text().substring(span.start(), span.end()));
        C context = context(text, span.start(), sentence);
        if (context == null) {
            return diagnostic;
        }
        Advice<C> advice =
                new Advice<>(diagnostic, span, sentence, grammar, context, reading -> tried(text, span, reading));
        return advice.give(this::alsoNeeded);
    }

    private void begin(Source text) {
        source = text;
        spent = 0;
        advised.clear();
        sentences = new ArrayList<>();
        Phrase all = grammar.tokenizer().read(text.text());
        for (int start = 0, at = 1; at <= all.size(); at++) {
            Phrase sentence = all.part(start, at);
            boolean isTooLong = sentence.size() > MAX_SENTENCE;
            if (at == all.size()
                    || isTooLong
                    || sentence.is(Lexeme.Kind.REMARK)
                    || endsBetween(sentence, all.from(at))) {
                sentences.add(sentence);
                start = at;
            }
        }
    }

    /** Returns the last sentence that begins at or before an offset, since an error about something missing follows its sentence. */
    private int sentenceAt(int offset) {
        int index = sentences.size() - 1;
        while (index >= 0 && sentences.get(index).span().start() > offset) {
            index--;
        }
        return index >= 0 && offset <= sentences.get(index).span().end() ? index : -1;
    }

    private Faults tried(Source text, Source.Span span, String reading) {
        spent += Math.max(MIN_COST, text.text().length());
        if (spent > BUDGET) {
            return Faults.UNKNOWN;
        }
        Source changed = text.replacing(span, reading);
        return Faults.of(diagnose(changed), changed, new Source.Span(span.start(), span.start() + reading.length()));
    }
}
