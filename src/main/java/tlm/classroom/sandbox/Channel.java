package tlm.classroom.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.source.Source;
import tlm.vm.RuntimeOptions;
import tlm.vm.jit.Jit;

/**
 * The messages between a {@link WorkerSandbox} and its {@link Worker}, over the worker's standard streams. Each is a
 * {@link Kind} and its fields. After the settings, the sandbox sends {@code LOAD} or {@code ASK} and gets {@code
 * OUTCOME}. Meanwhile the worker may send {@code FIND} or {@code READ}, and gets {@code FOUND}, {@code MISSING} or {@code
 * REFUSED}.
 */
final class Channel {
    enum Kind {
        /** The worker has its settings, and is ready. */
        READY,
        LOAD,
        ASK,
        OUTCOME,
        /** The worker cannot free the memory of earlier programs, and must be replaced. */
        SPENT,
        FIND,
        READ,
        FOUND,
        MISSING,
        REFUSED
    }

    private final DataInputStream in;
    private final DataOutputStream out;

    Channel(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    /** Ends a message. */
    void send() throws IOException {
        out.flush();
    }

    Channel write(Kind kind) throws IOException {
        return write(kind.name());
    }

    Kind readKind() throws IOException {
        try {
            return Kind.valueOf(readText());
        } catch (IllegalArgumentException e) {
            throw new IOException("it said something that is no message", e);
        }
    }

    Channel write(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
        return this;
    }

    byte[] readBytes() throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(0, length));
        if (bytes.length != length) {
            throw new EOFException("it ended in the middle of a message");
        }
        return bytes;
    }

    Channel write(String text) throws IOException {
        return write(text.getBytes(UTF_8));
    }

    String readText() throws IOException {
        return new String(readBytes(), UTF_8);
    }

    Channel write(List<String> lines) throws IOException {
        out.writeInt(lines.size());
        for (String line : lines) {
            write(line);
        }
        return this;
    }

    List<String> readLines() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            lines.add(readText());
        }
        return lines;
    }

    /** Writes a source's name and text. Its folder is not sent, because the worker asks for each file that it needs. */
    Channel write(@Nullable Source source) throws IOException {
        return write(source == null ? List.of() : List.of(source.name(), source.text()));
    }

    @Nullable
    Source readSource(Folder folder) throws IOException {
        List<String> parts = readLines();
        return parts.isEmpty() ? null : new Source(parts.get(0), parts.get(1), folder);
    }

    Channel write(Sandbox.Dialogue dialogue) throws IOException {
        out.writeLong(dialogue.room());
        write(dialogue.input());
        out.writeBoolean(dialogue.keepsPrinting());
        return this;
    }

    Sandbox.Dialogue readDialogue() throws IOException {
        return new Sandbox.Dialogue(in.readLong(), readLines(), in.readBoolean());
    }

    Channel write(Sandbox.Outcome outcome) throws IOException {
        write(outcome.printed())
                .write(outcome.answered())
                .write(outcome.failure())
                .write(outcome.error())
                .write(outcome.warnings())
                .write(outcome.advice());
        out.writeBoolean(outcome.isLost());
        return this;
    }

    Sandbox.Outcome readOutcome() throws IOException {
        return new Sandbox.Outcome(
                readLines(), readLines(), readText(), readText(), readLines(), readText(), in.readBoolean());
    }

    Channel write(Settings settings, double seconds) throws IOException {
        Encoding encoding = settings.encoding();
        out.writeLong(settings.runtime().memory());
        write(((Jit) settings.runtime().jit()).name()).write(encoding == null ? "" : encoding.name());
        write(settings.features().stream().map(Feature::name).toList());
        out.writeDouble(seconds);
        return this;
    }

    /** Reads the settings. The caller must read the time limit next. */
    Settings readSettings() throws IOException {
        RuntimeOptions runtime = new RuntimeOptions(in.readLong(), Jit.valueOf(readText()));
        String encoding = readText();
        Set<Feature> features = readLines().stream().map(Feature::valueOf).collect(Collectors.toSet());
        return new Settings(Long.MAX_VALUE, runtime, features, encoding.isEmpty() ? null : Encoding.valueOf(encoding));
    }

    double readSeconds() throws IOException {
        return in.readDouble();
    }
}
