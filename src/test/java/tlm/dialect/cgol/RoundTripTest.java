package tlm.dialect.cgol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import tlm.session.Recorder;
import tlm.session.Settings;

/** What CGOLPRINT prints reads back as the same form. */
class RoundTripTest {
    private static final List<String> VARIABLES =
            List.of("A", "B", "X1", "LAST", "TO", "IF", "THEN", "*", "|odd one|", "|12|", "A-B", "STEP", "E");
    private static final List<String> ATOMS = List.of(
            "NIL",
            "T",
            "0",
            "1",
            "17",
            "-3",
            "2.5",
            "-0.5",
            "1.0E-10",
            "12345678901234567890123",
            "||",
            "TTYREAD",
            "ÉTÉ",
            "|a\"b|",
            "|%|",
            "|$|");

    /** In each, ? stands for a form, @ for a variable, and ~ for up to three forms. */
    private static final List<String> TEMPLATES = List.of("""
            (PLUS ? ?)  (PLUS ~)  (DIFFERENCE ? ?)  (TIMES ? ?)  (QUOTIENT ? ?)  (EXPT ? ?)  (MINUS ?)  (ABS ?)  (+ ? ?)  (//$ ? ?)
            (- ? ?)  (* ? ?)  (< ? ~)  (LESSP ? ? ~)  (GREATERP ? ?)  (EQUAL ? ?)  (EQ ? ?)  (NOT ?)  (NOT (EQUAL ? ?))  (AND ? ?)  (OR ? ~)
            (NOT (LESSP ? ?))  (MEMBER ? ?)  (CONS ? ?)  (APPEND ? ?)  (CAT ? ~)  (GCD ? ?)  (MOD ? ?)  (REMAINDER ? ?)  (LSH ? ?)
            (BOOLE 1 ? ?)  (BOOLE 7 ? ?)  (GET ? ?)  (TO ? ? 1)  (TO ? ? ?)  (LIST ~)  (CAR ?)  (CDR (CAR @))  (LENGTH @)  (F ~)  (@ ~)  (? ~)
            (QUOTE ?)  (QUOTE @)  (SETQ @ ?)  (SETQ ? ?)  (RPLACA ? ?)  (RPLACD ? ?)  (PUTPROP ? ? ?)  (STORE ? ?)  (PRINT ?)  (PRINC ?)  (EVAL ?)
            (RETURN ?)  (TERPRI)  (READ)  (PROG2 ? ?)  (PROG2 NIL ? ?)  (PROGN ? ? ~)  (LAMBDA (@ @) ? ~)  (LAMBDA NIL ?)  ((LAMBDA (@ @) ? ~) ? ?)
            (PROG (@) ~ (RETURN ?))  (PROG NIL ? ~)  (COND (? ?))  (COND (? ?) (?))  (COND (? ? ~) (? ~) (T ?))  (COND ~)
            (DO NIL ((NOT ?)) ?)  (DO ((A ? (ADD1 A))) ((GREATERP A ?)) ?)  (DO ((A ? (PLUS A ?))) ((GREATERP A ?)) ?)
            (DO ((@ ? ?) (@ ?)) (? ~) ~)  (DO NIL (?))  (MAPC (FUNCTION (LAMBDA (@) ?)) ?)  (MAPCON (FUNCTION (LAMBDA (@ @) ?)) ? ?)
            (MAPCAR (FUNCTION @) ~)  (MAPCAR (FUNCTION (LAMBDA (@) ?)) ?)  (APPLY (FUNCTION ?) ?)  (DECLARE (SPECIAL @ @))  (A . @)
            (LIST (DEFUN @ (@) ? ~))  (LIST (DEFUN @ FEXPR (@) ?))  (LIST (DEFUN @ @ ?))  (ARRAY ~)  (FUNCTION ?)""".split("  |\n", -1));

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(tries = 3000, seed = "1977", shrinking = ShrinkingMode.OFF)
    void readingThePrintedFormGivesItBack(@ForAll("seeds") long seed) {
        Recorder cgol = new Recorder(new CgolDialect(), Settings.DEFAULT);
        String form = form(new Random(seed), 4);
        List<String> canonical = cgol.ask("!'" + form);
        List<String> printed = cgol.ask("cgolprin1(!'" + form + " )");
        String text = String.join("\n", printed.subList(0, printed.size() - 1));
        assertThat(canonical).singleElement().asString().doesNotStartWith("error");
        assertThat(cgol.ask("cgolread() $ " + text + " $")).as(text).isEqualTo(canonical);
    }

    private static String form(Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return pick(random, random.nextInt(3) == 0 ? ATOMS : VARIABLES);
        }
        StringBuilder form = new StringBuilder();
        for (char c : pick(random, TEMPLATES).toCharArray()) {
            form.append(
                    switch (c) {
                        case '?' -> form(random, depth - 1);
                        case '@' -> pick(random, VARIABLES);
                        case '~' ->
                            Stream.generate(() -> form(random, depth - 1))
                                    .limit(random.nextInt(4))
                                    .collect(Collectors.joining(" "));
                        default -> c;
                    });
        }
        return form.toString();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
