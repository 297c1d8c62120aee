package tlm.ide.widget;

import java.util.function.Consumer;
import tlm.dos.Input;
import tlm.dos.Key;
import tlm.dos.KeyCap;
import tlm.screen.Canvas;
import tlm.screen.Rect;

/** Asks for a line of text. */
final class Prompt extends Dialog {
    private static final int WIDTH = 72;

    private final String label;
    private final LineField field;
    private final Consumer<String> action;

    Prompt(String label, String suggestion, Consumer<String> action) {
        this.label = label;
        this.action = action;
        field = new LineField(suggestion);
    }

    @Override
    public void draw(Canvas screen) {
        Canvas inside = screen.part(screen.bounds().centred(WIDTH, 3)).frame(true, "", Attributes.HEADER);
        int x = inside.text(1, 0, label, Attributes.HEADER);
        field.draw(inside.part(new Rect(x, 0, inside.width() - x - 1, 1)));
    }

    @Override
    public void handle(Input input) {
        if (input instanceof Key key && (key.is(KeyCap.ESC) || key.is(KeyCap.ENTER))) {
            close();
            if (key.is(KeyCap.ENTER)) {
                action.accept(field.text());
            }
        } else {
            field.handle(input);
        }
    }

    @Override
    public String hint() {
        return "Enter-Accept  Esc-Cancel";
    }
}
