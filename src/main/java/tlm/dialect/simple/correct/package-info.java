/** SIMPLE's rules for slips: plain English, Prolog, and words in the wrong places. */
@NullMarked
package tlm.dialect.simple.correct;

import org.jspecify.annotations.NullMarked;
