package gaugestation.hub.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
  private final byte[] bytes;
  private int next;

  Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  boolean hasMore() {
    return next < bytes.length;
  }

  long number() {
    long raw = 0;
    int shift = 0;
    do {
      raw |= (bytes[next] & 0x7FL) << shift;
      shift += 7;
    } while (bytes[next++] < 0);
    return (raw >>> 1) ^ -(raw & 1);
  }

  String text() {
    int length = (int) number();
    next += length;
    return new String(bytes, next - length, length, UTF_8);
  }

  BigDecimal decimal() {
    int scale = (int) number();
    return new BigDecimal(new BigInteger(block()), scale);
  }

  byte[] block() {
    int length = (int) number();
    next += length;
    return Arrays.copyOfRange(bytes, next - length, next);
  }
}
