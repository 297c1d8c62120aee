package tlm.term;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An exact number that is not whole. {@link Numbers} makes them, without trailing zeros. */
public final class Decimal extends Term {
    final BigDecimal value;

    Decimal(BigDecimal value) {
        this.value = value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decimal number && number.value.compareTo(value) == 0;
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }
}
