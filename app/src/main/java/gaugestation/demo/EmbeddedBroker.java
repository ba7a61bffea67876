package gaugestation.demo;

import gaugestation.text.BadInput;
import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Properties;

/** Moquette, for the demo and the tests: on loopback only, in memory only, telemetry off. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final Server server = new Server();
  private final int port;

  /** Port 0 takes any free one. */
  public EmbeddedBroker(int wanted) {
    // Tried first, because Moquette reports a taken port only in its log.
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), wanted));
      port = probe.getLocalPort();
    } catch (IOException e) {
      throw new BadInput(
          "The demo's broker cannot have port %s: %s. Choose another with --port."
              .formatted(wanted, e.getMessage()));
    }
    try {
      server.startServer(settings(port));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Properties settings(int port) {
    Properties settings = new Properties();
    settings.setProperty(IConfig.HOST_PROPERTY_NAME, LOOPBACK);
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, String.valueOf(port));
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.ALLOW_ANONYMOUS_PROPERTY_NAME, "true");
    // mosquitto_sub sends no client id.
    settings.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
    settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, String.valueOf(1 << 20));
    return settings;
  }

  public int port() {
    return port;
  }

  public String url() {
    return "tcp://" + LOOPBACK + ":" + port;
  }

  @Override
  public void close() {
    server.stopServer();
  }
}
