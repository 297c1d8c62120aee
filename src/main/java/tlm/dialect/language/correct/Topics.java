package tlm.dialect.language.correct;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;

/** The declarations of a description, read from its tokens, since it may have errors anywhere else. */
final class Topics {
    private final Phrase description;
    private final Map<String, List<String>> indexes = new LinkedHashMap<>();

    Topics(Phrase description) {
        this.description = description;
        for (Match topic : description.find("$topic #name:WORD")) {
            indexes.put(functor(topic.text("name")), List.of());
        }
        for (Match topic : description.find("$topic #name:WORD ( #indexes+ )")) {
            indexes.put(
                    functor(topic.text("name")),
                    topic.get("indexes").split(",").stream()
                            .map(Phrase::oneLine)
                            .toList());
        }
    }

    /** Returns a topic's name in small letters and without its mark. */
    static String functor(String word) {
        return word.substring(word.startsWith("@") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    boolean isDeclared(String word) {
        return indexes.containsKey(functor(word));
    }

    boolean uses(String library) {
        return !description.find("$use " + library).isEmpty()
                || !description.find("$use #others+ , " + library).isEmpty();
    }

    boolean hasLogo(String word) {
        return description.has("!" + word);
    }

    /** Returns the index of one argument as it is written. */
    Optional<String> index(String word, int argument) {
        return indexes.getOrDefault(functor(word), List.of()).stream()
                .skip(argument)
                .findFirst();
    }

    /** Returns the arguments of a topic's first rule; none if it has no rule. */
    List<Phrase> firstArguments(String word) {
        return description.find("$rule @" + functor(word) + " ( #args+ )").stream()
                .findFirst()
                .map(rule -> rule.get("args").split(","))
                .orElse(List.of());
    }

    /** Returns every index that an argument has, or an item of one. */
    List<String> allIndexes() {
        return indexes.values().stream()
                .flatMap(List::stream)
                .flatMap(index -> Stream.of(index, index.replaceFirst("^\\*", "")))
                .distinct()
                .toList();
    }
}
