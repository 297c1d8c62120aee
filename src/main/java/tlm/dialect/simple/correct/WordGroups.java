package tlm.dialect.simple.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Phrase;

/** Groups the words of a condition that has too many, by the relations that the program has, or else by their English. */
final class WordGroups {
    /** Words that English needs before a relation or a name, and SIMPLE does not. */
    private static final String[] FILLERS = {"is", "are", "was", "were", "a", "an", "the", "can"};

    private static final String[] ARTICLES = {"a", "an", "the", "some"};

    /** Words that end the name of a relation, and hardly ever belong to a thing's. */
    private static final String[] PREPOSITIONS = {
        "of", "to", "than", "in", "into", "on", "at", "by", "for", "from", "with", "as", "about", "after", "before",
        "over", "under", "near"
    };

    private static final int MAX_RELATION_WORDS = 4;

    private WordGroups() {}

    static List<String> withIf(Phrase sentence, Surroundings around) {
        List<Phrase> terms = sentence.split("and", "&").get(0).terms();
        if (sentence.has("if") || sentence.startsWith(Parts.COMMANDS)) {
            return List.of();
        }
        return IntStream.of(2, 3)
                .filter(at -> at < terms.size()
                        && terms.get(0).is(Kind.VARIABLE)
                        && terms.get(1).is(Kind.WORD)
                        && !terms.get(1).is(FILLERS))
                .filter(at -> terms.get(at).is(Kind.VARIABLE) && around.isCondition(terms.subList(at, terms.size())))
                .mapToObj(at -> sentence.with(terms.get(at), "if " + terms.get(at)))
                .toList();
    }

    static List<String> withAnd(Phrase condition, Surroundings around) {
        List<Phrase> terms = condition.terms();
        return IntStream.of(2, 3)
                .filter(at -> at + 2 <= terms.size() && !condition.variables().isEmpty())
                .filter(at -> (around.isCondition(terms.subList(0, at))
                                && (terms.get(at).is("not") || around.isCondition(terms.subList(at, terms.size()))))
                        || (at == 3
                                && terms.size() == 6
                                && terms.get(1).is(Kind.WORD)
                                && terms.get(2).is(Kind.VARIABLE)
                                && terms.get(3).is(Kind.VARIABLE)))
                .mapToObj(at -> condition.with(terms.get(at), "and " + terms.get(at)))
                .toList();
    }

    /** Puts a relation about three or more things before them. It may stand first or second, with English between the things. */
    static List<String> asList(Phrase condition, Surroundings around) {
        List<Phrase> terms = condition.terms();
        for (int at = 0; at < 2 && terms.size() > 3; at++) {
            List<Phrase> things = new ArrayList<>(terms);
            Phrase relation = things.remove(at);
            things.removeIf(word -> word.is(PREPOSITIONS) || word.is(ARTICLES));
            boolean areVariables = relation.is(Kind.WORD)
                    && !around.words().relations().contains(relation.text())
                    && things.stream().allMatch(thing -> thing.is(Kind.VARIABLE));
            if (things.size() > 2 && (areVariables || around.words().takes(relation.text(), things.size()))) {
                return List.of(relation + " (" + Phrase.join(" ", things) + ")");
            }
        }
        return List.of();
    }

    static List<String> joined(Phrase condition, Surroundings around) {
        List<Phrase> terms = condition.terms();
        if (terms.size() < 3
                || terms.stream()
                        .anyMatch(term -> term.is(Kind.SIGN) || term.text().matches(".*['’]s"))
                || around.isCondition(terms)) {
            return List.of();
        }
        boolean isAboutProgram = terms.stream()
                .anyMatch(term -> term.is(Kind.VARIABLE) || around.words().isName(term.text()));
        List<String> readings = new ArrayList<>(
                byKnownRelation(terms, around.words()).map(List::of).orElseGet(() -> byEnglish(terms, isAboutProgram)));
        // Three things or more are as likely to be a list as one name.
        if (terms.size() > 4
                && isVerb(terms.get(1))
                && terms.stream()
                        .skip(2)
                        .allMatch(term -> !term.is(PREPOSITIONS) && !term.is(FILLERS) && !term.is(Kind.VARIABLE))
                && !terms.get(1).is(FILLERS)) {
            readings.add(
                    terms.get(0) + " " + terms.get(1) + " (" + Phrase.join(" ", terms.subList(2, terms.size())) + ")");
        }
        return readings;
    }

    /** The longest run of words that names a relation is taken to be it. */
    private static Optional<String> byKnownRelation(List<Phrase> terms, Vocabulary words) {
        for (int length = Math.min(MAX_RELATION_WORDS, terms.size() - 1); length > 0; length--) {
            for (int from = 1; from + length <= terms.size(); from++) {
                int things = from + length == terms.size() ? 1 : 2;
                String joined = Phrase.join("-", terms.subList(from, from + length));
                Optional<String> relation = Stream.of(
                                joined, "is-" + joined, joined + "s", joined.replaceFirst("-", "s-"))
                        .filter(name -> words.relations().contains(name) && words.takes(name, things))
                        .findFirst();
                Optional<String> atom = relation.isEmpty()
                        ? relation
                        : atom(terms.subList(0, from), relation.get(), terms.subList(from + length, terms.size()));
                if (atom.isPresent()) {
                    return atom;
                }
            }
        }
        return Optional.empty();
    }

