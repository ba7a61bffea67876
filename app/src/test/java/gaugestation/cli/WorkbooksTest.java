package gaugestation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The field's workbook, changed in one way at a time. */
class WorkbooksTest {
  private static final Path FIELD = Path.of("src/test/resources/field");
  private static final String CELL = "<c r=\"E6\"><v>0.0080000000000000002</v></c>";

  @TempDir Path dir;

  private Ran judge(UnaryOperator<String> change, String... options) throws IOException {
    Path file = dir.resolve("book");
    try (ZipFile in = new ZipFile(FIELD.resolve("readings.xlsx").toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = change.apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8));
        if (!xml.isEmpty()) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(xml.getBytes(UTF_8));
        }
      }
    }
    Files.createDirectories(dir.resolve("plans"));
    for (String name : List.of("station.toml", "plans/bush.toml")) {
      Files.write(dir.resolve(name), Files.readAllBytes(FIELD.resolve(name)));
    }
    String last = options.length == 0 ? "--unit=mm" : options[0];
    return Ran.command("judge", "--plan", "bush", file, "--json", "--dir", dir, last);
  }

  private Ran withCell(String cell) throws IOException {
    return judge(xml -> xml.replace(CELL, cell));
  }

  @Test
  void aFormulaCountsByItsStoredValue() throws IOException {
    Ran ran = withCell("<c r=\"E6\"><f>1-1</f><v>0.030000000000001137</v></c>").done();
    assertThat(ran.values("features.2.value_mm")).endsWith("0.03");
    withCell("<c r=\"E6\"><f>1-1</f></c>").refused(":6:", "#UNCALCULATED!");
    withCell("<c r=\"E6\" t=\"e\"><v>#REF!</v></c>").refused(":6:", "is not a number");
    withCell("<c r=\"E6\" s=\"1\"><v>46083</v></c>").refused("2026-03-02");
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    Ran ran =
        judge(
                xml ->
                    xml.contains("<styleSheet")
                        ? ""
                        : xml.replaceAll("<c r=\"\\w+\" s=\"1\">.*?</c>", ""))
            .done();
    assertThat(ran.values("verdict")).containsExactly("go", "go", "no-go");
  }

  @Test
  void aHiddenRowIsStillAPart() throws IOException {
    Ran ran = judge(xml -> xml.replace("<row r=\"6\"", "<row hidden=\"1\" r=\"6\"")).done();
    assertThat(ran.values("verdict")).containsExactly("go", "go", "no-go");
    assertThat(ran.err()).contains("Hidden rows");
  }

  @Test
  void twoSheetsThatFitNeedAChoice() throws IOException {
    UnaryOperator<String> two =
        xml -> xml.replace("</sheets>", "<sheet name=\"B\" sheetId=\"2\" r:id=\"rId1\"/></sheets>");
    judge(two).refused("--sheet");
    assertThat(judge(two, "--sheet=B").done().lines()).hasSize(3);
  }

  @Test
  void whatWouldFillTheMemoryIsRefused() throws IOException {
    withCell("<c r=\"XFD6\"><v>1</v></c>").refused("XFD6");
    withCell(" ".repeat(33 << 20)).refused("32 MB");
    judge(xml -> xml.replace("</sst>", "<si/>".repeat(500_001) + "</sst>")).refused("too large");
    judge(xml -> xml.replace("<sst ", "<!DOCTYPE sst [<!ENTITY a \"b\">]><sst "))
        .refused("DOCTYPE");
  }

  @Test
  void aSpoiltCellIsReadOrRefused() {
    Fuzz.run(60, List.of(CELL), cell -> assertThat(withCell(cell).status()).isIn(0, 2));
  }
}
