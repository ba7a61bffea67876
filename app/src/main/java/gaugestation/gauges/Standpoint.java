package gaugestation.gauges;

import com.google.gson.JsonObject;
import java.io.IOException;

/** From where a gauge's log is read: the numbers of results are each station's own. */
interface Standpoint {
  /** From no station in particular. */
  Standpoint PLANT =
      new Standpoint() {
        @Override
        public boolean isHere(JsonObject event) {
          return true;
        }

        @Override
        public ResultSpan span(JsonObject event) {
          return ResultSpan.of(event);
        }
      };

  boolean isHere(JsonObject event);

  /** Of a check or a shift. */
  ResultSpan span(JsonObject event) throws IOException;
}
