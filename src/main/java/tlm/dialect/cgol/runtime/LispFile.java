package tlm.dialect.cgol.runtime;

import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.TextInput;
import tlm.term.Foreign;

/** The terminal, or a file that a program has opened. What is written is kept in memory, and reaches the disk at CLOSE. */
public final class LispFile extends Foreign {
    private static final int USUAL_WIDTH = 79;

    public final String name;

    /** What LINEL gives. Nothing breaks a line that is longer. */
    public int width = USUAL_WIDTH;

    /** Null unless it is open for reading. */
    @Nullable
    TextInput input;

    /** Null unless it is open for writing, and is not the terminal. */
    @Nullable
    StringBuilder output;

    LispFile(String name) {
        this.name = name;
    }

    public static LispFile reading(String name, TextInput input) {
        LispFile file = new LispFile(name);
        file.input = input;
        return file;
    }

    @Override
    public String toString() {
        return "#<FILE " + name + ">";
    }
}
