package gaugestation.records;

import java.io.IOException;

/** Takes stored results one by one. */
public interface ResultSink {

  /** A result as it was published, and whether a later record voided it. */
  record Stored(long seq, String json, boolean voided) {}

  void accept(Stored result) throws IOException;
}
