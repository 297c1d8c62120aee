package tlm.vm.functional;

import static java.util.Objects.requireNonNull;

import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;

/** Runs the functional instructions, and leaves calls of functions in bytecode to its {@link Evaluator}. */
final class StackInterpreter {
    private final Evaluator evaluator;
    private final Stacks stacks;
    private final FunctionRuntime functionRuntime;

    StackInterpreter(Evaluator evaluator, Stacks stacks, FunctionRuntime functionRuntime) {
        this.evaluator = evaluator;
        this.stacks = stacks;
        this.functionRuntime = functionRuntime;
    }

    Term run() {
        while (true) {
            Code code = stacks.code;
            int[] words = code.words;
            int at = stacks.pc;
            switch (Op.of(words[at])) {
                case PUSH -> stacks.push(code.constants[Operand.index(words[at + 1])], at + 2);
                case LOAD -> stacks.push(functionRuntime.valueOf((Symbol) code.links[words[at + 2]], at), at + 3);
                case SET -> {
                    ((Symbol) code.links[words[at + 1]]).value = stacks.peek();
                    stacks.pc = at + 2;
                }
                case DROP -> {
                    stacks.top--;
                    stacks.pc = at + 1;
                }
                case JUMP -> stacks.pc = words[at + 1];
                case JUMP_IF_NIL -> stacks.pc = stacks.pop() == Atom.NIL ? words[at + 1] : at + 2;
                case APPLY, APPLY_LAST -> apply(words, at);
                case RETURN -> stacks.leave();
                case ANSWER -> {
                    return stacks.pop();
                }
                default -> stepOther(words, at);
            }
        }
    }

    private void stepOther(int[] words, int at) {
        stacks.pc = at + 2;
        switch (Op.of(words[at])) {
            case JUMP_OR_DROP -> jumpOrDrop(words[at + 1]);
            case LOOP -> loop(at, words[at + 1]);
            case BIND -> stacks.bindings.bind((Symbol) stacks.code.links[words[at + 1]], stacks.pop());
            case UNBIND -> stacks.bindings.undo(words[at + 1]);
            case APPLY_VALUE -> {
                Term[] args = stacks.pop(words[at + 2]);
                evaluator.deliver(functionRuntime.request(stacks.pop(), args, at + 3));
            }
            case CATCH -> {
                stacks.catcher = stacks.newCatcher(stacks.peek(), at, stacks.top - 1);
                stacks.pc = at + 3 + words[at + 2];
            }
            case UNCATCH -> {
                stacks.catcher = requireNonNull(stacks.catcher).outer;
                stacks.pc = at + 1;
            }
            case RESUME -> resume();
            default -> throw new IllegalStateException("opcode " + words[at]);
        }
    }

    private void jumpOrDrop(int label) {
        if (stacks.peek() == Atom.NIL) {
            stacks.top--;
        } else {
            stacks.pc = label;
        }
    }

    private void loop(int at, int start) {
        evaluator.tick();
        stacks.pc = start;
        evaluator.runIfTranslated(stacks.code.loopAt(at));
    }

    private void resume() {
        Term value = stacks.pop();
        Request.Call call = (Request.Call) stacks.pop();
        stacks.leave();
        evaluator.deliver(requireNonNull(call.next).apply(value));
    }

    private void apply(int[] words, int at) {
        int count = words[at + 3];
        stacks.pc = at + 4;
        Callable function = evaluator.resolve((Symbol) stacks.code.links[words[at + 2]]);
        if (function instanceof Lambda lambda) {
            evaluator.enter(lambda, count, Op.of(words[at]) == Op.APPLY_LAST);
            return;
        }
        stacks.callee = function;
        Term result;
        if (count == 1) {
            result = function.unary().apply(stacks.pop());
        } else if (count == 2) {
            Term second = stacks.pop();
            result = function.binary().apply(stacks.pop(), second);
        } else {
            result = function.apply(stacks.pop(count));
        }
        if (result instanceof Request) {
            evaluator.deliver(result);
        } else {
            stacks.push(result, at + 4);
        }
    }
}
