package gaugestation.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** Standard output and standard error, always in UTF-8. */
public class TextOutput {
  private final OutputStream bytes;
  private final Writer out;
  private final PrintWriter err;

  public TextOutput(OutputStream out, OutputStream err) {
    this.bytes = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  public Writer out() {
    return out;
  }

  /** For a file format with an encoding of its own. The caller flushes it. */
  public Writer out(Charset charset) throws IOException {
    out.flush();
    return new BufferedWriter(new OutputStreamWriter(bytes, charset));
  }

  /** Prints a line of the command's result. */
  public void print(String line) throws IOException {
    out.write(Printable.line(line).stripTrailing());
    out.write('\n');
  }

  public void print(JsonObject object) throws IOException {
    out.write(object.toString());
    out.write('\n');
  }

  /** Prints a line for the person, on standard error. */
  public void tell(String line) {
    err.println(Printable.line(line));
  }

  public void trace(Exception e) {
    e.printStackTrace(err);
  }
}
