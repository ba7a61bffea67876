package gaugestation.plan;

import gaugestation.text.Sha256;
import org.jspecify.annotations.Nullable;

/** A plan's file as it was read, byte for byte. */
public final class PlanFile {
  private final byte[] bytes;
  private final String sha256;

  PlanFile(byte[] bytes) {
    this.bytes = bytes.clone();
    this.sha256 = Sha256.of(bytes);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public String sha256() {
    return sha256;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlanFile file && file.sha256.equals(sha256);
  }

  @Override
  public int hashCode() {
    return sha256.hashCode();
  }
}
