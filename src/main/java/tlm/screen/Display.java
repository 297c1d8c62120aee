package tlm.screen;

import java.io.IOException;
import java.util.Optional;

/** Something that shows cells. One thread uses it. */
public interface Display {
    /** Its present size, from the corner. */
    Rect bounds();

    void show(Cells cells) throws IOException;

    void bell();

    /** Offers text to the system's clipboard, which may ignore it. */
    void copy(String text);

    /** The system's clipboard, if it can be read. */
    Optional<String> clipboard();

    /** While the mouse is not wanted, a terminal uses it for its own selection. */
    void wantMouse(boolean wanted);
}
