package gaugestation.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package, unpacked away from the checkout. */
class PackageIT {
  private static final String DEB = System.getProperty("deb");

  @TempDir static Path root;

  @BeforeAll
  static void unpack() throws Exception {
    run(Reference.tool("dpkg-deb"), "--extract", DEB, root.toString());
  }

  private static String run(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void runsFromAnywhereAndUnpacksNoNativeCode() throws Exception {
    Path link =
        Files.createSymbolicLink(root.resolve("link"), root.resolve("usr/bin/gauge-station"));
    String noPlace =
        "GAUGE_STATION_JAVA_OPTS=-Djava.io.tmpdir=/proc -Duser.home=/proc -Djna.nounpack=true";
    String output = run("env", noPlace, link.toString(), "demo", "--parts", "3", "--dir", "demo");
    assertThat(output.lines().filter(line -> line.contains("\"type\":\"result\""))).hasSize(3);
  }

  @Test
  void holdsNoDataThatAnUpgradeOrARemovalCouldTouch() {
    assertThat(root.resolve("var")).doesNotExist();
  }

  @Test
  void completesCommandsAndOptions() throws Exception {
    String script =
        """
        . usr/share/bash-completion/completions/gauge-station
        compopt() { :; } # it works only at a prompt
        COMP_WORDS=(gauge-station backup --k) COMP_CWORD=2 COMP_LINE="gauge-station backup --k"
        _complete_gauge-station
        echo "${COMPREPLY[@]}"
        """;
    assertThat(run(Reference.tool("bash"), "-c", script)).isEqualTo("--keep\n");
  }

  @Test
  void systemdFindsNoFaultInTheUnits() throws Exception {
    List<String> command = new ArrayList<>(List.of(Reference.tool("systemd-analyze"), "verify"));
    Path units = Files.createDirectory(root.resolve("units"));
    try (Stream<Path> shipped = Files.list(root.resolve("usr/lib/systemd/system"))) {
      for (Path unit : shipped.toList()) {
        String text =
            Files.readString(unit).replaceAll("(?m)^(Exec\\w+=[-+]*)/usr/", "$1" + root + "/usr/");
        command.add(Files.writeString(units.resolve(unit.getFileName()), text).toString());
      }
    }
    assertThat(command).hasSize(2 + 7);
    assertThat(run(command.toArray(String[]::new))).doesNotContain("gauge-station");
  }

  @Test
  void lintianHasNoErrorOrWarning() throws Exception {
    assertThat(run(Reference.tool("lintian"), "--fail-on", "error,warning", DEB))
        .doesNotContain("E: ", "W: ");
  }
}
