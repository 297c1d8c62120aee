/** The boxes that open over the windows: messages, choices, lists and prompts. They know nothing of what they ask. */
@NullMarked
package tlm.ide.widget;

import org.jspecify.annotations.NullMarked;
