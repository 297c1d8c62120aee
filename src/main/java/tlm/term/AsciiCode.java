package tlm.term;

import org.jspecify.annotations.Nullable;

/** One character of code page 437. */
public final class AsciiCode extends Term {
    private final int code;

    public AsciiCode(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AsciiCode ascii && ascii.code == code;
    }

    @Override
    public int hashCode() {
        return code;
    }
}
