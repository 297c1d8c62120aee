package tlm.ide.widget;

import tlm.screen.Canvas;

/** A dialog that is only its hint on the bottom line. The window behind shows what it is about, and keeps the cursor. */
public abstract class Boxless extends Dialog {
    @Override
    public final void draw(Canvas screen) {}

    @Override
    public final boolean keepsCursor() {
        return true;
    }
}
