package gaugestation.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.Reference;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as openssl makes them, and Mosquitto on the example with its lines for certificates. */
class ClientCertificateTest {
  @TempDir static Path dir;
  private static Mosquitto broker;
  private static int port;

  private static void openssl(String arguments) throws Exception {
    Mosquitto.run(
        Stream.concat(
                Stream.of(Reference.tool("openssl")),
                Stream.of(arguments.replace("@", dir + "/").split(" ")))
            .toArray(String[]::new));
  }

  private static void sign(String name, String more) throws Exception {
    openssl(
        "req -x509 -days 2 -CA @plant-ca.pem -CAkey @ca.key -key @%s.key -out @%1$s.pem -subj /CN=%1$s -addext basicConstraints=CA:FALSE"
                .formatted(name)
            + more);
  }

  @BeforeAll
  static void start() throws Exception {
    for (String name : List.of("ca", "broker", "sec1", "_hub", "foreign")) {
      openssl("ecparam -name prime256v1 -genkey -out @" + name + ".key");
    }
    openssl("req -x509 -days 2 -key @ca.key -out @plant-ca.pem -subj /CN=plant");
    openssl("req -x509 -days 2 -key @foreign.key -out @foreign.pem -subj /CN=rsa");
    openssl("genrsa -out @rsa.key 2048");
    openssl("rsa -in @rsa.key -traditional -out @pkcs1.key");
    openssl("pkey -in @sec1.key -out @ec.key");
    openssl("genpkey -algorithm ed25519 -out @edwards.key");
    openssl("pkey -in @rsa.key -aes128 -passout pass:secret -out @locked.key");
    openssl("rsa -in @rsa.key -traditional -aes128 -passout pass:secret -out @locked1.key");
    openssl("pkey -in @rsa.key -outform DER -out @binary.key");
    sign("broker", " -addext subjectAltName=IP:127.0.0.1");
    for (String name : List.of("rsa", "pkcs1", "ec", "sec1", "edwards", "_hub")) {
      sign(name, "");
    }
    Path examples = Path.of("../deploy/mosquitto");
    Files.copy(examples.resolve("gauge-station.acl"), dir.resolve("gauge-station.acl"));
    Files.createFile(dir.resolve("gauge-station.passwords"));
    port = Mosquitto.freePort();
    broker =
        new Mosquitto(
            dir,
            port,
            Files.readString(examples.resolve("gauge-station.conf"))
                .replace("listener 1883\n", "")
                .replaceAll("(?m)^# (\\w+ (/\\S+|true))$", "$1")
                .replaceAll("/etc/mosquitto(/certs|/ca_certificates)?", dir.toString()));
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  private static StationFolder station(String cert, String key) throws IOException {
    return Stations.write(
        dir,
        "[mqtt]\nurl = 'ssl://127.0.0.1:"
            + port
            + "'\nca_file = 'plant-ca.pem'\n"
            + (cert == null ? "" : "cert_file = '" + cert + "'\n")
            + (key == null ? "" : "key_file = '" + key + "'\n"),
        Stations.feature("Seat", "25 k6"));
  }

  private static BrokerConnection connect(String cert, String key) throws IOException {
    return BrokerConnection.open(
        new BrokerAccess(station(cert, key).config().broker()), "any", null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rsa", "pkcs1", "ec", "sec1", "edwards"})
  void aCertificateLetsAClientSpeakUnderItsNameAlone(String name) throws Exception {
    List<String> heard = new CopyOnWriteArrayList<>();
    try (BrokerConnection hub = connect("_hub.pem", "_hub.key");
        BrokerConnection station = connect(name + ".pem", name + ".key")) {
      hub.subscribe("#", (topic, payload) -> heard.add(topic));
      String own = "gauge-station/" + name + "/results";
      station.publish(
          Stream.of("gauge-station/other/results", "gauge-station-hub/other/plans", own)
              .map(topic -> new BrokerConnection.Message(topic, "{}", false))
              .toList());
      await().until(() -> heard.contains(own));
      assertThat(heard).containsExactly(own);
    }
  }

  @Test
  void withoutThePlantsCertificateNobodyGetsIn() {
    assertThatThrownBy(() -> connect(null, null))
        .hasMessageContaining("may want a client certificate");
    assertThatThrownBy(() -> connect("foreign.pem", "foreign.key"))
        .hasMessageContaining("may not accept the client certificate");
  }

  @ParameterizedTest
  @CsvSource({
    "rsa.pem, locked.key, locked.key: This key is encrypted",
    "rsa.pem, locked1.key, locked1.key: This key is encrypted",
    "rsa.pem, ec.key, ec.key: This is not the key of",
    "ec.pem, pkcs1.key, pkcs1.key: This is not the key of",
    "ec.pem, foreign.key, foreign.key: This is not the key of",
    "rsa.pem, rsa.pem, rsa.pem: Holds no private key",
    "rsa.pem, binary.key, binary.key: Holds no private key",
    "rsa.key, rsa.key, rsa.key: Holds no certificate",
    "rsa.pem, absent.key, absent.key: Cannot be read"
  })
  void filesThatCannotBeUsedAreNamedAtTheStart(String cert, String key, String message)
      throws IOException {
    station(cert, key);
    Ran.command("run", "--headless", "--dir", dir).refused(message);
    Ran.command(
            "watch",
            "--url",
            "ssl://127.0.0.1:" + port,
            "--cert-file",
            dir.resolve(cert),
            "--key-file",
            dir.resolve(key))
        .refused(message);
    assertThat(Ran.command("check", "--dir", dir).err())
        .contains(key.equals("absent.key") ? "absent.key cannot be read" : message);
  }

  @Test
  void halfAnIdentityIsRefused() throws IOException {
    station("rsa.pem", null);
    Ran.command("check", "--dir", dir).refused("key_file");
    Ran.command("watch", "--url", "tcp://127.0.0.1:" + port, "--cert-file", "a", "--key-file", "b")
        .refused("ssl://");
  }
}
