package tlm.dialect.simple.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;

/**
 * The relations that need no clauses, each with the numbers of arguments that it takes and an example. A new one gets a
 * constant here, and its code in {@code builtins.BuiltinTable}.
 */
public enum Builtin {
    // Control. ClauseParser finds these.
    CUT("/", 0, 0, Rank.RESERVED, "x keeps y and /"),
    SOLVE("?", 1, 1, Rank.KERNEL, "(? ((keeps x y) (furry y)))"),
    ONCE("!", 1, Builtin.ANY, Rank.KERNEL, "(! keeps x y)"),
    NOT("NOT", 1, Builtin.ANY, Rank.KERNEL, "(NOT furry x)"),
    OR("OR", 2, 2, Rank.KERNEL, "(OR ((furry x)) ((scaly x)))"),
    IF("IF", 3, 3, Rank.KERNEL, "(IF (furry x) ((PP yes)) ((PP no)))"),
    FORALL("FORALL", 2, 2, Rank.KERNEL, "(FORALL ((keeps x y)) ((furry y)))"),
    ISALL("ISALL", 2, Builtin.ANY, Rank.KERNEL, "(ISALL x y (furry y))"),

    // Other control.
    FAIL("FAIL", 0, Builtin.ANY, Rank.KERNEL, "FAIL"),
    ABORT("ABORT", 0, Builtin.ANY, Rank.KERNEL, "ABORT"),
    COMMENT("/*", 0, Builtin.ANY, Rank.KERNEL, "(/* a remark)"),
    QUIT("QT", 0, Builtin.ANY, Rank.KERNEL, "QT"),
    APPLY("@", 1, Builtin.ANY, Rank.LIBRARY, "@ (keeps x y)"),
    TRUE_OF("true-of", 2, 2, Rank.LIBRARY, "keeps true-of (Asha x)"),
    EQUALS("=", 2, 2, Rank.LIBRARY, "x = (2 + 3)"),
    EVALUATE("#", 1, 2, Rank.LIBRARY, "LESS # ((2 + 3) 6)"),

    // Numbers.
    SUM("SUM", 3, 3, Rank.RESERVED, "SUM (2 3 x)"),
    TIMES("TIMES", 3, 3, Rank.RESERVED, "TIMES (2 3 x)"),
    INT("INT", 1, 2, Rank.RESERVED, "INT (2.5 x)"),
    SIGN("SIGN", 2, 2, Rank.RESERVED, "SIGN (-7 x)"),
    LESS("LESS", 2, 2, Rank.RESERVED, "2 LESS 3"),
    PROD("PROD", 3, 4, Rank.LIBRARY, "PROD (2 3 x)"),
    BELOW("<", 2, 2, Rank.LIBRARY, "2 < 3"),
    ABOVE(">", 2, 2, Rank.LIBRARY, "3 > 2"),
    AT_MOST("<=", 2, 2, Rank.LIBRARY, "2 <= 3"),
    AT_LEAST(">=", 2, 2, Rank.LIBRARY, "3 >= 2"),
    PLUS("+", 3, 3, Rank.LIBRARY, "+ (2 3 x)"),
    MINUS("-", 3, 3, Rank.LIBRARY, "- (5 3 x)"),
    MULTIPLY("*", 3, 3, Rank.LIBRARY, "* (2 3 x)"),
    DIVIDE("%", 3, 3, Rank.LIBRARY, "% (6 3 x)"),
    RND("RND", 1, 2, Rank.LIBRARY, "RND (x 6)"),

    // Terms.
    EQ("EQ", 2, 2, Rank.RESERVED, "x EQ y"),
    STRINGOF("STRINGOF", 2, 2, Rank.RESERVED, "STRINGOF (x cat)"),
    CHAROF("CHAROF", 2, 2, Rank.RESERVED, "CHAROF (A x)"),
    NUM("NUM", 1, 1, Rank.KERNEL, "x NUM"),
    CON("CON", 1, 1, Rank.KERNEL, "x CON"),
    LST("LST", 1, 1, Rank.KERNEL, "x LST"),
    VAR("VAR", 1, 1, Rank.KERNEL, "x VAR"),
    SYS("SYS", 1, 1, Rank.KERNEL, "x SYS"),
    APPEND("APPEND", 3, 3, Rank.LIBRARY, "APPEND ((a b) (c) x)"),
    ON("ON", 2, 2, Rank.LIBRARY, "x ON (a b c)"),
    CONS("CONS", 3, 3, Rank.LIBRARY, "CONS (a (b c) x)"),
    NAMES("names", 2, 2, Rank.LIBRARY, "((0 0) V (N 2) (E 3)) names x"),

