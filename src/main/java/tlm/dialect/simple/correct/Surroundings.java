package tlm.dialect.simple.correct;

import java.util.List;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.slips.Phrase;

/**
 * What the rules for slips know of one sentence.
 *
 * @param isTyped true at the prompt, where a sentence needs a command around it
 * @param original the sentence before any slip was mended
 */
record Surroundings(Vocabulary words, boolean isTyped, Phrase original) {
    /** True if it has Prolog's neck, or a call whose bracket follows the relation at once and holds a comma or one term. */
    boolean isProlog() {
        return original.has(":-", "?-")
                || original.find("#relation:WORD #open:( #first #next:,|)").stream()
                        .anyMatch(call -> call.get("open").isJoinedOn()
                                && !call.get("relation").is(Parts.COMMANDS));
    }

    /** True if it was meant as a question, though it may lack a command. */
    boolean isAsked() {
        return original.startsWith("?-") || original.endsWith("?") || original.startsWith(CommandSlips.QUESTION_WORDS);
    }

    /** True if some terms are one condition, whose relation is defined or built in and has the right number of things. */
    boolean isCondition(List<Phrase> terms) {
        if (terms.size() == 2 && terms.get(1).startsWith("(")) {
            return words.takes(terms.get(0).text(), (int) terms.get(1).unbracketed().terms().stream()
                    .filter(term -> !term.is(","))
                    .count());
        }
        return (terms.size() == 2 || terms.size() == 3)
                && words.takes(terms.get(1).text(), terms.size() - 1);
    }
}
