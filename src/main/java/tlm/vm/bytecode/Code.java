package tlm.vm.bytecode;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.Site;
import tlm.vm.functional.Region;
import tlm.vm.interpreter.Decoder;
import tlm.vm.interpreter.Step;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/** A block of bytecode with the tables that its instructions refer to. */
public final class Code {
    public final int[] words;
    public final Term[] constants;

    /** The other objects that instructions refer to: procedures, functors, primitives, kinds, symbols and sites. */
    public final Object[] links;

    public final int registers;

    /** The procedure that this is a clause of. Null for a question, a function or the machine's own code. */
    public final @Nullable Procedure owner;

    /** The clause's position in the source, or null if it has none. */
    public final @Nullable Site site;

    /** Like {@link #loops}, indexed by the address of the instruction, and null until first needed. */
    private @Nullable ResumePoint @Nullable [] resumePoints;

    private @Nullable Region @Nullable [] loops;
    private Step @Nullable [] steps;

    Code(int[] words, Term[] constants, Object[] links, int registers, @Nullable Procedure owner, @Nullable Site site) {
        this.words = words;
        this.constants = constants;
        this.links = links;
        this.registers = registers;
        this.owner = owner;
        this.site = site;
    }

    /** Returns where the {@code call} at the address returns to, or where the {@code try} there resumes. */
    public ResumePoint entryOf(int address) {
        if (resumePoints == null) {
            resumePoints = new ResumePoint[words.length];
        }
        ResumePoint resumePoint = resumePoints[address];
        if (resumePoint == null) {
            resumePoint = newResumePoint(new Instruction(this, address));
            resumePoints[address] = resumePoint;
        }
        return resumePoint;
    }

    /** Returns the interpreter's form of the instruction at the address. The whole block is decoded at its first use. */
    public Step stepAt(int address) {
        if (steps == null) {
            steps = Decoder.decode(this);
        }
        return steps[address];
    }

    private ResumePoint newResumePoint(Instruction from) {
        return from.opcode() == Op.TRY
                ? new ResumePoint(this, from.word(0), from.counted(1))
                : new ResumePoint(this, from.next().address(), from.counted(2 + from.word(1)));
    }

    /** Returns the loop that ends with the {@code loop} instruction at the address. */
    public Region loopAt(int address) {
        if (loops == null) {
            loops = new Region[words.length];
        }
        Region loop = loops[address];
        if (loop == null) {
            loop = new Region(this, words[address + 1], address + 2);
            loops[address] = loop;
        }
        return loop;
    }

    /** True if this is the tracer's own code, which is never translated. */
    public boolean traces() {
        return Op.of(words[0]) == Op.TRACE;
    }

    /** Returns the site of the last instruction before the address that has one, or null if none has. */
    public @Nullable Site siteNear(int address) {
        Site found = null;
        for (Instruction each : Instruction.of(this)) {
            for (Instruction.Field field : each.fields()) {
                if (field.kind() == 's' && each.address() < address) {
                    found = (Site) links[field.word()];
                }
            }
        }
        return found;
    }
}
