package tlm.session;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * What a file of checks adds to a program. For each relation that its facts name, they replace the program's own facts,
 * and the rules stay. Its rules are added.
 *
 * <p>A student may have used a name that those rules define. Sharing it would let the student's rule pass a wrong answer,
 * and replacing it would break a right program. So the teacher's name is renamed, in the rules and in the questions, and
 * is changed back in all that is shown.
 */
public final class Supplement {
    /**
     * What is added to a teacher's name that the student has used too. Every language allows digits at the end of a
     * name, and nobody would choose these.
     */
    private static final String SUFFIX = "703109";

    private final Source facts;
    private final Source rules;
    private final Lexicon lexicon;
    private final List<String> defined;
    private Set<String> renamed = Set.of();

    /** Either text may be empty. */
    public Supplement(Source facts, Source rules, Lexicon lexicon, Cancellation cancellation) {
        this.facts = facts;
        this.rules = rules;
        this.lexicon = lexicon;
        defined = lexicon.definitions(rules, cancellation).stream()
                .map(DefinedName::name)
                .toList();
    }

    public boolean hasFacts() {
        return !facts.text().isEmpty();
    }

    public Source facts() {
        return facts;
    }

    /** Returns the rules, with new names for those of their definitions that the program has taken. */
    public Source rulesApartFrom(Predicate<String> isTaken) {
        renamed = defined.stream().filter(isTaken).collect(Collectors.toSet());
        return Source.part(rules.name(), renamed(rules.text()), rules.folder());
    }

    /** Returns a text of the teacher's with the names that the rules have been given. */
    public String renamed(String text) {
        if (renamed.isEmpty()) {
            return text;
        }
        return lexicon.word()
                .matcher(text)
                .replaceAll(word -> renamed.contains(lexicon.nameOf(word.group())) ? "$0" + SUFFIX : "$0");
    }

    /** Returns an answer or a message with the names that the teacher wrote. */
    public String restored(String text) {
        return renamed.isEmpty() ? text : text.replace(SUFFIX, "");
    }
}
