package gaugestation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;

/** A command that was run in this process. */
public record Ran(int status, String out, String err) {

  public static Ran command(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new), out, err);
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Ran done() {
    assertThat(status).as(err).isZero();
    return this;
  }

  public Ran refused(String... message) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err).contains(message).doesNotContain("Exception");
    return this;
  }

  public List<JsonObject> lines() {
    return out.lines().map(Stations::json).toList();
  }

  public List<String> values(String path) {
    return lines().stream().map(line -> Stations.at(line, path)).toList();
  }
}
