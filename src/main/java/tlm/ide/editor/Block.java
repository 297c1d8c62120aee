package tlm.ide.editor;

/** The marked part of a text. One marked with Shift or the mouse is fleeting: moving hides it and typing replaces it. */
final class Block {
    private Position start = Position.START;
    private Position end = Position.START;
    private boolean shown;
    private boolean fleeting;

    Position start() {
        return start;
    }

    Position end() {
        return end;
    }

    boolean isShown() {
        return shown && start.isBefore(end);
    }

    boolean isSelection() {
        return fleeting && isShown();
    }

    boolean contains(int line, int column) {
        Position at = new Position(line, column);
        return shown && !at.isBefore(start) && at.isBefore(end);
    }

    void select(Position one, Position other) {
        mark(one.isBefore(other) ? one : other, one.isBefore(other) ? other : one);
        fleeting = true;
    }

    /** Stays where it is, as WordStar's did. */
    void mark(Position from, Position to) {
        start = from;
        end = to;
        shown = true;
        fleeting = false;
    }

    void toggle() {
        shown = !shown;
        fleeting = false;
    }

    void dropSelection() {
        shown &= !fleeting;
    }

    void follow(Position from, Position to, Position newEnd) {
        start = start.shifted(from, to, newEnd);
        end = end.shifted(from, to, newEnd);
    }
}
