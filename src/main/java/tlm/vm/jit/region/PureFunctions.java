package tlm.vm.jit.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tlm.vm.bytecode.Instruction;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Region;
import tlm.vm.functional.Symbol;

/**
 * A function and all that it calls, if none of them has a side effect and their variables behave as lexical ones: each
 * sets only what it has bound itself, and reads nothing that another has bound.
 */
final class PureFunctions {
    private static final int MAX_FUNCTIONS = 16;
    private static final int MAX_ARITY = 32;

    /** The functions in bytecode, beginning with the one that is entered. All have been compiled. */
    final List<Lambda> functions = new ArrayList<>();

    /** Every symbol that they call. */
    final Set<Symbol> called = new LinkedHashSet<>();

    private final Set<Symbol> bound = new HashSet<>();
    private final Set<Symbol> free = new HashSet<>();
    private boolean callsFunction;

    private PureFunctions() {}

    /** Returns null unless the function is pure and calls some function in bytecode, since only those calls gain. */
    static @Nullable PureFunctions of(Lambda entry) {
        PureFunctions group = new PureFunctions();
        group.functions.add(entry);
        for (int i = 0; i < group.functions.size(); i++) {
            if (i == MAX_FUNCTIONS || !group.admits(group.functions.get(i))) {
                return null;
            }
        }
        return group.callsFunction && Collections.disjoint(group.bound, group.free) ? group : null;
    }

    private boolean admits(Lambda function) {
        Region body = function.compiled();
        if (body == null || function.arity() > MAX_ARITY) {
            return false;
        }
        List<Symbol> scope = new ArrayList<>(List.of(function.parameters));
        bound.addAll(scope);
        for (Instruction each : body.instructions()) {
            if (!admits(each, scope)) {
                return false;
            }
        }
        return true;
    }

    private boolean admits(Instruction instruction, List<Symbol> scope) {
        switch (instruction.opcode()) {
            case LOAD -> {
                if (!scope.contains(instruction.link(1, Symbol.class))) {
                    free.add(instruction.link(1, Symbol.class));
                }
            }
            case BIND -> {
                scope.add(instruction.link(0, Symbol.class));
                bound.add(instruction.link(0, Symbol.class));
            }
            case UNBIND ->
                scope.subList(scope.size() - instruction.word(0), scope.size()).clear();
            case SET -> {
                return scope.contains(instruction.link(0, Symbol.class));
            }
            case APPLY, APPLY_LAST -> {
                return admitsCall(instruction.link(1, Symbol.class), instruction.word(2));
            }
            case PUSH, DROP, JUMP, JUMP_IF_NIL, JUMP_OR_DROP, LOOP -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean admitsCall(Symbol name, int count) {
        called.add(name);
        if (name.function instanceof Lambda function) {
            callsFunction = true;
            if (!functions.contains(function)) {
                functions.add(function);
            }
            return function.arity() == count;
        } else if (name.function == null || name.function.onlyReads == null) {
            return false;
        }
        free.addAll(name.function.onlyReads);
        return true;
    }
}
