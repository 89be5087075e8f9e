package org.unionroll.it.layout;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Scratch;

class LayoutIT {
  private static final JavaClasses PRODUCT = classesOf("ejb", "batch", "ws", "web", "micro");

  @ParameterizedTest
  @CsvSource({"ejb, batch", "ejb, ws", "ejb, web", "batch, ws", "batch, web", "ws, web", "web, ws"})
  void aModuleUsesNothingAboveOrBesideIt(String module, String other) {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            classesOf(other).stream()
                .map(type -> type.getPackageName())
                .distinct()
                .toArray(String[]::new))
        .check(classesOf(module));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.unionroll.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void packagesAreSubjects() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..common..", "..dto..", "..impl..", "..manager..")
        .check(PRODUCT);
  }

  @Test
  void aDoorTouchesNoTable() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("jakarta\\.persistence\\..*|java\\.sql\\..*|.*\\.BulkSql")
        .check(classesOf("ws", "web"));
  }

  @Test
  void aDoorHoldsNoEjb() {
    noClasses()
        .should()
        .beAnnotatedWith("jakarta.ejb.Stateless")
        .orShould()
        .beAnnotatedWith("jakarta.ejb.Singleton")
        .because("in the EAR, it would wrap and log each Refusal")
        .check(classesOf("ws", "web"));
  }

  @Test
  void onlyEjbsBeginTransactions() {
    String reason =
        "inside an EJB's call, Payara leaves plain JDBC out of a CDI bean's transaction";
    noClasses()
        .should()
        .beAnnotatedWith("jakarta.transaction.Transactional")
        .because(reason)
        .check(PRODUCT);
    noMethods()
        .should()
        .beAnnotatedWith("jakarta.transaction.Transactional")
        .because(reason)
        .check(PRODUCT);
  }

  private static JavaClasses classesOf(String... modules) {
    return new ClassFileImporter()
        .importPaths(
            Stream.of(modules)
                .map(module -> Scratch.ROOT.resolve("union-" + module + "/target/classes"))
                .toList());
  }
}
