package tlm.dialect.simple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tlm.dialect.simple.compile.Journal;
import tlm.dialect.simple.lexer.Lexer;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.Sentence;

/** Rewrites the text of a program so that it holds what commands have done to its sentences. */
final class Amendment {
    /** A part of the text: a sentence, or what stands between two. */
    private static final class Piece {
        /** True for a piece that has been added, and so must begin on a new line. */
        boolean isNew;

        String text;

        Piece(String text) {
            this.text = text;
        }
    }

    private Amendment() {}

    /** Comments stay. A sentence that goes last comes before any questions at the end. */
    static String inPlace(String text, List<Command> commands, List<Journal.Change> changes) {
        List<Piece> pieces = new ArrayList<>();
        Map<String, List<Piece>> relations = new HashMap<>();
        int from = 0;
        for (Command command :
                commands.stream().filter(Command.Plain.class::isInstance).toList()) {
            Command.Plain plain = (Command.Plain) command;
            int start = plain.sentence().place().offset();
            pieces.add(new Piece(text.substring(from, start)));
            from = text.startsWith("\n", plain.end()) ? plain.end() + 1 : plain.end();
            pieces.add(new Piece(text.substring(start, from)));
            relations
                    .computeIfAbsent(plain.sentence().relation(), unused -> new ArrayList<>())
                    .add(pieces.get(pieces.size() - 1));
        }
        int closing = closingCommandsStart(text, from);
        pieces.add(new Piece(text.substring(from, closing)));
        for (Journal.Change change : changes) {
            apply(change, relations.computeIfAbsent(change.sentence().relation(), unused -> new ArrayList<>()), pieces);
        }
        StringBuilder out = new StringBuilder();
        for (Piece piece : pieces) {
            boolean needsLine =
                    piece.isNew && !piece.text.isEmpty() && !out.isEmpty() && out.charAt(out.length() - 1) != '\n';
            out.append(needsLine ? "\n" : "").append(piece.text);
        }
        return out.append(text, closing, text.length()).toString();
    }

    /** The start of the first line after an offset that has more than comments; the end of the text if none has. */
    private static int closingCommandsStart(String text, int from) {
        int first = new Lexer(text).next(from).start();
        int lineStart = text.lastIndexOf('\n', first - 1) + 1;
        return first < text.length() && text.substring(lineStart, first).isBlank() ? lineStart : first;
    }

    private static void apply(Journal.Change change, List<Piece> relation, List<Piece> pieces) {
        if (!change.isAddition()) {
            relation.remove(change.position()).text = "";
            return;
        }
        Piece piece = new Piece(change.sentence().stored() + "\n");
        piece.isNew = true;
        pieces.add(change.isLast() ? pieces.size() : pieces.indexOf(relation.get(change.position())), piece);
        relation.add(change.position(), piece);
    }

    /**
     * Removes an Accept at the very end of the text, which asks the user for lists. Their sentences replace it, or it
     * would read whatever is appended as more lists.
     */
    private static String withoutLastAccept(String text, List<Command> commands) {
        Command last = commands.isEmpty() ? null : commands.get(commands.size() - 1);
        return last instanceof Command.Accept accept && accept.asksForLists()
                ? text.substring(0, accept.place().offset())
                : text;
    }

    /** For a text with commands, whose order matters: the changes follow it as more sentences and commands. */
    static String appended(String whole, List<Command> commands, List<Journal.Change> changes) {
        String text = withoutLastAccept(whole, commands);
        StringBuilder out = new StringBuilder(text).append(text.isEmpty() || text.endsWith("\n") ? "" : "\n");
        for (Journal.Change change : changes) {
            Sentence sentence = change.sentence();
            if (!change.isAddition()) {
                // The sentence is deleted by its text. Its number could mean another sentence once a loaded file has
                // changed.
                out.append("Delete (").append(sentence.written()).append(')');
            } else {
                out.append(
                        change.isLast()
                                ? sentence.stored()
                                : "Add " + (change.position() + 1) + " (" + sentence.written() + ")");
            }
            out.append('\n');
        }
        return out.toString();
    }
}
