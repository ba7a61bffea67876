package gaugestation.hub.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;

/** Writes numbers and texts in few bytes, which {@link Unpacker} reads. */
final class Packer {
  private byte[] bytes = new byte[256];
  private int size;

  /** Seven bits a byte, with the sign in the lowest bit. */
  void number(long number) {
    room(10);
    long rest = (number << 1) ^ (number >> 63);
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  void text(String text) {
    block(text.getBytes(UTF_8));
  }

  void decimal(BigDecimal decimal) {
    number(decimal.scale());
    block(decimal.unscaledValue().toByteArray());
  }

  void block(byte[] block) {
    number(block.length);
    room(block.length);
    System.arraycopy(block, 0, bytes, size, block.length);
    size += block.length;
  }

  private void room(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }

  byte[] bytes() {
    return Arrays.copyOf(bytes, size);
  }
}
