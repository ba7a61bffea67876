package gaugestation.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fazecast.jSerialComm.SerialPort;
import gaugestation.drivers.NativeLibraries;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/**
 * The yardstick: for each press one serial exchange, one synced commit and one QoS 1 publish,
 * straight on the libraries. It judges nothing.
 */
public final class BareLoop {
  private BareLoop() {}

  /** Takes a benchmark station's folder, the broker's address and an id. */
  public static void main(String[] arguments) throws IOException, SQLException, MqttException {
    NativeLibraries.useUnpacked();
    Path dir = Path.of(arguments[0]);
    SerialPort port = SerialPort.getCommPort(dir.resolve("port").toRealPath().toString());
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 2000, 0);
    port.openPort();
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + dir.resolve("bare.db"));
        Statement setUp = database.createStatement();
        MqttClient client = new MqttClient(arguments[1], arguments[2], new MemoryPersistence());
        InputStream pedal = new FileInputStream(dir.resolve("pedal").toFile())) {
      setUp.executeUpdate(
          "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE IF NOT EXISTS readings (text)");
      PreparedStatement insert = database.prepareStatement("INSERT INTO readings VALUES (?)");
      client.connect();
      String topic = "gauge-station/" + arguments[2] + "/results";
      byte[] buffer = new byte[BenchmarkStation.TREAD_BYTES];
      boolean first = true;
      do {
        port.writeBytes(new byte[] {'1', '\r'}, 2);
        String reading = "";
        while (!reading.endsWith("\r")) {
          reading += new String(buffer, 0, port.readBytes(buffer, buffer.length), UTF_8);
        }
        insert.setString(1, reading);
        insert.executeUpdate();
        client.publish(topic, reading.getBytes(UTF_8), 1, false);
        if (first) {
          System.out.println("{\"type\":\"ready\"}");
          first = false;
        }
      } while (pedal.read(buffer) > 0);
    }
  }
}
