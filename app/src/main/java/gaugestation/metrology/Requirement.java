package gaugestation.metrology;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that one callout on a drawing asks for, such as 4X ⌴ Ø11 +0.2 ↧ 6.5 ±0.2.
 *
 * @param count its places, each of which is judged by itself
 * @param parts its characteristics, the main one first
 * @param notes what it says that the station does not apply, or takes for granted
 */
public record Requirement(int count, List<Part> parts, List<String> notes) {

  /**
   * One characteristic.
   *
   * @param role tells it from the others, such as "depth"; empty for the first
   * @param text without the count and the words around it
   * @param callout null for a thread, whose limits depend on more than its text
   */
  public record Part(String role, String text, @Nullable Callout callout) {}

  /**
   * Reads it whole, or refuses it.
   *
   * @param isThread tells a thread's callout
   */
  public static Requirement read(String text, TitleBlock block, Predicate<String> isThread) {
    return new RequirementParser(text, block, isThread).parse();
  }
}
