package gaugestation.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import gaugestation.text.Sha256;
import java.security.MessageDigest;
import java.util.HexFormat;

/** An event's hash and the one before it, in hex, as docs/reference/verify.md defines them. */
public record ChainLink(String previous, String hash) {
  /** What stands before the first event. */
  public static final String START = "0".repeat(64);

  /** Kept, so that a press need not look the algorithm up. */
  private static final ThreadLocal<MessageDigest> DIGEST = ThreadLocal.withInitial(Sha256::digest);

  public static ChainLink after(String previous, byte[] text) {
    MessageDigest digest = DIGEST.get();
    digest.update(previous.getBytes(US_ASCII));
    return new ChainLink(previous, HexFormat.of().formatHex(digest.digest(text)));
  }

  public boolean fits(byte[] text) {
    return equals(after(previous, text));
  }

  /** As the database holds a hash. */
  static byte[] bytes(String hash) {
    return HexFormat.of().parseHex(hash);
  }
}
