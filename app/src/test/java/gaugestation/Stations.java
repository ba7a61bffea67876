package gaugestation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.inspection.Job;
import gaugestation.inspection.judging.FeatureJudge;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.records.EventStamp;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/** Station folders for tests. */
public final class Stations {
  /** 25 k6 is 25.002 to 25.015. */
  public static final String SEAT =
      """
      [[features]]
      name = "Seat"
      size = "25 k6"
      instrument = "micrometer"
      """;

  /** A fits.csv with the one class "ll". */
  public static final String OWN_FITS =
      "name,side,over,up to,lower (um),upper (um)\nll,shaft,18,30,-70,-40\n";

  private Stations() {}

  /** A station with the one plan "p". */
  public static StationFolder write(Path dir, String station, String plan) throws IOException {
    Files.createDirectories(dir.resolve("plans"));
    Files.writeString(dir.resolve("station.toml"), "id = \"st3\"\n" + station);
    Files.writeString(dir.resolve("plans/p.toml"), plan);
    return new StationFolder(dir);
  }

  public static Plan plan(Path dir, String plan) throws IOException {
    return write(dir, "", plan).plan("p");
  }

  /** One typed feature. */
  public static String feature(String name, String size) {
    return "[[features]]\nname = '" + name + "'\nsize = '" + size + "'\n";
  }

  public static String micrometer(Path port) {
    return "[instruments.micrometer]\ndriver = 'mitutoyo-mux'\nport = '" + port + "'\n";
  }

  public static JsonObject json(String line) {
    return JsonParser.parseString(line).getAsJsonObject();
  }

  /** The text at a path such as "features.0.status"; "null" for null. */
  public static String at(JsonElement json, String path) {
    for (String key : path.split("\\.")) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(key))
              : json.getAsJsonObject().get(key);
      assertThat(json).as(path).isNotNull();
    }
    return json.isJsonPrimitive() ? json.getAsString() : json.toString();
  }

  /** A result with one typed size. */
  public static Result result(Plan plan, String lot, String mm) {
    FeatureResult feature =
        FeatureJudge.ofSize(
            plan.features().get(0),
            new BigDecimal(mm),
            MeasurementRecord.of(MeasurementRecord.Origin.MANUAL));
    return new Result(
        EventStamp.now("st3", Clock.systemUTC()),
        0,
        new Job(plan, lot, null).heading(),
        List.of(feature));
  }
}