    // The console and files.
    P("P", 0, Builtin.ANY, Rank.RESERVED, "P (hello x)"),
    PP("PP", 0, Builtin.ANY, Rank.RESERVED, "PP (hello x)"),
    R("R", 1, 1, Rank.RESERVED, "R (x)"),
    IS_TOLD("is-told", 1, 1, Rank.LIBRARY, "(Dev keeps x) is-told"),
    RFILL("RFILL", 2, 2, Rank.KERNEL, "(RFILL (old text) x)"),
    SPACE("SPACE", 1, 1, Rank.KERNEL, "(SPACE x)"),
    OPEN("OPEN", 1, 1, Rank.KERNEL, "(OPEN NOTES)"),
    CREATE("CREATE", 1, 1, Rank.KERNEL, "(CREATE NOTES)"),
    CLOSE("CLOSE", 1, 1, Rank.KERNEL, "(CLOSE NOTES)"),
    ERA("ERA", 1, 1, Rank.KERNEL, "(ERA NOTES)"),
    READ("READ", 2, 2, Rank.KERNEL, "(READ NOTES x)"),
    INTOK("INTOK", 2, 2, Rank.KERNEL, "(INTOK NOTES x)"),
    W("W", 2, 2, Rank.KERNEL, "(W NOTES (hello x))"),
    WRITE("WRITE", 2, 2, Rank.KERNEL, "(WRITE NOTES (hello x))"),
    SEEK("SEEK", 2, 2, Rank.KERNEL, "(SEEK NOTES (0|0))"),
    LISTP("LISTP", 1, 2, Rank.KERNEL, "(LISTP NOTES keeps)"),
    LIST("LIST", 1, 1, Rank.KERNEL, "LIST keeps"),
    LOAD("LOAD", 1, 1, Rank.KERNEL, "LOAD PETS"),
    SAVE("SAVE", 1, 2, Rank.KERNEL, "SAVE PETS"),

    // The database and its modules.
    CL("CL", 1, 3, Rank.KERNEL, "(CL ((keeps x y)|z))"),
    ADDCL("ADDCL", 1, 2, Rank.KERNEL, "(ADDCL ((furry rabbit)))"),
    DELCL("DELCL", 1, 2, Rank.KERNEL, "(DELCL ((furry x)))"),
    KILL("KILL", 1, 1, Rank.KERNEL, "KILL keeps"),
    DEFINED("defined", 1, 1, Rank.LIBRARY, "keeps defined"),
    CRMOD("CRMOD", 3, 3, Rank.KERNEL, "(CRMOD pets-mod (keeps) (furry))"),
    OPMOD("OPMOD", 1, 1, Rank.KERNEL, "(OPMOD pets-mod)"),
    CLMOD("CLMOD", 0, Builtin.ANY, Rank.KERNEL, "CLMOD"),
    CMOD("CMOD", 1, 1, Rank.KERNEL, "(CMOD x)"),
    DICT("DICT", 0, Builtin.ANY, Rank.KERNEL, "(DICT x y z|X)"),

    // SIMPLE's own relations, which its tracers and editors call.
    PARSE_ATOM("Parse-of-SS", 3, 3, Rank.LIBRARY, "(Parse-of-SS x (Asha keeps rabbit) y)"),
    PARSE_CONDITION("Parse-of-Cond", 3, 3, Rank.LIBRARY, "(Parse-of-Cond x (not rabbit furry) y)"),
    PARSE_CONDITIONS("Parse-of-ConjC", 3, 3, Rank.LIBRARY, "(Parse-of-ConjC (if) x (if y furry and y small))"),
    PARSE_SENTENCE("Parse-of-S", 2, 2, Rank.LIBRARY, "(Parse-of-S x (y pet if y furry))"),
    LISTING_OF("?REV-P?", 2, 2, Rank.LIBRARY, "(\"?REV-P?\" ((furry rabbit)) x)"),
    FIND_COLON("FIND:", 4, 4, Rank.LIBRARY, "(\"FIND:\" (x : x furry) y z which)"),
    RESERVED("reserved", 1, 1, Rank.LIBRARY, "(reserved x)"),
    EDIT_CLAUSE("cedit", 1, 2, Rank.LIBRARY, "cedit keeps 1"),

