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
}
