package tlm.source.slips;

/** A token of a sentence that may be in any language, with its offsets in the text that it was read from. */
public record Lexeme(Kind kind, String text, int start, int end) {
    /** The classes of token. A remark is a comment in another language's style; this language's own are skipped. */
    public enum Kind {
        REMARK,
        QUOTE,
        NUMBER,
        VARIABLE,
        WORD,
        SIGN
    }

    /** True if it has one of the spellings. Capitals matter only in a variable. */
    public boolean is(String... spellings) {
        for (String spelling : spellings) {
            if (kind == Kind.VARIABLE ? text.equals(spelling) : text.equalsIgnoreCase(spelling)) {
                return true;
            }
        }
        return false;
    }

    public boolean opens() {
        return is("(", "[", "{");
    }

    public boolean closes() {
        return is(")", "]", "}");
    }

    /** True if an infix operator could follow it. */
    boolean endsOperand() {
        return kind != Kind.SIGN || closes();
    }

    /** Returns a quote without its marks, or a remark without its mark. */
    public String content() {
        return kind == Kind.QUOTE
                ? text.substring(1, text.length() - 1)
                : text.replaceFirst("^[%/#]+", "").strip();
    }
}
