package tlm.screen;

/**
 * What a piece of text is for, and so which colours it has. Each role gives a background and a foreground for each
 * {@link Scheme}, as the digits of a PC's attribute; G and H are the two ambers. The blue scheme's colours from
 * {@link #TEXT} to {@link #STATUS} are those of Turbo Prolog.
 */
public enum Role {
    TEXT("17 07 02 0G 0F 07"),
    /** The editor's top line. */
    HEADER("71 30 20 G0 F0 70"),
    /** A message, or a marked block among plain text. */
    BRIGHT("1F 0F 0A 0H 0E 0F"),
    MENU("1E 0E 02 0G 0F 07"),
    /** The selected row of a menu. Its background differs from that of a window and that of a box. */
    BAR("61 1F 8A 8H 1E 0F"),
    STATUS("70 30 20 G0 F0 70"),
    FRAME("17 03 02 0G 0F 07"),
    /** The hot letter in the menu bar, in the selected row, and in a drop-down menu. */
    MENU_KEY("1B 0B 0A 0H 0E 0F"),
    BAR_KEY("6F 1E 8F 8F 1F 0F"),
    POPUP_KEY("74 74 2F GF F4 0F"),
    /** A drop-down menu, a list or a box, which stands over the windows. */
    POPUP("70 70 20 G0 F0 70"),
    /** The selected row of a list, which may hold too much to read in the blue scheme's bar. */
    CHOSEN("6F 1F 8A 8H 1E 0F"),
    DISABLED("78 78 28 G8 F8 78"),
    /** A marked block among coloured text, where brightness alone would not show. */
    SELECTION("71 70 A0 H0 F0 70"),
    BRACKET("3F 3F 20 G0 B0 70"),
    CURRENT_LINE("30 30 A0 H0 E0 70"),
    /** An error's token, and a line with a breakpoint. */
    ALERT("4F 4F 20 G0 4F 70"),
    LINK("1B 0B 0A 0H 0B 0F"),
    CODE("1A 0A 0A 0H 0A 07"),
    RELATION("1E 0E 0A 0H 0E 07"),
    TYPE("1D 0D 02 0G 0D 07"),
    VARIABLE("1A 0A 0A 0H 0A 07"),
    LITERAL("1B 0B 02 0G 0B 0F"),
    COMMENT("13 03 02 06 07 07"),
    /** What lies under the windows, and their shadows. */
    BACKDROP("08 08 08 08 07 07");

    private static final int RADIX = 18;

    private final String digits;

    Role(String digits) {
        this.digits = digits;
    }

    public PcColour background(Scheme scheme) {
        return colour(scheme, 0);
    }

    public PcColour foreground(Scheme scheme) {
        return colour(scheme, 1);
    }

    @SuppressWarnings("EnumOrdinal") // The table is laid out in the order of the schemes.
    private PcColour colour(Scheme scheme, int place) {
        return PcColour.numbered(Character.digit(digits.charAt(3 * scheme.ordinal() + place), RADIX));
    }
}
