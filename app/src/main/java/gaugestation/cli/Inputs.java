package gaugestation.cli;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Bench;
import gaugestation.drivers.FootSwitch;
import gaugestation.drivers.Instrument;
import gaugestation.inspection.GaugeEnd;
import gaugestation.inspection.Inspector;
import gaugestation.inspection.Station;
import gaugestation.plan.InstrumentCard;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.screen.OperatorScreen;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Connects a station's pedals and data buttons to its cycle. */
final class Inputs implements AutoCloseable {
  private final StationConfig config;
  private final StationFolder folder;
  private final Station station;

  /** With a screen, orders go by way of it, behind the keys that came before. */
  private volatile @Nullable OperatorScreen screen;

  Inputs(StationConfig config, StationFolder folder, Station station) {
    this.config = config;
    this.folder = folder;
    this.station = station;
    config
        .instruments()
        .forEach(
            (name, instrument) ->
                instrument.observe(buttons(name, requireNonNull(config.cards().get(name)))));
  }

  void passThrough(OperatorScreen next) {
    screen = next;
  }

  private void order(boolean takesStep, Consumer<Inspector> order) {
    OperatorScreen via = screen;
    if (via == null) {
      station.submit(order);
    } else {
      via.pass(takesStep, order);
    }
  }

  private void press(Consumer<Inspector> order) {
    station.pedalWentDown();
    order(true, order);
  }

  private Instrument.Observer buttons(String name, InstrumentCard card) {
    return new Instrument.Observer() {
      private final AtomicLong lastValue =
          new AtomicLong(System.nanoTime() - Duration.ofSeconds(1).toNanos());
      private final AtomicLong lastGarbled = new AtomicLong(lastValue.get());

      @Override
      public void button() {
        long now = System.nanoTime();
        if (card.trigger() != InstrumentCard.Trigger.NONE && !isStreaming(lastValue, now)) {
          order(true, inspector -> inspector.triggeredAt(now, name, card));
        }
      }

      @Override
      public void garbled() {
        long now = System.nanoTime();
        if (card.trigger() != InstrumentCard.Trigger.NONE && !isStreaming(lastGarbled, now)) {
          order(false, inspector -> inspector.heardAt(now));
        }
      }

      @Override
      public void cancelled() {
        order(false, inspector -> inspector.cancelled(name));
      }
    };
  }

  /** An instrument that streams must not fill the queue. */
  private static boolean isStreaming(AtomicLong last, long now) {
    return now - last.getAndSet(now) < Duration.ofMillis(2).toNanos();
  }

  /** Returns when each instrument and pedal has been tried once. */
  void connect(Bench bench) {
    bench.start(
        (name, trouble) -> station.submit(inspector -> inspector.instrumentChanged(name, trouble)));
    FootSwitch pedal = config.footSwitch();
    if (pedal != null) {
      start("footswitch", pedal, time -> press(inspector -> inspector.pressedAt(time)));
    }
    StationConfig.FailPedal second = config.failPedal();
    if (second != null) {
      String end = second.end();
      GaugeEnd failed = end == null ? GaugeEnd.EITHER : Names.parse(GaugeEnd.class, end);
      start(
          "fail_footswitch",
          second.pedal(),
          time -> press(inspector -> inspector.failedAt(time, failed)));
    }
  }

  private void start(String name, FootSwitch pedal, LongConsumer pressed) {
    start(
        name,
        pedal,
        folder,
        pressed,
        () -> order(false, Inspector::release),
        trouble -> station.submit(inspector -> inspector.pedalChanged(name, trouble)));
  }

  /** The trouble is null when the pedal is connected. */
  static void start(
      String name,
      FootSwitch pedal,
      StationFolder folder,
      LongConsumer pressed,
      Runnable released,
      Consumer<@Nullable String> trouble) {
    try {
      pedal.start(
          new FootSwitch.Listener() {
            @Override
            public void pressed() {
              pressed.accept(System.nanoTime());
            }

            @Override
            public void released() {
              released.run();
            }

            @Override
            public void connected() {
              trouble.accept(null);
            }

            @Override
            public void disconnected(String why) {
              trouble.accept(why);
            }
          });
    } catch (IOException e) {
      throw new BadInput(folder.configFile(), 0, "[" + name + "]: " + e.getMessage());
    }
  }

  @Override
  public void close() {
    Optional.ofNullable(config.footSwitch()).ifPresent(FootSwitch::close);
    Optional.ofNullable(config.failPedal()).ifPresent(second -> second.pedal().close());
  }
}
