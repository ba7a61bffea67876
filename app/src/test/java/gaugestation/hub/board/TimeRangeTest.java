package gaugestation.hub.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.text.BadInput;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeRangeTest {
  private static TimeRange range(
      String zone, String now, String shifts, Map<String, String> query) {
    return TimeRange.of(
        query, Shifts.parse(shifts), Clock.fixed(Instant.parse(now + ":00Z"), ZoneId.of(zone)));
  }

  /**
   * Berlin's clocks go forward on 29 March 2026 and back on 25 October. Santiago has no midnight on
   * 6 September.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Europe/Berlin    | 2026-10-25T03:00 | 6:00,14:00,22:00 | shift      | 2026-10-24T20:00 | 2026-10-25T05:00 | Sat 24 Oct 2026 22:00 to Sun 25 Oct 2026 06:00
      Europe/Berlin    | 2026-03-29T04:00 | 6:00,14:00,22:00 | shift      | 2026-03-29T04:00 | 2026-03-29T12:00 | Sun 29 Mar 2026 06:00 to 14:00
      Europe/Berlin    | 2026-03-29T04:00 | 6:00,14:00,22:00 | last-shift | 2026-03-28T21:00 | 2026-03-29T04:00 | Sat 28 Mar 2026 22:00 to Sun 29 Mar 2026 06:00
      Europe/Berlin    | 2026-03-29T02:00 | 14:30, 02:30     | shift      | 2026-03-29T01:30 | 2026-03-29T12:30 | Sun 29 Mar 2026 03:30 to 14:30
      Europe/Berlin    | 2026-10-25T01:10 | 14:30, 02:30     | shift      | 2026-10-25T00:30 | 2026-10-25T13:30 | Sun 25 Oct 2026 02:30 to 14:30
      Europe/Berlin    | 2026-10-24T22:00 | 7:00             | today      | 2026-10-24T22:00 | 2026-10-25T23:00 | Sun 25 Oct 2026
      Europe/Berlin    | 2026-10-25T22:59 | 7:00             | week       | 2026-10-18T22:00 | 2026-10-25T23:00 | Mon 19 Oct 2026 to Sun 25 Oct 2026
      Europe/Berlin    | 2026-10-25T23:00 | 7:00             | last-week  | 2026-10-18T22:00 | 2026-10-25T23:00 | Mon 19 Oct 2026 to Sun 25 Oct 2026
      Asia/Kathmandu   | 2026-12-31T18:20 | 7:00             | yesterday  | 2026-12-30T18:15 | 2026-12-31T18:15 | Thu 31 Dec 2026
      Asia/Kathmandu   | 2026-12-31T18:20 | 7:00             | shift      | 2026-12-31T01:15 | 2027-01-01T01:15 | Thu 31 Dec 2026 07:00 to Fri 1 Jan 2027 07:00
      America/Santiago | 2026-09-06T12:00 | 7:00             | today      | 2026-09-06T04:00 | 2026-09-07T03:00 | Sun 6 Sep 2026
      America/Santiago | 2026-09-06T12:00 | 7:00             | month      | 2026-09-01T04:00 | 2026-10-01T03:00 | Tue 1 Sep 2026 to Wed 30 Sep 2026
      """)
  void aRangeGoesByTheClockOnTheWall(
      String zone,
      String now,
      String shifts,
      String name,
      String from,
      String before,
      String words) {
    TimeRange range = range(zone, now, shifts, Map.of("range", name));
    assertThat(range.edges())
        .map(Instant::ofEpochMilli)
        .containsExactly(Instant.parse(from + ":00Z"), Instant.parse(before + ":00Z"));
    assertThat(range.words(ZoneId.of(zone))).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-12-20, 2026-12-20, Sun 20 Dec 2026",
    "2026-12-20T06:03, 2026-12-20T06:11, Sun 20 Dec 2026 06:00 to 06:15",
    "0001-01-01, 2026-12-20T06:00, Until Sun 20 Dec 2026 06:00",
    "2026-12-20, 9999-12-31, From Sun 20 Dec 2026 00:00"
  })
  void typedEndsAreWidenedToWhatIsShown(String from, String to, String words) {
    assertThat(
            range("UTC", "2026-12-24T10:00", "7:00", Map.of("from", from, "to", to))
                .words(ZoneOffset.UTC))
        .isEqualTo(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "6", "6:00,", "24:00", "06:03", "6:00,06:00", "6:00;14:00"})
  void doubtfulShiftsAreRefused(String text) {
    assertThatThrownBy(() -> Shifts.parse(text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("06:00,14:00,22:00");
  }
}
