package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.drivers.Reference;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class QifExportTest {
  /** What each reference must point at. */
  private static final Map<String, String> TARGETS =
      Map.of(
          "FormalStandardId", "Standard",
          "CharacteristicDefinitionId", "CharacteristicDefinition",
          "CharacteristicNominalId", "CharacteristicNominal",
          "CharacteristicItemId", "CharacteristicItem",
          "Id", "ActualComponent");

  private static Schema schema;
  @TempDir Path dir;

  @BeforeAll
  static void readSchema() throws Exception {
    Path root = Reference.file("quality/qif/xsd/QIFApplications/QIFDocument.xsd");
    schema = SchemaFactory.newDefaultInstance().newSchema(root.toFile());
  }

  /** The document on one line, once the schema and the rules that it lacks have passed it. */
  private static String exported(Spool spool, String options) throws Exception {
    String xml = spool.run("export --format qif" + options).done().out();
    schema.newValidator().validate(new StreamSource(new StringReader(xml)));
    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    List<Element> all = elements(root.getElementsByTagName("*"));
    Map<Long, String> ids = new HashMap<>();
    for (Element element : all) {
      if (element.hasAttribute("id")) {
        assertThat(ids.put(Long.valueOf(element.getAttribute("id")), element.getTagName()))
            .isNull();
      }
      if (element.hasAttribute("n")) {
        assertThat(elements(element.getChildNodes()))
            .as(element.getTagName())
            .hasSize(Integer.parseInt(element.getAttribute("n")));
      }
    }
    assertThat(root.getAttribute("idMax"))
        .isEqualTo(ids.keySet().stream().max(Long::compare).orElseThrow().toString());
    for (Element reference : all) {
      String target = TARGETS.get(reference.getTagName());
      if (target != null) {
        // The type is the same along a chain.
        String type = reference.getParentNode().getNodeName().replaceFirst("Characteristic.*", "");
        assertThat(ids.get(Long.valueOf(reference.getTextContent())))
            .isEqualTo(target.startsWith("Characteristic") ? type + target : target);
      }
    }
    return xml.replaceAll("\n *", "");
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  @Test
  void theWholeDrawingIsInItsOwnUnits() throws Exception {
    assertThat(exported(Spool.with(dir, Spool.GOOD, Spool.BAD), ""))
        .contains("<UnitName>inch</UnitName><UnitConversion><Factor>0.0254</Factor>")
        .contains("<MaxValue>0.5040</MaxValue><MinValue>0.5000</MinValue><DefinedAsLimit>true")
        .contains("<Designator>1</Designator><Criticality><LevelEnum>CRITICAL")
        .contains("=Deburr &lt;first&gt;", "<LotNumber>L1<", "<SerialNumber>st3-2<")
        .contains("0.0080</ToleranceValue><MaterialCondition>MAXIMUM<", "<DiametricalZone/>")
        .contains("<Value>0.0090</Value><Bonus>0.0020</Bonus>", "<Value unitName=\"HRC\">61<")
        .contains("<AngleCharacteristicMeasurement", "<Value>0.26201</Value>")
        .satisfies(
            xml -> assertThat(xml.split("<CharacteristicStatusEnum>FAIL<", -1)).hasSize(3 + 1));
  }

  @Test
  void everyGeometricToleranceAndMixedUnitsAreValid() throws Exception {
    List<String> callouts =
        List.of(
            "⏤ Ø0.05;⏥ 0.05;○ 0.05;⌭ 0.05;⌒ 0.05 A;⌓ 0.05 A;∥ 0.05 A;⟂ Ø0.05 A;∠ 0.05 A;⌖ SØ0.05 A;◎ Ø0.05 A;⌯ 0.05 A;⌰ 0.05 A;↗ 0.05 A;R0.4 max;max 0.1 in;max 0.8 µm;Ra 0.8"
                .split(";"));
    Spool spool = new Spool(dir);
    spool.plan(
        IntStream.range(0, callouts.size())
            .mapToObj(i -> Stations.feature("F" + i, callouts.get(i)))
            .collect(Collectors.joining()));
    spool.judge(
        "A&B",
        IntStream.range(0, callouts.size()).mapToObj(i -> "F" + i).collect(Collectors.joining(","))
            + "\n0.01"
            + ",0.01".repeat(callouts.size() - 3)
            + ",0.4,0.5");
    assertThat(exported(spool, ""))
        .contains("<SphericalZone/>", "<PlanarZone/>", "<RadiusChar", "<TotalRunoutChar")
        .contains("<Value linearUnit=\"inch\">0.0100<", "<Value linearUnit=\"um\">0.4<")
        .contains("<Factor>0.000001</Factor>", "<Value unitName=\"µm\">0.5<", "A&amp;B");
  }

  @Test
  void voidedAndUnselectedPartsStayOutAndNewLimitsAreANewItem() throws Exception {
    Spool spool = Spool.with(dir, Spool.GOOD, Spool.GOOD);
    spool.plan(Spool.PLAN.replace("58-62", "59-62")).store("L2", Spool.BAD);
    spool.voidResult(1);
    assertThat(exported(spool, ""))
        .contains("<MeasurementResultsSet n=\"2\">", "<CharacteristicItems n=\"10\">")
        .doesNotContain("st3-1");
    assertThat(exported(spool, " --lot L2")).contains("st3-3").doesNotContain("st3-2");
    assertThat(exported(spool, " --to 2020-01-01")).doesNotContain("<Results>");
  }
}
