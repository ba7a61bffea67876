package gaugestation.store.backup;

import static java.util.stream.Collectors.toCollection;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.store.LastEventMark;
import gaugestation.store.LossCheck;
import gaugestation.store.ResultStore;
import gaugestation.store.files.DatabasePages;
import gaugestation.store.files.LogFrames;
import gaugestation.store.files.TablePage;
import gaugestation.store.files.TablePage.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The results that can still be read from a database, damaged or not. It looks at each page by
 * itself, since SQLite loses all that hangs on one bad page, and never opens a file for writing.
 */
public final class Salvage implements AutoCloseable {
  /** The first two tables that the schema makes. */
  private static final int EVENTS_ROOT = 2;

  private static final int RESULTS_ROOT = 3;

  /** A higher position is taken for damage, so that it cannot use up the memory. */
  private static final int MOST_EVENTS = 1 << 28;

  /**
   * Results that could not be read.
   *
   * @param last null if it is not known whether there are any
   * @param open whether there may be more after the last
   */
  public record Gap(long first, @Nullable Long last, boolean open) {}

  interface Visitor {
    void visit(ResultSink.Stored result, long position) throws IOException;
  }

  /** A result on a page is read again when it is wanted. One that was searched for has its text. */
  private record Place(long seq, int position, int page, int index, @Nullable String text) {}

  private final DatabasePages pages;
  private final LastEventMark mark;
  private final List<Place> places = new ArrayList<>();
  private final Set<Long> voided = new HashSet<>();
  private final BitSet positions = new BitSet();
  private final Map<Integer, JsonObject> gaugeEvents = new TreeMap<>();
  private @Nullable Long sent;
  private boolean markFound;
  private boolean logIsDamaged;

  private Salvage(DatabasePages pages, LastEventMark mark) {
    this.pages = pages;
    this.mark = mark;
  }

  public static Salvage of(Path database) throws IOException {
    LossCheck loss = new LossCheck(database);
    LastEventMark mark = LastEventMark.read(database).orElse(LastEventMark.NONE);
    Salvage salvage = new Salvage(DatabasePages.open(database), mark);
    try {
      salvage.read(loss);
      return salvage;
    } catch (RuntimeException e) {
      salvage.close();
      throw e;
    }
  }

  private void read(LossCheck loss) {
    scan();
    LogFrames log = pages.frames();
    boolean lost = positions.length() <= loss.lastPosition() && loss.lastPosition() > 0;
    // Only the mark tells a last commit that was damaged from one that a power cut tore.
    logIsDamaged = log.isBroken() && (lost || mark.position() == 0);
    if (logIsDamaged) {
      pages.includeHidden();
      scan();
    }
    if (lost || !gaps().isEmpty()) {
      search();
    }
    logIsDamaged |= lost && !log.all().isEmpty() && lastSeq() == lastRead();
  }

  private void scan() {
    places.clear();
    positions.clear();
    for (int number : pages.numbers()) {
      TablePage page = new TablePage(pages, number);
      for (int index = 0; index < page.rows(); index++) {
        Optional<Row> row = page.row(index);
        if (row.isPresent()) {
          note(row.get(), number, index);
        }
      }
    }
    places.sort(Comparator.comparingLong(Place::seq));
  }

  private void note(Row row, int page, int index) {
    switch (row.shape()) {
      case Row.EVENT -> {
        String text = row.values().get(2);
        boolean typed = text.contains("\"type\":\"" + row.values().get(1) + '"');
        long seq = row.key() > 0 && typed ? noteEvent(row.key(), text) : 0;
        if (seq > 0) {
          places.add(new Place(seq, (int) row.key(), page, index, null));
        }
      }
      case Row.VOID -> voided.add(row.key());
      case Row.FEED -> sent = Long.valueOf(row.values().get(0));
      default -> {}
    }
  }

  /** Looks for what is still missing in all the bytes. What lies beyond was never committed. */
  private void search() {
    long lastSeq = lastSeq();
    long lastPosition = Math.max(mark.position(), positions.length() - 1L);
    Set<Long> read = places.stream().map(Place::seq).collect(toCollection(HashSet::new));
    pages
        .allCopies()
        .flatMap(copy -> EventSearch.on(copy, pages).stream())
        .filter(found -> found.position() >= 0 && found.position() <= lastPosition)
        .forEach(
            found -> {
              int position = (int) Math.min(found.position(), MOST_EVENTS);
              long seq = positions.get(position) ? 0 : noteEvent(found.position(), found.text());
              if (seq > 0 && seq <= lastSeq && read.add(seq)) {
                places.add(new Place(seq, position, 0, 0, found.text()));
              }
            });
    places.sort(Comparator.comparingLong(Place::seq));
  }

