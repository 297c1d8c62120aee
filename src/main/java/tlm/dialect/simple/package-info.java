/**
 * SIMPLE, the school front end of micro-PROLOG, in the spellings of Kowalski's paper and of 1984. {@code Reader} turns
 * text into lines of bracketed items, the parsers find sentences and commands in those, {@code Database} keeps the
 * sentences compiled, and {@code Commands} carries out the rest. Messages are written for ten-year-olds.
 */
@NullMarked
package tlm.dialect.simple;

import org.jspecify.annotations.NullMarked;
