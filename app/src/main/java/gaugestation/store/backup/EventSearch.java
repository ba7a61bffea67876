package gaugestation.store.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import gaugestation.store.ChainLink;
import gaugestation.store.files.DatabasePages;
import gaugestation.store.files.TablePage;
import gaugestation.store.files.TablePage.Row;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds events by their text, on a page whose list of rows may be lost. */
final class EventSearch {
  private static final String OPENING = "{\"schema\":";

  /** A row's lengths, its key and the event's type stand before the text. */
  private static final int LONGEST_LEAD = 50;

  /** The position is 0 if only the text is left. */
  record Found(long position, String text, @Nullable ChainLink link) {}

  private EventSearch() {}

  static List<Found> on(ByteBuffer bytes, DatabasePages pages) {
    TablePage page = new TablePage(bytes, pages::anyCopy);
    List<Found> found = new ArrayList<>();
    String all = page.isInterior() ? "" : ISO_8859_1.decode(bytes.duplicate()).toString();
    for (int at = all.indexOf(OPENING); at >= 0; at = all.indexOf(OPENING, at + 1)) {
      int start = at;
      inRow(page, start).or(() -> alone(bytes, start)).ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Found> inRow(TablePage page, int start) {
    return IntStream.iterate(start - 1, at -> at >= Math.max(0, start - LONGEST_LEAD), at -> at - 1)
        .mapToObj(page::rowAt)
        .flatMap(Optional::stream)
        .filter(Row::isEvent)
        .map(row -> new Found(row.key(), row.values().get(2), LinkSearch.of(row)))
        .findFirst();
  }

  private static Optional<Found> alone(ByteBuffer bytes, int start) {
    String rest = UTF_8.decode(bytes.duplicate().position(start)).toString();
    try {
      String text = JsonParser.parseReader(new JsonReader(new StringReader(rest))).toString();
      // The last character stands for bytes that are no UTF-8.
      return rest.startsWith(text) && !text.contains("\ufffd")
          ? Optional.of(new Found(0, text, null))
          : Optional.empty();
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }
}
