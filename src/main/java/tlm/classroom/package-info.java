/** What a class needs, for any language: checks and marking, lessons, and the history of a stepped search. */
@NullMarked
package tlm.classroom;

import org.jspecify.annotations.NullMarked;
