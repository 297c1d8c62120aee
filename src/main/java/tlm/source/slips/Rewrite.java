package tlm.source.slips;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a slip in a phrase, and gives the text with that slip mended. The factories take {@link Template}s.
 *
 * @param <C> what the language knows of the program around the sentence
 */
public interface Rewrite<C> {
    /** Returns each likely reading; none if the phrase does not have the slip. */
    List<String> readings(Phrase phrase, C context);

    /** Gives the text that stands for a match, or null to leave it as it is. */
    interface Replacement<C> {
        @Nullable
        String of(Match match, C context);
    }

    /** Rewrites a phrase that matches as a whole. */
    static <C> Rewrite<C> whole(String template, String replacement) {
        return whole(template, (match, context) -> match.fill(replacement));
    }

    static <C> Rewrite<C> whole(String template, Replacement<C> replacement) {
        Template compiled = new Template(template);
        return (phrase, context) -> compiled.match(phrase).map(match -> replacement.of(match, context)).stream()
                .toList();
    }

    /** Rewrites every match in a phrase, at any depth. */
    static <C> Rewrite<C> anywhere(String template, String replacement) {
        return anywhere(template, (match, context) -> match.fill(replacement));
    }

    static <C> Rewrite<C> anywhere(String template, Replacement<C> replacement) {
        Template compiled = new Template(template);
        return (phrase, context) -> {
            Map<Phrase, String> texts = new LinkedHashMap<>();
            compiled.find(
                    phrase,
                    match -> texts.computeIfAbsent(match.whole(), whole -> replacement.of(match, context)) != null);
            return phrase.with(List.copyOf(texts.keySet()), part -> List.of(requireNonNull(texts.get(part))));
        };
    }

    /** Puts an operator, with a space on either side, in place of each of some tokens that follows an operand. */
    static <C> Rewrite<C> infix(String operator, String... spellings) {
        return inEach(
                phrase -> IntStream.range(1, Math.max(1, phrase.size() - 1))
                        .filter(at -> phrase.tokens().get(at).is(spellings)
                                && phrase.tokens().get(at - 1).endsOperand())
                        .mapToObj(at -> phrase.part(at, at + 1))
                        .toList(),
                (sign, context) ->
                        List.of((sign.isJoinedOn() ? " " : "") + operator + (sign.touchesNext() ? " " : "")));
    }

    /** Applies a rewrite to each of the parts that a function finds, such as the conditions of a rule. */
    static <C> Rewrite<C> inEach(Function<Phrase, List<Phrase>> parts, Rewrite<C> rewrite) {
        return (phrase, context) -> phrase.with(parts.apply(phrase), part -> rewrite.readings(part, context));
    }

    /** Gives one reading for each match, in which that match alone is rewritten. */
    static <C> Rewrite<C> oneAtATime(String template, String replacement) {
        Template compiled = new Template(template);
        return (phrase, context) -> compiled.find(phrase, match -> true).stream()
                .map(match -> phrase.with(match.whole(), match.fill(replacement)))
                .toList();
    }

    /** Gives one reading for each place between two tokens where a missing text could stand. */
    static <C> Rewrite<C> inserting(String text, BiPredicate<Phrase, Phrase> fitsBetween) {
        return (phrase, context) -> IntStream.rangeClosed(1, phrase.size())
                .filter(at -> fitsBetween.test(phrase.part(0, at), phrase.from(at)))
                .mapToObj(
                        at -> phrase.with(phrase.part(0, at), phrase.part(0, at).text() + text))
                .toList();
    }

    /** Closes the one bracket that is left open: at the end, or before one of some tokens. */
    static <C> Rewrite<C> closing(String... followers) {
        return (phrase, context) -> Stream.of("()", "[]", "{}")
                .filter(pair -> phrase.openBrackets() == 1
                        && phrase.count(pair.substring(0, 1)) > phrase.count(pair.substring(1)))
                .map(pair -> Rewrite.<C>inserting(
                        pair.substring(1),
                        (before, after) -> before.openBrackets() > 0
                                && (after.isEmpty() ? !before.endsWith(followers) : after.startsWith(followers))))
                .flatMap(each -> each.readings(phrase, context).stream())
                .toList();
    }

    /** Returns a rewrite that gives the readings of this one and of another. */
    default Rewrite<C> or(Rewrite<C> other) {
        return (phrase, context) -> Stream.concat(
                        readings(phrase, context).stream(), other.readings(phrase, context).stream())
                .toList();
    }

    /** Returns a rewrite that tries another only if this one gives no reading. */
    default Rewrite<C> orElse(Rewrite<C> other) {
        return (phrase, context) -> {
            List<String> readings = readings(phrase, context);
            return readings.isEmpty() ? other.readings(phrase, context) : readings;
        };
    }

    /** Returns a rewrite that is tried only on a phrase that passes a test. */
    default Rewrite<C> when(BiPredicate<Phrase, C> applies) {
        return (phrase, context) -> applies.test(phrase, context) ? readings(phrase, context) : List.of();
    }
}
