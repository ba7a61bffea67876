package gaugestation.drivers.ascii;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.mm;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.ScriptedPort;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialLineDriverTest {

  private static Reading read(String line, String pattern, String setting) throws Exception {
    Map<String, Object> settings = new HashMap<>(Map.of("pattern", pattern));
    if (setting != null) {
      String value = setting.substring(setting.indexOf('=') + 1);
      settings.put(
          setting.substring(0, setting.indexOf('=')),
          value.matches("\\d") ? Integer.valueOf(value) : value.equals("true") ? true : value);
    }
    ScriptedPort port = new ScriptedPort();
    try (Instrument gauge = port.connect("serial-line", settings)) {
      port.push(line + "\r\n");
      return gauge.read();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0.020 IN        ; (\\d+\\.\\d+) (?:MM|IN)      ;                    ; 0.508
          0.020 MM        ; (\\d+\\.\\d+) (?:MM|IN)      ;                    ; 0.02
          0.020 MM        ; (\\d+\\.\\d+) (?:MM|IN)      ; unit=in            ; 0.02
          0.020 IN        ; (\\d+\\.\\d+) (MM|IN)        ;                    ; 0.508
          0.020inch OK    ; (\\d+\\.\\d+).*              ; unit=mm            ; 0.508
          0,020 Zoll      ; (\\d+,\\d+) \\w+             ;                    ; 0.508
          0.020"          ; (\\d+\\.\\d+).?              ;                    ; 0.508
          0.020 [in]      ; (\\d+\\.\\d+).*              ;                    ; 0.508
          20.5 um         ; (\\d+\\.\\d+) ..             ;                    ; 0.0205
          20.5 µm         ; (\\d+\\.\\d+) ..             ;                    ; 0.0205
          20.5 Âµm        ; (\\d+\\.\\d+) .+             ;                    ; 0.0205
          0.020 mm IN     ; (\\d+\\.\\d+) mm (?:IN|OUT)  ;                    ; 0.02
          V2: inch -0.020 ; V2: (\\w+) ([-+][\\d.]+)     ;                    ; -0.508
          V2: inch -0.020 ; V2: \\w+ ([-+][\\d.]+)       ; unit=in            ; -0.508
          0.020 IN        ; (\\d+\\.\\d+) (?:IN|OUT)     ; ignore_unit=true   ; 0.02
          "L","0.020"     ; "L","(\\d+\\.\\d+)"          ;                    ; 0.02
          M1 0.020 OK     ; M1 (\\d+\\.\\d+) OK          ; unit=in            ; 0.508
          +11.88M         ; ([-+][\\d.]+)[MI]            ;                    ; 11.88
          +012503         ; ([-+]\\d{6})                 ; implied_decimals=3 ; 12.503
          +012503         ; ([-+]\\d{6})                 ; unit=um            ; 12.503
          +004922 IN      ; ([-+]\\d{6}) ..              ; implied_decimals=4 ; 12.50188
          +12.5           ; ([-+][\\d.]+)                ; implied_decimals=0 ; 12.5
          -  12.503       ; ([-+]) *([\\d.]+)            ;                    ; -12.503
          CH1-12.503      ; CH1-(\\d+\\.\\d+)            ;                    ; 12.503
          01012.503       ; \\d\\d(\\d{3}\\.\\d{3})      ;                    ; 12.503
          12.5            ; (\\d+\\.(\\d+))             ;                    ; 12.5
          1.0 um 0.020 mm ; .* (\\d+\\.\\d+) ..          ;                    ; 0.02
          +0012.503       ; .0*(\\d+\\.\\d+)             ;                    ; 12.503
          """)
  void aLineWithOneReadingIsRead(String line, String pattern, String setting, BigDecimal size)
      throws Exception {
    assertThat(mm(read(line, pattern, setting))).isEqualByComparingTo(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          +012503         ; ([-+]\\d{6})                 ;         ; implied_decimals
          +004922         ; ([-+]\\d{6})                 ; unit=in ; implied_decimals
          12.503          ; (\\d+)\\.(\\d+)              ;         ; implied_decimals
          V2: inch -0.020 ; V2: \\w+ ([-+][\\d.]+)       ;         ; names the unit "inch"
          0.020 OK MM     ; (\\d+\\.\\d+).*              ; unit=in ; names the unit "MM"
          0.020,in        ; (\\d+\\.\\d+).*              ;         ; names the unit "in"
          mm 0.020 IN     ; mm (\\d+\\.\\d+) \\w+        ;         ; names the unit "mm"
          +0.50000I       ; ([-+][\\d.]+)[MI]            ;         ; names the unit "I"
          +11.88M         ; ([-+][\\d.]+)[MI]            ; unit=in ; names the unit "M"
          0.020 cm        ; (\\d+\\.\\d+) \\w+           ;         ; mm, um or in
          0.020 m         ; (\\d+\\.\\d+) \\w+           ;         ; mm, um or in
          0.020 mil       ; (\\d+\\.\\d+) (\\w+)         ;         ; mm, um or in
          ST,+00114.20  g ; ST,([-+]\\d{5}\\.\\d\\d)  g  ; unit=mm ; mm, um or in
          -0.070          ; [-+]?(\\d+\\.\\d+)           ;         ; leaves out "-"
          -  0.070        ; . *(\\d+\\.\\d+)             ;         ; leaves out "-  "
          0.070-          ; (\\d+\\.\\d+)[-+]            ;         ; leaves out "-"
          L=100.020       ; .*(\\d+\\.\\d+)              ;         ; leaves out "10"
          0.0509          ; (\\d\\.\\d{3}).*             ;         ; leaves out "9"
          +2.10000E-02    ; ([-+]\\d\\.\\d+)E[-+]\\d\\d  ;         ; leaves out "E-02"
          """)
  void aLineThatCouldBeMisreadIsRefusedWithTheRemedy(
      String line, String pattern, String setting, String remedy) throws Exception {
    assertThat(fault(read(line, pattern, setting)).detail()).contains(line, remedy);
  }

  /** The bytes come as they are, with < and > for STX and ETX, and ~ for a line's end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <+012.503>          ; \\x02([-+]\\d{3}\\.\\d{3})\\x03   ;                           ; 12.503 null
          7F<+012.503~>7F~    ; ([-+]\\d{3}\\.\\d{3})             ; framing=stx-etx           ; 12.503 null
          <+012.503<          ; ([-+]\\d{3}\\.\\d{3})             ; framing=stx-etx           ; GARBLED
          +012.503>           ; ([-+]\\d{3}\\.\\d{3})             ; framing=stx-etx           ; GARBLED
          +2.10000E-02~       ; ([-+]\\d\\.\\d+E[-+]\\d\\d)       ;                           ; 0.021 null
          +2.1E-02~           ; ([-+]\\d\\.\\d+)(E[-+]\\d\\d)     ; unit=in                   ; 0.5334 null
          ST,+00114.20  g~    ; ST,([-+]\\d{5}\\.\\d\\d)  g       ; unit=g                    ; 114.2 g
          ST,+00114.20  g~    ; ST,([-+]\\d{5}\\.\\d\\d)  g       ;                           ; 114.2 g
          ST,+000.1142 kg~    ; ..,([-+][\\d.]+) +(\\w+)          ; unit=g                    ; 0.1142 kg
          QT,+00000114 PC~    ; ..,([-+][\\d.]+).*                ; unit=g                    ; 114 PC
          +0114~              ; ([-+]\\d{4})                      ; unit=N                    ; 114 N
          +1142~              ; ([-+]\\d{4})                      ; unit=N implied_decimals=1 ; 114.2 N
          ST,+00114.20  g~    ; ..,([-+][\\d.]+) +g               ; unit=g stable_pattern=^ST ; 114.2 g
          US,+00114.20  g~    ; ..,([-+][\\d.]+) +g               ; unit=g stable_pattern=^ST ; ERROR
          """)
  void framesOfScalesAndOtherInstruments(String bytes, String pattern, String keys, String outcome)
      throws Exception {
    Map<String, Object> settings = new HashMap<>(Map.of("pattern", pattern));
    for (String key : keys == null ? new String[0] : keys.split(" ")) {
      String[] pair = key.split("=", 2);
      settings.put(pair[0], pair[1].matches("\\d") ? Integer.valueOf(pair[1]) : pair[1]);
    }
    ScriptedPort port = new ScriptedPort();
    try (Instrument gauge = port.connect("serial-line", settings)) {
      port.push(bytes.replace('<', '\2').replace('>', '\3').replace("~", "\r\n"));
      Reading reading = gauge.read();
      assertThat(
              reading instanceof Reading.Value value
                  ? value.mm().stripTrailingZeros().toPlainString() + " " + value.unit()
                  : ((Reading.Fault) reading).cause().name())
          .isEqualTo(outcome);
    }
  }
}
