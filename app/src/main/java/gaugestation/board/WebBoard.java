package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import gaugestation.drivers.Threads;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves the board as a read-only page, and pushes its changes as server-sent events. */
public final class WebBoard implements AutoCloseable {
  private static final int MOST_SCREENS = 50;
  private static final long PUSH_MS = 500;

  /** Even unchanged, the board is sent this often, so that either side notices the other's end. */
  private static final int HEARTBEAT_PUSHES = 10;

  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> FILES =
      Map.of(
          "/",
          "index.html",
          "/board.js",
          "board.js",
          "/charts.js",
          "charts.js",
          "/plots.js",
          "plots.js",
          "/elements.js",
          "elements.js",
          "/board.css",
          "board.css",
          "/uplot.js",
          UPLOT + "uPlot.iife.min.js",
          "/uplot.css",
          UPLOT + "uPlot.min.css");
  private static final int LONGEST_ADDRESS = 8000;

  static {
    // Java's server reads these once. Without the first, a connection that never ends its request
    // holds a thread for ever. Without the second, a short answer waits 40 ms behind its headers.
    System.setProperty("sun.net.httpserver.maxReqTime", "20");
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final FurtherPages further;
  private final @Nullable PagePassword password;
  private final Board board;
  private final HttpServer server;
  private final Semaphore screens = new Semaphore(MOST_SCREENS);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          2 * MOST_SCREENS,
          30,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> Threads.daemon("web", work));

  /** The further pages are closed with it. */
  public WebBoard(
      Board board, FurtherPages further, InetSocketAddress address, @Nullable PagePassword password)
      throws IOException {
    this.further = further;
    this.password = password;
    this.board = board;
    server = HttpServer.create(address, 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  public int port() {
    return server.getAddress().getPort();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Security-Policy", "default-src 'self'; img-src data:");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-cache");
      PageAnswer refusal = refusal(exchange);
      if (refusal != null) {
        send(exchange, refusal);
      } else if ("/live".equals(exchange.getRequestURI().getPath())) {
        push(exchange);
      } else {
        send(exchange, page(exchange.getRequestURI()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable PageAnswer refusal(HttpExchange exchange) {
    if (!exchange.getRequestMethod().equals("GET")) {
      return PageAnswer.text(405, "This page is read-only.");
    } else if (exchange.getRequestURI().toString().length() > LONGEST_ADDRESS) {
      return PageAnswer.text(414, "This address is too long.");
    } else if (password == null) {
      return isForeign(exchange.getRequestHeaders().getFirst("Host"))
          ? PageAnswer.text(
              403, "Open this page as localhost, or serve it with --bind or a password.")
          : null;
    }
    return switch (password.check(
        exchange.getRemoteAddress().getAddress().getHostAddress(),
        exchange.getRequestHeaders().getFirst("Authorization"))) {
      case RIGHT -> null;
      case WRONG -> {
        exchange
            .getResponseHeaders()
            .set("WWW-Authenticate", "Basic realm=\"Gauge Station\", charset=\"UTF-8\"");
        yield PageAnswer.text(401, "This page needs its password. Any user name will do.");
      }
      case WAIT -> {
        long seconds = PagePassword.PAUSE.toSeconds();
        exchange.getResponseHeaders().set("Retry-After", String.valueOf(seconds));
        yield PageAnswer.text(
            429, "There were too many wrong passwords. Try again in " + seconds + " seconds.");
      }
    };
  }

  /** A web site could point its own name at loopback, and so read the board through a visitor. */
  private boolean isForeign(@Nullable String host) {
    return server.getAddress().getAddress().isLoopbackAddress()
        && host != null
        && !host.matches("(?i)(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?");
  }

  private PageAnswer page(URI address) throws InterruptedException {
    String path = Objects.requireNonNullElse(address.getPath(), "");
    String file = FILES.get(path);
    if (file != null) {
      return PageAnswer.file(WebBoard.class, file);
    }
    Map<String, String> query = new HashMap<>();
    for (String pair : Objects.requireNonNullElse(address.getRawQuery(), "").split("&", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length == 2 && !sides[1].isEmpty()) {
        query.put(URLDecoder.decode(sides[0], UTF_8), URLDecoder.decode(sides[1], UTF_8));
      }
    }
    return further.answer(path, query).orElse(PageAnswer.text(404, "There is no such page."));
  }

  private static void send(HttpExchange exchange, PageAnswer answer) throws IOException {
    byte[] bytes = answer.body().getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", answer.type() + "; charset=utf-8");
    if (answer.download() != null) {
      exchange
          .getResponseHeaders()
          .set(
              "Content-Disposition",
              "attachment; filename=\""
                  + answer.download().replaceAll("[^A-Za-z0-9.]+", "-")
                  + "\"");
    }
    exchange.sendResponseHeaders(answer.status(), bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  /** The query is the id of the station whose charts are wanted. */
  private void push(HttpExchange exchange) throws IOException, InterruptedException {
    String station =
        URLDecoder.decode(
            Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""), UTF_8);
    if (!screens.tryAcquire()) {
      send(exchange, PageAnswer.text(503, "Too many screens. Start a watch for the others."));
      return;
    }
    try {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
      exchange.sendResponseHeaders(200, 0);
      long sent = -1;
      long round = 0;
      do {
        long version = board.version();
        if (version != sent || ++round % HEARTBEAT_PUSHES == 0) {
          sent = version;
          exchange
              .getResponseBody()
              .write(("data: " + board.page(station) + "\n\n").getBytes(UTF_8));
          exchange.getResponseBody().flush();
        }
      } while (!stopped.await(PUSH_MS, TimeUnit.MILLISECONDS));
    } finally {
      screens.release();
    }
  }

  @Override
  public void close() {
    stopped.countDown();
    server.stop(0);
    threads.shutdownNow();
    further.close();
  }
}
