package foa.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/natives/"))
          .importPackages("foa");
  private static final String[] FRONT_ENDS = {"foa.ta..", "foa.ra..", "foa.pa.."};

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }

  private static void confine(String[] users, String... used) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void modulesDependInOneDirection() {
    slices().matching("foa.(*)..").should().beFreeOfCycles().check(CLASSES);
    for (String frontEnd : FRONT_ENDS) {
      confine(new String[] {frontEnd, "foa.run.."}, frontEnd);
    }
    confine(new String[] {"foa.run..", "foa.api..", "foa.cli.."}, "foa.run..");
    confine(new String[] {"foa.cli.."}, "foa.cli..", "picocli..");
  }

  @Test
  void theCoreHasNoCycles() {
    slices().matching("foa.core.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onePackageTouchesTheSolvers() {
    confine(
        new String[] {"foa.core.solver.."},
        "org.sosy_lab..",
        "com.microsoft.z3..",
        "de.uni_freiburg..");
  }

  @Test
  void theProofCheckerUsesNoEngine() {
    for (String trusted :
        List.of("proof", "solver", "smtlib", "automaton", "formula", "membership")) {
      forbid("foa.core." + trusted + "..", "foa.core.engine.*..");
    }
  }

  @Test
  void frontEndsTranslateAndDoNotSearch() {
    for (String frontEnd : FRONT_ENDS) {
      forbid(frontEnd, "foa.core.engine.*..", "foa.core.check..");
    }
    forbid("foa.core.format..", "foa.core.engine.*..", "foa.core.check..");
    forbid("foa.core.engine..", "foa.core.format..", "foa.core.input..");
  }

  @Test
  void nothingOpensTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|Http.*)")
        .check(CLASSES);
  }

  @Test
  void theLibraryExposesNoInternalType() {
    List<JavaClass> exposed = new ArrayList<>();
    for (JavaClass type : CLASSES.that(resideInAnyPackage("foa.api"))) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        exposed.addAll(type.getAllRawSuperclasses());
        exposed.addAll(type.getAllRawInterfaces());
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .forEach(member -> exposed.addAll(member.getAllInvolvedRawTypes()));
      }
    }
    assertThat(exposed)
        .isNotEmpty()
        .noneMatch(resideInAnyPackage("foa..").and(not(resideInAnyPackage("foa.api"))));
  }
}
