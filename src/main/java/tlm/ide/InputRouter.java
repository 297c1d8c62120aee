package tlm.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Input;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.dos.input.Mouse;
import tlm.dos.input.Paste;
import tlm.ide.desktop.DescriptionWindow;
import tlm.ide.desktop.Desktop;
import tlm.ide.desktop.Workspace;
import tlm.ide.editor.Motion;
import tlm.ide.menu.Keymap;
import tlm.ide.menu.MenuBar;
import tlm.ide.run.ProgramCells;
import tlm.ide.run.Runner;
import tlm.ide.run.ScreenConsole;
import tlm.ide.store.Option;
import tlm.ide.widget.Dialog;
import tlm.ide.widget.Gui;
import tlm.ide.widget.LineField;
import tlm.screen.Canvas;
import tlm.screen.Role;
import tlm.session.CellScreen;

/** Decides who gets each key: a dialog, the running program, a command, or the active window. */
final class InputRouter {
    /** Keys typed during a search are held this long, in case it ends or asks for them. */
    private static final long HOLD_MILLIS = 500;

    /** Esc is held only long enough for a game to reach its next read of a key. */
    private static final long ESC_HOLD_MILLIS = 40;

    final StatusLine status;
    private final Workspace workspace;
    private final Desktop desktop;
    private final Gui gui;
    private final Runner runner;
    private final MenuBar menuBar;
    private final Keymap keymap;
    private final QuestionKeys questionKeys;
    private final BooleanSupplier hasQuit;
    private final HistoricKeys historicKeys = new HistoricKeys();
    private final Deque<Input> held = new ArrayDeque<>();
    private @Nullable LineField typing;

    InputRouter(Workspace workspace, Runner runner, Menus menus, QuestionKeys questionKeys, BooleanSupplier hasQuit) {
        this.workspace = workspace;
        this.runner = runner;
        this.questionKeys = questionKeys;
        this.hasQuit = hasQuit;
        desktop = workspace.desktop;
        gui = workspace.gui;
        menuBar = menus.bar;
        keymap = new Keymap(menus.tree, workspace.options);
        status = new StatusLine(workspace, runner, keymap);
    }

    void accept(Input input) {
        if (input instanceof Key key && key.isBreak() && runner.isBusy()) {
            held.clear();
            runner.stop();
        } else {
            held.add(input);
        }
        release();
    }

    /** Routes the held input, in order, up to the first that must still wait. */
    void release() {
        sync();
        while (!held.isEmpty() && !mustWait(held.element()) && !hasQuit.getAsBoolean()) {
            Input input = held.remove();
            if (input instanceof Paste paste && paste.isGuessed() && !takesBurstAsPaste()) {
                typeAgain(paste);
            } else {
                route(
                        input instanceof Mouse mouse
                                ? status.keyUnder(mouse)
                                        .or(() -> gui.keyUnder(mouse))
                                        .orElse(input)
                                : input);
            }
            sync();
        }
    }

    /**
     * True if lines that arrive together should be treated as a paste. That matters only in the description, which
     * would indent them; elsewhere they may be keys typed ahead.
     */
    private boolean takesBurstAsPaste() {
        return gui.top() == null
                && !runner.isBusy()
                && desktop.active() instanceof DescriptionWindow
                && keymap.prefix().isEmpty();
    }

    private void typeAgain(Paste burst) {
        int[] characters = burst.text().replace('\n', '\r').codePoints().toArray();
        for (int i = characters.length - 1; i >= 0; i--) {
            held.addFirst(Key.typing(characters[i]));
        }
    }

    /** Brings the windows into line with the search, so that the next key finds them as the user would see them. */
    private void sync() {
        runner.watch();
        if (runner.waitingFor() != ScreenConsole.Wait.LINE) {
            typing = null;
        } else if (typing == null) {
            typing = LineField.editing(runner.offeredLine());
        }
        desktop.answers.setTyping(typing);
        desktop.layOut();
    }

    private boolean mustWait(Input input) {
        long holdMillis = input instanceof Key key && key.is(KeyCap.ESC) ? ESC_HOLD_MILLIS : HOLD_MILLIS;
        Dialog top = gui.top();
        return (top == null || top.showsSearch())
                && runner.isWorking()
                && !runner.wantsKeys()
                && runner.millisWorking() < holdMillis;
    }

    private void route(Input raw) {
        Input input = raw instanceof Key key ? key.forEditing() : raw;
        Dialog dialog = gui.top();
        if (input instanceof Key key
                && (key.is(KeyCap.P, Key.ALT)
                        || (dialog != null && (key.is(KeyCap.ENTER, Key.ALT) || dialog.passesOn(key))))) {
            run(keymap.lookUp(key));
        } else if (dialog != null) {
            toDialog(input);
        } else if (runner.wantsKeys() && !(raw instanceof Mouse)) {
            toProgram(raw);
        } else if (runner.cells().isPresent() && (input instanceof Mouse || !runner.isBusy())) {
            leavePicture(input);
        } else if (menuBar.drop(input)) {
            return;
        } else if (input instanceof Mouse) {
            gui.accept(input);
            desktop.followMouse();
        } else if (runner.isBusy()) {
            duringSearch(input);
        } else {
            whileIdle(input);
        }
    }

