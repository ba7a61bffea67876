package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.drivers.Reference;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The broker that plants use, on loopback. */
public final class Mosquitto implements AutoCloseable {
  /** The kernel may offer a port again before its first taker has bound it. */
  private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

  private final Process process;

  /** The settings follow the listener's line. */
  public Mosquitto(Path dir, int port, String settings) throws IOException {
    String user = "user " + System.getProperty("user.name") + "\n";
    Path config =
        Files.writeString(
            dir.resolve("mosquitto.conf"), user + "listener " + port + " 127.0.0.1\n" + settings);
    process =
        new ProcessBuilder(Reference.tool("mosquitto"), "-c", config.toString())
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("mosquitto.log").toFile())
            .start();
    await().ignoreExceptions().untilAsserted(() -> new Socket("127.0.0.1", port).close());
  }

  public Mosquitto(Path dir, int port) throws IOException {
    this(dir, port, "allow_anonymous true\n");
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return GIVEN.add(socket.getLocalPort()) ? socket.getLocalPort() : freePort();
    }
  }

  /** Makes cert.pem for the address 127.0.0.1 alone, and returns the settings that use it. */
  public static String tlsFor127(Path dir) throws Exception {
    run(
        Reference.tool("openssl"),
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-days",
        "2",
        "-subj",
        "/CN=broker",
        "-addext",
        "subjectAltName=IP:127.0.0.1",
        "-keyout",
        dir + "/key.pem",
        "-out",
        dir + "/cert.pem");
    return "allow_anonymous true\ncertfile " + dir + "/cert.pem\nkeyfile " + dir + "/key.pem\n";
  }

  public static void setPassword(Path file, String user, String password) throws Exception {
    Files.writeString(file, "", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    run(Reference.tool("mosquitto_passwd"), "-b", file.toString(), user, password);
  }

  public static void run(String... command) throws Exception {
    // Through a shell script, so that the arguments are UTF-8 whatever the locale of this JVM.
    Process process = new ProcessBuilder("sh").redirectErrorStream(true).start();
    try (OutputStream script = process.getOutputStream()) {
      script.write(("'" + String.join("' '", command) + "'").getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
