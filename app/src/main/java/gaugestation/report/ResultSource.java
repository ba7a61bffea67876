package gaugestation.report;

import gaugestation.records.ResultSink;
import java.io.IOException;

/** Gives the same results each time, in the same order and with the same voids. */
public interface ResultSource {
  void forEach(ResultSink sink) throws IOException;
}
