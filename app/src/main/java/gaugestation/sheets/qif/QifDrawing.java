package gaugestation.sheets.qif;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.Drawing;
import gaugestation.sheets.drawing.DrawingEntry;
import gaugestation.sheets.drawing.DrawingHead;
import gaugestation.sheets.drawing.Importance;
import gaugestation.sheets.drawing.OmittedRow;
import gaugestation.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a QIF 3 file: each item to inspect, and each nominal that has no item. */
public final class QifDrawing {
  /** What a definition may hold beside that which its callout shows. */
  private static final Pattern SHOWN =
      Pattern.compile(
          "Name|Description|CharacteristicDesignator|WhatToMeasure|(?:Non)?Tolerance|Tolerance(?:Dual)?Value|ToleranceZonePerUnit(?:Area|Length)|DimensionType|DatumReferenceFrameId|MaterialCondition|ZoneShape|OuterDisposition|SizeCharacteristicDefinitionId|MaximumToleranceValue|ProjectedToleranceZoneValue|ControlledRadius|.*CompositeSegment.*");

  /** The features of the part to which an entry applies. */
  private record Place(DrawingEntry entry, String type, Set<XmlElement> features) {}

  private final XmlElement root;
  private final QifIndex index;
  private final QifUnits units;
  private final List<Place> places = new ArrayList<>();
  private final List<OmittedRow> omitted = new ArrayList<>();

  private QifDrawing(XmlElement root) {
    this.root = root;
    this.index = new QifIndex(root);
    this.units = new QifUnits(root);
  }

