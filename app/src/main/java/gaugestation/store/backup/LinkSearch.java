package gaugestation.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.store.ChainLink;
import gaugestation.store.LastEventMark;
import gaugestation.store.files.DatabasePages;
import gaugestation.store.files.TablePage;
import gaugestation.store.files.TablePage.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the hashes in a damaged database, and holds the events' texts against them. */
final class LinkSearch {
  enum Verdict {
    SOUND,
    CHANGED,
    /** It has no hash, or that is lost. */
    UNCHECKED
  }

  private final DatabasePages pages;
  private final LastEventMark mark;

  /** Pages with hashes by the position of their first rows: the events' own, and the upgrade's. */
  private final NavigableMap<Long, Integer> eventPages = new TreeMap<>();

  private final NavigableMap<Long, Integer> linkPages = new TreeMap<>();

  /** Those of rows that no page lists. */
  private final Map<Long, ChainLink> stray = new HashMap<>();

  /** No event after this one is of format 1, so each was stored with its hash. */
  private long linkedAfter;

  LinkSearch(DatabasePages pages, LastEventMark mark) {
    this.pages = pages;
    this.mark = mark;
    linkedAfter = mark.position() > 0 ? mark.position() : Long.MAX_VALUE;
    for (int number : pages.numbers()) {
      TablePage page = new TablePage(pages, number);
      for (int index = page.rows() - 1; index >= 0; index--) {
        Row row = page.row(index).orElse(null);
        if (row != null && of(row) != null) {
          (row.isEvent() ? eventPages : linkPages).put(row.key() - index, number);
          // The key may be garbled, unless it goes on from the row before it.
          if (row.isEvent()
              && index > 0
              && page.row(index - 1).filter(before -> before.key() == row.key() - 1).isPresent()) {
            linkedAfter = Math.min(linkedAfter, row.key());
          }
          break;
        } else if (row != null && !row.shape().equals("nttnn")) {
          // Only behind a row whose hashes are null may another have some.
          break;
        }
      }
    }
  }

  static @Nullable ChainLink of(Row row) {
    int columns = row.values().size();
    return row.shape().equals(Row.LINK) || (row.isEvent() && row.shape().endsWith("bb"))
        ? new ChainLink(row.values().get(columns - 2), row.values().get(columns - 1))
        : null;
  }

  /** The link is the one in the event's own row. The position is 0 if it is not known. */
  Verdict check(long position, String text, @Nullable ChainLink inRow) {
    if (position == 0) {
      return Verdict.UNCHECKED;
    }
    byte[] bytes = text.getBytes(UTF_8);
    Optional<ChainLink> own = Optional.ofNullable(inRow).or(() -> on(linkPages, position));
    if (own.filter(link -> link.fits(bytes)).isPresent()) {
      return Verdict.SOUND;
    }
    // The damage may have hit its hashes and not its text. Its neighbours have copies of both.
    List<String> hashes = new ArrayList<>();
    own.ifPresent(link -> hashes.add(link.hash()));
    at(position + 1).ifPresent(link -> hashes.add(link.previous()));
    if (position == mark.position()) {
      hashes.add(mark.hash());
    }
    List<String> computed = computed(position, bytes, own);
    if (own.isEmpty() && position > linkedAfter && Collections.disjoint(computed, hashes)) {
      return Verdict.CHANGED;
    }
    return computed.isEmpty() || hashes.isEmpty()
        ? Verdict.UNCHECKED
        : Collections.disjoint(computed, hashes) ? Verdict.CHANGED : Verdict.SOUND;
  }

  /** Whether it is the event that the mark names, as far as that can be told. */
  boolean isMarked(long position, String text, @Nullable ChainLink inRow) {
    return position == mark.position()
        && computed(
                position,
                text.getBytes(UTF_8),
                Optional.ofNullable(inRow).or(() -> on(linkPages, position)))
            .contains(mark.hash());
  }

  /** The text's hash after each copy of the hash before it. */
  private List<String> computed(long position, byte[] text, Optional<ChainLink> own) {
    Optional<String> before =
        position == 1 ? Optional.of(ChainLink.START) : at(position - 1).map(ChainLink::hash);
    return Stream.concat(own.map(ChainLink::previous).stream(), before.stream())
        .map(previous -> ChainLink.after(previous, text).hash())
        .toList();
  }

  void noteStray(long position, ChainLink link) {
    stray.putIfAbsent(position, link);
  }

  private Optional<ChainLink> at(long position) {
    return Optional.ofNullable(stray.get(position))
        .or(() -> on(eventPages, position))
        .or(() -> on(linkPages, position));
  }

  private Optional<ChainLink> on(NavigableMap<Long, Integer> table, long position) {
    Map.Entry<Long, Integer> first = table.floorEntry(position);
    if (first == null) {
      return Optional.empty();
    }
    TablePage page = new TablePage(pages, first.getValue());
    long index = position - first.getKey();
    return index >= 0 && index < page.rows()
        ? page.row((int) index).filter(row -> row.key() == position).map(LinkSearch::of)
        : Optional.empty();
  }
}
