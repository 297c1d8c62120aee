/**
 * The seam between languages and the places where they run. A {@link tlm.session.Dialect} opens a {@link
 * tlm.session.Session}, which loads text, takes questions and talks to a {@link tlm.session.Console}.
 */
@NullMarked
package tlm.session;

import org.jspecify.annotations.NullMarked;
