package gaugestation.sheets.qif;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaugestation.text.BadInput;
import gaugestation.text.FileBytes;
import gaugestation.text.TextFile;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a QIF file's XML, without DOCTYPE or outside entities, and within limits. */
final class QifXml {
  static final int MEGABYTES = 64;
  static final int DEEPEST = 100;
  static final int MOST_ELEMENTS = 500_000;

  private static final String NAMESPACE = "http://qifstandards.org/xsd/qif3";
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding *= *[\"']([A-Za-z][\\w-]*)");

  /** These hold most of a file, and nothing that a plan needs. */
  private static final Set<String> SKIPPED =
      Set.of(
          "GeometrySet",
          "TopologySet",
          "ViewSet",
          "VisualizationSet",
          "Results",
          "Statistics",
          "Attributes");

  private record Open(
      String name,
      int line,
      Map<String, String> attributes,
      StringBuilder text,
      List<XmlElement> children) {}

  private final Path file;

  QifXml(Path file) {
    this.file = file;
  }

  XmlElement read() {
    String text = decoded(FileBytes.read(file, MEGABYTES));
    if (text.stripLeading().startsWith("!")) {
      throw new BadInput(
          file,
          0,
          "Is a Quicken bank file, which shares only its ending with the Quality Information Framework. Export QIF 3 from the CAD or measuring software.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new BadInput(
          file,
          (int) text.substring(0, doctype + 1).lines().count(),
          "Has a DOCTYPE, which QIF does not use and which is not read. Remove it.");
    }
    try {
      return tree(factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      throw new BadInput(
          file,
          e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
          "Is not well-formed XML: "
              + String.valueOf(e.getMessage())
                  .replaceFirst("(?s).*Message: ", "")
                  .replaceFirst("\\.$", "")
              + ". Export the QIF file again.");
    }
  }

  /** The JDK's parser prints to standard error when it meets a bad byte itself. */
  private String decoded(byte[] bytes) {
    Matcher declared =
        ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    boolean page =
        declared.lookingAt()
            && !declared.group(1).matches("(?i)utf.*")
            && Charset.isSupported(declared.group(1));
    return TextFile.of(file, bytes, page ? Charset.forName(declared.group(1)) : null, List.of())
        .text();
  }

  private XmlElement tree(XMLStreamReader xml) throws XMLStreamException {
    Deque<Open> open = new ArrayDeque<>();
    List<XmlElement> roots = new ArrayList<>();
    int skipped = 0;
    int kept = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      int line = xml.getLocation().getLineNumber();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (open.isEmpty()) {
          requireQif3(xml, line);
        }
        if (skipped > 0 || SKIPPED.contains(xml.getLocalName())) {
          skipped++;
        } else {
          kept++;
          open.push(
              new Open(
                  xml.getLocalName(),
                  line,
                  attributes(xml),
                  new StringBuilder(),
                  new ArrayList<>()));
        }
        if (open.size() + skipped > DEEPEST || kept > MOST_ELEMENTS) {
          throw new BadInput(
              file,
              line,
              "Its XML is more than %s levels deep, or has over %s elements beside geometry and results. Export the characteristics alone."
                  .formatted(DEEPEST, MOST_ELEMENTS));
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && skipped > 0) {
        skipped--;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Open done = open.pop();
        (open.isEmpty() ? roots : open.element().children())
            .add(
                new XmlElement(
                    done.name(),
                    done.line(),
                    done.attributes(),
                    done.text().toString().replaceAll("[\\s\\p{Z}]+", " ").strip(),
                    List.copyOf(done.children())));
      } else if ((xml.isCharacters() || event == XMLStreamConstants.CDATA)
          && skipped == 0
          && !open.isEmpty()) {
        open.element().text().append(xml.getText());
      }
    }
    return roots.get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
    }
    return Map.copyOf(attributes);
  }

  private void requireQif3(XMLStreamReader root, int line) {
    String namespace = String.valueOf(root.getNamespaceURI());
    if (namespace.matches(".*qifstandards.*/qif[12]?")) {
      throw new BadInput(
          file, line, "Is QIF 2 or older, and only QIF 3 is read. Export it as QIF 3.0.");
    } else if (!namespace.equals(NAMESPACE) || !root.getLocalName().equals("QIFDocument")) {
      throw new BadInput(
          file,
          line,
          "Is XML, but no QIF 3 document. Export QIF 3.0, or a balloon list as .xlsx or CSV.");
    }
  }
}
