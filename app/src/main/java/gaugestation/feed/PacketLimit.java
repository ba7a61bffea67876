package gaugestation.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Cuts an incoming MQTT packet short where it is far too long to be ours. Paho would hold all of it
 * in memory, and a broker may pass on 256 MB.
 */
final class PacketLimit extends InputStream {
  /** Room for the longest topic, and for a payload that is still seen to be too long. */
  private static final int ROOM = 1 << 17;

  private final InputStream in;
  private final int longest;
  private final Deque<Integer> header = new ArrayDeque<>();
  private int toPass;
  private int toSkip;

  PacketLimit(InputStream in, int longestPayload) {
    this.longest = longestPayload + ROOM;
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (header.isEmpty() && toPass == 0 && !nextPacket()) {
      return -1;
    }
    if (!header.isEmpty()) {
      bytes[offset] = header.remove().byteValue();
      return 1;
    }
    int count = in.read(bytes, offset, Math.min(length, toPass));
    toPass -= Math.max(0, count);
    return count;
  }

  /** A packet is a type byte, its length in 7-bit digits with the lowest first, and its body. */
  private boolean nextPacket() throws IOException {
    in.skipNBytes(toSkip);
    int type = in.read();
    int length = 0;
    int digit = 0x80;
    for (int shift = 0; digit >= 0x80 && shift < 28; shift += 7) {
      digit = type < 0 ? -1 : in.read();
      length |= (digit & 0x7f) << shift;
    }
    if (digit < 0) {
      return false;
    }
    toPass = Math.min(length, longest);
    toSkip = length - toPass;
    header.add(type);
    int rest = toPass;
    for (; rest >= 0x80; rest >>= 7) {
      header.add((rest & 0x7f) | 0x80);
    }
    header.add(rest);
    return true;
  }

  @Override
  public int available() throws IOException {
    return header.size() + in.available();
  }
}
