package tlm.source;

import java.util.Locale;

/** The slip of writing a variable in small letters, in a language where that makes a name. */
public final class SmallVariable {
    private SmallVariable() {}

    /** True for a word that is far more often a variable than the name of a thing. */
    public static boolean isLikely(String name) {
        return name.matches("[xyz]\\d?|who|what|which|some(?:one|body|thing)|any(?:one|body|thing)");
    }

    /** The last two arguments are the language's own words for a name and a variable. */
    public static Diagnostic warning(Place place, String word, String name, String variable) {
        return Diagnostic.warning(place, word + " is a " + name + ", which stands only for itself")
                .withNote("A " + variable + " begins with a capital: "
                        + word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1) + ".");
    }
}
