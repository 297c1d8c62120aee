package tlm.ide.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tlm.dos.Folder;
import tlm.dos.TextFormat;

/**
 * Where a description came from, and how to save it.
 *
 * @param name what it is called on the screen and in messages
 * @param file none until it has been saved; a sample has none, so that it is never overwritten
 * @param folder the one that its program may use
 * @param stamp tells whether the file has changed since; empty if there was no file
 */
public record Origin(String name, @Nullable Path file, Folder folder, TextFormat format, String stamp) {
    public static Origin unsaved(String name, Folder folder) {
        return new Origin(name, null, folder, TextFormat.PLAIN, "");
    }

    /** The file as it is now. */
    public static Origin of(Path file, TextFormat format) {
        return new Origin(
                String.valueOf(file.getFileName()), file.toAbsolutePath(), Folder.of(file), format, stampOf(file));
    }

    /** A file that is gone has nothing to lose. */
    public boolean hasChangedOnDisk() {
        return file != null && Files.exists(file) && !stampOf(file).equals(stamp);
    }

    private static String stampOf(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            return "";
        }
    }
}
