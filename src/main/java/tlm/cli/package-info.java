/** The commands. This is the only place where dialects, consoles and devices are wired together. */
@NullMarked
package tlm.cli;

import org.jspecify.annotations.NullMarked;
