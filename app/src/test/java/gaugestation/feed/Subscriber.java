package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Hears every topic of a broker on loopback. */
public final class Subscriber implements AutoCloseable {
  public final List<Map.Entry<String, MqttMessage>> messages = new CopyOnWriteArrayList<>();
  private final String id = "test-" + UUID.randomUUID();
  private final String url;
  private MqttClient client;

  private final MqttConnectOptions options = new MqttConnectOptions();

  public Subscriber(int port) throws MqttException {
    this(port, null);
  }

  /** With a user, whose password is the same, it keeps a session on the broker. */
  public Subscriber(int port, String user) throws MqttException {
    if (user != null) {
      options.setUserName(user);
      options.setPassword(user.toCharArray());
      options.setCleanSession(false);
    }
    url = "tcp://127.0.0.1:" + port;
    // Moquette now and then hangs up on a new client. The product's own clients try again too.
    for (int tries = 1; ; tries++) {
      try {
        connect();
        client.subscribe("#", 1);
        return;
      } catch (MqttException e) {
        if (tries == 3) {
          throw e;
        }
      }
    }
  }

  /** A new client each time, since Paho can hang when one that lost its broker connects again. */
  public void connect() throws MqttException {
    client = new MqttClient(url, id, new MemoryPersistence());
    client.setTimeToWait(10_000);
    client.setCallback(
        new MqttCallback() {
          @Override
          public void messageArrived(String topic, MqttMessage message) {
            messages.add(Map.entry(topic, message));
          }

          @Override
          public void connectionLost(Throwable cause) {}

          @Override
          public void deliveryComplete(IMqttDeliveryToken token) {}
        });
    client.connect(options);
  }

  /** The messages on one of the station's topics. */
  public List<JsonObject> on(String leaf) {
    return on("st3", leaf);
  }

  public List<JsonObject> on(String station, String leaf) {
    return messages.stream()
        .filter(m -> m.getKey().equals("gauge-station/" + station + "/" + leaf))
        .map(m -> Stations.json(new String(m.getValue().getPayload(), UTF_8)))
        .toList();
  }

  /** A value of the latest message on a topic, or empty text. */
  public String latest(String leaf, String path) {
    List<JsonObject> all = on(leaf);
    return all.isEmpty() ? "" : Stations.at(all.get(all.size() - 1), path);
  }

  @Override
  public void close() {
    List<String> faults =
        messages.stream()
            .filter(message -> !message.getKey().startsWith("gauge-station-hub/"))
            .flatMap(
                message ->
                    FeedSchema.faults(new String(message.getValue().getPayload(), UTF_8)).stream())
            .toList();
    try {
      if (client.isConnected()) {
        client.disconnect(0);
      }
      client.close();
    } catch (MqttException e) {
      // The broker has just gone, and Paho is shutting the connection down by itself.
    }
    assertThat(faults).as("against docs/feed.schema.json").isEmpty();
  }
}
