package tlm.dialect.cgol.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dos.Folder;
import tlm.term.Cons;
import tlm.term.Term;

/**
 * A file's name as ITS had it: a first name, and a second that is the extension or a version. A device and a directory
 * are ignored.
 *
 * @param second empty if there is none
 * @param isSystems true if the name says that the file is compiled, or lies in a directory of the system's
 */
public record FileName(String first, String second, boolean isSystems) {
    private static final String NEWEST = ">";

    /** The parts of MACLISP that programs load, and that are built in here or are not needed. */
    private static final Set<String> PARTS =
            Set.of("let", "defmax", "sharpm", "umlmac", "trace", "grinde", "slave", "format");

    /** Reads a list of words, perhaps after a list for the directory, or those words in one symbol. */
    public static FileName of(Lisp lisp, Term name) {
        if (name instanceof Cons) {
            List<Term> items = Forms.items(name);
            List<String> words = items.stream()
                    .filter(word -> !(word instanceof Cons))
                    .map(lisp::princ)
                    .toList();
            return of(words, words.size() > 2 || words.size() < items.size());
        }
        String text = name instanceof LispFile file ? file.name : lisp.asSymbol(name).name;
        int start = Math.max(text.lastIndexOf(';'), text.lastIndexOf(':')) + 1;
        return of(List.of(text.substring(start).strip().split(" +", -1)), start > 0);
    }

    private static FileName of(List<String> words, boolean hasDirectory) {
        List<String> names = Stream.concat(words.stream(), Stream.of("", ""))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return new FileName(
                names.get(0), names.get(1), hasDirectory || names.get(1).equals("fasl"));
    }

    public boolean isPartOfSystem() {
        return isSystems && PARTS.contains(first);
    }

    /** Returns the name in the folder of the file that is to be read. */
    public String toRead(Folder folder) {
        return second.equals(NEWEST) ? newest(first, folder).orElse(first) : joined();
    }

    /**
     * Returns the name in the folder of the file that is to be written. For the version {@code >}, that is one more
     * than the newest.
     */
    public String toWrite(Folder folder) {
        return second.equals(NEWEST)
                ? lastVersion(first, folder)
                        .map(last -> first + "." + last.add(BigInteger.ONE))
                        .orElse(first)
                : joined();
    }

    private String joined() {
        return second.isEmpty() ? first : first + "." + second;
    }

    /** Returns the file with the greatest version, or else the one with no second name, or else the last in the alphabet. */
    public static Optional<String> newest(String first, Folder folder) {
        List<String> seconds = folder.extensionsOf(first);
        return seconds.stream()
                .filter(FileName::isVersion)
                .max(Comparator.comparing(BigInteger::new))
                .or(() -> folder.has(first)
                        ? Optional.of("")
                        : seconds.stream()
                                .filter(each -> !each.equalsIgnoreCase("bak"))
                                .max(String.CASE_INSENSITIVE_ORDER))
                .map(second -> new FileName(first, second, false).joined());
    }

    private static Optional<BigInteger> lastVersion(String first, Folder folder) {
        return folder.extensionsOf(first).stream()
                .filter(FileName::isVersion)
                .map(BigInteger::new)
                .max(Comparator.naturalOrder());
    }

    private static boolean isVersion(String second) {
        return second.matches("[0-9]+");
    }

    /** Returns the true name of a file, as PROBEF gives it. A version is a symbol, as any other second name is. */
    public static Term trueName(Lisp lisp, String file) {
        List<Term> words = new ArrayList<>(List.of(lisp.form("DSK", lisp.symbol("USER"))));
        Stream.of(file.toUpperCase(Locale.ROOT).split("\\.(?=[^.]*$)", -1))
                .map(lisp::intern)
                .forEach(words::add);
        return Forms.list(words);
    }
}
