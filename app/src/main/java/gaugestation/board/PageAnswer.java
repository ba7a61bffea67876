package gaugestation.board;

import gaugestation.text.Json;
import gaugestation.text.Resources;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is sent for a request.
 *
 * @param type such as text/html
 * @param download the file's name, if it is to be saved and not shown
 */
public record PageAnswer(int status, String type, String body, @Nullable String download) {
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

  public static PageAnswer text(int status, String text) {
    return new PageAnswer(status, "text/plain", text, null);
  }

  public static PageAnswer json(Json json) {
    return new PageAnswer(200, "application/json", json.toString(), null);
  }

  /** A resource beside this class. */
  public static PageAnswer file(Class<?> beside, String name) {
    return new PageAnswer(
        200,
        TYPES.getOrDefault(name.replaceFirst(".*\\.", ""), ""),
        Resources.text(beside, name),
        null);
  }
}
