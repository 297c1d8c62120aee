package tlm.keyboard;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tlm.dos.Input;

/** Where keys come from. */
public interface InputSource {
    /** Waits for the next input; none at the end. */
    @Nullable
    Input next() throws IOException;
}
