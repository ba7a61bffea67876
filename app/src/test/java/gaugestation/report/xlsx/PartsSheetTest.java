package gaugestation.report.xlsx;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Excel's sheets end at row 1,048,576 and column 16,384. */
class PartsSheetTest {
  private final PartsSheet sheet = new PartsSheet("p", ZoneOffset.UTC);
  private Result part;

  @BeforeEach
  void onePart(@TempDir Path dir) throws IOException {
    part = Stations.result(Stations.plan(dir, Stations.feature("Seat", "25 k6")), "L1", "25.008");
  }

  @Test
  void thePartBeyondTheLastRowIsRefused() {
    Result bare = new Result(part.stamp(), 1, part.job(), List.of());
    for (int row = 2; row <= 1_048_576; row++) {
      sheet.see(bare);
    }
    assertThatThrownBy(() -> sheet.see(bare))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("plan p", "1048575 rows", "--from");
  }

  @Test
  void tooManyFeaturesAreRefused() {
    FeatureResult seat = part.features().get(0);
    for (int i = 0; i < 16_384; i++) {
      FeatureResult other =
          new FeatureResult(
              "F" + i,
              seat.size(),
              null,
              seat.unit(),
              seat.limits(),
              seat.warning(),
              seat.rule(),
              seat.value(),
              seat.status(),
              seat.disposition(),
              seat.measurement(),
              null,
              List.of(),
              seat.kind(),
              seat.balloon(),
              null);
      sheet.see(new Result(part.stamp(), 1, part.job(), List.of(other)));
    }
    Worksheet target = Cells.workbook(OutputStream.nullOutputStream()).newWorksheet("p");
    assertThatThrownBy(() -> sheet.write(target, sink -> {}))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("16384 columns");
  }
}
