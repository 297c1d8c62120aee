package tlm.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tlm.session.SourceLine;
import tlm.session.StepSnapshot;
import tlm.source.Place;

/**
 * Decides where a stepped search stops, and keeps a bounded history of its {@link StepSnapshot}s. Stepping back only
 * shows an earlier snapshot again; it undoes no binding, input or output.
 *
 * <p>The search's thread uses this object while the search runs, and the user interface while it waits. Only the set of
 * breakpoints may be used by both at once.
 */
public final class Stepper {
    private static final int MAX_HISTORY = 10_000;

    /** A stepping command, relative to the snapshot on view. */
    public enum Order {
        /** Steps to the next port. */
        IN,
        /** Steps to the next port that is not inside this goal. */
        OVER,
        /** Runs to the next breakpoint. */
        RUN,
        BACK
    }

    private final Set<SourceLine> breakpoints = ConcurrentHashMap.newKeySet();
    private final List<StepSnapshot> history = new ArrayList<>();
    private long forgotten;
    private int position;
    private long portsSinceStop;

    /** The greatest depth at which the search stops for a step. A deeper port stops it only if it has a breakpoint. */
    private int deepest = Integer.MAX_VALUE;

    /** Clears the history for a new search. The breakpoints stay. */
    public void restart() {
        history.clear();
        forgotten = 0;
        portsSinceStop = 0;
        deepest = Integer.MAX_VALUE;
    }

    /** Returns the lines that have breakpoints. The caller may change the set. */
    public Set<SourceLine> breakpoints() {
        return breakpoints;
    }

    /** Sets or clears a breakpoint, and returns a message that says which. */
    public String toggleBreakpoint(SourceLine line) {
        if (breakpoints.remove(line)) {
            return "Line " + line.number() + " has no breakpoint now.";
        } else if (!snapshot().canStopAt().test(line)) {
            return "The search cannot stop on line " + line.number() + ", since no rule or claim begins there.";
        }
        breakpoints.add(line);
        return "Line " + line.number() + " has a breakpoint.";
    }

    /** True if the search has stopped at a port, and will stop again without a breakpoint. */
    public boolean isStepping() {
        return !history.isEmpty() && deepest != Integer.MIN_VALUE;
    }

    /** True if the snapshot on view is on a line that has a breakpoint. */
    public boolean isAtBreakpoint() {
        return hasBreakpoint(snapshot().place());
    }

    /** True if the search runs on and there is no breakpoint. */
    public boolean isRunningToEnd() {
        return deepest == Integer.MIN_VALUE && breakpoints.isEmpty();
    }

    /**
     * True if a port is to be left out of the history, because the search has been running for long and does not stop
     * there. It still counts as a step. The history is then dropped, so that stepping back never leaps over a gap.
     */
    public boolean passesOver(int depth, Place place, @Nullable Place rule) {
        if (++portsSinceStop <= MAX_HISTORY || depth <= deepest || hasBreakpoint(place) || hasBreakpoint(rule)) {
            return false;
        }
        forgotten += history.size() + 1;
        history.clear();
        return true;
    }

    /** Records the port that the search has reached. Returns true if the search must wait there. */
    public boolean arrive(StepSnapshot snapshot) {
        if (history.size() == 2 * MAX_HISTORY) {
            history.subList(0, MAX_HISTORY).clear();
            forgotten += MAX_HISTORY;
        }
        history.add(snapshot);
        position = history.size() - 1;
        boolean stops = stopsAt(snapshot);
        portsSinceStop = stops ? 0 : portsSinceStop;
        return stops;
    }

    private boolean stopsAt(StepSnapshot snapshot) {
        return snapshot.depth() <= deepest || hasBreakpoint(snapshot.place()) || hasBreakpoint(snapshot.rule());
    }

    private boolean hasBreakpoint(@Nullable Place place) {
        return place != null && !breakpoints.isEmpty() && breakpoints.contains(SourceLine.of(place));
    }

    /**
     * Carries out a command. Returns true if the search must resume, and false if the command ended on a snapshot in
     * the history.
     */
    public boolean obey(Order order) {
        if (order == Order.BACK) {
            position = Math.max(0, position - 1);
            return false;
        }
        deepest = switch (order) {
            case IN -> Integer.MAX_VALUE;
            case OVER -> snapshot().depth();
            case RUN, BACK -> Integer.MIN_VALUE;
        };
        while (position + 1 < history.size()) {
            position++;
            if (stopsAt(snapshot())) {
                return false;
            }
        }
        return true;
    }

    public StepSnapshot snapshot() {
        return history.get(position);
    }

    /** Returns the position for display, such as "step 7", or "step 5 of 7" after stepping back. */
    public String count() {
        return "step " + (forgotten + position + 1)
                + (position + 1 < history.size() ? " of " + (forgotten + history.size()) : "");
    }
}
