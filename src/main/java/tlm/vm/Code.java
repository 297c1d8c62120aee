package tlm.vm;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;

/** A block of bytecode with the tables that its instructions refer to. */
final class Code {
    final int[] words;
    final Term[] constants;
    /** Whatever else an instruction names: procedures, functors, primitives, kinds, sites. */
    final Object[] links;

    final int registers;
    /** The procedure that this is a clause of; none for a question or the machine's own code. */
    final @Nullable Procedure owner;
    /** Where that clause stands. */
    final @Nullable Site site;

    Code(int[] words, Term[] constants, Object[] links, int registers, @Nullable Procedure owner, @Nullable Site site) {
        this.words = words;
        this.constants = constants;
        this.links = links;
        this.registers = registers;
        this.owner = owner;
        this.site = site;
    }
}
