package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.text.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the [mqtt] table. */
final class BrokerReader {

  private BrokerReader() {}

  /** Files are looked for beside the station's file. */
  static @Nullable BrokerConfig read(TomlSection section, Path stationFile) {
    Settings settings = section.settings();
    settings.require("url", "\"tcp://127.0.0.1:1883\"");
    BrokerUrl url = BrokerUrl.parse(settings.text("url").orElse("tcp://absent")).orElse(null);
    if (url == null) {
      settings.reject("url", BrokerUrl.FORM);
    }
    String prefix = settings.text("prefix").orElse(BrokerConfig.DEFAULT_PREFIX);
    if (!BrokerConfig.isPrefix(prefix)) {
      settings.reject(
          "prefix", "Write the prefix as topic levels without + or #, such as \"plant2/gauging\".");
    }
    String username = settings.text("username").orElse(null);
    Path passwordFile = file(section, "password_file", stationFile);
    String passwordEnv = settings.text("password_env").orElse(null);
    Path caFile = file(section, "ca_file", stationFile);
    Path certFile = file(section, "cert_file", stationFile);
    Path keyFile = file(section, "key_file", stationFile);
    boolean hub = settings.flag("hub").orElse(false);
    if (settings.has("password")) {
      settings.reject(
          "password",
          "Keep the password out of this file: name a password_file or a password_env.");
    }
    if (passwordFile != null && passwordEnv != null) {
      settings.reject("password_env", "Give password_file or password_env, not both.");
    }
    if (username == null && (passwordFile != null || passwordEnv != null)) {
      settings.require("username", "\"line1-st3\"");
    }
    if (certFile != null || keyFile != null) {
      settings.require("cert_file", "\"line1-st3.pem\"");
      settings.require("key_file", "\"line1-st3.key\"");
    }
    for (String key : List.of("ca_file", "cert_file")) {
      if (url != null && settings.has(key) && !url.tls()) {
        settings.reject(
            key,
            "This url is not encrypted, so "
                + key
                + " would do nothing. Start the url with ssl://.");
      }
    }
    if ("supervisor".equals(username)) {
      section.warn(
          "username",
          "The example access rules let supervisor read all and write nothing. Give the station another id and name.");
    }
    section.finish();
    return url == null
        ? null
        : new BrokerConfig(
            url.host(),
            url.port(),
            url.tls(),
            prefix,
            username,
            passwordFile,
            passwordEnv,
            caFile,
            certFile == null || keyFile == null
                ? null
                : new BrokerConfig.Identity(certFile, keyFile),
            hub);
  }

  private static @Nullable Path file(TomlSection section, String key, Path stationFile) {
    Path file =
        section
            .settings()
            .text(key)
            .map(Printable::line)
            .map(stationFile::resolveSibling)
            .orElse(null);
    if (file != null && !Files.isReadable(file)) {
      section.warn(key, file + " cannot be read by this user. The station will need it to start.");
    }
    return file;
  }
}
