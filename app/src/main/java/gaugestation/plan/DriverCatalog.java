package gaugestation.plan;

import gaugestation.drivers.Driver;
import gaugestation.drivers.Drivers;
import gaugestation.text.BadInput;
import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;

/** Our own drivers, and those in the jars of a station's folder "drivers". */
final class DriverCatalog {
  private final Path folder;
  private final ClassLoader loader;

  DriverCatalog(Path folder) {
    this.folder = folder;
    File[] jars =
        Objects.requireNonNullElse(
            folder.toFile().listFiles((dir, name) -> name.endsWith(".jar")), new File[0]);
    ClassLoader ours = DriverCatalog.class.getClassLoader();
    this.loader =
        jars.length == 0
            ? ours
            : new URLClassLoader(
                Stream.of(jars).sorted().map(DriverCatalog::url).toArray(URL[]::new), ours);
  }

  private static URL url(File jar) {
    try {
      return jar.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  <D extends Driver<?>> Map<String, D> byName(Class<D> kind) {
    try {
      return Drivers.byName(kind, loader);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInput(
          folder,
          0,
          "A driver here cannot be loaded: "
              + e.getMessage()
              + ". Build it for Java 17, or remove its jar.");
    }
  }
}
