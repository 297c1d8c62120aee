package tlm.term;

import org.jspecify.annotations.Nullable;

/** A PC key that stands for no character, such as F1. */
public final class ScanCode extends Term {
    private final int code;

    public ScanCode(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScanCode scan && scan.code == code;
    }

    @Override
    public int hashCode() {
        return code;
    }
}