    /** Once a program that has drawn is over, a key or a click brings the desktop back. */
    private void leavePicture(Input input) {
        if (!runner.isBusy() && !(input instanceof Mouse mouse && mouse.action() != Mouse.Action.PRESS)) {
            runner.dropCells();
            desktop.takeBack();
        }
    }

    /** Draws a program's own cells over the desktop. Returns false if it has none, or a dialog needs the screen. */
    boolean drawProgram(Canvas screen) {
        ProgramCells cells = runner.cells().filter(unused -> gui.top() == null).orElse(null);
        if (cells != null) {
            screen.clear(Role.BACKDROP);
            Canvas own = screen.part(screen.bounds().centred(CellScreen.COLUMNS, CellScreen.ROWS));
            cells.paint(own, typing);
            String hint = runner.isBusy() ? " A key for the next <answer>, or Esc " : " Press any key ";
            if (!runner.isBusy() || runner.waitingFor() == ScreenConsole.Wait.PAUSE) {
                own.text(own.width() - hint.length(), own.height() - 1, hint, Role.STATUS);
            }
        }
        return cells != null;
    }

    private void run(Keymap.Binding binding) {
        String excuse = binding instanceof Keymap.Run run ? run.command().run(runner.isBusy()) : "";
        if (!excuse.isEmpty()) {
            desktop.say(excuse);
        }
    }

    /** The keys that the menus show also work while one is open. */
    private void toDialog(Input input) {
        if (menuBar.isOnTop() && menuBar.drop(input)) {
            return;
        } else if (menuBar.isOnTop()
                && input instanceof Key key
                && !key.has(Key.CTRL)
                && !key.is(KeyCap.F10)
                && keymap.lookUp(key) instanceof Keymap.Run run) {
            menuBar.dismiss();
            run(run);
        } else {
            gui.accept(input);
        }
    }

    private void toProgram(Input input) {
        if (input instanceof Key key) {
            runner.give(key);
        } else if (input instanceof Paste paste) {
            paste.text().codePoints().forEach(c -> runner.give(Key.typing(c == '\n' ? '\r' : c)));
        }
    }

    private void duringSearch(Input input) {
        Keymap.Binding binding =
                input instanceof Key key && !key.has(Key.CTRL) ? keymap.lookUp(key) : new Keymap.Nothing();
        boolean paused = runner.waitingFor() == ScreenConsole.Wait.PAUSE;
        if (input instanceof Key key && key.is(KeyCap.ESC) && !paused) {
            runner.stop();
        } else if (binding instanceof Keymap.Run run && run.command().isEnabled(/* isSearching= */ true)) {
            run(run);
        } else if (binding instanceof Keymap.Move move
                && (move.motion() == Motion.PAGE_UP || move.motion() == Motion.PAGE_DOWN)) {
            desktop.answers.move(move.motion(), false);
        } else if (typing != null) {
            toLine(typing, input);
        } else if (input instanceof Key key) {
            runner.give(key);
        }
    }

    private void toLine(LineField field, Input input) {
        desktop.answers.follow();
        field.handle(input);
        if (input instanceof Key key && key.is(KeyCap.ENTER)) {
            typing = null;
            runner.give(field.text());
        }
    }

    private void whileIdle(Input input) {
        boolean isHistoric = keymap.prefix().isEmpty() && !workspace.options.isOn(Option.TODAYS_KEYS);
        Keymap.Binding binding = input instanceof Key key ? keymap.lookUp(key) : null;
        // F1 needs the message, to look it up, and F5 shows all of a long one.
        if (!(input instanceof Key key && (key.is(KeyCap.F1) || key.is(KeyCap.F5)))) {
            desktop.clearMessage();
        }
        if (binding instanceof Keymap.Run) {
            run(binding);
        } else if (binding == null || !questionKeys.takes(binding)) {
            toWindow(binding, input);
        }
        if (isHistoric && input instanceof Key key) {
            historicKeys.explain(key).ifPresent(desktop::say);
        }
    }

    private void toWindow(Keymap.@Nullable Binding binding, Input input) {
        if (binding instanceof Keymap.Move move) {
            desktop.active().move(move.motion(), move.selecting());
        } else if (!(binding instanceof Keymap.Nothing)) {
            enter(input);
        }
        if (desktop.active() instanceof DescriptionWindow) {
            desktop.shrinkAnswers();
        }
    }

    /**
     * Passes typed input to the active window. If a search has borrowed the focus, the first key only gives it back, so
     * that a key pressed once too often does not land in the description. Typing at a prompt is kept.
     */
    private void enter(Input input) {
        if (desktop.takeBack() && !(questionKeys.isAtPrompt() && input instanceof Key key && key.isTyping())) {
            return;
        } else if (!(input instanceof Key key && key.is(KeyCap.ESC))) {
            desktop.layOut();
            gui.accept(input);
        } else if (desktop.isLessonActive()) {
            desktop.showAll(desktop.description());
        } else {
            menuBar.open();
        }
    }
}
