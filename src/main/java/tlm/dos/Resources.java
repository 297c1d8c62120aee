package tlm.dos;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Texts that are packed with the program. */
public final class Resources {
    private Resources() {}

    /** One that lies beside a class, if there is one of that name. */
    public static Optional<String> text(Class<?> neighbour, String name) {
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(TextFile.withLineFeeds(new String(in.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
