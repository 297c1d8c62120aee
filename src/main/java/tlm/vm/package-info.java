/**
 * The one virtual machine. A dialect hands {@link tlm.vm.Goal}s to a {@link tlm.vm.Program}, which compiles them to
 * bytecode; a {@link tlm.vm.Machine} runs one search over it. See {@code src/docs/architecture.md}.
 */
@NullMarked
package tlm.vm;

import org.jspecify.annotations.NullMarked;
