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

    /** That of the last instruction before an address that has one. */
    @Nullable
    Site siteNear(int address) {
        Site found = null;
        for (int at = 0; at < address && at < words.length; ) {
            String format = Op.format(words[at++]);
            for (char field : format.substring(format.indexOf(' ') + 1).toCharArray()) {
                found = field == 's' ? (Site) links[words[at]] : found;
                at += 1 + (Character.isUpperCase(field) ? words[at] : 0);
            }
        }
        return found;
    }
}
