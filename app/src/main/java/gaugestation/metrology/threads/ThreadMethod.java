package gaugestation.metrology.threads;

import gaugestation.metrology.Correction;
import java.math.BigDecimal;
import java.util.List;

/** A way to measure a pitch diameter. */
public sealed interface ThreadMethod permits ProbingMethod, ThreadMicrometer {

  /** As a plan names it. */
  String name();

  /** What takes a reading to the simple pitch diameter. */
  List<Correction> corrections(BigDecimal reading);

  /** The reading that a thread of this pitch diameter gives. */
  double readingAt(double pitchDiameter);
}
