package tlm.vm.bytecode;

import java.util.Locale;

/**
 * The instruction set. An instruction is a run of int words: its opcode, then the fields that its {@link #format} lists.
 * Each opcode's comment names those fields in order: r is a register, a site is the source position for errors, and a
 * term is an {@link Operand}. A relational instruction whose unification fails backtracks.
 *
 * <p>The analyses and the disassembler know an opcode only by what is declared here. Besides that, a new one needs:
 *
 * <ol>
 *   <li>code that emits it: in {@code vm.compile} if it is relational, in {@code ExprCompiler} if functional;
 *   <li>a case in {@code Decoder} or {@code StackInterpreter};
 *   <li>a case in {@code TermTranslator}, {@code ClauseTranslator} or {@code RegionTranslator}, which reject an unknown
 *       opcode; arithmetic goes in {@code NumberTranslator}, and needs an {@code Operator} too;
 *   <li>for speed, a case in {@code PureFunctions} and {@code PureTranslator}, if it is functional and has no side effect;
 *   <li>a look at {@code TableChooser} and {@code StructuralRecursion}, if it calls, branches or matches;
 *   <li>a row in {@code src/docs/bytecode.md}, which {@code BytecodePageTest} checks.
 * </ol>
 */
public enum Op {
    /** r, constant: unifies r with the constant. */
    GET_CONSTANT("ro", Effect.SHALLOW, Flow.CONTINUES),

    /** r, head, tail: unifies r with a list cell, building one if r is unbound. */
    GET_LIST("roo", Effect.SHALLOW, Flow.CONTINUES),

    /** r, functor, args: unifies r with a structure, building one if r is unbound. */
    GET_STRUCT("rkO", Effect.SHALLOW, Flow.CONTINUES),

    /** r, a: unifies r with a. */
    UNIFY("ro", Effect.SHALLOW, Flow.CONTINUES),

    /** r, a: sets r to a. */
    PUT("wo", Effect.SHALLOW, Flow.CONTINUES),

    /** r, head, tail: sets r to a new list cell. */
    PUT_LIST("woo", Effect.SHALLOW, Flow.CONTINUES),

    /** r, functor, args: sets r to a new structure. */
    PUT_STRUCT("wkO", Effect.SHALLOW, Flow.CONTINUES),

    /** site, a, b, sum: unifies sum with a + b. Like all arithmetic, it throws if an input is not a number. */
    ADD("sooo", Effect.SHALLOW, Flow.CONTINUES),

    /** site, a, b, difference: unifies difference with a - b. */
    SUBTRACT("sooo", Effect.SHALLOW, Flow.CONTINUES),

    /** site, a, b, product: unifies product with a * b. */
    MULTIPLY("sooo", Effect.SHALLOW, Flow.CONTINUES),

    /** site, a, b, quotient, remainder: divides a by b, truncating toward zero, and unifies both results. */
    DIVIDE("soooo", Effect.SHALLOW, Flow.CONTINUES),

    /** site, a, result: unifies result with -a. */
    NEGATE("soo", Effect.SHALLOW, Flow.CONTINUES),

    /** site, a, b, label: jumps to the label unless a is less than b. */
    LESS("sool", Effect.SHALLOW, Flow.CONTINUES),

    /** a, b, label: jumps to the label unless a and b are already identical. It binds nothing. */
    SAME("ool", Effect.SHALLOW, Flow.CONTINUES),

    /** kind, a, label: jumps to the label unless a is a term of that {@code Kind}. */
    IS_KIND("kol", Effect.SHALLOW, Flow.CONTINUES),

    /** label: jumps to the label. Both families use it. */
    JUMP("l", Effect.SHALLOW, Flow.LEAVES),

    /**
     * label: until {@link #COMMIT}, a failure undoes the bindings made since and jumps to the label. It pushes no
     * choice point, so the guarded code must make no call.
     */
    GUARD("l", Effect.DEEP, Flow.CONTINUES),

    /** Ends the open {@link #GUARD} and keeps its bindings. */
    COMMIT("", Effect.DEEP, Flow.CONTINUES),

    /** label, live registers: pushes a choice point that restores the registers and resumes at the label. */
    TRY("lR", Effect.DEEP, Flow.CONTINUES),

    /** r: sets r to the current number of choice points. */
    MARK("w", Effect.DEEP, Flow.CONTINUES),

    /** r: discards the choice points pushed since the mark in r. */
    CUT("r", Effect.DEEP, Flow.CONTINUES),

    /** procedure, args, live registers: saves the registers in a frame and calls the procedure. */
    CALL("kOR", Effect.DEEP, Flow.CONTINUES),

    /** procedure, args: makes a last call, which needs no frame. */
    EXECUTE("kO", Effect.DEEP, Flow.LEAVES),

    /** Ends the clause with success. */
    PROCEED("", Effect.DEEP, Flow.LEAVES),

    /** primitive, args: runs a {@code Primitive}, and fails if it returns false. */
    INVOKE("kO", Effect.DEEP, Flow.CONTINUES),

