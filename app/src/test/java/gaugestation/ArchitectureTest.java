package gaugestation;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.Inspector;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: driver, inspection, store, and then screen and feed. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("test-classes") && !place.contains("-tests.jar"))
          .importPackages("gaugestation");

  private static String[] packages(String names, String prefix) {
    return Stream.of(names.split(" ")).map(name -> prefix + name).toArray(String[]::new);
  }

  /** "drivers" without dots is the interface alone: the app knows parts, not wires. */
  @ParameterizedTest
  @CsvSource({
    "metrology.., metrology..",
    "text, text",
    "statistics.., statistics..",
    "drivers.., drivers..",
    "records, records statistics metrology.. text",
    "sheets.., sheets.. records statistics.. metrology.. text drivers",
    "plan, plan sheets statistics metrology.. text drivers drivers.gpio",
    "plan.imports, plan.imports plan sheets.drawing metrology.. text",
    "gauges, gauges plan sheets.. records metrology.. text drivers",
    "inspection.., inspection.. gauges plan sheets.. records statistics metrology.. text drivers",
    "store.., store.. gauges records text",
    "feed, feed store gauges plan records text drivers",
    "board, board feed plan records statistics metrology.. text drivers",
    "hub.., hub.. board feed report.. store.. gauges plan records statistics.. metrology.. text drivers",
    "report.., report.. store gauges plan sheets.. records statistics.. metrology.. text drivers",
    "screen, screen board feed inspection inspection.cycle gauges plan records statistics metrology.. text drivers",
    "station, station screen feed store.. inspection inspection.cycle gauges plan records metrology.. text drivers drivers.linux",
    "study, study station screen report store.. inspection inspection.cycle gauges plan sheets.. records statistics.. metrology.. text drivers",
    "demo, demo hub.. board feed station store.. inspection inspection.cycle gauges plan records metrology.. text drivers drivers.simulator",
    "benchmark, benchmark hub.. board feed store inspection inspection.cycle gauges plan records statistics metrology.. text drivers drivers.simulator",
    "cli.., cli.. hub.. benchmark demo study station report.. screen board feed store.. inspection inspection.cycle inspection.judging gauges plan.. sheets.. records statistics.. metrology.. text drivers drivers.linux drivers.probe drivers.simulator"
  })
  void aPackageUsesOnlyThoseBeforeIt(String user, String allowed) {
    noClasses()
        .that()
        .resideInAPackage("gaugestation." + user)
        .should()
        .dependOnClassesThat(
            resideInAPackage("gaugestation..")
                .and(resideOutsideOfPackages(packages(allowed, "gaugestation."))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "com.fazecast.., drivers.serial",
    "com.pi4j.., drivers.gpio",
    "com.sun.jna.., drivers.linux drivers.evdev",
    "java.sql.. org.sqlite.., store store.backup hub..",
    "org.eclipse.paho.., feed",
    "com.googlecode.lanterna.., screen",
    "org.dhatim.fastexcel.reader.. org.apache.commons.compress.., sheets.workbook",
    "org.tomlj.., plan",
    "io.moquette.., demo",
    "picocli.., cli.."
  })
  void aLibraryHasOneHome(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(homes, "gaugestation."))
        // The benchmarks' yardstick shows what the libraries take without any of our code.
        .and()
        .doNotHaveSimpleName("BareLoop")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(library, ""))
        .check(PRODUCT);
  }

  @Test
  void metrologyIsPureJava() {
    classes()
        .that()
        .resideInAPackage("gaugestation.metrology..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "gaugestation.metrology..",
            "java.lang..",
            "java.util..",
            "java.math",
            "java.text",
            "java.io",
            "java.nio.charset",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void thereAreNoCycles() {
    slices().matching("gaugestation.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("gaugestation.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  /** Java 17 cannot check that for a sealed type. */
  @Test
  void theInspectorHandlesEveryInput() {
    assertThat(PRODUCT.get(Inspector.class).getInstanceofChecks())
        .map(check -> check.getRawType().reflect().getName())
        .containsAll(
            Stream.of(CycleInput.class.getPermittedSubclasses()).map(Class::getName).toList());
  }
}
