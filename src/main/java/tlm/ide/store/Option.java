package tlm.ide.store;

/** The switches of the Options menu. Their names are stored in users' files, and never change. */
public enum Option {
    AUTO_INDENT("auto-indent", true),
    COLOURING("colouring", true),
    TODAYS_KEYS("todays-keys", false),
    MOUSE("mouse", true),
    FILL_TERMINAL("fill-terminal", false),
    DELAY_BRANCHING("delay-branching", false),
    COMPLETE_SEARCH("complete-search", false),
    DOS_LOG("dos-log", false);

    final String storedName;
    final boolean usual;

    Option(String storedName, boolean usual) {
        this.storedName = storedName;
        this.usual = usual;
    }
}
