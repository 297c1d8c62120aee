package tlm.dos;

/** What the mouse did over a cell. Columns and rows count from 0. */
public record Mouse(Action action, int column, int row) implements Input {
    /** Only the left button counts. */
    public enum Action {
        PRESS,
        DRAG,
        WHEEL_UP,
        WHEEL_DOWN
    }

    /** 1 for a turn of the wheel downward, -1 for one upward, and otherwise 0. */
    public int wheel() {
        return action == Action.WHEEL_DOWN ? 1 : action == Action.WHEEL_UP ? -1 : 0;
    }

    /** The same event, counted from another corner. */
    public Mouse from(int x, int y) {
        return new Mouse(action, column - x, row - y);
    }
}
