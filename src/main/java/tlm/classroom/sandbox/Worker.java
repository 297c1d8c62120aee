package tlm.classroom.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import tlm.dos.Folder;
import tlm.dos.StoredFile;
import tlm.session.Dialect;
import tlm.session.Settings;
import tlm.vm.Cancellation;

/**
 * The process in which a {@link WorkerSandbox} runs programs. It opens no file for them, but fetches each from the
 * sandbox, which knows the files that a program may read.
 */
public final class Worker {
    /** The share of the memory limit that earlier programs may have left in use. */
    private static final int LEFTOVER_SHARE = 16;

    private final Channel channel;
    private final List<Dialect> dialects;
    private final Folder folder = Folder.sealedWith(this::find);
    private final LocalSandbox sandbox;
    private final long maxInUse;
    private boolean hasLoaded;

    private Worker(Channel channel, List<Dialect> dialects) throws IOException {
        this.channel = channel;
        this.dialects = dialects;
        Settings settings = channel.readSettings();
        sandbox = new LocalSandbox(settings, channel.readSeconds());
        maxInUse = inUse() + settings.runtime().memory() / LEFTOVER_SHARE;
    }

    /** Serves until the sandbox has gone. The caller must then end the process, in which a job may still be running. */
    public static void serve(InputStream in, OutputStream out, List<Dialect> dialects) {
        try {
            Channel channel = new Channel(in, out);
            Worker worker = new Worker(channel, dialects);
            channel.write(Channel.Kind.READY).send();
            while (true) {
                worker.obey(channel.readKind());
            }
        } catch (IOException e) {
            // The sandbox has closed the channel, so there is nobody to report this to.
        }
    }

    private void obey(Channel.Kind kind) throws IOException {
        Sandbox.Dialogue dialogue = channel.readDialogue();
        if (kind == Channel.Kind.ASK) {
            reply(sandbox.ask(channel.readText(), dialogue, new Cancellation()));
            return;
        }
        sandbox.unload();
        boolean isSpent = hasLoaded && holdsLeftovers();
        Sandbox.Program program = readProgram();
        hasLoaded = true;
        if (isSpent) {
            channel.write(Channel.Kind.SPENT).send();
        } else {
            reply(sandbox.load(program, dialogue, new Cancellation()));
        }
    }

    private Sandbox.Program readProgram() throws IOException {
        String id = channel.readText();
        Dialect dialect = dialects.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return new Sandbox.Program(
                dialect,
                requireNonNull(channel.readSource(folder)),
                channel.readSource(folder),
                channel.readSource(folder),
                Boolean.parseBoolean(channel.readText()));
    }

    private boolean holdsLeftovers() {
        if (inUse() > maxInUse) {
            Runtime.getRuntime().gc();
        }
        return inUse() > maxInUse;
    }

    private static long inUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Sends a reply. It holds the lock because an abandoned job may be fetching a file over the same channel. */
    private synchronized void reply(Sandbox.Outcome outcome) throws IOException {
        channel.write(Channel.Kind.OUTCOME).write(outcome).send();
    }

    private StoredFile find(String path) throws IOException {
        return new StoredFile(new String(fetch(Channel.Kind.FIND, path), UTF_8), () -> fetch(Channel.Kind.READ, path));
    }

    private synchronized byte[] fetch(Channel.Kind request, String path) throws IOException {
        channel.write(request).write(path).send();
        return switch (channel.readKind()) {
            case FOUND -> channel.readBytes();
            case MISSING -> throw new NoSuchFileException(path);
            default -> throw new IOException(channel.readText());
        };
    }
}
