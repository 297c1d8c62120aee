package tlm.session;

/** Tells an editor what each part of a line is, by the language's own tokenizer. */
public interface Colouring {
    /** The state at the top of a text. */
    int START = 0;

    /** The classes of text that are coloured differently. */
    enum Style {
        PLAIN,
        KEYWORD,
        RELATION,
        TYPE,
        VARIABLE,
        LITERAL,
        COMMENT
    }

    /**
     * Sets the style of each character of a line.
     *
     * @param state what the line before left open, such as a comment
     * @param styles one for each character, all plain at first
     * @return the state for the next line
     */
    int scan(String line, int state, Style[] styles);
}
