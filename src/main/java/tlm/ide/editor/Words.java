package tlm.ide.editor;

import java.util.function.IntPredicate;

/** Where the words of a text begin and end. */
final class Words {
    private Words() {}

    /** A mark before a word, such as a keyword's dollar sign, is part of it. */
    static boolean isWordCharacter(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '$' || c == '@' || c == '!';
    }

    /** The start of the next word, or the end of the line if that comes first. */
    static Position next(TextBuffer text, Position from) {
        if (text.characterAt(from) == '\n') {
            return forward(text, text.next(from), c -> c == ' ' || c == '\t');
        }
        return forward(text, forward(text, from, Words::isWordCharacter), c -> !isWordCharacter(c));
    }

    static Position previous(TextBuffer text, Position from) {
        if (from.column() == 0) {
            return text.previous(from);
        }
        return back(text, back(text, from, c -> !isWordCharacter(c)), Words::isWordCharacter);
    }

    /** How far deleting a word reaches: over a word, or else one character, and then over the spaces after it. */
    static Position deletionEnd(TextBuffer text, Position from) {
        Position end =
                isWordCharacter(text.characterAt(from)) ? forward(text, from, Words::isWordCharacter) : text.next(from);
        return forward(text, end, c -> c == ' ' || c == '\t');
    }

    /** The word that a point is in or just after. A mark begins a new word, as in {@code $non$var}. Away from words, it is the character there. */
    static String around(TextBuffer text, Position at) {
        IntPredicate inner = c -> Character.isLetterOrDigit(c) || c == '_';
        int here = text.characterAt(at);
        Position start = at;
        if (inner.test(here) || !(isWordCharacter(here) || "#=".indexOf(here) >= 0)) {
            start = back(text, at, inner);
            start = start.column() > 0 && isWordCharacter(text.characterAt(text.previous(start)))
                    ? text.previous(start)
                    : start;
        }
        return isWordCharacter(text.characterAt(start))
                ? text.text(start, forward(text, text.next(start), inner))
                : Character.toString(here).strip();
    }

    /** Within the line. */
    static Position forward(TextBuffer text, Position from, IntPredicate skipped) {
        Position at = from;
        while (text.characterAt(at) != '\n' && skipped.test(text.characterAt(at))) {
            at = text.next(at);
        }
        return at;
    }

    private static Position back(TextBuffer text, Position from, IntPredicate skipped) {
        Position at = from;
        while (at.column() > 0 && skipped.test(text.characterAt(text.previous(at)))) {
            at = text.previous(at);
        }
        return at;
    }
}
