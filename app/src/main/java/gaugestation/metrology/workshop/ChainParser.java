package gaugestation.metrology.workshop;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Typography;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a tolerance chain. A sign may join two links or belong to a callout, so the text is cut at
 * every sign, and the pieces must group into callouts in exactly one way.
 */
final class ChainParser {
  private static final int MAX_LENGTH = 2000;
  private static final int MAX_DEPTH = 10;

  /** As many as M10-1.25-6g-L-LH has, and one to spare. */
  private static final int MAX_PIECES_IN_CALLOUT = 6;

  /** The first half of "+0.03/+0.01", which is no link of its own. */
  private static final Pattern UPPER_DEVIATION =
      Pattern.compile("[-+] ?[\\d.]+ ?[a-zµ\"]* ?/ ?[-+]");

  private static final Pattern SPACED_SIGN = Pattern.compile("([\\d.]+) ?([-+]) ([\\d.]+)");
  private static final Pattern SIGN_AFTER_PLUS = Pattern.compile("\\+\\h+[-−–]");
  private static final Pattern EXACT = Pattern.compile("(.*?) ?± ?0(?:\\.0+)?( ?(?:mm|in|\"))?");

  /** The pieces from one up to another, taken as one link. */
  private record Span(int from, int to) {}

  private final TitleBlock block;
  private final int depth;

  /** Each starts with its sign, but for the first. */
  private final List<String> pieces;

  private ChainParser(String plain, TitleBlock block, int depth) {
    if (depth > MAX_DEPTH) {
      throw new MetrologyException(
          "The brackets lie more than " + MAX_DEPTH + " deep. Write the chain more simply.");
    }
    this.block = block;
    this.depth = depth;
    this.pieces = cut(plain);
  }

  static List<Chain.Link> links(String expression, TitleBlock block) {
    if (expression.length() > MAX_LENGTH) {
      throw new MetrologyException(
          "A chain has at most " + MAX_LENGTH + " characters. Work it out in parts.");
    }
    if (SIGN_AFTER_PLUS.matcher(expression).find()) {
      throw new MetrologyException(
          "\"+ -\" could be ± or a link that is taken away. Write ± or a single minus.");
    }
    return new ChainParser(
            Typography.plain(expression).replace('[', '(').replace(']', ')'), block, 0)
        .links();
  }

  private static List<String> cut(String plain) {
    List<String> pieces = new ArrayList<>();
    int open = 0;
    int start = 0;
    for (int i = 0; i < plain.length() && open >= 0; i++) {
      char c = plain.charAt(i);
      open += c == '(' ? 1 : c == ')' ? -1 : 0;
      if ((c == '+' || c == '-')
          && open == 0
          && i > 0
          && !plain.substring(start, i).matches("(?i).*(/|\\.\\.|to|bis|pre) ?")
          && !UPPER_DEVIATION.matcher(plain.substring(i)).lookingAt()) {
        pieces.add(plain.substring(start, i));
        start = i;
      }
    }
    if (open != 0) {
      throw new MetrologyException(
          "The brackets in \"" + plain + "\" do not pair up. Close each one that is opened.");
    }
    pieces.add(plain.substring(start));
    return pieces;
  }

  private List<Chain.Link> links() {
    // For each piece, the ways to read the text before it. Two are enough to show a doubt.
    List<List<List<Span>>> ways = new ArrayList<>();
    ways.add(List.of(List.of()));
    int understood = 0;
    for (int to = 1; to <= pieces.size(); to++) {
      List<List<Span>> found = new ArrayList<>();
      for (int from = Math.max(0, to - MAX_PIECES_IN_CALLOUT); from < to; from++) {
        Span span = new Span(from, to);
        if (!ways.get(from).isEmpty() && mayBeLink(span)) {
          ways.get(from)
              .forEach(
                  before -> found.add(Stream.concat(before.stream(), Stream.of(span)).toList()));
        }
      }
      ways.add(found.stream().limit(2).toList());
      understood = found.isEmpty() ? understood : to;
    }
    List<List<Span>> whole = ways.get(pieces.size());
    if (whole.isEmpty()) {
      throw faultAt(understood);
    } else if (whole.size() > 1) {
      throw ambiguity(whole.get(0), whole.get(1));
    }
    whole.get(0).forEach(this::refuseIfFaultyCallout);
    return whole.get(0).stream().flatMap(span -> read(span).stream()).toList();
  }

  /** "24.98-25.00" and "30 +0.1/0.05" are callouts gone wrong, and must not pass as two links. */
  private void refuseIfFaultyCallout(Span span) {
    if (span.to() < pieces.size()
        && isBare(text(span))
        && pieces.get(span.to()).matches("[-+][\\d./]+ ?")) {
      Optional<MetrologyException> fault = fault(text(new Span(span.from(), span.to() + 1)));
      if (fault.isPresent()) {
        throw new MetrologyException(
            fault.get().getMessage() + " For two links, put each in brackets.");
      }
    }
  }

