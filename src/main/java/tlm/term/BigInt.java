package tlm.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit in 64 bits. {@link Numbers} makes them. */
public final class BigInt extends Term {
    final BigInteger value;

    BigInt(BigInteger value) {
        this.value = value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BigInt number && number.value.equals(value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
