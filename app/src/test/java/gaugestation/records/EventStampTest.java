package gaugestation.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventStampTest {
  @ParameterizedTest
  @CsvSource({
    "1970-01-01T00:00:00Z, 1970-01-01T00:00:00.000Z",
    "1969-12-31T23:59:59.9999Z, 1969-12-31T23:59:59.999Z",
    "2028-02-29T07:05:02.004Z, 2028-02-29T07:05:02.004Z",
    "2026-12-20T19:40:10.1Z, 2026-12-20T19:40:10.100Z",
    "0999-01-02T03:04:05.06Z, 0999-01-02T03:04:05.060Z"
  })
  void aTimeHasAFixedWidthAndIsCutToMilliseconds(Instant time, String text) {
    assertThat(EventStamp.utc(time)).isEqualTo(text);
  }
}
