package dev.edgewise.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.edgewise.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("/dev/edgewise/testing/"))
          .importPackages("dev.edgewise");
  private static final List<String> API =
      List.of(
          "java..",
          "org.jspecify..",
          "jakarta.inject..",
          "dev.edgewise.api..",
          "dev.edgewise.spi..");

  @Test
  void theApiStandsAlone() {
    mayUse("dev.edgewise.api..");
    mayUse("dev.edgewise.spi..");
  }

  @Test
  void domainsAreOrdinaryPlugIns() {
    String formats = "dev.edgewise.formats..";
    mayUse(formats, "org.snakeyaml..", "com.fasterxml.jackson..");
    mayUse("dev.edgewise.grid2d..", formats, "javax.imageio..", "org.w3c.dom");
    mayUse("dev.edgewise.lattice..", formats, "dev.edgewise.grid2d..");
    mayUse("dev.edgewise.manipulator..", formats, "javax..", "org.w3c..", "org.xml..");
    mayUse("dev.edgewise.process..", "com.fasterxml.jackson.core..");
  }

  @Test
  void theCommandUsesOnlyWhatIsPublic() {
    mayUse(
        "dev.edgewise.cli..",
        "dev.edgewise.engine",
        "dev.edgewise.testkit",
        "dev.edgewise.bench",
        "dev.edgewise.bench.internal.output",
        "dev.edgewise.cluster",
        "javax.net.ssl",
        "picocli..",
        "me.tongfei..");
  }

  @Test
  void baselinesAndBenchmarksBuildOnTheEngine() {
    mayUse("dev.edgewise.baselines..", "dev.edgewise.engine..", "org.eclipse.collections..");
    mayUse(
        "dev.edgewise.bench..",
        "dev.edgewise.engine",
        "com.fasterxml.jackson..",
        "com.github.mustachejava..",
        "org.apache.commons..",
        "org.jfree..");
  }

  @Test
  void igniteStaysInsideTheCluster() {
    mayUse(
        "dev.edgewise.cluster..",
        "dev.edgewise.engine..",
        "org.apache.ignite..",
        "com.google.common..",
        "javax.net.ssl",
        "javax.cache..");
    noClasses()
        .that()
        .resideInAPackage("dev.edgewise.cluster")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.ignite..")
        .check(PRODUCT);
  }

  @Test
  void theSearchCoreKnowsNoThreadsAndNoClock() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.search..", "..internal.graph..", "..baselines..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.util.concurrent..",
            "java.time..",
            "..internal.lifecycle..",
            "..internal.loop..",
            "..internal.evaluation..",
            "..internal.workers..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, System.class)
        .check(PRODUCT);
  }

  @Test
  void theEnginesCallsGoOnlyDownwards() {
    List<String> layers = List.of("lifecycle", "loop", "evaluation", "workers");
    for (int lower = 1; lower < layers.size(); lower++) {
      noClasses()
          .that()
          .resideInAPackage("..engine.internal." + layers.get(lower))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              layers.stream()
                  .limit(lower)
                  .map(upper -> "..engine.internal." + upper)
                  .toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void theEngineTakesNoLocks() throws IOException {
    noClasses()
        .that()
        .resideInAPackage("dev.edgewise.engine..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java.util.concurrent.locks.(?!LockSupport).*")
        .check(PRODUCT);
    noMethods()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("dev.edgewise.engine..")
        .should()
        .haveModifier(JavaModifier.SYNCHRONIZED)
        .check(PRODUCT);
    // ArchUnit does not see synchronized blocks.
    try (Stream<Path> files = Files.walk(Places.root().resolve("engine/src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain("synchronized ("));
    }
  }

  @Test
  void thereIsNoStaticStateAndOnlyTheCommandPrintsOrExits() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.edgewise.cli..")
        // A child's stderr is ours, as if it had inherited it.
        .and()
        .doNotHaveFullyQualifiedName("dev.edgewise.process.internal.StderrRelay")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  private static void mayUse(String module, String... others) {
    String[] allowed =
        Stream.of(API, List.of(module), List.of(others))
            .flatMap(List::stream)
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(PRODUCT);
  }
}
