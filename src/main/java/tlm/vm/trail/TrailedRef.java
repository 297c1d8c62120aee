package tlm.vm.trail;

import org.jspecify.annotations.Nullable;

/**
 * A mutable reference whose changes, made through {@link BacktrackState#set(TrailedRef, Object)}, are undone on
 * backtracking. The technique is value trailing with time stamps: only the first change after each choice point is
 * recorded.
 */
public final class TrailedRef<T> {
    private static final long BEFORE_ANY_CHOICE = -1;

    private T value;

    /**
     * The time of the newest choice point when the value was last trailed, or the birth if it never was. A change needs
     * a trail entry only if a choice point has been pushed since then.
     */
    private long stamp;

    /**
     * Makes a reference that belongs to a variable. The birth must be that of the oldest variable through which the
     * reference can be reached.
     */
    public TrailedRef(T value, long birth) {
        this.value = value;
        stamp = birth;
    }

    /** Makes a reference that is older than every choice point, so that backtracking always restores it. */
    public static <T> TrailedRef<T> alwaysTrailed(T value) {
        return new TrailedRef<>(value, BEFORE_ANY_CHOICE);
    }

    public T get() {
        return value;
    }

    /** Sets the value. Returns the entry for the trail, or null if the change needs none. */
    @Nullable
    Change set(T next, long boundary) {
        Change change = stamp < boundary ? new Change() : null;
        value = next;
        stamp = Math.max(stamp, boundary);
        return change;
    }

    /**
     * A trail entry. It holds the old value and stamp while the change is in force, and the new ones while it is
     * undone.
     */
    final class Change {
        private T other = value;
        long otherStamp = stamp;

        /** Undoes the change, or redoes it if it was undone. */
        void swap() {
            T current = value;
            long currentStamp = stamp;
            value = other;
            stamp = otherStamp;
            other = current;
            otherStamp = currentStamp;
        }
    }
}
