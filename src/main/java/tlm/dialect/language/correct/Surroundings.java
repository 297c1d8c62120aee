package tlm.dialect.language.correct;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;

/** What the rules for slips know of one sentence: where it stands, and what the description declares. */
record Surroundings(Position position, Topics topics, Phrase sentence, Set<String> variables) {
    enum Position {
        QUESTION,
        IN_PARAGRAPH,
        OUTSIDE_PARAGRAPH,
        DECLARATION
    }

    Surroundings(Position position, Topics topics, Phrase sentence) {
        this(position, topics, sentence, new HashSet<>(sentence.variables()));
    }

    boolean isRule() {
        return position == Position.IN_PARAGRAPH || position == Position.OUTSIDE_PARAGRAPH;
    }

    /** Returns the name of a variable that the sentence does not have yet. */
    String freshVariable(String stem) {
        int number = 1;
        while (!variables.add(stem + number)) {
            number++;
        }
        return stem + number;
    }

    /** Returns the index that a topic gives a variable, by a claim of this sentence that has it as an argument. */
    Optional<String> declaredIndex(Phrase variable) {
        for (Match claim : variable.is(Kind.VARIABLE) ? sentence.find("#name:WORD ( #args+ )") : List.<Match>of()) {
            int position = claim.get("args").split(",").stream()
                    .map(Phrase::text)
                    .toList()
                    .indexOf(variable.text());
            Optional<String> index = position < 0 ? Optional.empty() : topics.index(claim.text("name"), position);
            if (index.isPresent()) {
                return index;
            }
        }
        return Optional.empty();
    }

    /** Returns the index that a term seems to have, by its look or by the arithmetic that is done with it. */
    Optional<String> likelyIndex(Phrase term) {
        boolean isOperand = term.is(Kind.VARIABLE)
                && !(sentence.find(term.text() + " +|-|*|/|<|>|=<|>=|is").isEmpty()
                        && sentence.find("+|-|*|/|<|>|=<|>= " + term.text()).isEmpty());
        if (isOperand || term.is(Kind.NUMBER) || Sums.isSum(term)) {
            return Optional.of("$number");
        } else if (term.is(Kind.QUOTE)) {
            return Optional.of("$quote");
        } else if (term.startsWith("[")) {
            return Optional.of("*$term");
        }
        return term.is(Kind.WORD) ? Optional.of("$name") : Optional.empty();
    }
}
