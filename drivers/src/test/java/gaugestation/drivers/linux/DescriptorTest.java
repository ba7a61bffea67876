package gaugestation.drivers.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DescriptorTest {
  /** The kernel gives the next file the number that was last set free. */
  @Test
  void aSecondCloseDoesNotCloseAnotherFile() throws Exception {
    Descriptor first = Descriptor.open(Path.of("/dev/null"), false);
    first.close();
    try (Descriptor second = Descriptor.open(Path.of("/dev/zero"), false)) {
      first.close();
      assertThat(second.read(new byte[4], 0)).isEqualTo(4);
    }
  }
}
