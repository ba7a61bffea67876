package gaugestation.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class ClockCheckTest {
  private Instant now = Instant.parse("2026-12-18T22:00:00Z");
  private long nanos;
  private boolean vouched;
  private final ClockCheck watch =
      new ClockCheck(
          ((InstantSource) () -> now).withZone(ZoneOffset.UTC), () -> nanos, () -> vouched);

  private void pass(Duration steady, Duration shown) {
    nanos += steady.toNanos();
    now = now.plus(shown);
  }

  @Test
  void aPlausibleTimeIsMarkedUntilASourceVouchesForIt() {
    pass(Duration.ofHours(1), Duration.ofHours(1).plusSeconds(1));
    assertThat(watch.jump()).isEmpty();
    assertThat(watch.stamp("s").clockUnset()).isTrue();
    vouched = true;
    assertThat(watch.stamp("s").clockUnset()).isFalse();
    // A time server that goes away does not make the time wrong.
    vouched = false;
    assertThat(watch.isSet()).isTrue();
  }

  @Test
  void settingItByHandCountsUnlessTheTimeIsImpossible() {
    pass(Duration.ofSeconds(1), Duration.ofDays(2).plusSeconds(1));
    assertThat(watch.jump()).contains(Duration.ofDays(2));
    assertThat(watch.jump()).isEmpty();
    assertThat(watch.isSet()).isTrue();
    now = Instant.EPOCH;
    assertThat(watch.jump().orElseThrow()).isNegative();
    assertThat(watch.isSet()).isFalse();
  }
}
