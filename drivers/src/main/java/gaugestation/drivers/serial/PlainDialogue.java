package gaugestation.drivers.serial;

import gaugestation.drivers.Reading;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fixed request, and a codec for the answer.
 *
 * @param digits null where the frame's own length shows a lost digit
 */
public record PlainDialogue(
    int channel, String request, Function<String, Frame> codec, @Nullable DigitGuard digits)
    implements Dialogue {

  @Override
  public void ask(SerialLine line) throws IOException {
    line.send(request);
  }

  @Override
  public Frame decode(String line) {
    return codec.apply(line);
  }

  @Override
  public Trust trust(Reading.Value value) {
    return digits == null ? new Trust.Sound() : digits.check(value.raw());
  }

  @Override
  public boolean needsSecondFrame(Reading.Value value) {
    return digits != null && digits.widthMayVary();
  }

  @Override
  public void reset() {
    if (digits != null) {
      digits.reset();
    }
  }
}
