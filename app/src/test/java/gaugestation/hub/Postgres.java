package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Reference;
import gaugestation.feed.Mosquitto;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A real PostgreSQL server on loopback. The tests of one Java process share it. */
public final class Postgres {
  public static final String PASSWORD = "green #1";
  private static Postgres shared;

  private final Path dir;
  private final Path programs;
  private final int port;
  private int schemas;

  private Postgres() throws IOException {
    programs = programs();
    port = Mosquitto.freePort();
    dir = Files.createTempDirectory("postgres");
    Files.setPosixFilePermissions(dir, PosixFilePermissions.fromString("rwxrwxrwx"));
    Files.writeString(passwordFile(), PASSWORD + "\n");
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "hub",
        "-A",
        "scram-sha-256",
        "--pwfile",
        "password",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync");
    Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    start();
  }

  public static synchronized Postgres server() throws IOException {
    shared = shared == null ? new Postgres() : shared;
    return shared;
  }

  /** Debian keeps them off the path. */
  private static Path programs() throws IOException {
    Path debian = Path.of("/usr/lib/postgresql");
    if (Files.isDirectory(debian)) {
      try (Stream<Path> versions = Files.list(debian)) {
        Optional<Path> found =
            versions
                .map(version -> version.resolve("bin"))
                .filter(bin -> Files.exists(bin.resolve("initdb")))
                .findAny();
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    return Path.of(Reference.tool("initdb")).getParent();
  }

  public Path passwordFile() {
    return dir.resolve("password");
  }

  /** The address of an empty schema. */
  public synchronized String freshUrl() throws IOException {
    String url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=hub";
    String schema = "plant" + ++schemas;
    try (Connection connection = DriverManager.getConnection(url, "hub", PASSWORD);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE SCHEMA " + schema);
    } catch (SQLException e) {
      throw new IOException(e);
    }
    return url + "&currentSchema=" + schema;
  }

  public void start() throws IOException {
    run(
        "pg_ctl",
        "-D",
        "data",
        "-l",
        "log",
        "-w",
        "-o",
        "-h 127.0.0.1 -k '' -p " + port + " -c fsync=off",
        "start");
  }

  /** Without a word to its clients, as in a crash. */
  public void stop() throws IOException {
    run("pg_ctl", "-D", "data", "-w", "-m", "immediate", "stop");
  }

  private void remove() {
    try {
      stop();
      new ProcessBuilder("rm", "-rf", dir.toString()).start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(String program, String... arguments) throws IOException {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(
            System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
                : List.of());
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(dir.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }
}
