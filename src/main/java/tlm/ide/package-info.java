/**
 * The full screen: menus, the three windows, and the running of searches. It knows sessions, never a particular
 * language, and displays, never a particular device. One thread owns all of its state.
 */
@NullMarked
package tlm.ide;

import org.jspecify.annotations.NullMarked;
