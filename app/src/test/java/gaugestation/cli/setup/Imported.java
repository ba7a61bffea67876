package gaugestation.cli.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.cli.Ran;
import gaugestation.gauges.GaugeBook;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Decimals;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.text.Finding;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A run of plan import, and the plan as the station reads it. */
record Imported(Path dir, Ran ran) {

  /** Into a station of its own. Whatever was written must pass check. */
  static Imported file(Path parent, Path file, String... options) throws IOException {
    Path dir = Files.createTempDirectory(parent, "station");
    Files.writeString(dir.resolve("station.toml"), "id = \"a\"\n");
    Ran ran =
        Ran.command(
            Stream.concat(
                    Stream.of("plan", "import", "--name=p", "--json", "--dir=" + dir, file),
                    Stream.of(options))
                .toArray());
    assertThat(ran.status()).as(ran.err()).isIn(0, 2);
    assertThat(Files.exists(dir.resolve("plans/p.toml"))).isEqualTo(ran.status() == 0);
    if (ran.status() == 0) {
      assertThat(new StationFolder(dir).check(GaugeBook.audit(List.of())))
          .allMatch(Finding::warning);
    }
    return new Imported(dir, ran);
  }

  static Imported csv(Path parent, String text, String... options) throws IOException {
    return file(parent, Files.write(parent.resolve("list.csv"), text.getBytes(UTF_8)), options);
  }

  Plan plan() {
    ran.done();
    return new StationFolder(dir).plan("p");
  }

  String toml() throws IOException {
    return Files.readString(dir.resolve("plans/p.toml"));
  }

  /** The judged ones, and then the others. */
  List<Feature> features() {
    if (ran.status() != 0) {
      return List.of();
    }
    Plan plan = plan();
    return Stream.concat(plan.features().stream(), plan.unjudged().stream()).toList();
  }

  List<String> names() {
    return features().stream().map(Feature::name).toList();
  }

  List<String> limits() {
    return features().stream().map(Imported::limits).toList();
  }

  /** Such as "4.9..5.1 mm" or "position ..0.2 mm M". */
  static String limits(Feature feature) {
    Function<BigDecimal, String> shown =
        end -> end == null ? "" : Decimals.plain(feature.unit().fromMm(end));
    Callout callout = feature.callout();
    if (callout.kind().isAttribute()) {
      return callout.kind().noun();
    } else if (!callout.kind().isJudged()) {
      return callout.kind().noun() + " " + shown.apply(callout.nominal()) + " " + feature.unit();
    }
    return (callout.kind().isGeometric() ? callout.kind().noun() + " " : "")
        + shown.apply(feature.limits().min())
        + ".."
        + shown.apply(feature.limits().max())
        + " "
        + feature.unit()
        + (callout.bonus() == null ? "" : callout.bonus().atMostMaterial() ? " M" : " L");
  }

  /** The reasons, by their lines. */
  Map<Integer, String> notTaken() {
    Map<Integer, String> reasons = new TreeMap<>();
    ran.lines().stream()
        .filter(line -> line.get("type").getAsString().equals("not-taken"))
        .forEach(
            line ->
                reasons.merge(
                    line.get("line").getAsInt(), line.get("reason").getAsString(), String::concat));
    return reasons;
  }
}
