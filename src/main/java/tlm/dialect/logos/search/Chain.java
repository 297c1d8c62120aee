package tlm.dialect.logos.search;

import org.jspecify.annotations.Nullable;

/** A list that never changes, so that backtracking can return to it. The empty one is null. */
record Chain<T>(T first, @Nullable Chain<T> rest) {
    T last() {
        Chain<T> link = this;
        while (link.rest != null) {
            link = link.rest;
        }
        return link.first;
    }

    /** The items of one chain, last first, before those of another. */
    static <T> @Nullable Chain<T> reversedOnto(@Nullable Chain<T> items, @Nullable Chain<T> others) {
        Chain<T> result = others;
        for (Chain<T> link = items; link != null; link = link.rest) {
            result = new Chain<>(link.first, result);
        }
        return result;
    }
}