    // SIMPLE's commands, as relations.
    ADD("add", 1, 2, Rank.COMMAND, "(rabbit furry) add"),
    DELETE("delete", 1, 2, Rank.COMMAND, "(rabbit furry) delete"),
    EDIT("edit", 2, 2, Rank.COMMAND, "keeps edit 1"),
    ACCEPT("accept", 1, 1, Rank.COMMAND, "keeps accept"),
    KILL_RELATION("kill", 1, 1, Rank.COMMAND, "keeps kill"),
    LIST_SENTENCES("list", 1, 1, Rank.COMMAND, "keeps list"),
    LOAD_SENTENCES("load", 1, 1, Rank.COMMAND, "pets load"),
    SAVE_SENTENCES("save", 1, 1, Rank.COMMAND, "pets save"),
    FUNCTION("function", 1, 1, Rank.COMMAND, "doubled function"),
    IS("is", 1, 1, Rank.COMMAND, "(rabbit furry) is"),
    WHICH("which", 1, 1, Rank.COMMAND, "(x : x furry) which"),
    ALL("all", 1, 1, Rank.COMMAND, "(x : x furry) all"),
    ONE("one", 1, 1, Rank.COMMAND, "(x : x furry) one");

    /** Says whether a program may define a relation of the same name, which then hides the built-in one. */
    public enum Rank {
        /** It belongs to the kernel, and no program may define it. */
        RESERVED,
        /** It belongs to the kernel, so no clause may define it. A sentence may, as it could before there was a kernel. */
        KERNEL,
        LIBRARY,
        /** A library relation that carries out the command of its name. */
        COMMAND
    }

    /** The greatest number of arguments for a built-in that takes them all as one list, which need not be complete. */
    private static final int ANY = -1;

    /** The constants other than relations that the kernel knows, and that are therefore private to no module. */
    private static final Set<String> KERNEL_CONSTANTS = Set.of("ALL", "&", "?ERROR?", "<SUP>", "CON:", "LST:");

    /** The relations of the original for graphics, sound, ports and discs, which this kernel lacks. */
    private static final Set<String> MISSING = Set.of(
            "LNE", "PNT", "CLS", "BORDER", "HYBRID", "NORMAL", "BP", "NEW", "PIO", "DIR", "REN", "FREAD", "FWRITE");

    private static final Map<String, Builtin> BY_NAME = new LinkedHashMap<>();

    static {
        for (Builtin builtin : values()) {
            BY_NAME.put(builtin.word, builtin);
        }
    }

    public final String word;
    public final Rank rank;
    public final int fewest;
    private final int most;
    private final String example;

    Builtin(String word, int fewest, int most, Rank rank, String example) {
        this.word = word;
        this.fewest = fewest;
        this.most = most;
        this.rank = rank;
        this.example = example;
    }

    public static @Nullable Builtin named(String word) {
        return BY_NAME.get(word);
    }

    /** The names that are worth suggesting for a misspelt relation. */
    public static Stream<String> words() {
        return Stream.of(values())
                .filter(each -> each.rank != Rank.COMMAND && each.word.length() > 1)
                .map(each -> each.word);
    }

    public static boolean isKernelName(String word) {
        Builtin builtin = named(word);
        return builtin == null ? KERNEL_CONSTANTS.contains(word) : builtin.isInKernel();
    }

    public static boolean isMissing(String word) {
        return MISSING.contains(word);
    }

    public boolean isInKernel() {
        return rank == Rank.RESERVED || rank == Rank.KERNEL;
    }

    public boolean takesList() {
        return most == ANY;
    }

    public boolean takes(int count) {
        return count >= fewest && (takesList() || count <= most);
    }

    /** Refuses a sentence that gives a reserved relation the wrong number of arguments. Any other may yet be defined. */
    static Condition.Atomic checked(Condition.Atomic atom) {
        Builtin builtin = named(atom.name());
        if (builtin != null
                && builtin.rank == Rank.RESERVED
                && atom.tail() == null
                && !builtin.takes(atom.args().size())) {
            throw builtin.misuse(atom.place());
        }
        return atom;
    }

    public KernelError misuse(Place place) {
        return new KernelError(KernelError.Code.CONTROL, place, word + " is used like this: " + example + ".");
    }

    public KernelError tooManyVariables(Place place) {
        return new KernelError(
                KernelError.Code.CONTROL,
                place,
                "Too many variables: " + word + " needs to be given more than it knows here.");
    }
}
