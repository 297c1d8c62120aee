package tlm.screen;

import com.googlecode.lanterna.terminal.Terminal;
import java.util.Optional;

/** A Lanterna terminal that only shows, as the keys come another way, with what else the screen needs of a device. Only one thread uses it. */
public interface Display extends Terminal {
    /**
     * True if the screen's contents are unknown, so that the next picture must be drawn in full. Calling this clears
     * the flag.
     */
    default boolean takeDamage() {
        return false;
    }

    /** Chooses between a cursor that fills its cell and an underline, where that can be done. */
    default void setBlockCursor(boolean isBlock) {}

    /** Has the next picture drawn whole, in case another program has written over this one. */
    default void redraw() {}

    /** Returns the window that this is, or empty for a terminal. */
    default Optional<Resizable> window() {
        return Optional.empty();
    }

    /** What only a desktop window can do. */
    interface Resizable {
        void toggleFullScreen();

        /** Makes the picture a step larger, or with a negative number smaller. */
        void enlarge(int steps);
    }

    @Override
    void bell();

    /** Offers text to the system's clipboard, which may ignore it. */
    void copy(String text);

    /** Returns the text of the system's clipboard, if it can be read. */
    Optional<String> clipboard();

    /** Turns mouse reports on or off. While they are off, a terminal uses the mouse for its own selection. */
    void wantMouse(boolean wanted);
}
