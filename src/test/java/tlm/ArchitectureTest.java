package tlm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final Map<String, Integer> ROWS = Map.of(
            "classroom",
            4,
            "term",
            1,
            "dos",
            1,
            "vm",
            2,
            "session",
            3,
            "dialect",
            4,
            "screen",
            4,
            "keyboard",
            4,
            "ide",
            5,
            "cli",
            6);

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("tlm");

    /** Each dialect is a part of its own; any other part includes its subpackages. */
    private static String part(JavaClass type) {
        String[] names = type.getPackageName().split("\\.", -1);
        return names[1].equals("dialect") ? "dialect." + names[2] : names[1];
    }

    private static int row(JavaClass type) {
        return requireNonNull(ROWS.get(type.getPackageName().split("\\.", -1)[1]), type.getName());
    }

    @Test
    void aPackageUsesOnlyTheRowsBelowIt() {
        List<Dependency> crossings = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("tlm."))
                .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .toList();
        assertThat(crossings).isNotEmpty().allMatch(use -> row(use.getTargetClass()) < row(use.getOriginClass()));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("tlm.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheCommandsKnowAParticularLanguage() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tlm.cli", "tlm.dialect..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tlm.dialect..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.googlecode.lanterna.., tlm.screen",
        "com.sun.jna.., tlm.keyboard",
        "picocli.., tlm.cli",
        "org.objectweb.asm.., tlm.vm.jit"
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
    void everyPackageSaysWhatItIsForAndDeclaresNullness() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
