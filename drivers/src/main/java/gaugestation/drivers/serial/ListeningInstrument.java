package gaugestation.drivers.serial;

import gaugestation.drivers.PushingInstrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A serial instrument that cannot be asked: it sends a line when its button is pressed. */
public final class ListeningInstrument extends PushingInstrument implements SerialLine.Listener {
  private final SerialLine line;
  private final int channel;
  private final Function<String, Frame> codec;

  public ListeningInstrument(
      SerialLine line, int channel, Function<String, Frame> codec, Settings settings) {
    super(settings, line.clock);
    this.line = line;
    this.channel = channel;
    this.codec = codec;
    line.listen(this);
  }

  @Override
  public String connection() {
    return line.path();
  }

  @Override
  protected void open() throws IOException {
    line.open();
  }

  @Override
  public void received(LineSplitter.Line received) {
    Frame frame = codec.apply(received.text());
    if (frame instanceof Frame.Answer answer && answer.channel() == channel) {
      value.offer(
          isPrompt(received)
              ? answer.reading()
              : new Reading.Fault(
                  Reading.Cause.LATE,
                  "the line ending of "
                      + Reading.quote(received.text())
                      + " came late, so it may be an earlier part's. Set the instrument to end each value with CR or LF."));
    } else if (frame instanceof Frame.Cancel cancel && cancel.channel() == channel) {
      value.cancel();
    } else if (frame instanceof Frame.Garbled) {
      value.offer(
          new Reading.Fault(
              Reading.Cause.GARBLED,
              "it sent " + Reading.quote(received.text()) + ". Press its data button again."));
    }
  }

  /** Within a second more than its bytes take, at up to 12 bits each. */
  private boolean isPrompt(LineSplitter.Line received) {
    long millis = 1000 + 12_000L * received.text().length() / line.settings().baud();
    return line.clock.now() - received.began() < TimeUnit.MILLISECONDS.toNanos(millis);
  }

  @Override
  public void traffic(boolean sent, String bytes) {
    value.observer().traffic(sent, bytes);
  }

  @Override
  public void lost(String why) {
    broke(why);
  }

  @Override
  public void close() {
    line.close();
  }
}
