package gaugestation.plan;

import gaugestation.text.BadInput;
import gaugestation.text.TextFile;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The plant's MQTT broker.
 *
 * @param passwordFile if absent, the password comes from the variable {@code passwordEnv}
 * @param caFile the certificates to trust in place of the system's
 * @param identity null without a client certificate
 * @param hub whether the station listens to the plant's hub
 */
public record BrokerConfig(
    String host,
    int port,
    boolean tls,
    String prefix,
    @Nullable String username,
    @Nullable Path passwordFile,
    @Nullable String passwordEnv,
    @Nullable Path caFile,
    @Nullable Identity identity,
    boolean hub) {
  /** The PEM files by which this client proves who it is. They may be one file. */
  public record Identity(Path certFile, Path keyFile) {}

  public static final String DEFAULT_PREFIX = "gauge-station";
  private static final String PASSWORD_VARIABLE = "GAUGE_STATION_MQTT_PASSWORD";

  public static boolean isPrefix(String text) {
    return text.matches("(?!\\$)[^+#/\\p{C}]+(/[^+#/\\p{C}]+){0,9}");
  }

  public String url() {
    return (tls ? "ssl://" : "tcp://") + host + ":" + port;
  }

  /** Read only when needed, so that a user who may not see it can still judge and export. */
  public Optional<String> password() {
    if (passwordFile != null) {
      return Optional.of(TextFile.read(passwordFile, 1).lines().findFirst().orElse(""));
    }
    String password = System.getenv(passwordEnv == null ? PASSWORD_VARIABLE : passwordEnv);
    if (password == null && passwordEnv != null) {
      throw new BadInput(
          "The variable "
              + passwordEnv
              + " that password_env names is not set. Set it to the broker's password.");
    }
    return Optional.ofNullable(password);
  }
}
