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

    static void replace(Path path, byte[] contents) throws IOException {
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
            writeDraft(draft, contents);
            if (exists) {
                copyPermissions(target, draft);
                Files.copy(
                        target,
                        backup(target),
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeDraft(Path draft, byte[] contents) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(contents);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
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
