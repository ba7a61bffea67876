package gaugestation.drivers;

/** A driver for instruments, found by {@link java.util.ServiceLoader}. */
public interface InstrumentDriver extends Driver<Instrument> {
  /** False if a {@link Reading.Value} of its instruments may be another quantity. */
  default boolean givesOnlyLengths() {
    return true;
  }
}
