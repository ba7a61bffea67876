package gaugestation.store.backup;

import static java.util.stream.Collectors.toCollection;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.store.EventIndex;
import gaugestation.store.LastEventMark;
import gaugestation.store.LossCheck;
import gaugestation.store.ResultStore;
import gaugestation.store.files.DatabasePages;
import gaugestation.store.files.LogFrames;
import gaugestation.store.files.TablePage;
import gaugestation.store.files.TablePage.Row;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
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
  static final int MOST_EVENTS = 1 << 28;

  interface Visitor {
    void visit(ResultSink.Stored result, long position) throws IOException;
  }

  /**
   * An event on a page is read again when it is wanted. One that was searched for has its text.
   *
   * @param seq 0 if it is no result
   * @param position 0 if it is not known
   * @param checked whether its text was held against a hash
   */
  record Place(
      long seq, int position, int page, int index, @Nullable String text, boolean checked) {}

  private final DatabasePages pages;
  private final LastEventMark mark;
  final List<Place> places = new ArrayList<>();
  final List<Place> others = new ArrayList<>();

  /** The positions of the voids by their results' numbers. */
  final Map<Long, Long> voided = new TreeMap<>();

  private final NavigableSet<Long> changed = new TreeSet<>();
  final Map<String, byte[]> files = new HashMap<>();
  private LinkSearch links;
  long lastStored;
  final BitSet positions = new BitSet();
  private final Map<Integer, JsonObject> gaugeEvents = new TreeMap<>();
  private @Nullable Long sent;
  private boolean markFound;
  private boolean logIsDamaged;

  private Salvage(DatabasePages pages, LastEventMark mark) {
    this.pages = pages;
    this.mark = mark;
    this.links = new LinkSearch(pages, mark);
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
      links = new LinkSearch(pages, mark);
      scan();
    }
    if (lost
        || !gaps().isEmpty()
        || positions.nextClearBit(1) < positions.length()
        || !changed.isEmpty()) {
      search();
    }
    changed.removeIf(position -> positions.get(position.intValue()));
    lastStored = Math.max(loss.lastPosition(), changed.isEmpty() ? 0 : changed.last());
    logIsDamaged |= lost && !log.all().isEmpty() && lastSeq() == lastRead();
  }

  private void scan() {
    places.clear();
    others.clear();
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
    if (row.isEvent()) {
      String text = row.values().get(2);
      if (row.key() > 0 && text.contains("\"type\":\"" + row.values().get(1) + '"')) {
        noteEvent(new EventSearch.Found(row.key(), text, LinkSearch.of(row)), page, index)
            .ifPresent(place -> (place.seq() > 0 ? places : others).add(place));
      }
      return;
    }
    switch (row.shape()) {
      case Row.VOID -> voided.putIfAbsent(row.key(), Long.valueOf(row.values().get(1)));
      case Row.FEED -> sent = Long.valueOf(row.values().get(0));
      case Row.FILE -> {
        byte[] content = HexFormat.of().parseHex(row.values().get(1));
        files.put(Sha256.of(content), content);
      }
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
        .filter(found -> !positions.get((int) Math.min(found.position(), MOST_EVENTS)))
        .forEach(
            found -> {
              Place place = noteEvent(found, 0, 0).orElse(null);
              if (place != null && found.link() != null) {
                links.noteStray(found.position(), found.link());
              }
              if (place != null && place.seq() == 0 && place.position() > 0) {
                others.add(place);
              } else if (place != null
                  && place.seq() > 0
                  && place.seq() <= lastSeq
                  && read.add(place.seq())) {
                places.add(place);
              }
            });
    places.sort(Comparator.comparingLong(Place::seq));
  }

  /** Empty if it is garbled or changed. The page is 0 if the event was searched for. */
  private Optional<Place> noteEvent(EventSearch.Found found, int page, int index) {
    long position = found.position();
    String text = found.text();
    try {
      JsonObject event = JsonParser.parseString(text).getAsJsonObject();
      // The parser forgives much, but only what the station wrote comes out again as it went in.
      if (position > MOST_EVENTS || !event.toString().equals(text)) {
        return Optional.empty();
      }
      LinkSearch.Verdict verdict = links.check(position, text, found.link());
      if (verdict == LinkSearch.Verdict.CHANGED) {
        changed.add(position);
        return Optional.empty();
      }
      String type = event.get("type").getAsString();
      long seq = type.equals(Result.TYPE) ? ResultJson.read(text).seq() : 0;
      if (type.equals(EventIndex.VOID)) {
        voided.merge(event.get("result_seq").getAsLong(), position, Math::max);
      } else if (EventIndex.gaugeOf(event).isPresent() && position > 0) {
        gaugeEvents.put((int) position, event);
      }
      positions.set((int) position, position > 0);
      markFound |= links.isMarked(position, text, found.link());
      return Optional.of(
          new Place(
              seq,
              (int) position,
              page,
              index,
              page == 0 ? text : null,
              verdict == LinkSearch.Verdict.SOUND));
    } catch (RuntimeException e) {
      // Garbled. If it was a result, it shows as a gap.
      return Optional.empty();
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
      String json = text(place);
      // A page that was written to the wrong place holds its rows a second time.
      if (!json.equals(previous)) {
        visitor.visit(
            new ResultSink.Stored(place.seq(), json, voided.containsKey(place.seq())),
            place.position());
      }
      previous = json;
    }
  }

  String text(Place place) throws IOException {
    if (place.text() != null) {
      return place.text();
    }
    return new TablePage(pages, place.page())
        .row(place.index())
        .filter(row -> row.key() == place.position() && row.isEvent())
        .map(row -> row.values().get(2))
        .orElseThrow(
            () ->
                new IOException(
                    "The database changed while it was read. Stop the station, or salvage a copy."));
  }

  public LostEvents events() {
    return new SalvagedEvents(this);
  }

  /** The station of the last event that can be read; empty if none can. */
  public Optional<String> station() throws IOException {
    Place last =
        Stream.concat(places.stream(), others.stream())
            .max(Comparator.comparingInt(Place::position))
            .orElse(null);
    return last == null
        ? Optional.empty()
        : Optional.ofNullable(
            Json.text(JsonParser.parseString(text(last)).getAsJsonObject(), "station"));
  }

  /** The positions of the events that do not fit their hashes, and are left out. */
  public NavigableSet<Long> changed() {
    return changed;
  }

  /** How many results had no hash to be held against. */
  public long unchecked() {
    return places.stream().filter(place -> !place.checked()).count();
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
  public List<SalvageGap> gaps() {
    List<SalvageGap> gaps = new ArrayList<>();
    long next = 1;
    for (Place place : places) {
      if (place.seq() > next) {
        gaps.add(new SalvageGap(next, place.seq() - 1, false));
      }
      next = Math.max(next, place.seq() + 1);
    }
    long last = lastSeq();
    boolean open = logIsDamaged || (lastIndexed().isEmpty() && !eventsAreWholeAfterLastResult());
    if (last >= next) {
      gaps.add(new SalvageGap(next, last, open));
    } else if (open || (mark.position() > 0 && !markFound)) {
      gaps.add(new SalvageGap(next, null, true));
    }
    return gaps;
  }

  private boolean eventsAreWholeAfterLastResult() {
    if (places.isEmpty() && new TablePage(pages, EVENTS_ROOT).isEmptyTable()) {
      return true;
    }
    int from = places.isEmpty() ? 1 : places.get(places.size() - 1).position();
    return TablePage.lastRow(pages, EVENTS_ROOT)
        .filter(row -> row.isEvent() && positions.nextClearBit(from) > row.key())
        .isPresent();
  }

  @Override
  public void close() throws IOException {
    pages.close();
  }
}
