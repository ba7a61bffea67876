package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** One MQTT connection, with a deadline on every call. It is never reused after a failure. */
public final class BrokerConnection implements AutoCloseable {
  private static final Duration DEADLINE = Duration.ofSeconds(5);
  private static final int KEEP_ALIVE_SECONDS = 15;

  /** Paho's count lags behind its acknowledgements, so this lies far above any batch. */
  private static final int MAX_IN_FLIGHT = 10_000;

  /** Held, because a logger that is collected forgets its level. */
  private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

  static {
    PAHO_LOG.setLevel(Level.OFF);
  }

  /** A message to send with QoS 1. */
  public record Message(String topic, String payload, boolean retained) {}

  private final BrokerSocket socket;
  private final MqttAsyncClient client;

  private BrokerConnection(BrokerAccess access, String clientId, int longestPayload)
      throws MqttException {
    BrokerSocket own = new BrokerSocket(access.config, access.tls, DEADLINE, longestPayload);
    socket = own;
    // The address is the socket's business; Paho only wants one that it can parse.
    client =
        new MqttAsyncClient("tcp://localhost", clientId, new MemoryPersistence()) {
          @Override
          protected NetworkModule[] createNetworkModules(
              String address, MqttConnectOptions options) {
            return new NetworkModule[] {own};
          }
        };
  }

  public static BrokerConnection open(BrokerAccess access, String clientId, @Nullable Message will)
      throws IOException {
    return open(access, clientId, will, null);
  }

  /**
   * With a receiver, the broker keeps this client's messages while it is away. They come before any
   * subscription is made, so the receiver gets all that arrives.
   */
  static BrokerConnection open(
      BrokerAccess access,
      String clientId,
      @Nullable Message will,
      @Nullable BiConsumer<String, byte[]> session)
      throws IOException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setCleanSession(session == null);
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setMaxInflight(MAX_IN_FLIGHT);
    if (will != null) {
      options.setWill(will.topic(), will.payload().getBytes(UTF_8), 1, will.retained());
    }
    options.setUserName(access.config.username());
    if (access.password != null) {
      options.setPassword(access.password.toCharArray());
    }
    BrokerConnection connection = null;
    try {
      connection =
          new BrokerConnection(
              access, clientId, session == null ? Subscription.MAX_PAYLOAD : HubTopics.MAX_PAYLOAD);
      if (session != null) {
        connection.client.setCallback(new Arrivals(session));
      }
      connection.client.connect(options).waitForCompletion(DEADLINE.toMillis());
      return connection;
    } catch (MqttException e) {
      if (connection != null) {
        connection.close();
      }
      // A broker turns a certificate down after the handshake, and often just hangs up.
      if (connection != null && isHangUp(e, connection.socket.isSecured()) && access.config.tls()) {
        throw new IOException(
            access.config.identity() == null
                ? "it hangs up, and may want a client certificate"
                : "it hangs up, and may not accept the client certificate. Check who signed that, and its dates",
            e);
      }
      throw explained(e);
    }
  }

  /** Returns when the broker has acknowledged them all. They arrive in order. */
  public void publish(List<Message> messages) throws IOException {
    if (!client.isConnected()) {
      throw new IOException("the connection was lost");
    }
    try {
      List<IMqttToken> tokens = new ArrayList<>();
      for (Message message : messages) {
        tokens.add(
            client.publish(
                message.topic(), message.payload().getBytes(UTF_8), 1, message.retained()));
      }
      for (IMqttToken token : tokens) {
        token.waitForCompletion(DEADLINE.toMillis());
      }
    } catch (MqttException e) {
      throw explained(e);
    }
  }

  /** Does not wait for the broker, whose answer may stand behind many incoming messages. */
  void post(Message message) throws IOException {
    try {
      client.publish(message.topic(), message.payload().getBytes(UTF_8), 1, message.retained());
    } catch (MqttException e) {
      throw explained(e);
    }
  }

  /** Adds to the session. Like {@link #post}, it does not wait. */
  void keep(Map<String, Integer> qosByFilter) throws IOException {
    try {
      client.subscribe(
          qosByFilter.keySet().toArray(String[]::new),
          qosByFilter.values().stream().mapToInt(Integer::intValue).toArray());
    } catch (MqttException e) {
      throw explained(e);
    }
  }

  private record Arrivals(BiConsumer<String, byte[]> receiver) implements MqttCallback {
    @Override
    public void messageArrived(String topic, MqttMessage message) {
      receiver.accept(topic, message.getPayload());
    }

    @Override
    public void connectionLost(Throwable cause) {}

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }

  /** The receiver gets each message's topic and bytes, in order, on Paho's thread. */
  void subscribe(String filter, BiConsumer<String, byte[]> receiver) throws IOException {
    try {
      IMqttToken token =
          client.subscribe(
              filter, 1, (topic, message) -> receiver.accept(topic, message.getPayload()));
      token.waitForCompletion(DEADLINE.toMillis());
      if (token.getGrantedQos()[0] > 2) {
        throw new IOException("it does not let this user read " + filter);
      }
    } catch (MqttException e) {
      throw explained(e);
    }
  }

  boolean isConnected() {
    return client.isConnected();
  }

  /** Leaves so that the broker does not send the last will. */
  void sayGoodbye() throws IOException {
    try {
      client.disconnect(0).waitForCompletion(DEADLINE.toMillis());
    } catch (MqttException e) {
      throw explained(e);
    }
  }

  /** In TLS 1.3 the refusal can overtake the handshake's last bytes, and break their pipe. */
  private static boolean isHangUp(MqttException e, boolean secured) {
    Throwable cause = e.getCause();
    return secured
        ? cause instanceof IOException
        : cause instanceof SocketException
            && String.valueOf(cause.getMessage()).contains("Broken pipe");
  }

  private static IOException explained(MqttException e) {
    Throwable cause = e.getCause();
    String why =
        switch (e.getReasonCode()) {
          case MqttException.REASON_CODE_FAILED_AUTHENTICATION,
              MqttException.REASON_CODE_NOT_AUTHORIZED ->
              "it refuses the user name or password";
          case MqttException.REASON_CODE_CLIENT_TIMEOUT -> "it does not answer";
          case MqttException.REASON_CODE_CONNECTION_LOST -> "the connection was lost";
          default ->
              cause instanceof UnknownHostException
                  ? "its host name is unknown"
                  : (cause instanceof SSLException ? "TLS: " : "")
                      + (cause == null ? e : cause).getMessage();
        };
    return new IOException(why, e);
  }

  @Override
  public void close() {
    try {
      socket.stop();
      // The only call that also ends a connect which the broker never answered.
      client.disconnectForcibly(0, 1, false);
      client.close();
    } catch (MqttException | IOException | RuntimeException e) {
      // Paho was shutting the connection down by itself; with the socket closed its threads end.
    }
  }
}
