package tlm.ide.widget;

import tlm.dos.Input;
import tlm.screen.Canvas;

/** Something that takes all input while it is open. */
public abstract class Dialog {
    private boolean closed;

    /** Draws over the whole screen, so that it can place itself. */
    public abstract void draw(Canvas screen);

    /** Mouse positions count from the screen's corner. */
    public abstract void handle(Input input);

    /** What the bottom line says while it is on top. */
    public abstract String hint();

    /** True if the window behind keeps its cursor, because that is what the dialog is about. */
    public boolean keepsCursor() {
        return false;
    }

    public final void close() {
        closed = true;
    }

    final boolean isClosed() {
        return closed;
    }
}
