package tlm.keyboard;

import tlm.dos.Key;

/** The numbers in an escape sequence: fields parted by semicolons, each with parts parted by colons. */
final class Parameters {
    private final String[] fields;

    Parameters(String text) {
        fields = text.split(";", -1);
    }

    static boolean areNumbers(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= ';');
    }

    int get(int field) {
        return get(field, 0);
    }

    /** 0 if it is missing or absurd. */
    int get(int field, int part) {
        String[] parts = field < fields.length ? fields[field].split(":", -1) : new String[0];
        boolean present = part < parts.length && !parts[part].isEmpty() && parts[part].length() < 9;
        return present ? Integer.parseInt(parts[part]) : 0;
    }

    /** A field holds one more than its modifier bits. Meta counts as Alt; Super and the locks are dropped. */
    int modifiers(int field) {
        int bits = Math.max(0, get(field) - 1);
        return (bits & (Key.SHIFT | Key.ALT | Key.CTRL)) | ((bits & 0b101000) != 0 ? Key.ALT : 0);
    }

    boolean isRelease() {
        return get(1, 1) == 3;
    }
}