    /** Reads "Mia goes to school" and "Tom is a boy" by their small words, and "Mia likes ice cream" by its verb. */
    private static List<String> byEnglish(List<Phrase> terms, boolean isAboutProgram) {
        int verb = terms.get(0).is(ARTICLES) ? 2 : 1;
        while (verb < terms.size() && isCapitalised(terms.get(0)) && isCapitalised(terms.get(verb))) {
            verb++;
        }
        int end = verb + 1;
        for (int i = verb + 1; i < terms.size() - 1; i++) {
            end = terms.get(i).is(PREPOSITIONS)
                            || (terms.get(i).is("a", "an") && terms.get(i - 1).is("is") && i == terms.size() - 2)
                    ? i + 1
                    : end;
        }
        if (end > terms.size()
                || !isRelation(terms.subList(verb, end))
                || !(isAboutProgram || isVerb(terms.get(verb)))) {
            return List.of();
        }
        List<Phrase> subject = terms.subList(0, verb);
        List<Phrase> object = terms.subList(end, terms.size());
        if (end == verb + 1 && terms.get(verb).is(FILLERS)) {
            return afterIs(subject, object);
        } else if (end > verb + 1
                || object.size() < 2
                || object.get(0).is(ARTICLES)
                || (terms.get(verb).text().endsWith("s") && object.stream().allMatch(WordGroups::isSmallWord))
                || isCapitalised(object.get(0))) {
            List<Phrase> relation = terms.subList(verb, end);
            return atom(
                            subject,
                            Phrase.join("-", relation.size() > 2 ? withoutLeading(relation, FILLERS) : relation),
                            object)
                    .stream()
                    .toList();
        }
        return Stream.of(end, terms.size() - 1)
                .flatMap(at -> isRelation(terms.subList(subject.size(), at))
                        ? atom(
                                subject,
                                Phrase.join("-", terms.subList(subject.size(), at)),
                                terms.subList(at, terms.size()))
                                .stream()
                        : Stream.empty())
                .toList();
    }

    /** A line that has none of the program's words, and no verb, is more likely a title than a fact. */
    private static boolean isVerb(Phrase word) {
        return word.is(FILLERS) || word.text().matches(".*(?:s|ed)");
    }

    /** True for a few plain words in small letters, which have no preposition before their last two. */
    private static boolean isRelation(List<Phrase> words) {
        List<Phrase> bare = withoutLeading(words, FILLERS);
        return bare.size() < MAX_RELATION_WORDS
                && bare.stream()
                        .allMatch(word -> isSmallWord(word)
                                && (bare.size() == 1 || !word.text().contains("-")))
                && bare.stream().limit(Math.max(0, bare.size() - 2)).noneMatch(word -> word.is(PREPOSITIONS));
    }

    /** Reads "x is tall" and "x is older-than y", in which the relation follows the verb. */
    private static List<String> afterIs(List<Phrase> subject, List<Phrase> rest) {
        boolean isRelation = (rest.size() == 1 || rest.size() == 2)
                && isSmallWord(rest.get(0))
                && (rest.size() == 1 || !isSmallWord(rest.get(1)));
        return isRelation
                ? atom(subject, rest.get(0).text(), rest.subList(1, rest.size())).stream()
                        .toList()
                : List.of();
    }

    private static Optional<String> atom(List<Phrase> before, String relation, List<Phrase> after) {
        List<Phrase> subject = new ArrayList<>(before);
        while (subject.size() > 1 && subject.get(subject.size() - 1).is(FILLERS)) {
            subject.remove(subject.size() - 1);
        }
        Optional<String> object =
                after.isEmpty() ? Optional.of("") : thing(after).map(name -> " " + name);
        return thing(subject).flatMap(name -> object.map(rest -> name + " " + relation + rest));
    }

    /** Returns one term for several words. A number's unit is left out. */
    private static Optional<String> thing(List<Phrase> words) {
        List<Phrase> name = withoutLeading(words, ARTICLES);
        if (name.size() == 1 || (name.size() == 2 && name.get(0).is(Kind.NUMBER) && isSmallWord(name.get(1)))) {
            return Optional.of(name.get(0).text());
        }
        boolean isName = name.size() <= 3
                && name.get(0).is(Kind.WORD)
                && name.stream()
                        .allMatch(word -> (word.is(Kind.WORD) || word.is(Kind.NUMBER))
                                && !word.is("is", "not")
                                && !word.text().contains("-"));
        return isName ? Optional.of(Phrase.join("-", name)) : Optional.empty();
    }

    private static List<Phrase> withoutLeading(List<Phrase> words, String... dropped) {
        return words.size() > 1 && words.get(0).is(dropped)
                ? withoutLeading(words.subList(1, words.size()), dropped)
                : words;
    }

    private static boolean isCapitalised(Phrase word) {
        return word.is(Kind.WORD) && Character.isUpperCase(word.text().charAt(0));
    }

    private static boolean isSmallWord(Phrase word) {
        return word.is(Kind.WORD) && Character.isLowerCase(word.text().charAt(0));
    }
}
