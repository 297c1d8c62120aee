/**
 * The first tier of the relational instructions. Every short run and every cold procedure lives here. Start at
 * {@link tlm.vm.interpreter.Interpreter}. All of this is public only for the other packages of the VM.
 */
@NullMarked
package tlm.vm.interpreter;

import org.jspecify.annotations.NullMarked;
