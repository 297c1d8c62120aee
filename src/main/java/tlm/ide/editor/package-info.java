/** The text editor: a buffer with unlimited undo, a cursor and a block over it, and a view that draws them. */
@NullMarked
package tlm.ide.editor;

import org.jspecify.annotations.NullMarked;
