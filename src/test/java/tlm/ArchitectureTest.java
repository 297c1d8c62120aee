package tlm;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** A part may use only the rows before its own. */
    private static final List<Set<String>> ROWS = List.of(
            Set.of("term", "dos"),
            Set.of("vm"),
            Set.of("source"),
            Set.of("session"),
            Set.of("dialect", "classroom", "screen", "keyboard"),
            Set.of("ide"),
            Set.of("cli"));

    /** Inside a part, a package may use only those before it. A full stop stands for the part's own root. */
    private static final Map<String, String> ORDERS = Map.ofEntries(
            Map.entry("term", ". unify print"),
            Map.entry(
                    "vm",
                    ". bytecode ir compile program trail restrict engine interpreter functional debug tabling fair jit.emit jit.region jit"),
            Map.entry("source", ". slips"),
            Map.entry("session", ". inspect picture library"),
            Map.entry("classroom", "sandbox . submissions report gradebook"),
            Map.entry("dialect.language", "syntax check correct ."),
            Map.entry("dialect.simple", "lexer syntax compile builtins correct ."),
            Map.entry("dialect.logos", "syntax solver search print compile ."),
            Map.entry("dialect.cgol", "data runtime reader compile library notation ."),
            Map.entry("ide", "store widget editor help menu document desktop navigation run files ."),
            Map.entry("cli", "io options ."),
            Map.entry("dos", ". input"));

    /**
     * The references that point to a later package of the vm. Code and the things that run it must name each other, and an
     * interface between them would slow every call.
     */
    private static final Map<String, Set<String>> FORWARD_REFERENCES = Map.ofEntries(
            Map.entry(
                    "Procedure",
                    Set.of(
                            "JitCompiler",
                            "MemoryExhausted",
                            "Code",
                            "Assembler",
                            "Goal",
                            "Primitive",
                            "ClauseCompiler")),
            Map.entry("ResumePoint", Set.of("JitCompiler", "Code")),
            Map.entry("Region", Set.of("JitCompiler", "Code")),
            Map.entry("CompiledClauses", Set.of("JitCompiler", "Procedure", "ResumePoint")),
            Map.entry("CompiledRegion", Set.of("JitCompiler")),
            Map.entry("CallStub", Set.of("Procedure")),
            Map.entry("Step", Set.of("Code", "ResumePoint")),
            Map.entry("Decoder", Set.of("Code")),
            Map.entry("Interpreter", Set.of("Trampoline")),
            Map.entry("MachineState", Set.of("Procedure")),
            Map.entry("Machine", Set.of("Primitive")));

    private static final int MAX_FILES = 21;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("tlm");

    /** Each dialect is a part of its own; any other part includes its subpackages. */
    private static String part(JavaClass type) {
        String[] names = type.getPackageName().split("\\.", -1);
        return names[1].equals("dialect") ? "dialect." + names[2] : names[1];
    }

    private static int row(JavaClass type) {
        String name = type.getPackageName().split("\\.", -1)[1];
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no row"));
    }

    private static int position(JavaClass type) {
        String inner = type.getPackageName().substring(("tlm." + part(type)).length());
        int position = List.of(ORDERS.getOrDefault(part(type), ".").split(" ", -1))
                .indexOf(inner.isEmpty() ? "." : inner.substring(1));
        assertThat(position)
                .as("the place of %s in ORDERS", type.getPackageName())
                .isNotNegative();
        return position;
    }

    /** The class whose file holds it. */
    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst(".*\\.", "").replaceFirst("\\$.*", "");
    }

    private static Stream<Dependency> dependencies() {
        return PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("tlm.")
                        && !use.getTargetClass().isArray());
    }

    @Test
    void aPackageUsesOnlyTheRowsBelowIt() {
        List<Dependency> crossings = dependencies()
                .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .toList();
        assertThat(crossings).isNotEmpty().allMatch(use -> row(use.getTargetClass()) < row(use.getOriginClass()));
    }

    @Test
    void insideAPartAPackageUsesOnlyThoseBeforeIt() {
        Map<String, Set<String>> forward = dependencies()
                .filter(use -> part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .filter(use -> position(use.getTargetClass()) > position(use.getOriginClass()))
                .collect(Collectors.groupingBy(
                        use -> outermost(use.getTargetClass()),
                        Collectors.mapping(use -> outermost(use.getOriginClass()), Collectors.toSet())));
        assertThat(forward).isEqualTo(FORWARD_REFERENCES);
    }

    @Test
    void aPackageHasAboutTwentyFilesAtMost() {
        Map<String, Long> sizes = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MAX_FILES));
    }

    /** These are public only for the other packages of the vm. */
    @Test
    void aDialectKnowsNeitherBytecodeNorTheStateOfTheMachine() {
        noClasses()
                .that()
                .resideInAPackage("tlm.dialect..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("tlm.vm.bytecode", "tlm.vm.compile", "tlm.vm.jit..")
                        .or(simpleName("MachineState")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandsKnowAParticularLanguage() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tlm.cli..", "tlm.dialect..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tlm.dialect..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.sun.jna.., tlm.keyboard",
        "picocli.., tlm.cli..",
        "org.commonmark.., tlm.ide.help",
        "org.apache.commons.compress.., tlm.classroom.submissions",
        "com.google.gson.., tlm.classroom.report",
        "org.objectweb.asm.., tlm.vm.jit.."
    })
    void aLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void onlyTheScreenUsesLanterna() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tlm.screen", "tlm.ide..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.googlecode.lanterna..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatItIsForAndDeclaresNullness() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
