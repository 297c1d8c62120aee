/** What the environment keeps between runs: the options, and drafts of text that was not saved. */
@NullMarked
package tlm.ide.store;

import org.jspecify.annotations.NullMarked;
