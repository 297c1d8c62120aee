package tlm.ide;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import tlm.dos.input.Key;

/** Explains, the first time that each is pressed, the WordStar keys that mean something else in today's programs. */
final class HistoricKeys {
    /**
     * The explanations, by the names of the keys. The keys themselves are records, whose first {@code hashCode} is slow
     * enough to delay the first frame.
     */
    private final Map<String, String> unexplained = new HashMap<>(Map.of(
            "Ctrl-S", "Ctrl-S moved the cursor left, as in WordStar, and saved nothing. F2 saves.",
            "Ctrl-Z", "Ctrl-Z scrolled the text, as in WordStar. Ctrl-U undoes.",
            "Ctrl-V", "Ctrl-V switched between Insert and Overwrite, as in WordStar. Shift-Ins pastes."));

    /** Returns what a key has done, if it needs explaining and has not been explained yet. */
    Optional<String> explain(Key key) {
        return Optional.ofNullable(unexplained.remove(key.name()))
                .map(text -> text + " Options > Today's keys gives Ctrl-S, Ctrl-Z and Ctrl-V their usual meanings.");
    }
}
