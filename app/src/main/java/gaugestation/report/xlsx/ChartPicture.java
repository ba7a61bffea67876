package gaugestation.report.xlsx;

import gaugestation.report.ChartLine;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The lines, points and bars of a chart. Places across run from 0 to 1, and upright by the axis.
 */
final class ChartPicture {
  private static final int ROW_PIXELS = 40;
  private static final Color RED = new Color(0xC00000);
  private static final Color AMBER = new Color(0xB36B00);
  private static final Color BLUE = new Color(0x1F4E79);

  private final ChartAxis axis;
  private final BufferedImage image;
  private final Graphics2D pen;

  ChartPicture(ChartAxis axis, int pixelsWide) {
    // Otherwise Java tries the display that the shell names, which may be out of reach.
    System.setProperty("java.awt.headless", "true");
    this.axis = axis;
    image = new BufferedImage(pixelsWide, axis.rows() * ROW_PIXELS, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    fill(new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight()), Color.WHITE);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (int row = 0; row < axis.rows(); row++) {
      double value = axis.label(row).doubleValue();
      draw(line(0, value, 1, value), new Color(0xDDDDDD), 1.5f);
    }
    draw(new Rectangle2D.Double(1, 1, pixelsWide - 3, image.getHeight() - 3), Color.GRAY, 2);
  }

  /** With the looks of the HTML report. */
  void level(ChartLine.Kind kind, double value, double from, double to) {
    Shape line = line(from, value, to, value);
    switch (kind) {
      case LIMIT -> draw(line, RED, 4);
      case CONTROL -> draw(line, AMBER, 3, 18, 10);
      case LEVEL -> draw(line, Color.DARK_GRAY, 3, 3, 7);
    }
  }

  void join(double from, double fromValue, double to, double toValue) {
    draw(line(from, fromValue, to, toValue), BLUE, 1.5f);
  }

  void curve(double from, double fromValue, double to, double toValue) {
    draw(line(from, fromValue, to, toValue), Color.BLACK, 3);
  }

  /** A flagged one is a square, so that it stands out in black and white too. */
  void point(double at, double value, boolean flagged) {
    if (flagged) {
      fill(new Rectangle2D.Double(x(at) - 8, y(value) - 8, 16, 16), RED);
    } else {
      fill(new Ellipse2D.Double(x(at) - 5, y(value) - 5, 10, 10), BLUE);
    }
  }

  void bar(double fromValue, double toValue, double length) {
    Shape bar = new Rectangle2D.Double(2, y(toValue), x(length), y(fromValue) - y(toValue));
    fill(bar, new Color(0x9DC3E6));
    draw(bar, BLUE, 1);
  }

  byte[] png() throws IOException {
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private Shape line(double from, double fromValue, double to, double toValue) {
    return new Line2D.Double(x(from), y(fromValue), x(to), y(toValue));
  }

  private double x(double share) {
    return share * image.getWidth();
  }

  private double y(double value) {
    return axis.depth(value) * image.getHeight();
  }

  private void fill(Shape shape, Color colour) {
    pen.setColor(colour);
    pen.fill(shape);
  }

  private void draw(Shape shape, Color colour, float width, float... dashes) {
    pen.setColor(colour);
    pen.setStroke(
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    pen.draw(shape);
  }
}
