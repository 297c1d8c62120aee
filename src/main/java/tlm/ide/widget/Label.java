package tlm.ide.widget;

import tlm.dos.Key;
import tlm.screen.Canvas;

/** A caption with a highlighted letter that picks it, which is marked in its source by an ampersand. */
public record Label(String text, int hot) {
    public static Label of(String marked) {
        return new Label(marked.replace("&", ""), marked.indexOf('&'));
    }

    /** With or without Alt. */
    public boolean isPickedBy(Key key) {
        String typed = key.isTyping()
                ? Character.toString(key.character())
                : key.modifiers() == Key.ALT && key.cap() != null ? key.cap().label() : "";
        return hot >= 0 && typed.equalsIgnoreCase(text.substring(hot, hot + 1));
    }

    public void draw(Canvas canvas, int x, int y, int attribute) {
        canvas.text(x, y, text, attribute);
        if (hot >= 0 && attribute != Attributes.DISABLED) {
            canvas.put(x + hot, y, text.charAt(hot), attribute == Attributes.MENU ? Attributes.LINK : attribute | 0x0F);
        }
    }
}
