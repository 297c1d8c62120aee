/**
 * Raw input: the decoder from a terminal's bytes to PC keys, and a small adapter for each kind of terminal device.
 * This is the only package that uses JNA.
 */
@NullMarked
package tlm.keyboard;

import org.jspecify.annotations.NullMarked;
