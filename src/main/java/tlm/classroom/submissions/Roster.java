package tlm.classroom.submissions;

import java.io.IOException;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlm.classroom.Student;
import tlm.dos.Folder;

/**
 * The students of a download. Each file or folder at its top is one student's: by the name that a platform has given
 * it, or else by a guess, which the teacher is told of.
 */
public final class Roster {
    private static final Pattern PERSON = Pattern.compile("\\p{Lu}[\\p{L}\\p{M}'’.-]*( [\\p{L}\\p{M}'’.-]+)+");

    /** GitHub's command for a classroom clones into a folder with this after the assignment's name. */
    private static final String CLONES = "-submissions";

    private final Map<String, List<Claim>> claims = new LinkedHashMap<>();
    private final Set<String> layouts = new LinkedHashSet<>();
    private final List<String> doubts = new ArrayList<>();
    private final Predicate<String> isProgram;

    /** The folder's name is that of the folder or archive which holds the items. */
    Roster(String folderName, List<Item> top, Predicate<String> isProgram) {
        this.isProgram = isProgram;
        PlatformNames names = new PlatformNames(top);
        List<Item> folders = new ArrayList<>();
        List<Item> files = new ArrayList<>();
        for (Item item : top.stream().sorted(Comparator.comparing(Item::name)).toList()) {
            names.claim(item)
                    .ifPresentOrElse(
                            claim -> add(
                                    claim,
                                    "by the names that " + claim.student().platform().title + " gives"),
                            () -> (item instanceof Item.Directory ? folders : files).add(item));
        }
        addFolders(folderName, folders);
        addFiles(files);
    }

    /** Says how many students were found, and how. */
    public String summary() {
        return "found " + claims.size() + (claims.size() == 1 ? " student, " : " students, ")
                + String.join(", and ", layouts);
    }

    /** Returns a line for each file that is nobody's, and for each row that might hold more than one student's work. */
    public List<String> doubts() {
        return doubts;
    }

    private void add(Claim claim, String layout) {
        claims.computeIfAbsent(claim.key(), unused -> new ArrayList<>()).add(claim);
        layouts.add(layout);
    }

    /** Two folders are two students, even if their names look alike, so each has its stored name for an id. */
    private void addFolders(String parent, List<Item> folders) {
        String prefix = assignmentPrefix(parent, folders);
        for (Item folder : folders) {
            boolean isClone = !prefix.isEmpty()
                    && folder.name().startsWith(prefix)
                    && folder.name().length() > prefix.length();
            String name = FileKinds.composed(
                    folder.name().substring(isClone ? prefix.length() : 0).strip());
            Student student = new Student(name, name, Student.Platform.NONE, folder.name(), name, false);
            add(
                    new Claim(student, folder.named("")),
                    isClone
                            ? "taking each folder for a student whose name follows '" + prefix + "'"
                            : "taking each folder for a student");
        }
    }

    /** GitHub Classroom names each repository by the assignment, a hyphen and the student's login. */
    private static String assignmentPrefix(String parent, List<Item> folders) {
        String bare = Archive.isNamed(parent) ? FileKinds.withoutExtension(parent) : parent;
        if (bare.endsWith(CLONES)) {
            return bare.substring(0, bare.length() - CLONES.length()) + "-";
        }
        List<String> names = folders.stream().map(Item::name).toList();
        String prefix = commonPrefix(names, '-');
        boolean areClones =
                names.size() > 2 || (names.size() == 2 && folders.stream().allMatch(Roster::isRepository));
        boolean leavesLogins =
                names.stream().allMatch(name -> name.substring(prefix.length()).matches("(?s).*\\p{L}.*"));
        return areClones && leavesLogins ? prefix : "";
    }

    /** Returns the longest start that all the names have and that ends with this character, or else an empty string. */
    static String commonPrefix(Collection<String> names, char last) {
        String common = names.stream().reduce(Roster::commonStart).orElse("");
        return common.substring(0, common.lastIndexOf(last) + 1);
    }

    private static String commonStart(String a, String b) {
        int differs = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        return differs < 0 ? a : a.substring(0, differs);
    }

    static boolean isRepository(Item item) {
        try {
            return item instanceof Item.Directory folder
                    && folder.lister().list().stream()
                            .anyMatch(child -> child.name().matches("\\.git(hub)?"));
        } catch (IOException e) {
            // Whoever reads the folder will report this.
            return false;
        }
    }

