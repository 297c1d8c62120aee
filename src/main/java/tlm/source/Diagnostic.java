package tlm.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.dos.CodePage437;
import tlm.dos.LispFiles;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.vm.MemoryExhausted;

/**
 * An error or a warning about a program.
 *
 * @param note more about the cause or the cure; may be empty
 * @param correction what the note offers; null if it offers no text
 */
public record Diagnostic(
        boolean isError,
        Place place,
        String message,
        String note,
        @Nullable Correction correction) {
    /** The text that should stand in a span of the source. */
    public record Correction(Source.Span span, String text) {}

    /** What a note says before a corrected sentence. */
    public static final String CORRECTION = "Write this as: ";

    public static Diagnostic error(Place place, String message) {
        return new Diagnostic(true, place, message, "", null);
    }

    public static Diagnostic warning(Place place, String message) {
        return new Diagnostic(false, place, message, "", null);
    }

    /** Reports that memory ran out. The culprit names the relation or function that was running. */
    public static Diagnostic outOfMemory(Place place, String culprit, MemoryExhausted exhausted) {
        return error(place, "out of memory in " + culprit + ": the limit is " + (exhausted.limit() >> 20) + " MiB");
    }

    /** Refuses one of our additions to a language. */
    public static Diagnostic notHistoric(Place place, String addition) {
        return error(place, addition + " is our addition, and only the historic language is allowed here")
                .withNote("That was asked for with --historic, with Options > Historic language, or by the checks.");
    }

    /** Warns of a program of LISP that goes on after a Ctrl-Z. On ITS that was an ordinary character, and ended nothing. */
    public static Optional<Diagnostic> ofLostText(TextFile file, Source source) {
        return file.format().remnant() == TextFormat.Remnant.TEXT && LispFiles.isNamed(source.name())
                ? Optional.of(warning(
                        new Place(source, source.text().length()),
                        "a Ctrl-Z ends the text here, so the rest of the file is not read"))
                : Optional.empty();
    }

    public Diagnostic withNote(String more) {
        return new Diagnostic(isError, place, message, more, null);
    }

    /** Replaces the note by the sentence as it was probably meant. */
    public Diagnostic withCorrection(Source.Span span, String sentence) {
        return withCorrection("", sentence.strip().replaceAll("\\s*\\n\\s*", " "), new Correction(span, sentence));
    }

    /** Replaces the note by a preface and the sentence as it is shown, which may be shorter than the correction's text. */
    public Diagnostic withCorrection(String preface, String shown, Correction offered) {
        return new Diagnostic(isError, place, message, preface + CORRECTION + shown, offered);
    }

    /** Formats this as {@code FILE:LINE:COLUMN: error: message}, then the source line with a caret, then the note. */
    public String render() {
        String headline = place.label() + ":" + place.column() + (isError ? ": error: " : ": warning: ") + message;
        return CodePage437.harmless(headline + "\n" + place.excerpt() + (note.isEmpty() ? "" : "note: " + note + "\n"));
    }

    /** The message and the note, for where the place is shown by other means. */
    public String explanation() {
        return note.isEmpty() ? message : withFinalStop(message) + " " + note;
    }

    /** The file and the line, and then the {@linkplain #explanation explanation}. */
    public String labelled() {
        return place.label() + ": " + explanation();
    }

    /** Adds a full stop, unless the text already has closing punctuation. */
    public static String withFinalStop(String text) {
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }
}
