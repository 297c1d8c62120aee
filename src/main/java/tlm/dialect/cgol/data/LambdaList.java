package tlm.dialect.cgol.data;

import org.jspecify.annotations.Nullable;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/**
 * A list of variables that may have {@code &OPTIONAL}, {@code &REST} and {@code &AUX} in it.
 *
 * @param required how many stand before the first of those words
 * @param most the most values that it takes, or {@link Subr#ANY}
 */
public record LambdaList(int required, int most) {
    /** The words that begin a part of the list. */
    public enum Keyword {
        OPTIONAL,
        REST,
        AUX;

        /** Returns the keyword that a term is, or null. {@code &BODY} is another name for {@code &REST}. */
        public static @Nullable Keyword of(Term term) {
            return switch (term instanceof Symbol symbol ? symbol.name : "") {
                case "&OPTIONAL" -> OPTIONAL;
                case "&REST", "&BODY" -> REST;
                case "&AUX" -> AUX;
                default -> null;
            };
        }
    }

    public static boolean hasKeywords(Term list) {
        return Lists.parts(list).items().stream().anyMatch(item -> Keyword.of(item) != null);
    }

    /** A list that ends in a dot and a variable takes any number. */
    public static LambdaList of(Term list) {
        Lists.Parts parts = Lists.parts(list);
        int required = 0;
        int optional = 0;
        boolean isOpen = !parts.isProper();
        Keyword section = null;
        for (Term item : parts.items()) {
            if (Keyword.of(item) != null) {
                section = Keyword.of(item);
                isOpen |= section == Keyword.REST;
            } else {
                required += section == null ? 1 : 0;
                optional += section == Keyword.OPTIONAL ? 1 : 0;
            }
        }
        return new LambdaList(required, isOpen ? Subr.ANY : required + optional);
    }

    public void checkCount(String name, int count) {
        if (count < required || count > most) {
            throw Subr.wrongCount(name, required, most, count);
        }
    }
}
