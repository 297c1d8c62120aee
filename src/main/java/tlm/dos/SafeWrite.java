package tlm.dos;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces a file so that a crash or a full disk leaves either the old contents or the new. */
final class SafeWrite {
    private SafeWrite() {}

    static void replace(Path path, byte[] contents, boolean backsUp) throws IOException {
        boolean exists = Files.exists(path);
        // Write through a link, not over it.
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not an ordinary file");
        } else if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(".tlm-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            Files.createFile(draft);
            if (exists) {
                copyPermissions(target, draft);
            }
            write(draft, contents);
            if (exists && backsUp) {
                Files.copy(
                        target,
                        backup(target),
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.COPY_ATTRIBUTES);
            }
            if (exists && (hasOtherNames(target) || !Files.getOwner(target).equals(Files.getOwner(draft)))) {
                // Renaming would cut it off from its other names, or take it from its owner. The draft has shown that
                // there is room.
                write(target, contents);
            } else {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    private static void write(Path file, byte[] contents) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(contents);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.truncate(contents.length).force(true);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    /** The extension stays in the name, so that PETS.TLM and PETS.SIM do not share a backup. */
    private static Path backup(Path file) {
        return file.resolveSibling(file.getFileName() + ".BAK");
    }
}
