package gaugestation.records;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What the record says of a station's tools. */
public interface ToolLog {
  /** For a journal that keeps no such events. */
  ToolLog EMPTY =
      new ToolLog() {
        @Override
        public List<Entry> lastChanges(String plan) {
          return List.of();
        }

        @Override
        public Optional<Entry> lastOffset(int tool, String axis) {
          return Optional.empty();
        }
      };

  /**
   * An event, and where it stands among the others.
   *
   * @param afterSeq the number of the last result before it, or 0
   */
  record Entry(long position, long afterSeq, JsonObject json) {}

  /** The plan's last tool change for each feature, and the last for all, the oldest first. */
  List<Entry> lastChanges(String plan) throws IOException;

  /** The last event "offset" of this tool and axis, under any plan. */
  Optional<Entry> lastOffset(int tool, String axis) throws IOException;
}
