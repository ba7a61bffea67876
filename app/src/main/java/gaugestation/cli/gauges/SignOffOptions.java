package gaugestation.cli.gauges;

import gaugestation.gauges.SignOff;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who answers for an edit, and why. */
final class SignOffOptions {
  @Option(
      names = "--by",
      paramLabel = "NAME",
      order = 30,
      description = "Who answers for it. Needed if the change unlocks a gauge.")
  private @Nullable String by;

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      order = 31,
      description = "Why. Needed then too.")
  private @Nullable String reason;

  SignOff signOff() {
    return new SignOff(by, reason);
  }
}
