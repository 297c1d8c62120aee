package tlm.dialect.simple.builtins;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Reader;
import tlm.dos.Folder;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.source.Source;

/**
 * A file that a program reads and writes at one position. It is held in memory with CR LF for line ends, whatever it has on
 * disk, so that the positions of {@code SEEK} are those that the original gave.
 */
final class OpenFile {
    final String name;
    private final Folder folder;
    private final TextFormat format;
    private final StringBuilder text;
    private int position;
    private boolean isChanged;

    /** True once a backup has been made. Only the first write makes one, so it holds the file as the program found it. */
    private boolean isBackedUp;

    /** A copy of the text for reading; null after a change. */
    private @Nullable Source source;

    OpenFile(String name, Folder folder, TextFile contents) {
        this.name = name;
        this.folder = folder;
        format = contents.format();
        text = new StringBuilder(contents.text().replace("\n", "\r\n"));
    }

    int position() {
        return position;
    }

    /** A position past the end is the end. */
    void seek(long wanted) {
        position = (int) Math.min(wanted, text.length());
    }

    /** Reads a term or a token, as the function does. Returns null at the end. */
    @Nullable
    Item read(Function<Reader, Item> reading) {
        if (source == null) {
            source = Source.part(name, text.toString(), folder);
        }
        TextCursor cursor = new TextCursor(source, position);
        try {
            return cursor.hasNext(Notation.CLAUSE) ? cursor.read(Notation.CLAUSE, reading) : null;
        } finally {
            position = cursor.offset();
        }
    }

    void write(String lines) throws IOException {
        String written = lines.replace("\n", "\r\n");
        if (position + (long) written.length() > TextFile.MAX_BYTES) {
            throw new IOException("it would be larger than 64 MiB");
        } else if (!isChanged) {
            // A file that may not be written is refused now, while the program can still be told.
            folder.placeForData(name);
        }
        text.replace(position, Math.min(text.length(), position + written.length()), written);
        position += written.length();
        source = null;
        isChanged = true;
    }

    /** Brings the disk up to date. */
    void flush() throws IOException {
        if (isChanged) {
            isChanged = false;
            TextFile contents = new TextFile(TextFile.withLineFeeds(text.toString()), format);
            if (isBackedUp) {
                contents.overwrite(folder.placeForData(name));
            } else {
                contents.write(folder.placeForData(name));
            }
            isBackedUp = true;
        }
    }
}
