/** What a DOS machine gave its programs: code page 437, the keys of the BIOS, text files, the log and the printer. */
@NullMarked
package tlm.dos;

import org.jspecify.annotations.NullMarked;
