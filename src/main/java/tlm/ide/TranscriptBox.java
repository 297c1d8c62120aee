package tlm.ide;

import java.util.List;
import tlm.dos.Input;
import tlm.dos.Key;
import tlm.dos.KeyCap;
import tlm.dos.Mouse;
import tlm.dos.Transcript;
import tlm.ide.widget.Attributes;
import tlm.ide.widget.Dialog;
import tlm.screen.Canvas;
import tlm.screen.Rect;

/** The Alt-P box, which switches the printer and the log. */
final class TranscriptBox extends Dialog {
    private static final Rect BOX = new Rect(6, 5, 15, 4);
    private static final List<String> CAPTIONS = List.of("Printer   ", "LOG file  ");
    private static final List<Transcript.Device> DEVICES = List.of(Transcript.Device.PRINTER, Transcript.Device.LOG);

    private final Transcript transcript;
    private int selected;

    TranscriptBox(Transcript transcript) {
        this.transcript = transcript;
    }

    @Override
    public void draw(Canvas screen) {
        Canvas inside = screen.part(BOX).frame(false, "", Attributes.MENU);
        for (int row = 0; row < DEVICES.size(); row++) {
            String state = transcript.isOn(DEVICES.get(row)) ? "On" : "Off";
            inside.row(row, CAPTIONS.get(row) + state, row == selected ? Attributes.BAR : Attributes.MENU);
        }
    }

    @Override
    public void handle(Input input) {
        if (input instanceof Mouse mouse && mouse.action() == Mouse.Action.PRESS) {
            press(mouse);
        } else if (input instanceof Key key && (key.is(KeyCap.UP) || key.is(KeyCap.DOWN))) {
            selected = 1 - selected;
        } else if (input instanceof Key key && key.is(KeyCap.ENTER)) {
            toggle();
        } else if (input instanceof Key key && key.is(KeyCap.ESC)) {
            close();
        }
    }

    private void press(Mouse mouse) {
        if (BOX.inside().contains(mouse.column(), mouse.row())) {
            selected = mouse.row() - BOX.inside().y();
            toggle();
        } else {
            close();
        }
    }

    private void toggle() {
        Transcript.Device device = DEVICES.get(selected);
        transcript.turn(device, !transcript.isOn(device));
    }

    @Override
    public String hint() {
        return "↑↓-Move  Enter-On or off  Esc-Close";
    }
}
