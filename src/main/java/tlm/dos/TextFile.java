package tlm.dos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a file, with line feeds for line ends, and the format in which it was stored. */
public record TextFile(String text, TextFormat format) {
    public static final int MAX_BYTES = 64 << 20;

    /** Reads a file in the given encoding or, if that is null, in the one that its bytes suggest. */
    public static TextFile read(Path path, @Nullable Encoding encoding) throws IOException {
        return of(path.toString(), bytesOf(path), encoding);
    }

    /** Like {@link #read}, for the bytes of a file of this name. */
    public static TextFile of(String name, byte[] bytes, @Nullable Encoding encoding) throws IOException {
        boolean isClauses = ClauseFiles.hasExtension(name) && ClauseFiles.holdsClauses(bytes);
        return decode(
                isClauses ? ClauseFiles.cleaned(bytes, encoding) : bytes,
                encoding,
                LispFiles.isNamed(name) ? LispFiles.afterComments(name, bytes) : 0);
    }

    /** Reads a file that is not past the limit on a text's size. */
    public static byte[] bytesOf(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        // A pipe or a device has no size on disk, so count the bytes as they are read.
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("it is larger than 64 MiB");
            }
            return bytes;
        }
    }

    static TextFile decode(byte[] all, @Nullable Encoding wanted) throws IOException {
        return decode(all, wanted, 0);
    }

    /** Decodes a file's bytes. A Ctrl-Z before the given offset is an ordinary character, and does not end the text. */
    private static TextFile decode(byte[] all, @Nullable Encoding wanted, int textual) throws IOException {
        refuseDocuments(all);
        Encoding wide =
                EncodingGuess.wide(Arrays.copyOf(all, Math.min(all.length, Math.max(2, endOfText(all, null, 0)))));
        Encoding encoding = wide != null && (wanted == null || wanted.isWide()) ? wide : wanted;
        int end = endOfText(all, encoding, textual);
        byte[] bytes = end == all.length ? all : Arrays.copyOf(all, end);
        String text = (encoding == null ? Encoding.UTF8 : encoding).decode(bytes);
        if (text == null && encoding == null) {
            encoding = EncodingGuess.narrow(bytes);
            text = encoding.decode(bytes);
        }
        if (text == null) {
            throw new IOException("it is not text in " + encoding);
        }
        return normalized(text, encoding == null ? Encoding.UTF8 : encoding, Arrays.copyOfRange(all, end, all.length));
    }

    /** DOS ended a text at its first Ctrl-Z, and left whatever had been in the rest of the last block. */
    private static int endOfText(byte[] bytes, @Nullable Encoding encoding, int from) {
        byte[] mark = TextFormat.CTRL_Z.getBytes(encoding == null ? ISO_8859_1 : encoding.charset());
        for (int at = from; at + mark.length <= bytes.length; at += mark.length) {
            if (bytes[at] == mark[0] && bytes[at + mark.length - 1] == mark[mark.length - 1]) {
                return at;
            }
        }
        return bytes.length;
    }

    private static void refuseDocuments(byte[] bytes) throws IOException {
        String start = new String(bytes, 0, Math.min(bytes.length, 5), ISO_8859_1);
        if (start.startsWith("\u0089PNG")) {
            // This file's signature contains a Ctrl-Z, so it would be mistaken for a short text.
            throw new IOException("it is a picture, not text");
        }
        for (String signature : List.of("PK\3\4", "\u00D0\u00CF\u0011\u00E0", "{\\rtf", "%PDF-")) {
            if (start.startsWith(signature)) {
                throw new IOException("it is a word processor's document or an archive; save it as plain text");
            }
        }
    }

    private static TextFile normalized(String stored, Encoding encoding, byte[] rest) throws IOException {
        boolean marked = stored.startsWith(TextFormat.MARK);
        int end = stored.length();
        // Other programs filled the last block with zeros.
        while (stored.startsWith("\0", end - 1)) {
            end--;
        }
        String text = stored.substring(marked ? 1 : 0, end);
        if (text.indexOf(0) >= 0 || (text.isEmpty() && end < stored.length())) {
            throw new IOException("it is a binary file, not text");
        }
        String plain = withLineFeeds(text);
        String lineEnd = lineEnd(text);
        boolean isMixed =
                text.indexOf('\r') >= 0 && !plain.replace("\n", lineEnd).equals(text);
        return new TextFile(
                plain,
                new TextFormat(encoding, marked, lineEnd, rest.length > 0, TextFormat.Remnant.of(rest), isMixed));
    }

    private static String lineEnd(String text) {
        int carriage = text.indexOf('\r');
        int feed = text.indexOf('\n');
        if (carriage < 0 || (feed >= 0 && feed < carriage)) {
            return "\n";
        }
        return feed == carriage + 1 ? "\r\n" : "\r";
    }

    /** Returns a file's name without the {@code .txt} that Notepad and browsers add after its real extension. */
    public static String withoutTxt(String name) {
        boolean isAdded = name.regionMatches(true, name.length() - 4, ".txt", 0, 4)
                && name.lastIndexOf('.', name.length() - 5) > Math.max(name.lastIndexOf('/'), 0);
        return isAdded ? name.substring(0, name.length() - 4) : name;
    }

    /** Returns the text with each CR LF or CR replaced by a line feed. */
    public static String withLineFeeds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Replaces the file whole or not at all, and keeps no backup. */
    public void overwrite(Path path) throws IOException {
        SafeWrite.replace(path, format.encode(text), SafeWrite.Backup.NONE);
    }

    /** Replaces the file whole or not at all, and keeps what it held in a .BAK file beside it. */
    public void write(Path path) throws IOException {
        SafeWrite.replace(path, format.encode(text), SafeWrite.Backup.KEEP);
    }
}
