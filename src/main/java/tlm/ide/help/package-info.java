/** The user's Markdown pages, laid out for the screen and shown as hypertext. */
@NullMarked
package tlm.ide.help;

import org.jspecify.annotations.NullMarked;