  /** A bare size counts even where it has no tolerance: what is typed should not hang on that. */
  private boolean mayBeLink(Span span) {
    String text = text(span);
    return isBare(text)
        || (span.to() == span.from() + 1 && isBracketed(text))
        || fault(text).isEmpty();
  }

  private List<Chain.Link> read(Span span) {
    String text = text(span);
    List<Chain.Link> links =
        isBracketed(text) ? bracketed(text.substring(1, text.length() - 1).strip()) : single(text);
    return isSubtracted(span) ? links.stream().map(Chain.Link::negated).toList() : links;
  }

  /** One callout if it can be one, and else a chain of its own. */
  private List<Chain.Link> bracketed(String inner) {
    if (fault(inner).isPresent()) {
      return new ChainParser(inner, block, depth + 1).links();
    }
    List<Chain.Link> link = single(inner);
    Matcher spaced = SPACED_SIGN.matcher(inner);
    Limits limits = link.get(0).limits();
    // Nobody tolerances 50 by 20, but many would write (50 - 20) for a difference.
    if (spaced.matches() && limits.upper().doubleValue() > 1.1 * limits.lower().doubleValue()) {
      throw new MetrologyException(
          "\"(%s)\" could be a wide tolerance or two links. Write %s."
              .formatted(inner, spaced.replaceFirst("($1 $2$3) or (($1) $2 ($3))")));
    }
    return link;
  }

  private List<Chain.Link> single(String text) {
    if (block.general() == null && isBare(text)) {
      throw new MetrologyException(
          "\"%s\" has no tolerance. Add one, write %s ±0 for an exact size, or give the drawing's ISO 2768 class with --general m."
              .formatted(text, text));
    }
    return List.of(new Chain.Link(false, dimension(text)));
  }

  private Dimension dimension(String text) {
    Matcher exact = EXACT.matcher(text);
    if (exact.matches() && isBare(exact.group(1))) {
      // The callouts' own reader refuses a zone without width, so it is asked for a lone limit.
      Callout size =
          Callout.parse(
              "min "
                  + exact.group(1)
                  + (exact.group(1).matches(".*\\d")
                      ? Objects.requireNonNullElse(exact.group(2), "")
                      : ""));
      BigDecimal mm = size.limits().lower();
      return new Dimension(
          new Callout(text, mm, new Limits(mm, mm), size.unit(), Side.UNKNOWN), null);
    }
    return Dimension.read(text, Side.OUTSIDE, block);
  }

  private Optional<MetrologyException> fault(String text) {
    try {
      dimension(text);
      return Optional.empty();
    } catch (MetrologyException e) {
      return Optional.of(e);
    }
  }

  private MetrologyException faultAt(int piece) {
    // A faulty class, as in M10-6z, is a piece of its own but makes sense only with its thread.
    boolean glued =
        piece > 0
            && pieces.get(piece).matches("-\\d+[A-Za-z].*")
            && !pieces.get(piece - 1).endsWith(" ");
    String text = text(new Span(glued ? piece - 1 : piece, piece + 1));
    if (text.isEmpty()) {
      return new MetrologyException(
          "A link is missing. Write the chain like 100±0.25 - 50±0.1 - (20 +0.1).");
    }
    return fault(text).orElseThrow();
  }

  private MetrologyException ambiguity(List<Span> one, List<Span> other) {
    List<Span> first = one.stream().filter(span -> !other.contains(span)).toList();
    List<Span> second = other.stream().filter(span -> !one.contains(span)).toList();
    return new MetrologyException(
        "\"%s\" could mean %s or %s. Put each link in brackets, as the one or the other."
            .formatted(
                text(new Span(first.get(0).from(), first.get(first.size() - 1).to())),
                show(first),
                show(second)));
  }

  private String show(List<Span> spans) {
    return spans.stream()
        .map(
            span ->
                (span.equals(spans.get(0)) ? "" : isSubtracted(span) ? " - " : " + ")
                    + "("
                    + text(span)
                    + ")")
        .collect(Collectors.joining());
  }

  private boolean isSubtracted(Span span) {
    return pieces.get(span.from()).startsWith("-");
  }

  /** Without the sign that joins it to the chain. */
  private String text(Span span) {
    return String.join("", pieces.subList(span.from(), span.to()))
        .replaceFirst("^[-+]", "")
        .strip();
  }

  private static boolean isBare(String text) {
    return Callout.isBareSize(text);
  }

  /** Whether the bracket that opens the text is the one that ends it. */
  private static boolean isBracketed(String text) {
    int open = 0;
    for (int i = 0; i < text.length(); i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (open == 0) {
        return i > 0 && i == text.length() - 1;
      }
    }
    return false;
  }
}
