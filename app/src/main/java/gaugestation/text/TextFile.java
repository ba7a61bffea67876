package gaugestation.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where users' files become text, however an editor or a spreadsheet saved them.
 *
 * @param text without byte-order mark, and with LF for every line ending
 * @param lettersUnknown the code page could not be told, so marks stand for all but ASCII
 * @param doubt what to tell the user if another code page makes sense too; else empty
 */
public record TextFile(String text, boolean lettersUnknown, String doubt) {
  private static final char UNKNOWN = '\uFFFD';
  private static final int SAMPLE_BYTES = 100_000;

  /** The bytes of a Latin letter or a sign in UTF-8, which other text has only by chance. */
  private static final Pattern UTF_8_LETTER =
      Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

  /** For text that is in no language, such as a password: Unicode, or else Windows-1252. */
  public static String read(Path file, int maxMegabytes) {
    return read(file, maxMegabytes, Alphabet.WESTERN_PAGE, List.of()).text();
  }

  /**
   * Reads Unicode or a code page.
   *
   * @param page for a file that is not Unicode; null to find it out
   * @param names that the file is likely to hold, which may tell its code page
   */
  public static TextFile read(
      Path file, int maxMegabytes, @Nullable Charset page, List<String> names) {
    return of(file, FileBytes.read(file, maxMegabytes), page, names);
  }

  /** The same, for a file whose bytes have been read. */
  public static TextFile of(Path file, byte[] bytes, @Nullable Charset page, List<String> names) {
    TextFile raw = decode(file, bytes, page, names);
    if (raw.text.indexOf(0) >= 0) {
      throw new BadInput(file, 0, "Is not a text file. Save it as UTF-8 text.");
    }
    String text = raw.text.replace("\uFEFF", "");
    text =
        text.contains("\r\r") ? text.replaceAll("(?<!\r)\r++\n", "\n") : text.replace("\r\n", "\n");
    // DOS tools end a file with Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return new TextFile(text.substring(0, end).replace('\r', '\n'), raw.lettersUnknown, raw.doubt);
  }

  /** Whether this piece of the text has letters that could not be told. */
  public boolean isUnreadable(String piece) {
    return lettersUnknown && piece.indexOf(UNKNOWN) >= 0;
  }

  private static TextFile decode(
      Path file, byte[] bytes, @Nullable Charset page, List<String> names) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInput(file, 0, "Is a workbook or an archive. Save it as plain text.");
    }
    Charset marked = markedCharset(bytes);
    Charset unicode = marked == null ? UTF_8 : marked;
    int badLine = firstBadLine(bytes, unicode);
    if (badLine == 0) {
      return new TextFile(new String(bytes, unicode), false, "");
    } else if (marked != null) {
      throw new BadInput(
          file, 0, "Starts as " + marked + " but is damaged or cut short. Save it again as UTF-8.");
    } else if (page != null) {
      if (firstBadLine(bytes, page) > 0) {
        throw new BadInput(
            file,
            firstBadLine(bytes, page),
            "This line is not " + page + ". Name the right code page, or save the file as UTF-8.");
      }
      return new TextFile(new String(bytes, page), false, "");
    }
    String sample = linesBeyondAscii(bytes);
    if (4 * UTF_8_LETTER.matcher(sample).results().count()
        >= sample.chars().filter(c -> c > 0x7F).count()) {
      throw new BadInput(
          file,
          badLine,
          "This line is not UTF-8, as the rest is. Retype its special characters and save the file as UTF-8.");
    }
    return new CodePages(sample.getBytes(ISO_8859_1))
        .choose(names)
        .map(
            choice ->
                new TextFile(
                    new String(bytes, choice.page()),
                    false,
                    choice.word().isEmpty()
                        ? ""
                        : "Read as " + choice.page() + ", which gives \"" + choice.word() + "\"."))
        .orElseGet(() -> new TextFile(signsOnly(bytes), true, ""));
  }

  /** Zero if all is well. */
  private static int firstBadLine(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(1 << 16);
    CoderResult result;
    do {
      result = decoder.decode(input, output.clear(), true);
    } while (result.isOverflow());
    return result.isError()
        ? 1 + (int) IntStream.range(0, input.position()).filter(i -> bytes[i] == '\n').count()
        : 0;
  }

  /** The first of them, a letter for each byte. */
  private static String linesBeyondAscii(byte[] bytes) {
    StringBuilder sample = new StringBuilder();
    int start = 0;
    boolean beyond = false;
    for (int i = 0; i <= bytes.length && sample.length() < SAMPLE_BYTES; i++) {
      if (i == bytes.length || bytes[i] == '\n' || bytes[i] == '\r' || i - start > SAMPLE_BYTES) {
        if (beyond) {
          sample.append(new String(bytes, start, i - start, ISO_8859_1)).append('\n');
        }
        start = i;
        beyond = false;
      }
      beyond |= i < bytes.length && bytes[i] < 0;
    }
    return sample.toString();
  }

  /** The Windows pages agree on these signs, which units and callouts need. */
  private static String signsOnly(byte[] bytes) {
    return new String(bytes, ISO_8859_1).replaceAll("[^\\x00-\\x7F\\xA0°±µ]", "" + UNKNOWN);
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0) ? UTF_16BE : null;
  }

  /** In UTF-16 every other byte of Latin text is zero. */
  private static boolean isMostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(bytes.length, 1000) / 2;
    return IntStream.range(0, pairs).filter(i -> bytes[2 * i + offset] == 0).count() > pairs / 2;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }
}
