package tlm.vm;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;

/** Where to go on after a call. Frames never change, so any number of choices and searches can share them. */
public final class Frame {
    final @Nullable Frame parent;
    final Code code;
    /** The address of the list of registers that {@link #saved} belongs in. The code goes on after that list. */
    final int address;

    final Term[] saved;

    Frame(@Nullable Frame parent, Code code, int address, Term[] saved) {
        this.parent = parent;
        this.code = code;
        this.address = address;
        this.saved = saved;
    }
}
