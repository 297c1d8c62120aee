package tlm.classroom.submissions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Presents a zip archive as a tree of {@link Item}s. */
final class Archive {
    /** An entry, with the parts of its path that are still to be placed in the tree. */
    private record Entry(List<String> parts, boolean isFolder, ZipArchiveEntry stored) {}

    /** The methods that can be read: stored, deflate, the deflate64 that Windows uses for large files, and bzip2. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

    private final ZipFile zip;

    private Archive(ZipFile zip) {
        this.zip = zip;
    }

    static boolean isNamed(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** Returns the top of an archive. The channel must stay open while the items are in use. */
    static List<Item> read(SeekableByteChannel channel) throws IOException {
        try {
            ZipFile zip = open(channel);
            List<ZipArchiveEntry> stored = Collections.list(zip.getEntries());
            if (stored.size() > Limits.CLASS_ENTRIES) {
                throw new TooMany();
            }
            EntryNames names = new EntryNames(stored);
            return new Archive(zip)
                    .items(stored.stream()
                            .map(entry -> entry(names.of(entry), entry))
                            .toList());
        } catch (TooMany e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports some kinds of damage as unchecked exceptions.
            throw new IOException("it is not a zip archive, or it is damaged", e);
        }
    }

    /**
     * Opens the archive with the entries' own headers, which may hold better names. If one of those is damaged, it
     * opens the archive without them.
     */
    private static ZipFile open(SeekableByteChannel channel) throws IOException {
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | RuntimeException e) {
            return ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        }
    }

    /** The library's own test for a folder would take the second byte of a Japanese letter for a backslash. */
    private static Entry entry(String path, ZipArchiveEntry stored) {
        return new Entry(parts(path), path.endsWith("/") || path.endsWith("\\"), stored);
    }

    private static final class TooMany extends IOException {
        TooMany() {
            super("it has more than " + Limits.CLASS_ENTRIES + " entries");
        }
    }

    /** Splits a path. One that climbs with {@code ..} ends there, as one name that is refused. */
    private static List<String> parts(String path) {
        List<String> parts = Stream.of(path.split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        int climb = parts.indexOf("..");
        if (climb < 0) {
            return parts;
        }
        return Stream.concat(
                        parts.stream().limit(climb), Stream.of(String.join("/", parts.subList(climb, parts.size()))))
                .toList();
    }

    private List<Item> items(List<Entry> entries) {
        List<Item> items = new ArrayList<>();
        Map<String, List<Entry>> folders = new LinkedHashMap<>();
        for (Entry entry : entries) {
            List<String> parts = entry.parts();
            if (parts.size() == 1 && !entry.isFolder()) {
                items.add(file(parts.get(0), entry.stored()));
            } else if (!parts.isEmpty()) {
                folders.computeIfAbsent(parts.get(0), unused -> new ArrayList<>())
                        .add(new Entry(parts.subList(1, parts.size()), entry.isFolder(), entry.stored()));
            }
        }
        folders.forEach((name, inside) -> items.add(new Item.Directory(name, () -> items(inside))));
        return items;
    }

    private Item file(String name, ZipArchiveEntry entry) {
        if (name.contains("/")) {
            return Item.refused(name, "it leads out of its folder");
        } else if (entry.isUnixSymlink()) {
            return Item.refused(name, "it is a link");
        } else if (entry.getGeneralPurposeBit().usesEncryption()) {
            return Item.refused(name, "it has a password");
        } else if (!METHODS.contains(entry.getMethod())) {
            return Item.refused(name, "it is packed by a method that cannot be read");
        }
        return new Item.File(name, most -> unpack(entry, most));
    }

    /** The library checks no CRC, and reports some kinds of damage as unchecked exceptions. */
    private byte[] unpack(ZipArchiveEntry entry, int most) throws DamagedException {
        byte[] bytes;
        try (InputStream in = zip.getInputStream(entry)) {
            bytes = in.readNBytes(most);
        } catch (IOException | RuntimeException e) {
            throw new DamagedException(e);
        }
        CRC32 crc = new CRC32();
        crc.update(bytes);
        if (bytes.length < most && crc.getValue() != entry.getCrc()) {
            throw new DamagedException(null);
        }
        return bytes;
    }
}
