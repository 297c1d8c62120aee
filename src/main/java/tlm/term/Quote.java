package tlm.term;

import org.jspecify.annotations.Nullable;

/** A piece of text. */
public final class Quote extends Term {
    private final String text;

    public Quote(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quote quote && quote.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
