// A feature's control charts and histogram, in the drawing's unit.
import { element, figure } from "./elements.js";
import { INK, LINE, histogram, seriesChart, trim } from "./plots.js";

const SPREAD_RULE = 0;
const LENGTHS = { in: { symbol: "in", mm: 25.4 }, um: { symbol: "µm", mm: 0.001 } };
const SIGNS = { deg: "°", um: "µm", uin: "µin" };

function unitOf({ unit, display_unit, chart }) {
  if (chart === "p") return { symbol: "%", shown: (share) => 100 * share };
  const { symbol, mm } = (unit === "mm" && LENGTHS[display_unit]) || { symbol: SIGNS[unit] ?? unit, mm: 1 };
  return { symbol, shown: (kept) => kept / mm };
}

function controlChart(box, feature, { key, name, lines, limits, isBroken }) {
  const { symbol, shown } = unitOf(feature);
  const values = feature.points.map((point) => (point[key] === null ? null : shown(point[key])));
  const broken = values.map((value, i) => (feature.points[i].broken.some(isBroken) ? value : null));
  seriesChart(box, {
    labels: feature.points.map((point) => String(point.seq)),
    xLabel: "Result no.",
    yLabel: `${name}, ${symbol}`,
    marks: [
      { name, values, stroke: INK.value, width: 1, dot: 3 },
      { name: "Breaks a rule", values: broken, stroke: INK.bad, shape: "dots", dot: 7 },
    ],
    levels: [
      ...lines.map((at, i) => ({ ...(i === 1 ? LINE.centre : LINE.control), at: shown(at) })),
      ...limits.map((at) => ({ ...LINE.limit, at: shown(at) })),
    ],
    readOut: feature.stored && ((i) => [`No. ${feature.points[i].seq}: ${values[i] === null ? "none" : trim(values[i])} ${symbol}`]),
  });
}

// The live charts are drawn anew with each part, so only stored ones have a read-out.
export function layOutFeature(parent, feature) {
  const row = element("div", "row");
  parent.append(element("h3", "", `${feature.name}  ${feature.size}`), row);
  const limits = [feature.min, feature.max].filter((limit) => limit !== null);
  const single = feature.chart === "individuals";
  const quantity = feature.unit === "mm" ? "Size" : "Value";
  const { symbol, shown } = unitOf(feature);
  if (feature.points.length) {
    const name = feature.chart === "p" ? "Failed" : single ? quantity : "Mean";
    const caption = `${name}${single ? "" : ` of ${feature.subgroup}`}, ${feature.frozen ? "frozen" : "trial"} limits`;
    const isBroken = (rule) => rule !== SPREAD_RULE;
    controlChart(figure(row, caption), feature, { key: "mean", name, lines: feature.lines, limits: single ? limits : [], isBroken });
  } else {
    figure(row, `No control chart yet, after ${feature.parts} parts`);
  }
  if (feature.points.length && feature.spread_lines) {
    const name = single ? "Moving range" : feature.chart === "xbar-s" ? "Standard deviation" : "Range";
    const isBroken = (rule) => rule === SPREAD_RULE;
    controlChart(figure(row, name), feature, { key: "spread", name, lines: feature.spread_lines, limits: [], isBroken });
  }
  if (feature.histogram) {
    const { from, width, counts } = feature.histogram;
    histogram(figure(row, `Histogram of the last ${feature.parts} parts`), {
      first: shown(from + width / 2),
      width: shown(width),
      marks: [{ name: "Parts", values: counts, stroke: INK.value }],
      limits: limits.map(shown),
      xLabel: `${quantity}, ${symbol}`,
    });
  }
}
