package gaugestation.hub.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.board.Browser;
import gaugestation.board.PagePassword;
import gaugestation.board.WebBoard;
import gaugestation.cli.Ran;
import gaugestation.hub.Backend;
import gaugestation.hub.Plant;
import gaugestation.hub.PlantStation;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real stations, a broker and a hub, seen as a supervisor sees them. */
class HubInChromiumTest {
  private static final String PART = "<img src=x onerror=alert(1)>&#";
  private static final String PLAN =
      "part = '" + PART + "'\n" + Stations.feature("<i>D</i>", "0.500 ±0.010 in");

  @TempDir Path dir;
  private Browser browser;

  private void click(String text) throws Exception {
    browser.value(
        "[...document.querySelectorAll('a, summary, button')].find(each => each.textContent === '"
            + text
            + "').click()");
  }

  private void fitsAndKeepsTextAsText() throws Exception {
    assertThat(
            browser.value(
                "[document.documentElement.scrollWidth <= innerWidth, document.querySelectorAll('img, i').length]"))
        .isEqualTo("true,0");
  }

  private static void measure(PlantStation station, String serial, String... sizes) {
    for (String size : sizes) {
      station.rig.lines("serial " + serial + size + "; value " + size + "; press");
    }
  }

  @Test
  void aSupervisorFindsTheBadPartFromAPhone() throws Exception {
    try (Plant plant = new Plant(dir, Backend.SQLITE);
        Browser chromium = new Browser(dir)) {
      browser = chromium;
      PlantStation first = plant.station("first", "hub = true", PLAN);
      PlantStation second = plant.station("second", "hub = true", PLAN);
      measure(first, "<i>", "0.5010", "0.5020", "0.5030", "0.5140");
      measure(second, "B", "0.4980", "0.4960");
      Ran.command(
              "gauges",
              "add",
              "<i>plug" + "-".repeat(30),
              "--for",
              "12 H7",
              "--dir",
              first.folder.root())
          .done();
      plant.startHub().awaitCollected(first.connect(), second.connect());
      await()
          .atMost(Plant.PATIENCE)
          .until(() -> plant.column("SELECT number FROM tally_changes").isEmpty());
      InetSocketAddress loopback = new InetSocketAddress("127.0.0.1", 0);
      try (WebBoard web =
          new WebBoard(
              plant.hub.board(),
              plant.hub.pages(Shifts.parse(Shifts.USUAL)),
              loopback,
              new PagePassword("secret", System::nanoTime))) {
        browser.resize(360);
        String address = "127.0.0.1:" + web.port() + "/";
        browser.open("http://anna:secret@" + address + "board.css");
        browser.open("http://" + address);
        live();
        history();
        gaugesAndSerial();
        click("History");
        browser.sees("This shift");
        click("All");
        browser.sees("83.3 %");
        browser.resize(1280);
        browser.sees("Compare by");
        fitsAndKeepsTextAsText();
      }
    }
  }

  private void live() throws Exception {
    browser.sees("first", "second", "online", PART, "75.0 %");
    assertThat(
            browser.value(
                "document.querySelector('.tile').children[1].matches('.lead:not(:empty)')"))
        .isEqualTo("true");
    browser.value("document.querySelector('.tile').click()");
    browser.sees("Its history");
    fitsAndKeepsTextAsText();
    click("History");
    browser.sees("Last week");
    click("All");
  }

  private void history() throws Exception {
    browser.sees(PART, "83.3 %", "1 over", "Mean, in", "0.5050", "0.4970", "Tolerance limit");
    assertThat(
            browser.value(
                "[...document.querySelectorAll('.plot:has(canvas)')].map(plot => plot.ariaLabel).join('|')"))
        .isEqualTo(
            "Yield, % by Time, by 5 minutes|Parts by Time, by 5 minutes|Mean, in by Time, by 5 minutes|Parts by Value, in");
    assertThat(browser.value("document.querySelectorAll('.legend')[2].textContent"))
        .contains("firstsecondTolerance limit");
    fitsAndKeepsTextAsText();
    click("first");
    browser.sees("75.0 %", "Control charts of the last 4 parts at first", "Control limit");
    assertThat(
            browser.value(
                "document.querySelector('[aria-label=\"Size, in by Result no.\"]') !== null"))
        .isEqualTo("true");
    assertThat(
            browser.value(
                "fetch(document.querySelector('.main').href).then(async report => document.body.append(report.headers.get('Content-Disposition'), await report.text()))"))
        .isNotEmpty();
    browser.sees("attachment; filename=\"report-p-", "75.0 % (3 of 4)");

    click("Choose a part, station, lot, tag or time");
    browser.value("document.querySelector('[name=lot]').value = 'L & 9'");
    click("Show");
    browser.sees("lot L & 9", "There are no results");
    assertThat(browser.value("location.search")).isEqualTo("?range=all&station=first&lot=L+%26+9");
  }

  private void gaugesAndSerial() throws Exception {
    click("Gauges");
    browser.sees("Gauges to check", "<i>plug", "It has never been checked.");
    fitsAndKeepsTextAsText();
    click("Serial number");
    browser.sees("Look up");
    browser.value("document.querySelector('[name=serial]').value = '<I>0.5140'");
    click("Look up");
    browser.sees("No. 4 at first", "no-go", "0.5140 in, over");
    fitsAndKeepsTextAsText();
  }
}
