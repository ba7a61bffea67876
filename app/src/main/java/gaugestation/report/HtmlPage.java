package gaugestation.report;

import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.statistics.Histogram;
import gaugestation.text.LineChart;
import gaugestation.text.Printable;
import gaugestation.text.Resources;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A self-contained page that prints on A4. All text is escaped on its way in. */
final class HtmlPage {
  private final StringBuilder body = new StringBuilder();
  private final String title;

  HtmlPage(String title) {
    this.title = title;
    element("h1", "", title);
  }

  static String escape(String text) {
    return Printable.line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  HtmlPage element(String tag, String style, String text) {
    body.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  /** Starts a part of the page that a page break should not cut. */
  HtmlPage section(String heading) {
    body.append("</section>\n<section>\n");
    return element("h2", "", heading);
  }

  /** Before all else, for what casts doubt on the whole page. */
  void warnAtTop(String text) {
    body.insert(0, "<p class=\"bad\">" + escape(text) + "</p>\n");
  }

  HtmlPage paragraph(String text) {
    return element("p", "", text);
  }

  /** Names and values side by side; an absent value is left out. */
  HtmlPage facts(@Nullable Object... pairs) {
    body.append("<dl>\n");
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      if (value != null) {
        element("dt", "", String.valueOf(pairs[i])).element("dd", "", value.toString());
      }
    }
    body.append("</dl>\n");
    return this;
  }

  HtmlPage table(List<String> header, List<List<String>> rows) {
    body.append("<table>\n<thead><tr>");
    header.forEach(cell -> element("th", "", cell));
    body.append("</tr></thead>\n");
    for (List<String> row : rows) {
      body.append("<tr>");
      row.forEach(cell -> element("td", "", cell));
      body.append("</tr>\n");
    }
    body.append("</table>\n");
    return this;
  }

  HtmlPage histogram(Histogram histogram, @Nullable ModelCurve curve, Limits limits, Unit unit) {
    body.append(SvgHistogram.of(histogram, curve, limits, unit));
    return this;
  }

  HtmlPage chart(LineChart chart) {
    body.append(SvgChart.of(chart));
    return this;
  }

  HtmlPage chart(FeatureCharts.Plot plot) {
    body.append(SvgChart.of(plot.chart(), plot.lines()));
    return this;
  }

  /** Says what the lines and marks of control charts and histograms are. */
  HtmlPage legend() {
    body.append("<p class=\"legend\">\n");
    element("span", "limit", "Tolerance limit")
        .element("span", "control", "Control limit")
        .element("span", "level", "Centre line")
        .element("span", "broken", "Breaks a rule");
    body.append("</p>\n");
    return this;
  }

  @Override
  public String toString() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%s</title>
        <style>
        %s</style>
        <section>
        %s</section>
        </html>
        """
        .formatted(escape(title), Resources.text(HtmlPage.class, "print.css"), body);
  }
}
