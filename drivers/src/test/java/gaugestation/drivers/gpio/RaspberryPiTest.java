package gaugestation.drivers.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaspberryPiTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "raspberrypi,model-zero-2-w brcm,bcm2837 | true",
        "raspberrypi,4-compute-module brcm,bcm2711 | true",
        "raspberrypi,9-model-b brcm,bcm9999 | true",
        "acme,carrier brcm,bcm2712 | true",
        "pine64,rock64 rockchip,rk3328 | false",
        "asus,rt-ac68u brcm,bcm4708 | false"
      })
  void isToldByItsDeviceTree(String names, boolean pi) throws Exception {
    Path compatible =
        Files.writeString(folder.resolve("compatible"), names.replace(' ', '\0') + "\0");
    assertThat(RaspberryPi.isNamedIn(compatible)).isEqualTo(pi);
  }

  @Test
  void aPcHasNoDeviceTree() throws Exception {
    assertThat(RaspberryPi.isNamedIn(folder.resolve("compatible"))).isFalse();
  }

  @Test
  void pi4jTakesAnyBoardForAListedOneButOnlyMeanwhile() throws Exception {
    BoardModel before = BoardInfoHelper.current().getBoardModel();
    AtomicBoolean listed = new AtomicBoolean();
    RaspberryPi.asListedBoard(() -> listed.set(BoardInfoHelper.runningOnRaspberryPi()));
    assertThat(listed).isTrue();
    assertThat(BoardInfoHelper.current().getBoardModel()).isEqualTo(before);
  }
}
