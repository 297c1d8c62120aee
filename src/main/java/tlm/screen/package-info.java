/**
 * A grid of characters and attributes, and the two things that show one: a terminal, through Lanterna, and a desktop
 * window with the VGA font. This is the only package that uses Lanterna.
 */
@NullMarked
package tlm.screen;

import org.jspecify.annotations.NullMarked;
