package tlm.dialect.simple.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Sentence;

/**
 * Tells how the workspace has changed since it was last asked, so that the changes can be written into the program's text. A
 * running program may make millions, so it keeps no log. It keeps what each relation held before its first change, and
 * compares that with what it holds now.
 */
public final class Journal {
    /** A sentence that came or went, at a position in its relation counted from 0. */
    public record Change(boolean isAddition, Sentence sentence, int position, boolean isLast) {}

    /** What is kept of an entry. The entry itself would keep alive all those that were erased after it. */
    private record Former(long serial, Sentence sentence) {}

    private final Map<Relation, List<Former>> before = new LinkedHashMap<>();
    private long count;
    private boolean isRecording = true;

    /** A number that grows with each change. */
    public long count() {
        return count;
    }

    void beforeChange(Relation relation) {
        count++;
        if (isRecording && !before.containsKey(relation)) {
            before.put(
                    relation,
                    written(relation).stream()
                            .map(entry -> new Former(entry.serial, entry.sentence()))
                            .toList());
        }
    }

    private static List<Entry> written(Relation relation) {
        return relation.entries().stream().filter(entry -> !entry.isImplicit).toList();
    }

    /** Switches recording on or off. It is off while the text loads, and changes are then only counted. */
    public void setRecording(boolean on) {
        isRecording = on;
    }

    /** Returns the changes, in an order in which they can be made, and forgets them. Each new entry comes in the notation given. */
    public List<Change> take(Notation notation) {
        List<Change> changes = new ArrayList<>();
        before.forEach((relation, former) -> {
            if (notation == Notation.CLAUSE) {
                // A file of clauses has no sentences to imply its dict facts.
                relation.entries().forEach(entry -> entry.isImplicit = false);
            }
            compare(former, written(relation), notation, changes);
        });
        before.clear();
        return changes;
    }

    /** An entry never moves, so those that both lists hold are in the same order. */
    private static void compare(List<Former> former, List<Entry> now, Notation notation, List<Change> changes) {
        Set<Long> present = now.stream().map(entry -> entry.serial).collect(Collectors.toSet());
        Set<Long> kept = new HashSet<>();
        for (int i = former.size() - 1; i >= 0; i--) {
            if (present.contains(former.get(i).serial)) {
                kept.add(former.get(i).serial);
            } else {
                changes.add(new Change(false, former.get(i).sentence, i, kept.isEmpty()));
            }
        }
        for (int i = 0; i < now.size(); i++) {
            if (!kept.remove(now.get(i).serial)) {
                changes.add(new Change(
                        true,
                        notation == Notation.CLAUSE
                                ? now.get(i).asClause()
                                : now.get(i).sentence(),
                        i,
                        kept.isEmpty()));
            }
        }
    }
}
