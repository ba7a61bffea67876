package gaugestation.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path dir;

  private Path saved(String text, String page) throws IOException {
    return Files.write(dir.resolve("t.csv"), text.getBytes(Charset.forName(page)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1252 | Bügelmessschraube;Größe Ø25 ±0,1;AUßEN 5 µm;„Prüfraum“ 20 °C
      windows-1252 | Pied à coulisse;Pièce n° 3;Contrôle d’entrée
      windows-1252 | Micrómetro pequeño;Nº 4;Almacén
      windows-1252 | Paquímetro;Inspeção;Medições
      windows-1252 | Skydelære;Målerum;Søren
      windows-1252 | Jörg Muñoz;José Weiß
      windows-1252 | Ø25 ±0.1;½ in;4 mm²
      windows-1250 | Posuvné měřítko;Dílna
      windows-1250 | Číselníkový úchylkoměr
      windows-1250 | Suwmiarka;Długość;Narzędziownia
      windows-1250 | Średnica;Trzpień
      windows-1250 | Tolómérő;Mérőszoba
      windows-1250 | Şubler;Secţia de măsurare
      windows-1251 | Склад
      windows-1251 | Штангенциркуль ШЦ-1;Цех №2
      windows-1251 | КАЛИБР-ПРОБКА;СКЛАД
      windows-1251 | Мікрометр гладкий;Вимірювальна лабораторія
      windows-1251 | Шублер;Измервателен уред
      IBM866       | Микрометр гладкий;Цех 2
      windows-1253 | Παχύμετρο;Αποθήκη
      windows-1253 | Μικρόμετρο εξωτερικό
      windows-1254 | Dış çap mikrometresi;Ölçüm odası
      windows-1255 | מיקרומטר חיצוני;מחסן
      windows-1256 | ميكرومتر خارجي;المخزن
      windows-1257 | Bīdmērs;Mērīšanas telpa
      GBK          | 外径千分尺;仓库
      Shift_JIS    | マイクロメータ;検査室
      """)
  void aCodePageWithOneSensibleReadingIsRead(String page, String text) throws IOException {
    assertThat(TextFile.read(saved(text, page), 1, null, List.of()).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Pomično mjerilo",
    "EUC-KR, 마이크로미터",
    "KOI8-R, Микрометр гладкий",
    "TIS-620, ไมโครมิเตอร์",
    "IBM850, Bügelmeßschraube für Wellen"
  })
  void otherLettersAreMarkedUntilTheirPageIsNamed(String page, String text) throws IOException {
    TextFile read = TextFile.read(saved(text, page), 1, null, List.of());
    assertThat(read.isUnreadable(read.text())).as(read.text()).isTrue();
    assertThat(TextFile.read(saved(text, page), 1, Charset.forName(page), List.of()).text())
        .isEqualTo(text);
  }

  @Test
  void aWordOfTwoPagesIsWesternWithAWarningUnlessAKnownNameTells() throws IOException {
    Path file = saved("Pręt", "windows-1250");
    assertThat(TextFile.read(file, 1, null, List.of()).doubt()).contains("windows-1252", "Prêt");
    assertThat(TextFile.read(file, 1, null, List.of("pręt")).text()).isEqualTo("Pręt");
  }

  @Test
  void aPlanIsReadInItsCodePageAndOnlyItsCommentsMayBeUnreadable() throws IOException {
    StationFolder folder = Stations.write(dir, "", "");
    Path plan = dir.resolve("plans/p.toml");
    Files.write(plan, Stations.feature("Диаметр", "5 ±1").getBytes(Charset.forName("cp1251")));
    assertThat(folder.plan("p").features().get(0).name()).isEqualTo("Диаметр");

    Charset korean = Charset.forName("EUC-KR");
    Files.write(plan, (Stations.feature("#1", "5..6") + "step = 1 # 마이크로미터").getBytes(korean));
    assertThat(folder.plan("p").features()).hasSize(1);
    Files.write(plan, Stations.feature("#1 마이크로미터", "5..6").getBytes(korean));
    assertThatThrownBy(() -> folder.plan("p")).hasMessageContainingAll("p.toml:2: ", "as UTF-8");
  }
}
