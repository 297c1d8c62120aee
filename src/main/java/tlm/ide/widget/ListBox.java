package tlm.ide.widget;

import java.util.List;
import java.util.function.IntConsumer;
import tlm.dos.Input;
import tlm.dos.Key;
import tlm.dos.KeyCap;
import tlm.dos.Mouse;
import tlm.screen.Canvas;
import tlm.screen.Glyphs;
import tlm.screen.Rect;

/** Picks one of a list. Typing goes to the first item that begins so. */
public final class ListBox extends Dialog {
    private static final int NARROWEST = 36;
    private static final int WIDEST = 72;
    private static final int TALLEST = 15;
    private static final int WHEEL_ROWS = 3;

    private final String title;
    private final List<String> items;
    private final IntConsumer action;
    private final int width;
    private Rect rows = new Rect(0, 0, 0, 1);
    private int selected;
    private int top;
    private String typed = "";

    /** The list is not empty. The action gets the position of the pick. */
    public ListBox(String title, List<String> items, IntConsumer action) {
        this.title = title;
        this.items = items;
        this.action = action;
        width = Math.min(
                WIDEST,
                Math.max(
                                Math.max(NARROWEST, Glyphs.width(title) + 2),
                                items.stream().mapToInt(Glyphs::width).max().orElse(0))
                        + 2);
    }

    @Override
    public void draw(Canvas screen) {
        Rect box = screen.bounds().centred(width + 2, Math.min(items.size(), TALLEST) + 2);
        rows = box.inside();
        top = Math.max(selected - rows.height() + 1, Math.min(top, selected));
        Canvas inside = screen.part(box).frame(true, " " + title + " ", Attributes.MENU);
        for (int y = 0; y < rows.height(); y++) {
            inside.row(y, " " + items.get(top + y), top + y == selected ? Attributes.BAR : Attributes.MENU);
        }
        ScrollMark.draw(
                screen.part(box), items.size() > rows.height() ? selected / (items.size() - 1.0) : -1, Attributes.MENU);
    }

    @Override
    public void handle(Input input) {
        if (input instanceof Mouse mouse) {
            point(mouse);
        } else if (input instanceof Key key && key.isTyping()) {
            seek(Character.toString(key.character()));
        } else if (input instanceof Key key) {
            typed = "";
            press(key);
        }
    }

    private void press(Key key) {
        if (key.is(KeyCap.ENTER)) {
            pick();
        } else if (key.is(KeyCap.ESC)) {
            close();
        } else if (key.cap() != null) {
            select(
                    switch (key.cap()) {
                        case UP -> selected - 1;
                        case DOWN -> selected + 1;
                        case PAGE_UP -> selected - rows.height();
                        case PAGE_DOWN -> selected + rows.height();
                        case HOME -> 0;
                        case END -> items.size();
                        default -> selected;
                    });
        }
    }

    private void point(Mouse mouse) {
        if (mouse.action() == Mouse.Action.PRESS && rows.contains(mouse.column(), mouse.row())) {
            select(top + mouse.row() - rows.y());
            pick();
        } else if (mouse.action() == Mouse.Action.PRESS) {
            close();
        } else {
            select(selected + WHEEL_ROWS * mouse.wheel());
        }
    }

    /** A letter that continues no name begins a new one. */
    private void seek(String letter) {
        for (String start : List.of(typed + letter, letter)) {
            for (int i = 0; i < items.size(); i++) {
                if (items.get(i).regionMatches(true, 0, start, 0, start.length())) {
                    typed = start;
                    selected = i;
                    return;
                }
            }
        }
    }

    private void select(int index) {
        selected = Math.max(0, Math.min(index, items.size() - 1));
    }

    private void pick() {
        close();
        action.accept(selected);
    }

    @Override
    public String hint() {
        return "↑↓-Move  Enter-Choose  Esc-Cancel";
    }
}
