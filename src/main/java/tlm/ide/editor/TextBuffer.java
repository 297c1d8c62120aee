package tlm.ide.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tlm.dos.Glyphs;
import tlm.source.Place;

/** A text as a list of lines, so that an edit costs no more than its own lines. */
public final class TextBuffer {
    private final List<String> lines = new ArrayList<>(List.of(""));

    /** The numbers of the lines that have breakpoints, counted from 0. They move with their lines. */
    private final Set<Integer> breakpoints = new HashSet<>();

    public Set<Integer> breakpoints() {
        return breakpoints;
    }

    public int lineCount() {
        return lines.size();
    }

    public String line(int number) {
        return lines.get(number);
    }

    public Position end() {
        return endOf(lines.size() - 1);
    }

    Position endOf(int line) {
        return new Position(line, line(line).length());
    }

    public String text() {
        return String.join("\n", lines);
    }

    /** Returns a copy of the lines, which another thread may read. */
    public List<String> lines() {
        return List.copyOf(lines);
    }

    public String text(Position from, Position to) {
        if (from.line() == to.line()) {
            return line(from.line()).substring(from.column(), to.column());
        }
        StringBuilder text = new StringBuilder(line(from.line()).substring(from.column())).append('\n');
        for (int i = from.line() + 1; i < to.line(); i++) {
            text.append(line(i)).append('\n');
        }
        return text.append(line(to.line()), 0, to.column()).toString();
    }

    void replace(Position from, Position to, String text) {
        String joined = line(from.line()).substring(0, from.column())
                + text
                + line(to.line()).substring(to.column());
        List<String> fresh = Arrays.asList(joined.split("\n", -1));
        moveBreakpoints(from, to, fresh.size() - 1 - (to.line() - from.line()));
        lines.set(from.line(), fresh.get(0));
        // Even an empty removal or insertion would move every line after it.
        if (to.line() > from.line()) {
            lines.subList(from.line() + 1, to.line() + 1).clear();
        }
        if (fresh.size() > 1) {
            lines.addAll(from.line() + 1, fresh.subList(1, fresh.size()));
        }
    }

    /**
     * Moves the breakpoints after an edit. Each follows the start of its line's text, and is removed if that line is
     * deleted.
     */
    private void moveBreakpoints(Position from, Position to, int added) {
        List<Integer> old = List.copyOf(breakpoints);
        breakpoints.clear();
        for (int number : old) {
            int start = line(number).length() - line(number).stripLeading().length();
            if (number > to.line() || (number == to.line() && to.column() <= start)) {
                breakpoints.add(number + added);
            } else if (number < from.line()
                    || (number == from.line() && (from.column() > start || from.line() == to.line()))) {
                breakpoints.add(number);
            }
        }
    }

    /** Converts an offset to a position, counting a line end as one char. */
    Position at(int offset) {
        int rest = offset;
        for (int i = 0; i < lines.size(); i++) {
            if (rest <= line(i).length()) {
                return new Position(i, rest);
            }
            rest -= line(i).length() + 1;
        }
        return end();
    }

    /** Returns the point of a place in this text, or the nearest that there is if the text has changed since. */
    public Position at(Place place) {
        int start = place.source().text().lastIndexOf('\n', place.offset() - 1) + 1;
        return nearest(place.line() - 1, place.offset() - start);
    }

    public Position nearest(int line, int column) {
        int number = Math.max(0, Math.min(line, lines.size() - 1));
        return new Position(number, Math.max(0, Math.min(column, line(number).length())));
    }

    /** The point one character on, or the same point at the end. */
    Position next(Position at) {
        String line = line(at.line());
        if (at.column() < line.length()) {
            return new Position(at.line(), Glyphs.clusterEnd(line, at.column()));
        }
        return at.line() + 1 < lines.size() ? new Position(at.line() + 1, 0) : at;
    }

    Position previous(Position at) {
        if (at.column() > 0) {
            return new Position(at.line(), Glyphs.clusterStart(line(at.line()), at.column()));
        }
        return at.line() > 0 ? endOf(at.line() - 1) : at;
    }

    /** Returns the code point at a position, or a line feed at the end of a line or of the text. */
    int characterAt(Position at) {
        String line = line(at.line());
        return at.column() < line.length() ? line.codePointAt(at.column()) : '\n';
    }

    /** The screen column of a point, with tabs expanded. */
    public int cellOf(Position at) {
        return Glyphs.width(line(at.line()).substring(0, at.column()));
    }

    /** The point under a screen column, or the nearest that there is. */
    Position atCell(int lineNumber, int cell) {
        int number = Math.max(0, Math.min(lineNumber, lines.size() - 1));
        String line = line(number);
        int length = Glyphs.fitting(line, 0, cell);
        return new Position(number, Glyphs.width(line.substring(0, length)) > cell ? 0 : length);
    }
}