    /** A file that is no program is a student's only in a class that hands in single files. */
    private void addFiles(List<Item> files) {
        List<Item> kept = files.stream().filter(file -> !isStray(file.name())).toList();
        boolean areSingleFiles = kept.stream().filter(this::isWork).count() > claims.size() || claims.isEmpty();
        UnaryOperator<String> person = personIn(kept.stream()
                .map(file -> FileKinds.withoutExtension(file.name()))
                .toList());
        for (Item file : files) {
            if (!isStray(file.name()) && (areSingleFiles || isWork(file)) && !isSharedFacts(file)) {
                addFile(file, person);
            } else {
                doubts.add("passed over " + file.name() + ", which is no student's work");
            }
        }
    }

    private void addFile(Item file, UnaryOperator<String> person) {
        String stem = FileKinds.withoutExtension(file.name());
        String name = FileKinds.composed(person.apply(stem).strip());
        // A folder of that name is the same student's, as when a zip has been unpacked beside itself.
        Claim claim = new Claim(new Student(name, name, Student.Platform.NONE, name, name, false), file);
        List<Claim> earlier = claims.getOrDefault(claim.key(), List.of());
        if (!earlier.isEmpty()) {
            doubts.add(
                    "took " + file.name() + " for more work of '" + name + "'; if it is another student's, rename it");
        }
        add(
                claim,
                stem.contains(FileKinds.DASH)
                        ? "taking the name beside ' - ' in a file's name for a student"
                        : "taking each file for a student");
    }

    private boolean isWork(Item file) {
        return isProgram.test(file.name()) || Archive.isNamed(file.name());
    }

    private static boolean isSharedFacts(Item file) {
        return Folder.holdsFacts(file.name()) && !file.name().contains(FileKinds.DASH);
    }

    private static boolean isStray(String name) {
        return name.contains("/")
                || FileKinds.isBackupOrLog(name)
                || name.matches("(?i)readme(\\..*)?|index\\.html?|.*\\.(csv|xlsx?|lesson)");
    }

    /**
     * Decides, for the whole class, on which side of the dash the students' names stand. It takes the side that looks
     * more like names, or else the one that varies more.
     */
    private static UnaryOperator<String> personIn(List<String> stems) {
        String dash = FileKinds.DASH;
        UnaryOperator<String> before = stem -> stem.substring(0, stem.indexOf(dash));
        UnaryOperator<String> after =
                stem -> stem.substring(stem.lastIndexOf(dash) + dash.length()).replaceFirst(" ?\\(\\d+\\)$", "");
        List<String> dashed = stems.stream().filter(stem -> stem.contains(dash)).toList();
        UnaryOperator<String> side = Stream.of(after, before)
                .max(Comparator.<UnaryOperator<String>>comparingLong(each ->
                                people(dashed.stream().map(each).distinct().toList(), dashed.size()))
                        .thenComparingLong(
                                each -> dashed.stream().map(each).distinct().count()))
                .orElseThrow();
        return stem -> stem.contains(dash) ? side.apply(stem) : stem;
    }

    /** Counts the texts that look like names. One that a whole class has is a title, such as "Final Version". */
    private static long people(List<String> texts, int files) {
        return texts.size() == 1 && files > 2
                ? 0
                : texts.stream().filter(PERSON.asMatchPredicate()).count();
    }

    /** Returns the submissions in the order of the students' names. */
    public List<Submission> submissions() {
        List<Submission> all = claims.values().stream().map(Roster::lastAttempt).toList();
        Map<String, Long> namesakes = all.stream()
                .collect(Collectors.groupingBy(each -> each.student().name(), Collectors.counting()));
        Collator collator = Collator.getInstance(Locale.ROOT);
        return all.stream()
                .map(each -> namesakes.getOrDefault(each.student().name(), 0L) > 1 ? withId(each) : each)
                // The collator ignores spaces, which would put Anna Bell before Ann Lee.
                .sorted(Comparator.comparing(
                                (Submission each) -> each.student().name().replace(' ', '_'), collator)
                        .thenComparing(each -> each.student().name()))
                .toList();
    }

    private static Submission withId(Submission namesake) {
        Student student = namesake.student();
        boolean tells = !student.id().isEmpty() && !student.id().equals(student.name());
        return tells ? namesake.of(student.shownAs(student.name() + " (" + student.id() + ")")) : namesake;
    }

    private static Submission lastAttempt(List<Claim> own) {
        TreeSet<String> attempts = own.stream().map(Claim::attempt).collect(Collectors.toCollection(TreeSet::new));
        List<Claim> counted = own.stream()
                .filter(claim -> claim.attempt().equals(attempts.last()))
                .toList();
        return new Submission(
                counted.get(0).student(),
                counted.stream().map(Claim::item).filter(Objects::nonNull).toList(),
                attempts.size() > 1 ? List.of("The last of " + attempts.size() + " attempts") : List.of());
    }
}
