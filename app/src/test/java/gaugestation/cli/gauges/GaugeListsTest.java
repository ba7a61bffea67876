package gaugestation.cli.gauges;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.cli.Sheets;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Due dates, units and other columns in lists of gauges. */
class GaugeListsTest {
  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Stations.write(dir, "", "");
  }

  private Ran enter(String options, String text) throws IOException {
    return Sheets.run(dir, ("gauges import " + options).strip(), text);
  }

  private Ran list() {
    return Ran.command("gauges", "list", "--json", "--dir", dir).done();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --column due_date=Fällig | id,kind,last_check,Fällig~A,instrument,8.10.2024,8.10.2025  | "due_date":"2025-10-08"
      `` | id,kind,last_check,interval_days,due_date~A,instrument,2023-10-08,365,2024-10-08 | "due_date":"2024-10-08"
      `` | id,kind,last_check,Bought~A,instrument,2024-10-08,2019-01-01                     | "last_check":"2024-10-08"
      `` | id,kind,size (in)~A,master,.5                                                    | "size_mm":12.7
      `` | id,kind,size,x,last_check,measured~A,master,.5,inch,2024-10-08,.5001             | "measured_mm":12.70254
      `` | Sizes in inches~id,for,side~A,.373/.377,inside                                   | 9.5758
      `` | Sizes in inches~id,for~A,25 H7                                                   | 25.021
      `` | id,kind,Unit~A,instrument,bar                                                    | "id":"A"
      """)
  void whatTheListSaysIsKept(String options, String text, String json) throws IOException {
    enter(options, text).done();
    assertThat(list().out()).contains(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,kind,last_check,Fällig~A,instrument,2024-10-08,2025-10-08       | :1: The column "Fällig" seems to hold dates
      id,kind,Próxima~A,instrument,8 de octubre de 2025                  | :1: The column "Próxima" seems to hold dates
      id,kind,last_check,x~A,instrument,2024-10-08,10/8/25               | :1: The column "x" seems to hold dates
      id,kind,last_check,Monate~A,instrument,2024-10-08,12               | :1: The column "Monate" seems to hold intervals
      id,kind,State~A,instrument,Retired                                 | :1: The column "State" seems to hold the status
      id,kind,due_date~A,instrument,2025-10-08                           | :2: A due date counts from
      id,kind,last_check,due_date~A,instrument,2024-10-08,2024-10-01     | :2: The due date 2024-10-01 is not after
      id,kind,last_check,due_date~A,instrument,2024-10-08,03/04/2026     | :2: "03/04/2026" is no date
      id,kind,last_check,due_date,interval_days~A,instrument,2024-10-08,2025-01-08,365 | :2: The due date is 92 days after
      id,kind,size~A,master,9999.999                                     | :2: "9999.999" stands for "no value"
      """)
  void whatCouldLockAGaugeIsNeverDropped(String text, String message) throws IOException {
    enter("", text).refused("s.csv" + message);
    assertThat(list().out()).isEmpty();
  }

  @Test
  void anExportedListTakesANewIntervalOrANewDate() throws IOException {
    String list = "id,kind,last_check,interval_days,due_date~A,instrument,2024-01-01,";
    enter("", list + "30,2024-01-31").done();
    enter("", list + "10,2024-01-31").done();
    assertThat(list().values("due_date")).containsExactly("2024-01-11");
    enter("", list + "10,2024-01-21").done();
    assertThat(list().values("due_date")).containsExactly("2024-01-21");
    assertThat(enter("", "id,last_check~A,2025-01-01").done().err()).contains("is not taken");
  }

  @Test
  void aCodePageThatCannotBeToldIsAskedFor() throws IOException {
    byte[] text = "id,kind,place\nA,instrument,Pomično".getBytes(Charset.forName("windows-1250"));
    Path file = Files.write(dir.resolve("g.csv"), text);
    Ran.command("gauges", "import", file, "--dir", dir).refused("g.csv:2: ", "--encoding");
    Ran.command("gauges", "import", file, "--encoding", "1250", "--dir", dir).done();
    assertThat(list().out()).contains("Pomično");
  }
}
