package tlm.dialect.logos.search;

import java.util.function.Supplier;
import tlm.vm.Frame;

/**
 * One side of a parallel conjunction, while it is not running.
 *
 * @param round how often it, or the strand that began it, has used up a turn
 */
record Strand(Supplier<Frame> resumption, int round) {}
