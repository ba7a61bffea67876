package gaugestation.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyVerdictTest {
  @ParameterizedTest
  @CsvSource({"1.329, Does not", "1.330, May be", "1.670, May be", "1.671, Meets"})
  void bothBordersBelongToTheCustomer(BigDecimal index, String verdict) {
    assertThat(StudyVerdict.of(index)).startsWith(verdict);
  }
}
