package gaugestation.drivers.linux;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemdTest {
  private static int libc(String function, Object... arguments) {
    return Function.getFunction("c", function).invokeInt(arguments);
  }

  @Test
  void aReadyThatWasLostIsSentOnceMore(@TempDir Path folder) {
    String path = folder.resolve("notify").toString();
    Systemd systemd = new Systemd(path);
    systemd.sendReady();

    ByteBuffer address = ByteBuffer.allocate(110).order(ByteOrder.nativeOrder());
    address.putShort((short) Libc.AF_UNIX).put(path.getBytes(UTF_8));
    int socket = Libc.socket(Libc.AF_UNIX, Libc.SOCK_DGRAM | Libc.O_NONBLOCK, 0);
    try {
      assertThat(libc("bind", socket, address.array(), address.capacity())).isZero();
      systemd.sendAlive();
      systemd.sendAlive();
      List<String> heard = new ArrayList<>();
      byte[] buffer = new byte[64];
      for (int count; (count = libc("read", socket, buffer, buffer.length)) > 0; ) {
        heard.add(new String(buffer, 0, count, UTF_8));
      }
      assertThat(heard).containsExactly("READY=1", "WATCHDOG=1", "WATCHDOG=1");
    } finally {
      Libc.close(socket);
    }
  }
}