  /** Returns a result's number, and else 0. The position is 0 if it is not known. */
  private long noteEvent(long position, String text) {
    try {
      JsonObject event = JsonParser.parseString(text).getAsJsonObject();
      // The parser forgives much, but only what the station wrote comes out again as it went in.
      if (position > MOST_EVENTS || !event.toString().equals(text)) {
        return 0;
      }
      String type = event.get("type").getAsString();
      long seq = type.equals("result") ? ResultJson.read(text).seq() : 0;
      if (type.equals("void")) {
        voided.add(event.get("result_seq").getAsLong());
      } else if (type.startsWith("gauge-") && position > 0) {
        gaugeEvents.put((int) position, event);
      }
      positions.set((int) position, position > 0);
      markFound |= position == mark.position() && LastEventMark.checksumOf(text) == mark.checksum();
      return seq;
    } catch (RuntimeException e) {
      // Garbled. If it was a result, it shows as a gap.
      return 0;
    }
  }

  /** In the order of their numbers. A null plan or lot matches all. */
  public void forEach(ResultStore.Filter filter, ResultSink sink) throws IOException {
    boolean all = filter.equals(ResultStore.Filter.ALL);
    visit(
        (result, position) -> {
          if (all || filter.matches(ResultJson.read(result.json()))) {
            sink.accept(result);
          }
        });
  }

  void visit(Visitor visitor) throws IOException {
    String previous = "";
    for (Place place : places) {
      String json = place.text() != null ? place.text() : readAgain(place);
      // A page that was written to the wrong place holds its rows a second time.
      if (!json.equals(previous)) {
        visitor.visit(
            new ResultSink.Stored(place.seq(), json, voided.contains(place.seq())),
            place.position());
      }
      previous = json;
    }
  }

  private String readAgain(Place place) throws IOException {
    return new TablePage(pages, place.page())
        .row(place.index())
        .filter(row -> row.key() == place.position() && row.shape().equals(Row.EVENT))
        .map(row -> row.values().get(2))
        .orElseThrow(
            () ->
                new IOException(
                    "The database changed while it was read. Stop the station, or salvage a copy."));
  }

  /** The gauge book's events, by their positions in order. */
  Map<Integer, JsonObject> gaugeEvents() {
    return gaugeEvents;
  }

  /** The last event that the broker is known to have; null if that cannot be read. */
  @Nullable Long sent() {
    return sent;
  }

  private long lastRead() {
    return places.isEmpty() ? 0 : places.get(places.size() - 1).seq();
  }

  private Optional<Long> lastIndexed() {
    return TablePage.lastRow(pages, RESULTS_ROOT)
        .filter(row -> row.shape().matches(Row.RESULT))
        .map(Row::key);
  }

  /** The highest number that is known to have been given to a result. */
  long lastSeq() {
    return Math.max(Math.max(lastRead(), mark.seq()), lastIndexed().orElse(0L));
  }

  /** Empty only if every result was read. */
  public List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    long next = 1;
    for (Place place : places) {
      if (place.seq() > next) {
        gaps.add(new Gap(next, place.seq() - 1, false));
      }
      next = Math.max(next, place.seq() + 1);
    }
    long last = lastSeq();
    boolean open = logIsDamaged || (lastIndexed().isEmpty() && !eventsAreWholeAfterLastResult());
    if (last >= next) {
      gaps.add(new Gap(next, last, open));
    } else if (open || (mark.position() > 0 && !markFound)) {
      gaps.add(new Gap(next, null, true));
    }
    return gaps;
  }

  private boolean eventsAreWholeAfterLastResult() {
    if (places.isEmpty() && new TablePage(pages, EVENTS_ROOT).isEmptyTable()) {
      return true;
    }
    int from = places.isEmpty() ? 1 : places.get(places.size() - 1).position();
    return TablePage.lastRow(pages, EVENTS_ROOT)
        .filter(row -> row.shape().equals(Row.EVENT) && positions.nextClearBit(from) > row.key())
        .isPresent();
  }

  @Override
  public void close() throws IOException {
    pages.close();
  }
}
