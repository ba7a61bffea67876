package gaugestation.sheets.workbook;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Looks through a workbook's zip, with the same reader as fastexcel and before it. */
final class WorkbookArchive {
  private WorkbookArchive() {}

  static WorkbookOutline check(Path file, byte[] bytes) throws IOException, XMLStreamException {
    if (directoryEntries(bytes) > WorkbookLimits.PARTS) {
      throw WorkbookLimits.exceeded(file, "it has over " + WorkbookLimits.PARTS + " parts");
    }
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      checkKind(file, entries.stream().map(WorkbookArchive::name).toList());
      checkSize(file, zip, entries);
      WorkbookOutline outline = new WorkbookOutline();
      WorkbookXml xml = new WorkbookXml(file);
      for (ZipArchiveEntry entry : entries) {
        String name = name(entry);
        try (InputStream in = zip.getInputStream(entry)) {
          xml.scan(in, element -> outline.take(name, element));
        } catch (XMLStreamException e) {
          // Pictures and printer settings are no XML.
          if (name.endsWith(".xml") || name.endsWith(".rels")) {
            throw e;
          }
        }
      }
      return outline;
    }
  }

  /** Counted before the directory is read, as that takes memory for each. */
  private static long directoryEntries(byte[] bytes) {
    return IntStream.range(0, bytes.length - 3)
        .filter(
            i -> bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2)
        .count();
  }

  private static String name(ZipArchiveEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT);
  }

  private static void checkKind(Path file, List<String> names) {
    String kind = "";
    if (names.contains("mimetype")) {
      kind = "an OpenDocument file, such as .ods";
    } else if (names.contains("xl/workbook.bin")) {
      kind = "a binary workbook (.xlsb)";
    } else if (names.stream().noneMatch(name -> name.startsWith("xl/"))) {
      kind = "an archive, but no workbook";
    }
    if (!kind.isEmpty()) {
      throw new BadInput(file, 0, "Is " + kind + ". Save the table as .xlsx or CSV.");
    }
  }

  /** By unpacking, since the sizes in the headers may be false. */
  private static void checkSize(Path file, ZipFile zip, List<ZipArchiveEntry> entries)
      throws IOException {
    long room = (long) WorkbookLimits.UNPACKED_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      // Other methods, such as LZMA, take as much memory as their headers ask for.
      if (entry.getMethod() != ZipArchiveEntry.DEFLATED
          && entry.getMethod() != ZipArchiveEntry.STORED) {
        throw new IOException("Unusual compression");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        CRC32 checksum = new CRC32();
        for (int read = 0; read >= 0; read = in.read(buffer)) {
          checksum.update(buffer, 0, read);
          room -= read;
          if (room < 0) {
            throw WorkbookLimits.exceeded(
                file, "it unpacks to over " + WorkbookLimits.UNPACKED_MEGABYTES + " MB");
          }
        }
        // A flipped bit may make another digit, and the zip reader does not look.
        if (checksum.getValue() != entry.getCrc()) {
          throw new IOException("Wrong checksum");
        }
      }
    }
  }
}
