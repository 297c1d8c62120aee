package tlm.dialect.epl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Foreign;
import tlm.term.Struct;
import tlm.term.Term;

/**
 * Records the branches that the rules follow. It assumes only that the formula of each call is a stack of pending
 * formulas: a conjunction whose left operand is the top. Reflective rules add a second stack, of delayed formulas, on
 * the left of the first. Each formula that a step pushes is written on the tree, and the formula that it came from is
 * ticked.
 */
final class TruthTree {
    static final int MAX_LINES = 2000;
    private static final int MAX_STEPS = 50 * MAX_LINES;
    private static final int MAX_CHARACTERS = 200_000;

    /** A formula on the tree. */
    static final class Line {
        final String text;
        final @Nullable Line above;

        /** The formula that this is a part of, and the rule that took that formula apart; null for the first line. */
        final @Nullable Line source;

        final @Nullable Place rule;
        boolean isTicked;
        private final Term formula;

        private Line(Term formula, @Nullable Line above, @Nullable Line source, @Nullable Place rule) {
            this.formula = formula;
            this.above = above;
            this.source = source;
            this.rule = rule;
            text = FormulaPrinter.print(formula, MAX_CHARACTERS);
        }
    }

    /** One call of the rules. If no step follows it, it ends a branch, which is closed unless it gave a model. */
    static final class Step extends Foreign {
        final List<Line> lines = new ArrayList<>();
        final List<Step> next = new ArrayList<>();

        /** The answer that its branch gave; null if it gave none. */
        @Nullable
        String model;

        @Nullable
        Term top;

        @Nullable
        Line lowest;

        private Term stack = Atom.NIL;
    }

    final Step root = new Step();

    private final boolean hasTwoStacks;
    private int steps;
    private int lines;
    private long characters;

    TruthTree(Term formula, boolean hasTwoStacks) {
        this.hasTwoStacks = hasTwoStacks;
        root.top = formula;
        write(root, new Line(formula, null, null, null));
    }

    boolean isTooLarge() {
        return lines > MAX_LINES || steps > MAX_STEPS || characters > MAX_CHARACTERS;
    }

    /** Returns the new step, or the empty list once the tree is too large. */
    Term grow(Step from, Term formula, Place rule) {
        if (isTooLarge()) {
            return Atom.NIL;
        }
        steps++;
        Step step = new Step();
        boolean isPair = hasTwoStacks && from != root && Sign.AND.isSignOf(formula);
        step.stack = isPair ? part(formula, 1) : formula;
        Term source = isPair && !Sign.AND.isSignOf(step.stack) ? part(formula, 0) : step.stack;
        step.top = Sign.AND.isSignOf(source) ? part(source, 0) : null;
        step.lowest = from.lowest;
        writePushed(from, step, rule);
        from.next.add(step);
        return step;
    }

    private void writePushed(Step from, Step step, Place rule) {
        Term rest = Sign.AND.isSignOf(from.stack) ? part(from.stack, 1) : from.stack;
        for (Term cell = step.stack;
                Sign.AND.isSignOf(cell) && cell != rest && cell != from.stack && !isTooLarge();
                cell = part(cell, 1)) {
            // If this is the old top of the stack, it has only been moved, and is on the tree already.
            if (part(cell, 0) != from.top) {
                write(step, new Line(part(cell, 0), step.lowest, tick(from), rule));
            }
        }
    }

    private static Term part(Term conjunction, int position) {
        return ((Struct) conjunction).arg(position).deref();
    }

    private void write(Step step, Line line) {
        step.lowest = line;
        step.lines.add(line);
        lines++;
        characters += line.text.length();
    }

    /** Ticks and returns the line of the formula that a step takes apart; null if that is not on the tree. */
    private static @Nullable Line tick(Step step) {
        Line line = step.lowest;
        while (line != null && line.formula != step.top) {
            line = line.above;
        }
        if (line != null) {
            line.isTicked = true;
        }
        return line;
    }
}
