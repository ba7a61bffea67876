package gaugestation.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonElement;
import gaugestation.Stations;
import gaugestation.drivers.Reference;
import gaugestation.feed.Mosquitto;
import gaugestation.text.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Headless Chromium, through the few WebDriver calls that the tests need. */
public final class Browser implements AutoCloseable {
  private final HttpClient http = HttpClient.newHttpClient();
  private final Process driver;
  private String address;

  public Browser(Path dir) throws Exception {
    int port = Mosquitto.freePort();
    String chromium = Reference.tool("chromium");
    driver =
        new ProcessBuilder(Reference.tool("chromedriver"), "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("chromedriver.log").toFile())
            .start();
    address = "http://127.0.0.1:" + port;
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .untilAsserted(() -> call("GET", "/status", new Json()));
    // Containers give it no sandbox, and it opens only the tests' own page.
    List<String> flags =
        List.of(
            "--headless",
            // Chromium does not start as root with its sandbox.
            System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--enable-sandbox",
            "--disable-quic",
            "--no-first-run",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--user-data-dir=" + dir.resolve("profile"));
    Json options =
        new Json().put("goog:chromeOptions", new Json().put("binary", chromium).put("args", flags));
    address +=
        "/session/"
            + Stations.at(
                call(
                    "POST",
                    "/session",
                    new Json().put("capabilities", new Json().put("alwaysMatch", options))),
                "sessionId");
  }

  private JsonElement call(String method, String path, Json body) throws Exception {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(URI.create(address + path))
                .version(HttpClient.Version.HTTP_1_1)
                .method(
                    method,
                    method.equals("POST")
                        ? HttpRequest.BodyPublishers.ofString(body.toString())
                        : HttpRequest.BodyPublishers.noBody())
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return Stations.json(response.body()).get("value");
  }

  /** As a screen of this width shows it. */
  public void resize(int width) throws Exception {
    Json screen =
        new Json()
            .put("width", width)
            .put("height", 800)
            .put("deviceScaleFactor", 1)
            .put("mobile", false);
    call(
        "POST",
        "/goog/cdp/execute",
        new Json().put("cmd", "Emulation.setDeviceMetricsOverride").put("params", screen));
  }

  public void open(String url) throws Exception {
    call("POST", "/url", new Json().put("url", url));
  }

  public String value(String expression) throws Exception {
    return call(
            "POST",
            "/execute/sync",
            new Json().put("script", "return String(" + expression + ")").put("args", List.of()))
        .getAsString();
  }

  public void sees(String... parts) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(value("document.body.innerText")).contains(parts));
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(driver.descendants(), Stream.of(driver.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    driver.onExit().join();
  }
}
