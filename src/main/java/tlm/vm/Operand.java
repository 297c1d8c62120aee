package tlm.vm;

/**
 * A term-valued field of an instruction: a two-bit mode under an index. The modes do the work of the separate
 * variable, value, constant and void instructions of Warren's machine.
 */
final class Operand {
    /** A register that already holds a term. */
    static final int VALUE = 0;
    /** One of the clause's constants. */
    static final int CONSTANT = 1;
    /** A register's first use: it takes the term it is matched with, or a new variable. */
    static final int FIRST = 2;
    /** A variable that is used nowhere else. */
    static final int VOID = 3;

    private Operand() {}

    static int of(int mode, int index) {
        return index << 2 | mode;
    }

    static int mode(int operand) {
        return operand & 3;
    }

    static int index(int operand) {
        return operand >> 2;
    }
}
