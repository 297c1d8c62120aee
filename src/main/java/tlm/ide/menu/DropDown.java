package tlm.ide.menu;

import java.util.List;
import tlm.dos.input.Input;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.dos.input.Mouse;
import tlm.ide.store.Option;
import tlm.ide.widget.Dialog;
import tlm.ide.widget.Gui;
import tlm.ide.widget.ListView;
import tlm.screen.Canvas;
import tlm.screen.Rect;
import tlm.screen.Role;

/** An open menu, under its title or beside the item that leads to it. */
final class DropDown extends Dialog {
    private final MenuBar bar;
    private final Command menu;
    private final List<Command> items;
    private final ListView<Command> list = new ListView<>(Role.POPUP, this::paintItem);
    private final Rect box;

    /** The corner counts from that of the screen. */
    DropDown(MenuBar bar, Command menu, int x, int y) {
        this.bar = bar;
        this.menu = menu;
        items = menu.items().stream().filter(item -> item.isListed).toList();
        int widest = items.stream()
                .mapToInt(item -> item.label.text().length() + keysOf(item, bar).length())
                .max()
                .orElse(0);
        box = new Rect(x, y, widest + 7, items.size() + 2);
        list.setItems(items);
        hold(list);
    }

    private static String keysOf(Command item, MenuBar bar) {
        return item.shownKeys(bar.options.isOn(Option.TODAYS_KEYS));
    }

    private boolean isUnderTitle() {
        return box.y() < Gui.MENU_ROWS;
    }

    @Override
    protected Rect firstPlaceIn(Rect area) {
        return box.moved(area.x(), area.y());
    }

    @Override
    protected void moveBy(int dx, int dy) {}

    @Override
    protected boolean isDoubled() {
        return false;
    }

    private void paintItem(Canvas row, Command item, boolean isSelected) {
        boolean isEnabled = item.isEnabled(bar.isSearching.getAsBoolean());
        Role plain = isEnabled ? Role.POPUP : Role.DISABLED;
        Role role = isSelected ? Role.BAR : plain;
        Role hot = isSelected ? Role.BAR_KEY : Role.POPUP_KEY;
        String keys = keysOf(item, bar);
        row.row(0, item.isTicked() ? "√" : "", role);
        item.label.draw(row, 1, 0, role, isEnabled ? hot : role);
        row.text(row.width() - keys.length() - 1, 0, keys, role);
    }

    @Override
    protected void decorate(Canvas whole) {
        if (isUnderTitle()) {
            whole.put(0, 0, '┬', Role.POPUP);
            whole.put(whole.width() - 1, 0, '┬', Role.POPUP);
        }
        for (int row = 0; row < items.size(); row++) {
            if (items.get(row) == Command.RULE) {
                whole.text(0, row + 1, "├" + "─".repeat(whole.width() - 2) + "┤", Role.POPUP);
            }
        }
    }

    @Override
    protected boolean handle(Input input) {
        if (isPressOutside(input)) {
            bar.dismiss();
        } else if (input instanceof Mouse mouse && mouse.wheel() == 0 && list.point(mouse)) {
            choose(list.getSelectedItem());
        } else if (input instanceof Key key && key.isTyping()) {
            items.stream()
                    .filter(item -> item.label.isPickedBy(key))
                    .findFirst()
                    .or(() -> bar.formerItem(menu, key))
                    .ifPresent(this::choose);
        } else if (input instanceof Key key && key.cap() != null) {
            press(key.cap());
        }
        return true;
    }

    private void press(KeyCap cap) {
        Command selected = list.getSelectedItem();
        switch (cap) {
            case UP, DOWN -> step(cap == KeyCap.UP ? -1 : 1);
            case HOME, END -> list.setSelectedIndex(cap == KeyCap.HOME ? 0 : items.size());
            case ENTER -> choose(selected);
            case F10 -> bar.dismiss();
            case ESC -> leave(bar::dismiss);
            case LEFT -> leave(() -> bar.dropNeighbour(-1));
            case RIGHT -> {
                if (selected.items().isEmpty()) {
                    bar.dropNeighbour(1);
                } else {
                    choose(selected);
                }
            }
            default -> {}
        }
    }

    /** Handles a move to the left or the right. A submenu just closes. */
    private void leave(Runnable fromTitle) {
        if (isUnderTitle()) {
            fromTitle.run();
        } else {
            close();
        }
    }

    private void step(int direction) {
        do {
            list.setSelectedIndex(Math.floorMod(list.getSelectedIndex() + direction, items.size()));
        } while (list.getSelectedItem() == Command.RULE);
    }

    private void choose(Command item) {
        boolean isSearching = bar.isSearching.getAsBoolean();
        if (!item.items().isEmpty()) {
            list.setSelectedIndex(items.indexOf(item));
            bar.gui.open(new DropDown(bar, item, box.right() - 2, box.y() + 1 + items.indexOf(item)));
        } else if (item != Command.RULE && item.isEnabled(isSearching)) {
            bar.dismiss();
            item.run(isSearching);
        }
    }

    @Override
    public String hint() {
        return bar.hint();
    }
}
