/**
 * The one virtual machine. A dialect hands {@link tlm.vm.Goal}s to a {@link tlm.vm.Program}, which compiles them to
 * bytecode; a {@link tlm.vm.Machine} runs one search over it. A functional dialect hands {@link tlm.vm.Expr}s to {@link tlm.vm.Lambda}s,
 * which an {@link tlm.vm.Evaluator} calls. See {@code src/docs/architecture.md}.
 */
@NullMarked
package tlm.vm;

import org.jspecify.annotations.NullMarked;
