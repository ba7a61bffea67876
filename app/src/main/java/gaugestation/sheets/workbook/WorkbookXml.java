package gaugestation.sheets.workbook;

import gaugestation.text.BadInput;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Scans a workbook's XML, and refuses a DOCTYPE and all that would fill a parser's memory. */
final class WorkbookXml {
  private static final int LONGEST_PIECE = 500_000;
  private static final int DEEPEST = 100;
  private static final int MOST_NAMES = 10_000;

  /** The elements that a reader keeps in lists. */
  private static final Set<String> LISTED =
      Set.of("si", "xf", "numFmt", "mergeCell", "sheet", "Relationship", "Override");

  private final Path file;
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
  private final Set<String> names = new HashSet<>();
  private int listed;
  private int bytesOfPiece;

  WorkbookXml(Path file) {
    this.file = file;
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  void scan(InputStream in, Consumer<XMLStreamReader> elements)
      throws IOException, XMLStreamException {
    bytesOfPiece = 0;
    XMLStreamReader xml = factory.createXMLStreamReader(decoded(counted(in)));
    int depth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new BadInput(
            file,
            0,
            "This workbook's XML has a DOCTYPE, which is not read. Save it again from the spreadsheet.");
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        count(xml);
        elements.accept(xml);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        bytesOfPiece = 0;
      } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        names.add(xml.getPITarget());
      }
      if (depth > DEEPEST || names.size() > MOST_NAMES) {
        throw WorkbookLimits.exceeded(file, "its XML is more involved than a spreadsheet's");
      }
    }
  }

  private void count(XMLStreamReader element) {
    names.add(element.getName().getPrefix() + element.getLocalName());
    for (int i = 0; i < element.getAttributeCount(); i++) {
      names.add(element.getAttributePrefix(i) + element.getAttributeLocalName(i));
    }
    for (int i = 0; i < element.getNamespaceCount(); i++) {
      names.add(element.getNamespacePrefix(i) + element.getNamespaceURI(i));
    }
    if (LISTED.contains(element.getLocalName()) && ++listed > WorkbookLimits.CELLS) {
      throw WorkbookLimits.exceeded(
          file, "it has over " + WorkbookLimits.CELLS + " texts and styles");
    }
  }

  /** The JDK's parser prints to standard error when it meets a bad byte itself. */
  private static Reader decoded(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes);
    int first = in.read();
    if (first == 0xEF) {
      in.readNBytes(2);
    } else if (first >= 0) {
      in.unread(first);
    }
    return new InputStreamReader(
        in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /** A parser holds a whole text, comment or attribute before it tells of it. */
  private InputStream counted(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int read(byte[] buffer, int start, int length) throws IOException {
        int read = super.read(buffer, start, length);
        bytesOfPiece += read;
        if (bytesOfPiece > LONGEST_PIECE) {
          throw WorkbookLimits.exceeded(file, "one of its texts is longer than a cell can be");
        }
        return read;
      }
    };
  }
}
