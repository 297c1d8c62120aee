package tlm.classroom.submissions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import tlm.dos.IoMessages;

/** The files of one submission, found through its folders and inner archives under the {@link Limits}. */
final class Contents {
    /** A file, with the folders above it as text that is empty or ends in a slash. */
    record Found(String folder, Item.File file) {
        String path() {
            return folder + file.name();
        }
    }

    final List<Found> files = new ArrayList<>();

    /** What could not be looked into, each with its reason. */
    final List<String> problems = new ArrayList<>();

    /** The paths of the files that were needed, and are damaged. */
    final Set<String> damaged = new LinkedHashSet<>();

    /**
     * The files that have been read. A program is loaded again for each set of facts, but each file counts only once
     * towards the limit.
     */
    private final Map<Found, byte[]> unpacked = new HashMap<>();

    private int containers;
    private boolean isCutShort;
    private int bytesLeft = Limits.STUDENT_BYTES;

    Contents(Submission submission) {
        walk(submission.items, "", 0, 0);
        if (isCutShort) {
            problems.add("more than " + Limits.FILES + " files, of which the rest were not looked at");
        }
    }

    private void walk(List<Item> items, String folder, int depth, int archives) {
        // Files come before folders, so that a program is found even beside a huge folder of something else.
        List<Item> sorted = items.stream()
                .filter(item -> !FileKinds.isLitter(item))
                .sorted(Comparator.comparing(Contents::holdsFiles).thenComparing(Item::name))
                .toList();
        for (Item item : sorted) {
            isCutShort |= holdsFiles(item) ? ++containers > Limits.CLASS_ENTRIES : files.size() == Limits.FILES;
            if (isCutShort) {
                return;
            } else if (holdsFiles(item)) {
                enter(item, folder, depth, archives);
            } else {
                files.add(new Found(folder, (Item.File) item));
            }
        }
    }

    private static boolean holdsFiles(Item item) {
        return item instanceof Item.Directory || Archive.isNamed(item.name());
    }

    private void enter(Item item, String folder, int depth, int archives) {
        String path = folder + item.name();
        String inside = item.name().isEmpty() ? folder : path + "/";
        // A folder without a name is only a wrapper for the student's files, so it adds nothing to the path.
        int below = item.name().isEmpty() ? depth : depth + 1;
        try {
            if (below > Limits.DEPTH || (item instanceof Item.File && archives == Limits.ARCHIVE_DEPTH)) {
                throw new IOException("it is nested too deep");
            } else if (FileKinds.isBackupOrLog(item.name())) {
                throw new IOException("a backup");
            } else if (item instanceof Item.Directory directory) {
                walk(directory.lister().list(), inside, below, archives);
            } else {
                byte[] bytes = read(new Found(folder, (Item.File) item), Limits.STUDENT_BYTES);
                walk(Archive.read(new SeekableInMemoryByteChannel(bytes)), inside, below, archives + 1);
            }
        } catch (IOException e) {
            problems.add(withReason(path, e));
        }
    }

    static String withReason(String path, IOException e) {
        return path + " (" + IoMessages.cause(e) + ")";
    }

    /** Reads a program, or a file that a program names. */
    byte[] read(Found found) throws IOException {
        byte[] bytes = unpacked.get(found);
        if (bytes == null) {
            bytes = read(found, Limits.FILE_BYTES);
            unpacked.put(found, bytes);
        }
        return bytes;
    }

    /** Reads a file, and counts it towards the student's limit whether it fits or not. */
    private byte[] read(Found found, int limit) throws IOException {
        if (bytesLeft <= 0) {
            throw new IOException("more than " + (Limits.STUDENT_BYTES >> 20) + " MiB has been unpacked already");
        }
        try {
            byte[] bytes = found.file().reader().read(limit + 1);
            bytesLeft -= bytes.length;
            if (bytes.length > limit) {
                throw new IOException("it is larger than " + (limit >> 20) + " MiB");
            }
            return bytes;
        } catch (DamagedException e) {
            damaged.add(found.path());
            throw e;
        }
    }
}
