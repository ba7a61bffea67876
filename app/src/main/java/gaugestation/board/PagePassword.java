package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.text.Sha256;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets in those who know the page's password, with any user name, and slows down those who guess.
 */
public final class PagePassword {
  /** An address may be wrong so often at once, and then once in each pause. */
  private static final int FREE_TRIES = 5;

  static final Duration PAUSE = Duration.ofSeconds(10);

  /** Any further ones share their tries, so many addresses do not make many guesses. */
  private static final int MOST_ADDRESSES = 50;

  enum Verdict {
    RIGHT,
    WRONG,
    WAIT
  }

  private final byte[] digest;
  private final LongSupplier nanos;

  /** When each address will have been forgiven all its wrong tries. */
  private final Map<String, Long> forgiven = new HashMap<>();

  public PagePassword(String password, LongSupplier nanos) {
    this.digest = digestOf(password);
    this.nanos = nanos;
  }

  /** Digests are of one length, so the time that comparing takes tells nothing. */
  private static byte[] digestOf(String password) {
    return Sha256.digest()
        .digest(Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8));
  }

  /** While an address must wait, its password is not looked at, or it could go on guessing. */
  synchronized Verdict check(String address, @Nullable String authorization) {
    if (authorization == null) {
      return Verdict.WRONG;
    }
    long now = nanos.getAsLong();
    forgiven.values().removeIf(time -> time - now <= 0);
    String key = forgiven.size() < MOST_ADDRESSES || forgiven.containsKey(address) ? address : "";
    long owed = forgiven.getOrDefault(key, now) - now;
    if (owed > (FREE_TRIES - 1) * PAUSE.toNanos()) {
      return Verdict.WAIT;
    } else if (MessageDigest.isEqual(digest, digestOf(passwordIn(authorization)))) {
      return Verdict.RIGHT;
    }
    forgiven.put(key, now + owed + PAUSE.toNanos());
    return Verdict.WRONG;
  }

  /** Empty if it is not HTTP's basic form. */
  private static String passwordIn(String authorization) {
    try {
      String login =
          authorization.regionMatches(true, 0, "Basic ", 0, 6)
              ? new String(Base64.getDecoder().decode(authorization.substring(6).strip()), UTF_8)
              : "";
      return login.contains(":") ? login.substring(login.indexOf(':') + 1) : "";
    } catch (IllegalArgumentException e) {
      return "";
    }
  }
}
