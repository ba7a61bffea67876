package gaugestation.station;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/**
 * Turns Ctrl-C, a hang-up and systemd's stop into an orderly end. A shutdown hook would not do: it
 * races the libraries' own hooks, which close the ports and the terminal.
 */
public final class StopSignals {
  private StopSignals() {}

  /** By reflection, because the compiler warns of sun.misc and that cannot be turned off. */
  public static void onStop(Runnable stop) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      var run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(stop);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              handlerType, MethodHandles.dropArguments(run, 0, signal));
      for (String name : List.of("INT", "TERM", "HUP")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Java runtime lacks the module jdk.unsupported.", e);
    }
  }
}
