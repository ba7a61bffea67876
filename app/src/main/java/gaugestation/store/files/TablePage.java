package gaugestation.store.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The rows on one page, as SQLite's file format lays them out. Any byte may be wrong. */
public final class TablePage {
  private static final int INTERIOR = 5;
  private static final int LEAF = 13;
  private static final int LEAF_HEADER = 8;
  private static final int DEEPEST = 20;
  private static final int LONGEST_ROW = 16 << 20;

  /** The most and the least of a row that stays on its page; the rest is in a chain of pages. */
  private static final int MOST_LOCAL = DatabasePages.SIZE - 35;

  private static final int LEAST_LOCAL = (DatabasePages.SIZE - 12) * 32 / 255 - 23;

  /**
   * A row does not name its table, but each of our tables has a shape of its own.
   *
   * @param shape a letter a column: n for null, as a key is stored, i for integer, t for text and b
   *     for bytes, whose value is in hexadecimal
   */
  public record Row(long key, String shape, List<String> values) {
    public static final String LINK = "nbb";
    public static final String FILE = "tb";
    public static final String VOID = "ni";
    public static final String FEED = "i";

    /** A pattern, since a revision and a lot may be null. */
    public static final String RESULT = "nittt[nt][nt]tt";

    /** One of format 1 has no hashes. A result's labels have the same shape, and no JSON. */
    public boolean isEvent() {
      return shape.equals("nttbb")
          || ((shape.equals("ntt") || shape.equals("nttnn")) && values.get(2).startsWith("{\""));
    }
  }

  private final ByteBuffer page;
  private final IntFunction<ByteBuffer> pages;

  /** A long row goes on in other pages, which are asked for by number. */
  public TablePage(ByteBuffer page, IntFunction<ByteBuffer> pages) {
    this.page = page;
    this.pages = pages;
  }

  public TablePage(DatabasePages pages, int number) {
    this(pages.page(number), pages::page);
  }

  /** The newest row of the table with this root page, if the way to it is whole. */
  public static Optional<Row> lastRow(DatabasePages pages, int root) {
    TablePage at = new TablePage(pages, root);
    for (int depth = 0; depth < DEEPEST && at.isInterior(); depth++) {
      at = new TablePage(pages, at.page.getInt(8));
    }
    return at.lastRow();
  }

  public Optional<Row> lastRow() {
    return rows() == 0 ? Optional.empty() : row(rows() - 1);
  }

  /** Such a page only points to others. */
  public boolean isInterior() {
    return page.get(0) == INTERIOR;
  }

  public boolean isEmptyTable() {
    return page.get(0) == LEAF && rows() == 0 && page.getChar(5) == DatabasePages.SIZE;
  }

  public int rows() {
    return page.get(0) == LEAF
        ? Math.min(page.getChar(3), (DatabasePages.SIZE - LEAF_HEADER) / 2)
        : 0;
  }

  /** Empty if the bytes are no row. */
  public Optional<Row> row(int index) {
    return rowAt(page.getChar(LEAF_HEADER + 2 * index));
  }

  public Optional<Row> rowAt(int offset) {
    try {
      ByteBuffer cell = page.duplicate().position(offset);
      long length = varint(cell);
      long key = varint(cell);
      return length < 0 || length > LONGEST_ROW
          ? Optional.empty()
          : Optional.of(columns(key, payload(cell, (int) length)));
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private ByteBuffer payload(ByteBuffer cell, int length) {
    if (length <= MOST_LOCAL) {
      return take(cell, length);
    }
    int local = LEAST_LOCAL + (length - LEAST_LOCAL) % (DatabasePages.SIZE - 4);
    ByteBuffer whole = ByteBuffer.allocate(length);
    whole.put(take(cell, local <= MOST_LOCAL ? local : LEAST_LOCAL));
    int next = cell.getInt();
    while (whole.hasRemaining()) {
      require(next > 0);
      ByteBuffer overflow = pages.apply(next);
      next = overflow.getInt();
      whole.put(take(overflow, Math.min(whole.remaining(), overflow.remaining())));
    }
    return whole.flip();
  }

  private static Row columns(long key, ByteBuffer body) throws CharacterCodingException {
    long headerLength = varint(body);
    ByteBuffer types = take(body, headerLength - body.position());
    StringBuilder shape = new StringBuilder();
    List<String> values = new ArrayList<>();
    while (types.hasRemaining()) {
      long type = varint(types);
      if (type == 0) {
        shape.append('n');
        values.add("");
      } else if (type >= 13 && type % 2 == 1) {
        shape.append('t');
        values.add(UTF_8.newDecoder().decode(take(body, (type - 13) / 2)).toString());
      } else if (type >= 12) {
        ByteBuffer blob = take(body, (type - 12) / 2);
        byte[] bytes = new byte[blob.remaining()];
        blob.get(bytes);
        shape.append('b');
        values.add(HexFormat.of().formatHex(bytes));
      } else {
        shape.append('i');
        values.add(String.valueOf(integer(type, body)));
      }
    }
    require(!body.hasRemaining());
    return new Row(key, shape.toString(), values);
  }

  /** The types 8 and 9 are the numbers 0 and 1. No count of ours needs more than four bytes. */
  private static long integer(long type, ByteBuffer body) {
    if (type == 8 || type == 9) {
      return type - 8;
    }
    require(type >= 1 && type <= 4);
    long value = body.get();
    for (int i = 1; i < type; i++) {
      value = (value << 8) | (body.get() & 0xff);
    }
    return value;
  }

  private static long varint(ByteBuffer bytes) {
    long value = 0;
    for (int i = 0; i < 8; i++) {
      byte next = bytes.get();
      value = (value << 7) | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    return (value << 8) | (bytes.get() & 0xff);
  }

  private static ByteBuffer take(ByteBuffer bytes, long count) {
    require(count >= 0 && count <= bytes.remaining());
    ByteBuffer taken = bytes.slice(bytes.position(), (int) count);
    bytes.position(bytes.position() + (int) count);
    return taken;
  }

  private static void require(boolean plausible) {
    if (!plausible) {
      throw new IllegalArgumentException("not a row");
    }
  }
}
