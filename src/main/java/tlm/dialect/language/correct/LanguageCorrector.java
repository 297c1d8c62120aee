package tlm.dialect.language.correct;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.check.Library;
import tlm.dialect.language.correct.Surroundings.Position;
import tlm.source.Diagnostic;
import tlm.source.Lexing;
import tlm.source.Source;
import tlm.source.slips.Corrector;
import tlm.source.slips.Grammar;
import tlm.source.slips.Lexeme;
import tlm.source.slips.Phrase;
import tlm.source.slips.Slip;
import tlm.source.slips.Tokenizer;

/** Finds the rule, declaration or question that an error is in, and gives it the slips of {@code <Language>}. */
public final class LanguageCorrector extends Corrector<Surroundings> {
    static final Tokenizer TOKENIZER = new Tokenizer(
            Lexing.COMMENT,
            "(?<=^[ \\t]{0,40}|[.,][ \\t]{1,40})(?:%|//).*|(?<=^[ \\t]{0,40})#+ \\p{L}.*",
            "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|(?<!\\w)'(?:[^'\\\\\\n]|\\\\.)*+'",
            "[$@!?]?\\p{L}\\w*|\\d+\\.\\d+|\\w+",
            "[\\p{Lu}_]\\w*");

    static final List<Slip<Surroundings>> SLIPS =
            Slip.table(DeclarationSlips.ALL, RuleSlips.FRAME, TermSlips.ALL, TestSlips.ALL, RuleSlips.PARAGRAPH);

    /** How many rules that lack a paragraph are corrected together. */
    private static final int MAX_RULES = 9;

    private final Supplier<String> description;
    private final Function<Source, List<Diagnostic>> checker;
    private final boolean offersLibraries;

    /** The declarations of the text that was last asked about; null until one is. */
    private @Nullable Topics topics;

    private String topicsText = "";

    /** The supplier gives the text of the latest description. The function checks a description or a question. */
    public LanguageCorrector(
            Supplier<String> description, Function<Source, List<Diagnostic>> checker, boolean offersLibraries) {
        super(new Grammar<>(
                TOKENIZER, SLIPS, List.of(",", ".", ";", ":", "|", "=", "->", "(", ")", "[", "]", "{", "}")));
        this.description = description;
        this.checker = checker;
        this.offersLibraries = offersLibraries;
    }

    private static boolean isDeclaration(Phrase sentence) {
        String word = sentence.tokens().get(0).text().toLowerCase(Locale.ROOT);
        return word.matches("\\$(?:topic|map|para|end\\w*|use|include|(?:no_)?warn\\w*)")
                || (word.matches("topic|map|para|end_para|use|include")
                        && !sentence.from(1).startsWith("("));
    }

    @Override
    protected boolean endsBetween(Phrase sentence, Phrase rest) {
        if (rest.startsWith("$rule", "$fact") || (rest.tokens().get(0).text().startsWith("$") && isDeclaration(rest))) {
            return true;
        } else if (isDeclaration(sentence)) {
            return rest.startsLine() && sentence.openBrackets() <= 0 && !sentence.endsWith("->");
        }
        return sentence.endsWith(".") && !rest.startsWith("$if") && !(rest.isJoinedOn() && sentence.openBrackets() > 0);
    }

    @Override
    protected Source.Span extent(Source source, List<Phrase> sentences, int index) {
        Phrase sentence = sentences.get(index);
        if (source.isQuestion()) {
            return new Source.Span(0, source.text().length());
        } else if (positionOf(source, sentence, sentence.span().start()) == Position.OUTSIDE_PARAGRAPH) {
            return withFollowingRules(sentences.subList(index, Math.min(sentences.size(), index + MAX_RULES)));
        }
        boolean mayBeTest = index > 0
                && sentences.get(index - 1).has("$if")
                && !isDeclaration(sentence)
                && !sentence.has("$rule", "$fact", "$if", ":-", "if")
                && !sentence.is(Lexeme.Kind.REMARK);
        return mayBeTest
                ? new Source.Span(
                        sentences.get(index - 1).span().start(), sentence.span().end())
                : sentence.span();
    }

    /** Rules that lack a paragraph are corrected together, since they must share one. */
    private static Source.Span withFollowingRules(List<Phrase> sentences) {
        String functor = Parts.functorOf(sentences.get(0));
        long count = sentences.stream()
                .takeWhile(each -> !functor.isEmpty() && Parts.functorOf(each).equals(functor))
                .count();
        return new Source.Span(
                sentences.get(0).span().start(),
                sentences.get((int) Math.max(0, count - 1)).span().end());
    }

    private static Position positionOf(Source source, Phrase sentence, int start) {
        if (source.isQuestion()) {
            return Position.QUESTION;
        } else if (isDeclaration(sentence)) {
            return Position.DECLARATION;
        }
        String before = source.text().substring(0, start).toLowerCase(Locale.ROOT);
        return before.lastIndexOf("$para") > before.lastIndexOf("$end")
                ? Position.IN_PARAGRAPH
                : Position.OUTSIDE_PARAGRAPH;
    }

    /** A Prolog program has an error in every line, and gets one message about them all. */
    @Override
    protected @Nullable Surroundings context(Source source, int start, Phrase sentence) {
        if (source.name().toLowerCase(Locale.ROOT).endsWith(".pl") || sentence.isEmpty()) {
            return null;
        }
        return new Surroundings(positionOf(source, sentence, start), topics(), sentence);
    }

    private Topics topics() {
        String text = description.get();
        if (topics == null || !text.equals(topicsText)) {
            topics = new Topics(TOKENIZER.read(text.length() > MAX_SOURCE ? "" : text));
            topicsText = text;
        }
        return topics;
    }

    /** A claim of a library's topic is no fault of a reading, because the advice says to use that library. */
    @Override
    protected List<Diagnostic> diagnose(Source source) {
        return checker.apply(source).stream()
                .filter(found -> !isAboutLibrary(found))
                .toList();
    }

    private boolean isAboutLibrary(Diagnostic found) {
        String text = found.place().source().text();
        int at = found.place().offset();
        return text.startsWith("@", at)
                && missingLibrary(text.substring(at, Lexing.wordEnd(text, at + 1)))
                        .isPresent();
    }

    private Optional<String> missingLibrary(String claim) {
        if (!offersLibraries || !claim.startsWith("@") || topics().isDeclared(claim)) {
            return Optional.empty();
        }
        return Library.offering(Topics.functor(claim)).filter(library -> !topics().uses(library));
    }

    @Override
    protected String alsoNeeded(Phrase corrected) {
        return corrected.tokens().stream()
                .filter(token -> token.text().startsWith("@")
                        && corrected.find("$topic " + token.text()).isEmpty())
                .flatMap(token -> missingLibrary(token.text()).stream())
                .distinct()
                .map(library -> "Put $use " + library + " in the <description>. ")
                .collect(Collectors.joining());
    }
}
