package tlm.dialect.simple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites the text of a program so that it holds what commands have done to its sentences. */
final class Amendment {
    /** A part of the text: a sentence, or what stands between two. */
    private static final class Piece {
        /** It must begin a line of its own. */
        boolean isNew;

        String text;

        Piece(String text) {
            this.text = text;
        }
    }

    private Amendment() {}

    /** For a text of nothing but sentences: each change is made where it belongs, and comments stay. */
    static String inPlace(String text, List<Command> sentences, List<Database.Change> changes) {
        List<Piece> pieces = new ArrayList<>();
        Map<String, List<Piece>> relations = new HashMap<>();
        int from = 0;
        for (Command command : sentences) {
            Command.Plain plain = (Command.Plain) command;
            int start = plain.sentence().place().offset();
            pieces.add(new Piece(text.substring(from, start)));
            from = text.startsWith("\n", plain.end()) ? plain.end() + 1 : plain.end();
            pieces.add(new Piece(text.substring(start, from)));
            relations
                    .computeIfAbsent(plain.sentence().relation(), unused -> new ArrayList<>())
                    .add(pieces.get(pieces.size() - 1));
        }
        pieces.add(new Piece(text.substring(from)));
        for (Database.Change change : changes) {
            apply(change, relations.computeIfAbsent(change.sentence().relation(), unused -> new ArrayList<>()), pieces);
        }
        StringBuilder out = new StringBuilder();
        for (Piece piece : pieces) {
            boolean needsLine =
                    piece.isNew && !piece.text.isEmpty() && !out.isEmpty() && out.charAt(out.length() - 1) != '\n';
            out.append(needsLine ? "\n" : "").append(piece.text);
        }
        return out.toString();
    }

    private static void apply(Database.Change change, List<Piece> relation, List<Piece> pieces) {
        if (!change.isAddition()) {
            relation.remove(change.position()).text = "";
            return;
        }
        Piece piece = new Piece(change.sentence().listed() + "\n");
        piece.isNew = true;
        pieces.add(change.isLast() ? pieces.size() : pieces.indexOf(relation.get(change.position())), piece);
        relation.add(change.position(), piece);
    }

    /** For a text with commands, whose order matters: the changes follow it as more sentences and commands. */
    static String appended(String text, List<Database.Change> changes) {
        StringBuilder out = new StringBuilder(text).append(text.isEmpty() || text.endsWith("\n") ? "" : "\n");
        for (Database.Change change : changes) {
            Sentence sentence = change.sentence();
            if (!change.isAddition()) {
                out.append("Delete ")
                        .append(Item.written(List.of(sentence.conclusion.relation())))
                        .append(' ')
                        .append(change.position() + 1);
            } else {
                out.append(
                        change.isLast()
                                ? sentence.listed()
                                : "Add " + (change.position() + 1) + " (" + sentence.written() + ")");
            }
            out.append('\n');
        }
        return out.toString();
    }
}