    /** r: sets r to an empty bag, which collects solutions and survives backtracking. */
    BAG_OPEN("w", Effect.DEEP, Flow.CONTINUES),

    /** r, a: adds a copy of a to the bag in r. */
    BAG_ADD("ro", Effect.DEEP, Flow.CONTINUES),

    /** r: replaces the bag in r with the list of its items. */
    BAG_CLOSE("r", Effect.DEEP, Flow.CONTINUES),

    /** port: reports the port to the tracer. Only the tracer's own code has it. */
    TRACE("k", Effect.DEEP, Flow.CONTINUES),

    /** Returns to Java with an answer or, in functional code, with the value on top of the stack. */
    ANSWER("", Effect.DEEP, Flow.LEAVES),

    /** r: sets r to the number of choice points at the call, so that a cut also discards the remaining clauses. */
    MARK_CALL("w", Effect.SHALLOW, Flow.CONTINUES),

    // The functional instructions work on a stack of values. They share JUMP and ANSWER with the relational ones.

    /** constant: pushes the constant. */
    PUSH("o", Effect.DEEP, Flow.CONTINUES),

    /** site, symbol: pushes the symbol's value. An unbound symbol is an error at the site. */
    LOAD("sk", Effect.DEEP, Flow.CONTINUES),

    /** symbol: assigns the top value to the symbol, and leaves it on the stack. */
    SET("k", Effect.DEEP, Flow.CONTINUES),

    /** Pops the top value. */
    DROP("", Effect.DEEP, Flow.CONTINUES),

    /** label: pops the top value, and jumps to the label if it is NIL. */
    JUMP_IF_NIL("l", Effect.DEEP, Flow.CONTINUES),

    /** label: pops the top value if it is NIL; otherwise keeps it and jumps to the label. */
    JUMP_OR_DROP("l", Effect.DEEP, Flow.CONTINUES),

    /** label: jumps back to the start of a loop, polls the limits and counts the loop toward translation. */
    LOOP("l", Effect.DEEP, Flow.LEAVES),

    /** site, symbol, n: pops n arguments, calls the symbol's function and pushes the result. */
    APPLY("skn", Effect.DEEP, Flow.CONTINUES),

    /** site, symbol, n: like {@link #APPLY}, as a tail call. */
    APPLY_LAST("skn", Effect.DEEP, Flow.LEAVES),

    /** site, n: pops n arguments and the function below them, calls it and pushes the result. */
    APPLY_VALUE("sn", Effect.DEEP, Flow.CONTINUES),

    /** Returns the top value to the caller, and undoes the bindings of the parameters. */
    RETURN("", Effect.DEEP, Flow.LEAVES),

    /** symbol: pops the top value and binds the symbol to it dynamically. */
    BIND("k", Effect.DEEP, Flow.CONTINUES),

    /** n: undoes the last n dynamic bindings. */
    UNBIND("n", Effect.DEEP, Flow.CONTINUES),

    /**
     * end, segments: pushes a {@code Catcher} tagged with the top value. An exit resumes at the end label, or at one of
     * the segment labels, with its value in the tag's place.
     */
    CATCH("lL", Effect.DEEP, Flow.CONTINUES),

    /** Pops the innermost {@code Catcher}. */
    UNCATCH("", Effect.DEEP, Flow.CONTINUES),

    /** Pops a result and the {@code Request} that awaited it, and continues that request. No compiler emits it. */
    RESUME("", Effect.DEEP, Flow.LEAVES);

    /** The address that means "fail", when it stands as a label. */
    public static final int BACKTRACK = -1;

    private static final Op[] BY_WORD = values();

    private enum Effect {
        /** It only unifies, computes or tests, so undoing its bindings undoes it. Shallow backtracking relies on that. */
        SHALLOW,
        /** It may call, change the choice points, or act on anything else outside its clause. */
        DEEP
    }

    private enum Flow {
        /** The next instruction may follow it. */
        CONTINUES,
        /** It always jumps, or leaves its code. */
        LEAVES
    }

    /**
     * A letter for each field: {@code r} a register that is read, {@code w} one that is only written, {@code o} an
     * {@link Operand}, {@code l} a label, {@code n} a number, {@code k} a link that listings show and {@code s} a link
     * to a site, which they omit. A capital letter means a count followed by that many such fields.
     */
    public final String format;

    public final boolean isShallow;
    public final boolean fallsThrough;

    Op(String format, Effect effect, Flow flow) {
        this.format = format;
        isShallow = effect == Effect.SHALLOW;
        fallsThrough = flow == Flow.CONTINUES;
    }

    /** Decodes the first word of an instruction. */
    public static Op of(int word) {
        return BY_WORD[word];
    }

    /** The first word of its instructions. Bytecode is never stored, so the numbers may change. */
    @SuppressWarnings("EnumOrdinal")
    int word() {
        return ordinal();
    }

    public String mnemonic() {
        return name().toLowerCase(Locale.ROOT);
    }
}
