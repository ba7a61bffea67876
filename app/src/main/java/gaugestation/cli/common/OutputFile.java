package gaugestation.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.screen.ShopTerminal;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the file that --out names: whole or not at all, and never over a station's own. */
public final class OutputFile {
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /** To the named file, or else to standard output. */
  public static void write(@Nullable Path named, Console console, Content content)
      throws IOException {
    write(named, UTF_8, console, content);
  }

  public static void write(@Nullable Path named, Charset charset, Console console, Content content)
      throws IOException {
    if (named == null) {
      Writer out = console.out(charset);
      content.writeTo(out);
      out.flush();
    } else {
      if (!Files.isDirectory(named) && named.toString().matches("(?i).*\\.(xlsx?|ods|pdf)")) {
        throw new BadInput(
            named,
            0,
            "That format is not written. A spreadsheet opens a .csv file, and a browser prints an .html file as PDF.");
      }
      bytes(
          named,
          console,
          out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, charset));
            content.writeTo(writer);
            writer.flush();
          });
    }
  }

  public static void bytes(Path named, Console console, Bytes content) throws IOException {
    write(named, content);
    console.print(new Json().put("file", named), "Wrote " + named);
  }

  public static boolean isWorkbook(@Nullable Path named) {
    return String.valueOf(named).toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  /** A workbook is of no use on standard output, and under another ending it does not open. */
  public static Path requireWorkbook(@Nullable Path named) {
    if (named == null || !isWorkbook(named)) {
      throw new BadInput("This format is a workbook. Name its file with --out FILE.xlsx.");
    }
    return named;
  }

  /** With --json, standard output carries nothing else. Says so if another format was asked for. */
  public static boolean givesWayToJson(@Nullable Path named, boolean isJson, Console console) {
    boolean givesWay = named == null && console.json() && !isJson;
    if (givesWay) {
      console.tell("With --json this is JSON. For the other format, name a file with --out.");
    }
    return givesWay;
  }

  /** An HTML page is of no use in a terminal or among JSON, so there it gets a file of its own. */
  public static void page(@Nullable Path named, String usualName, String html, Console console)
      throws IOException {
    boolean toFile = named == null && (console.json() || ShopTerminal.isPresent());
    write(
        toFile ? Path.of(usualName.replaceAll("[^\\p{L}\\p{N}._-]", "_") + ".html") : named,
        console,
        writer -> writer.write(html));
  }

  private static void write(Path named, Bytes content) throws IOException {
    if (Files.isDirectory(named)) {
      throw new BadInput(named, 0, "Is a folder. Let --out name a file.");
    }
    if (Files.exists(named) && !Files.isRegularFile(named)) {
      // A pipe or a device cannot be replaced.
      writeInPlace(named, content);
      return;
    }
    Path file = Files.exists(named) ? named.toRealPath() : named;
    if (isStationsOwn(file)) {
      throw new BadInput(
          named, 0, "This name belongs to a station's own files. Choose another for --out.");
    }
    Path draft = SharedFiles.draftOf(file);
    try {
      Files.createFile(draft);
    } catch (IOException e) {
      throw new BadInput(
          named,
          0,
          "Cannot be written: " + Printable.reason(e) + ". Choose another place for --out.");
    }
    try {
      writeInPlace(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  public static boolean isStationsOwn(Path file) {
    return file.getFileName()
        .toString()
        .matches("(?i)(station|hub)\\.(db.*|lock)|hub\\.json|.*\\.toml");
  }

  private static void writeInPlace(Path file, Bytes content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
