package gaugestation.report.qif;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.BonusRule;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Limits;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.JobHeading;
import gaugestation.report.FeatureText;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One feature with one pair of limits: its definition, nominal and item, and its measurements. */
final class QifCharacteristic {
  /** The definition, the nominal and the item each have one. */
  static final int IDS = 3;

  private static final Pattern SPHERICAL = Pattern.compile("S ?[Ø⌀∅ø]");
  private static final Pattern DIAMETRICAL = Pattern.compile("[Ø⌀∅øφΦ]|(?i:\\bdia\\b)");

  private final JobHeading job;
  private final FeatureResult first;
  private final QifType type;
  private final QifUnits units;
  private final long id;

  QifCharacteristic(JobHeading job, FeatureResult first, QifUnits units, long firstId) {
    this.job = job;
    this.first = first;
    this.type = QifType.of(first);
    this.units = units;
    this.id = firstId;
  }

  void definition(XmlWriter xml) throws IOException {
    xml.open(type.element("Definition"), "id", id).text("Description", FeatureText.callout(first));
    if (type.isDimensional()) {
      xml.open("Tolerance");
      limits(xml);
      xml.close();
    } else if (type.isGeometric()) {
      number(xml, "ToleranceValue", first.limits().max());
      zone(xml);
    }
    if (type == QifType.ATTRIBUTE || type == QifType.OTHER_LENGTH) {
      xml.text("WhatToMeasure", first.size());
    }
    xml.close();
  }

  private void limits(XmlWriter xml) throws IOException {
    number(xml, "MaxValue", first.limits().max());
    number(xml, "MinValue", first.limits().min());
    xml.text("DefinedAsLimit", true);
  }

  private void zone(XmlWriter xml) throws IOException {
    BonusRule bonus = FeatureText.parsed(first).map(Callout::bonus).orElse(null);
    if (type.takesBonus()) {
      xml.text(
          "MaterialCondition",
          bonus == null ? "NONE" : bonus.atMostMaterial() ? "MAXIMUM" : "LEAST");
    }
    boolean round = DIAMETRICAL.matcher(first.size()).find();
    String shape =
        switch (type) {
          case POSITION, CONCENTRICITY ->
              SPHERICAL.matcher(first.size()).find()
                  ? "Spherical"
                  : round ? "Diametrical" : "NonDiametrical";
          case STRAIGHTNESS -> round ? "Diametrical" : "NonDiametrical";
          case PARALLELISM, PERPENDICULARITY, ANGULARITY -> round ? "Diametrical" : "Planar";
          default -> null;
        };
    if (shape != null) {
      xml.open("ZoneShape").empty(shape + "Zone").close();
    }
    if (type.takesBonus() && bonus != null && bonus.most() != null) {
      number(xml, "MaximumToleranceValue", first.limits().upper().add(bonus.most()));
    }
  }

  void nominal(XmlWriter xml) throws IOException {
    xml.open(type.element("Nominal"), "id", id + 1).text("CharacteristicDefinitionId", id);
    BigDecimal target = FeatureText.parsed(first).map(Callout::nominal).orElse(null);
    Limits limits = first.limits();
    if (type.isDimensional()) {
      number(xml, "TargetValue", target);
    } else if (type == QifType.OTHER_UNIT) {
      // Here the schema insists on a target.
      number(xml, "TargetValue", target == null ? limits.middle() : target);
      limits(xml);
    }
    xml.close();
  }

  void item(XmlWriter xml) throws IOException {
    Balloon balloon = first.balloon();
    xml.open(type.element("Item"), "id", id + 2);
    new QifAttributes()
        .with("plan", job.plan())
        .with("revision", job.revision())
        .with("zone", balloon.zone())
        .write(xml);
    xml.text("Description", balloon.note()).text("Name", first.name());
    if (balloon.number() != null || balloon.critical()) {
      xml.open("CharacteristicDesignator");
      xml.text("Designator", Objects.requireNonNullElse(balloon.number(), first.name()));
      if (balloon.critical()) {
        xml.open("Criticality").text("LevelEnum", "CRITICAL").close();
      }
      xml.close();
    }
    xml.text("CharacteristicNominalId", id + 1).close();
  }

  void measurement(XmlWriter xml, long ownId, FeatureResult feature, String time)
      throws IOException {
    xml.open(type.element("Measurement"), "id", ownId);
    if (feature.bonus() != null && !type.takesBonus()) {
      xml.text("Description", "bonus " + feature.unit().showWithSymbol(feature.bonus()));
    }
    xml.open("Status").text("CharacteristicStatusEnum", status(feature)).close();
    xml.text("CharacteristicItemId", id + 2).text("TimeStamp", time);
    if (feature.value() != null) {
      xml.text("Value", FeatureText.value(feature), units.attribute(feature.unit()));
    }
    number(xml, "Bonus", type.takesBonus() ? feature.bonus() : null);
    xml.close();
  }

  private static String status(FeatureResult feature) {
    if (feature.disposition() == Disposition.ACCEPT) {
      return "PASS";
    }
    // A gauge that failed at an unknown end has still failed.
    return feature.status() == FeatureStatus.UNCERTAIN && feature.value() != null
        ? "INDETERMINATE"
        : "FAIL";
  }

  private void number(XmlWriter xml, String name, @Nullable BigDecimal kept) throws IOException {
    if (kept != null) {
      xml.text(name, first.unit().fromMm(kept), units.attribute(first.unit()));
    }
  }
}
