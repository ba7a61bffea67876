package gaugestation.cli.plant;

import gaugestation.cli.common.Console;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.BrokerUrl;
import gaugestation.text.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The broker that watch and hub listen to. */
final class BrokerOptions {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The broker (default: that of station.toml, else tcp://127.0.0.1:1883).")
  private @Nullable String url;

  @Option(
      names = "--prefix",
      paramLabel = "TOPIC",
      description = "The stations' topic prefix, if they have their own.")
  private @Nullable String prefix;

  @Option(
      names = "--username",
      paramLabel = "NAME",
      description = "Its password comes from --password-file or $GAUGE_STATION_MQTT_PASSWORD.")
  private @Nullable String username;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "Holds the password in its first line.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--ca-file",
      paramLabel = "FILE",
      description = "For ssl://: the certificates to trust in place of the system's.")
  private @Nullable Path caFile;

  @Option(
      names = "--cert-file",
      paramLabel = "FILE",
      description = "For ssl://: this client's own certificate, as PEM.")
  private @Nullable Path certFile;

  @Option(
      names = "--key-file",
      paramLabel = "FILE",
      description = "That certificate's private key, as PEM and not encrypted.")
  private @Nullable Path keyFile;

  /** A station's own password goes to that station's broker only. */
  BrokerConfig broker(Console console) {
    BrokerConfig own =
        url == null && Files.exists(console.folder().configFile())
            ? console.folder().config().broker()
            : null;
    BrokerUrl place =
        BrokerUrl.parse(url != null ? url : own != null ? own.url() : "tcp://127.0.0.1:1883")
            .orElseThrow(() -> new BadInput("--url: " + BrokerUrl.FORM));
    String topic =
        prefix != null ? prefix : own != null ? own.prefix() : BrokerConfig.DEFAULT_PREFIX;
    if (!BrokerConfig.isPrefix(topic)) {
      throw new BadInput("Write --prefix as topic levels without + or #, such as plant2/gauging.");
    }
    if ((passwordFile != null && username == null) || (caFile != null && !place.tls())) {
      throw new BadInput(
          "--password-file needs --username, and --ca-file a url that starts with ssl://.");
    }
    Path trusted = caFile == null && own != null ? own.caFile() : caFile;
    if ((certFile == null) != (keyFile == null) || (certFile != null && !place.tls())) {
      throw new BadInput(
          "--cert-file and --key-file need each other, and a url that starts with ssl://.");
    }
    // Another name must not come with the station's password or certificate.
    BrokerConfig login = username == null && certFile == null ? own : null;
    return new BrokerConfig(
        place.host(),
        place.port(),
        place.tls(),
        topic,
        login == null ? username : login.username(),
        login == null ? passwordFile : login.passwordFile(),
        login == null ? null : login.passwordEnv(),
        trusted,
        certFile != null && keyFile != null
            ? new BrokerConfig.Identity(certFile, keyFile)
            : login == null ? null : login.identity(),
        false);
  }
}
