package gaugestation.report;

import gaugestation.records.ResultSink;
import java.io.IOException;

/** Gives the same results each time, and perhaps newer ones after them. */
public interface ResultSource {
  void forEach(ResultSink sink) throws IOException;
}