  /** By its ending, or else by its first sign. */
  public static boolean isMeant(Path file) {
    if (file.toString().matches("(?is).*\\.(?:qif|xml)")) {
      return true;
    } else if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(200), ISO_8859_1).replaceAll("[^!-~]", "");
      return start.matches("<[?!]?[-\\w].*|!Type:.*");
    } catch (IOException e) {
      return false;
    }
  }

  /** What the user has stated goes before the file's own. */
  public static Drawing read(SheetSource source, DrawingHead stated) {
    return new QifDrawing(new QifXml(source.file()).read()).drawing(source, stated);
  }

  private Drawing drawing(SheetSource source, DrawingHead stated) {
    List<XmlElement> items = root.all("Characteristics/CharacteristicItems/*").toList();
    Set<XmlElement> itemised =
        items.stream()
            .flatMap(item -> index.find(item, "CharacteristicNominalId").stream())
            .collect(Collectors.toSet());
    items.forEach(this::take);
    root.all("Characteristics/CharacteristicNominals/*")
        .filter(nominal -> !itemised.contains(nominal))
        .forEach(this::take);
    if (places.isEmpty() && omitted.isEmpty()) {
      throw source.refusal(
          0, "This QIF file has no characteristics. Export it with its PMI, or as a plan.");
    }
    List<DrawingEntry> entries = places.stream().map(this::withBonus).toList();
    List<Unit> used =
        entries.stream()
            .filter(entry -> CalloutTrial.dependsOnUnit(entry.size()))
            .map(DrawingEntry::unit)
            .toList();
    int inches = Collections.frequency(used, Unit.INCH);
    if (inches > 0 && inches < used.size()) {
      source.note(
          0,
          "This file has %s in inches and %s in millimetres, and the plan follows it. Exporters get that wrong, so compare the units with the drawing."
              .formatted(Names.count(inches, "callout"), used.size() - inches));
    }
    List<XmlElement> parts = root.all("Product/PartSet/Part").toList();
    DrawingHead own =
        new DrawingHead(
            parts.size() == 1 ? first(parts, "ModelNumber") : null,
            parts.size() == 1 ? first(parts, "Version") : null,
            2 * inches > used.size() ? Unit.INCH : Unit.MM,
            null,
            Map.of());
    if (parts.size() > 1) {
      source.note(
          0,
          "This file describes several parts, and the plan has the characteristics of all. Remove those of the others.");
    }
    return new Drawing(stated.over(own), entries, omitted);
  }

  private void take(XmlElement start) {
    String type = start.name().replaceFirst("Characteristic(?:Item|Nominal)$", "");
    List<XmlElement> chain = new ArrayList<>(List.of(start));
    try {
      XmlElement nominal = start;
      if (start.name().endsWith("Item")) {
        nominal = index.follow(start, "CharacteristicNominalId", type + "CharacteristicNominal");
        chain.add(nominal);
      }
      XmlElement definition =
          index.follow(nominal, "CharacteristicDefinitionId", type + "CharacteristicDefinition");
      chain.add(definition);
      Set<XmlElement> features = features(start, nominal);
      Balloon balloon = balloon(chain);
      String name =
          requireNonNullElse(
              first(chain, "Name"), balloon.number() == null ? type + " " + start.id() : "");
      for (QifCallout.Text text : new QifCallout(index, units, type, definition, nominal).write()) {
        DrawingEntry entry =
            new DrawingEntry(
                String.valueOf(places.size()),
                start.line(),
                name,
                balloon,
                text.size(),
                text.unit(),
                type.matches("(?:Spherical)?Diameter|Width") ? side(features) : Side.UNKNOWN,
                null,
                cautions(chain, type, features.size(), text.size()));
        places.add(new Place(entry, type, features));
      }
    } catch (MetrologyException e) {
      omitted.add(
          new OmittedRow(
              start.line(),
              balloon(chain).number(),
              requireNonNullElse(first(chain, "Name"), type),
              String.valueOf(e.getMessage())));
    }
  }

  private static @Nullable String first(List<XmlElement> chain, String path) {
    return chain.stream()
        .map(element -> element.text(path))
        .filter(text -> !text.isEmpty() && !text.equals("-NONE-"))
        .findFirst()
        .orElse(null);
  }

  private static String importance(List<XmlElement> chain) {
    String path = "CharacteristicDesignator/Criticality/";
    return requireNonNullElse(
        first(chain, path + "LevelEnum"),
        requireNonNullElse(first(chain, path + "OtherLevel"), ""));
  }

  private static Balloon balloon(List<XmlElement> chain) {
    return new Balloon(
        first(chain, "CharacteristicDesignator/Designator"),
        Importance.isCritical(importance(chain)),
        joined(chain, "WhatToMeasure", "Description"),
        joined(chain, "LocationOnDrawing/SheetNumber", "LocationOnDrawing/DrawingZone"));
  }

  private static @Nullable String joined(List<XmlElement> chain, String... paths) {
    String text =
        Stream.of(paths)
            .map(path -> first(chain, path))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? null : text;
  }

  private static List<String> cautions(
      List<XmlElement> chain, String type, int features, String size) {
    XmlElement definition = chain.get(chain.size() - 1);
    List<String> cautions = new ArrayList<>(Importance.doubt(importance(chain)).stream().toList());
    for (XmlElement child : definition.children()) {
      boolean inFrame =
          child.name().matches("FreeState|TangentPlane|StatisticalCharacteristic")
              && size.matches("[a-z].* .*");
      boolean off = child.text().matches("false|0") || child.text("ExtentEnum").equals("UNDEFINED");
      if ((!SHOWN.matcher(child.name()).matches() && !inFrame && !off)
          || child.text().endsWith("_RPR")) {
        cautions.add(
            "The file also gives "
                + (child.name() + " " + child.text()).strip()
                + ", which the station does not apply.");
      }
    }
    if (features > 1 && type.matches(".*Diameter|.*Radius|Position")) {
      cautions.add(
          "It applies to %s features of the model. If each is a place of its own, put %sX before the size."
              .formatted(features, features));
    }
    if (size.contains("..") && type.endsWith("Profile")) {
      cautions.add(
          "This profile's value is the deviation with its sign, where plus is more material.");
    }
    return cautions;
  }

  private Set<XmlElement> features(XmlElement start, XmlElement nominal) {
    Set<XmlElement> ofItem =
        start
            .all("FeatureItemIds/Id")
            .flatMap(id -> index.target(id).stream())
            .flatMap(item -> index.find(item, "FeatureNominalId").stream())
            .collect(Collectors.toSet());
    return ofItem.isEmpty()
        ? nominal
            .all("FeatureNominalIds/Id")
            .flatMap(id -> index.target(id).stream())
            .collect(Collectors.toSet())
        : ofItem;
  }

  private Side side(Set<XmlElement> features) {
    Set<String> sides =
        features.stream()
            .map(
                feature ->
                    index
                        .find(feature, "FeatureDefinitionId")
                        .map(found -> found.text("InternalExternal"))
                        .orElse(""))
            .collect(Collectors.toSet());
    return sides.equals(Set.of("INTERNAL"))
        ? Side.INSIDE
        : sides.equals(Set.of("EXTERNAL")) ? Side.OUTSIDE : Side.UNKNOWN;
  }

  /** In a pattern each place earns its own bonus, so only a lone feature's size is linked. */
  private DrawingEntry withBonus(Place frame) {
    DrawingEntry entry = frame.entry();
    if (frame.features().size() != 1 || !entry.size().matches(".* \\([ML]\\).*")) {
      return entry;
    }
    List<Place> sizes =
        places.stream()
            .filter(
                other ->
                    other.type().matches("(?:Spherical)?Diameter|Width")
                        && other.features().equals(frame.features()))
            .toList();
    return sizes.size() == 1 ? entry.withBonusFrom(sizes.get(0).entry().id()) : entry;
  }
}
