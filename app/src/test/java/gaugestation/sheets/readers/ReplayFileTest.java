package gaugestation.sheets.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.sheets.SheetSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayFileTest {
  @TempDir Path dir;

  private String read(String text) throws IOException {
    Path file = Files.writeString(dir.resolve("r.csv"), text);
    return ReplayFile.read(new SheetSource(file, note -> {}), List.of("b", "a")).toString();
  }

  @Test
  void unitsCountAndStatisticsAreLeftOut() throws IOException {
    assertThat(read("n,a (in),b\n1,1,5\n2,3,7\nMedia,2,6\n")).isEqualTo("[[5, 25.4], [7, 76.2]]");
  }

  @Test
  void aCodeIsNoSize() {
    assertThatThrownBy(() -> read("a,b\n1,5\n-9999.999,7\n"))
        .hasMessageContaining("r.csv:3: a: \"-9999.999\" stands for \"no value\"");
  }
}
