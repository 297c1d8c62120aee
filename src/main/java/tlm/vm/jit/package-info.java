/**
 * The second tier: translates hot bytecode to JVM methods. They hold only the usual cases; for anything else, such as a
 * large number or an error, they leave for the interpreter at that instruction. Start reading at {@link tlm.vm.jit.Jit}.
 */
@NullMarked
package tlm.vm.jit;

import org.jspecify.annotations.NullMarked;
