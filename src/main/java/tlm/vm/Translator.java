package tlm.vm;

import org.jspecify.annotations.Nullable;

/** Turns bytecode into JVM methods. Each of its methods gives none for code that is better left to the interpreter. */
public interface Translator {
    /** How often code is interpreted before it is translated. */
    long threshold();

    @Nullable
    Translation translate(Procedure procedure);

    @Nullable
    Translation translate(Entry entry);

    @Nullable
    Calculation translate(Region region);
}
