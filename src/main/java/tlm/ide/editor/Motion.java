package tlm.ide.editor;

/** The ways in which the cursor moves. */
public enum Motion {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    WORD_LEFT,
    WORD_RIGHT,
    LINE_START,
    LINE_END,
    PAGE_UP,
    PAGE_DOWN,
    SCROLL_UP,
    SCROLL_DOWN,
    TEXT_START,
    TEXT_END;

    /** How many lines it goes down, if it is one that keeps the column. */
    public int lines(int page) {
        return switch (this) {
            case UP, SCROLL_UP -> -1;
            case DOWN, SCROLL_DOWN -> 1;
            case PAGE_UP -> -page;
            case PAGE_DOWN -> page;
            default -> 0;
        };
    }
}
