package gaugestation.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.Optional;

/** Which files of readings have been stored, by their content. */
public final class StoredFiles {
  private static final String TYPE = "file-stored";

  /** The results that came from a file. */
  public record Entry(String file, String time, ResultStore.Span results) {}

  private final Database database;

  public StoredFiles(Database database) {
    this.database = database;
  }

  /** The last time that this content was stored. It reads many events: call it before a write. */
  public Optional<Entry> find(String sha256) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT json FROM events WHERE type = ? AND instr(json, ?) > 0 ORDER BY position DESC LIMIT 1",
                    row -> entry(JsonParser.parseString(row.getString(1)).getAsJsonObject()),
                    TYPE,
                    sha256))
        .stream()
        .findFirst();
  }

  private static Entry entry(JsonObject event) {
    return new Entry(
        event.get("file").getAsString(),
        event.get("time").getAsString(),
        new ResultStore.Span(
            event.get("first_seq").getAsLong(), event.get("last_seq").getAsLong()));
  }

  public void add(EventStamp stamp, String file, String sha256, ResultStore.Span results)
      throws IOException {
    new ResultStore(database)
        .note(
            new Notice(
                stamp,
                TYPE,
                new Json()
                    .put("file", file)
                    .put("sha256", sha256)
                    .put("first_seq", results.first())
                    .put("last_seq", results.last())));
  }
}
