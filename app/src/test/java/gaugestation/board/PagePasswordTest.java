package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.cli.Ran;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagePasswordTest {
  private static final String RIGHT = basic("anna:grün: 1");

  @TempDir Path dir;
  private long nanos;
  private final PagePassword password = new PagePassword("grün: 1", () -> nanos);

  private static String basic(String login) {
    return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
  }

  @Test
  void afterFiveWrongOnesAnAddressHasATryEveryTenSeconds() {
    for (String wrong :
        List.of(basic("grün: 1"), basic("anna:"), basic("anna:grün: 12"), "Basic !", "Bearer x")) {
      assertThat(password.check("a", null)).isEqualTo(PagePassword.Verdict.WRONG);
      assertThat(password.check("a", RIGHT)).isEqualTo(PagePassword.Verdict.RIGHT);
      assertThat(password.check("a", wrong)).isEqualTo(PagePassword.Verdict.WRONG);
    }
    assertThat(password.check("a", RIGHT)).isEqualTo(PagePassword.Verdict.WAIT);
    assertThat(password.check("b", RIGHT)).isEqualTo(PagePassword.Verdict.RIGHT);
    nanos += Duration.ofSeconds(10).toNanos();
    assertThat(password.check("a", basic(":x"))).isEqualTo(PagePassword.Verdict.WRONG);
    assertThat(password.check("a", RIGHT)).isEqualTo(PagePassword.Verdict.WAIT);
    nanos += Duration.ofSeconds(10).toNanos();
    assertThat(password.check("a", basic(":gru\u0308n: 1"))).isEqualTo(PagePassword.Verdict.RIGHT);
  }

  @Test
  void manyAddressesDoNotMakeManyGuesses() {
    assertThat(
            IntStream.range(0, 1000)
                .mapToObj(address -> password.check("" + address, basic(":x")))
                .filter(PagePassword.Verdict.WRONG::equals))
        .hasSize(55);
  }

  @Test
  void noPageIsServedWithoutIt() throws Exception {
    Board board = new Board("", Clock.systemUTC(), event -> {}, news -> {});
    FurtherPages further = (path, query) -> Optional.of(PageAnswer.text(200, "figures"));
    try (WebBoard web =
        new WebBoard(board, further, new InetSocketAddress("127.0.0.1", 0), password)) {
      for (String path : List.of("/", "/live", "/board.js", "/history.json")) {
        assertThat(ask(web, path, ""))
            .startsWith("HTTP/1.1 401")
            .containsIgnoringCase("WWW-Authenticate: Basic");
      }
      assertThat(ask(web, "/history.json", "Authorization: " + RIGHT + "\r\n"))
          .startsWith("HTTP/1.1 200")
          .endsWith("figures");
      assertThat(
              IntStream.range(0, 6)
                  .mapToObj(
                      guess ->
                          ask(web, "/", "Authorization: " + basic(":" + guess) + "\r\n")
                              .substring(9, 12)))
          .containsExactly("401", "401", "401", "401", "401", "429");
    }
  }

  private static String ask(WebBoard web, String path, String headers) {
    try (Socket socket = new Socket("127.0.0.1", web.port())) {
      socket
          .getOutputStream()
          .write(
              ("GET "
                      + path
                      + " HTTP/1.1\r\nHost: plant.example\r\nConnection: close\r\n"
                      + headers
                      + "\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(2000), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The port is taken, so a command that gets as far as to listen says so, and nothing listens off
   * loopback.
   */
  @Test
  void offLoopbackTheHubNeedsOneAndWatchOnlyWarns() throws IOException {
    Path file = Files.writeString(dir.resolve("password"), "secret\n");
    Path empty = Files.writeString(dir.resolve("empty"), " \n");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Function<String, Ran> run =
          more ->
              Ran.command(
                  (Object[])
                      "%s --bind 0.0.0.0 --web %s --url tcp://127.0.0.1:%2$s --dir %s"
                          .formatted(more, taken.getLocalPort(), dir.resolve("hub"))
                          .split(" "));
      assertThat(run.apply("hub").refused("--web-password-file", "--no-web-password").err())
          .doesNotContain("cannot listen");
      assertThat(dir.resolve("hub")).doesNotExist();
      run.apply("hub --web-password-file " + empty).refused("empty", "Is empty");
      run.apply("hub --no-web-password --web-password-file " + file).refused("either");
      run.apply("watch").refused("anyone on the network", "cannot listen");
      for (String more :
          List.of(
              "hub --no-web-password",
              "hub --web-password-file " + file,
              "watch --no-web-password")) {
        assertThat(run.apply(more).refused("cannot listen").err()).doesNotContain("anyone");
      }
    }
  }
}
