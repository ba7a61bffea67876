// Yield, Pareto, and each feature's charts for a range and a selection.
import { layOutFeature } from "./charts.js";
import { count, element, figure, link, pareto, table } from "./elements.js";
import { INK, LINE, histogram, seriesChart } from "./plots.js";
import { address, byName } from "./selection.js";

// None is red or amber, which are kept for limits.
const GROUP_INKS = ["#58a6ff", "#56d4bc", "#d2a8ff", "#f0f6fc", "#a5d65f", "#ff9bce", "#7d8cff", "#c9a27e"];
const capital = (word) => word.charAt(0).toUpperCase() + word.slice(1);
const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
const listed = (...texts) => texts.filter(Boolean).join(", ");

const inOrder = (groups) => [...groups].sort((one, other) => byName(one.name, other.name));

function row(parent) {
  return parent.appendChild(element("div", "row"));
}

function heading(parent, { selection, range, part, plans = [], results, most_reported }) {
  const reports = part ? plans : [{ results }];
  const offer = ({ name, results }) => {
    if (results > most_reported) return element("span", "dim", `A report takes up to ${count(most_reported)} results.`);
    const times = { range: "all", from: range.from, to: range.to };
    const button = link(address({ ...times, plan: name }, "report"), reports.length > 1 ? "Report on " + name : "Download report");
    return Object.assign(button, { className: "button main" });
  };
  const title = element("h2", "", capital(selection || "all parts"));
  parent.append(element("div", "heading", title, element("span", "dim", range.words), ...(results ? reports.map(offer) : [])));
}

function totals(parent, counts) {
  const boxes = parent.appendChild(element("div", "totals"));
  const total = (caption, text, style, more) => figure(boxes, caption, element("p", "big " + style, text), element("p", "dim", more));
  const some = (number, noun) => number && counted(number, noun);
  total("Yield, first pass", counts.yield || "none", "", `${count(counts.accept)} good`);
  total("Production parts", count(counts.parts), "", "");
  const ends = ["rework", "scrap", "review"].map((end) => counts[end] && `${count(counts[end])} ${end}`);
  total("No-go", count(counts.no_go), counts.no_go ? "bad" : "", listed(...ends));
  const left = listed(some(counts.first_off, "first-off"), some(counts.recheck, "recheck"), some(counts.voided, "void"));
  total("Not counted", count(counts.first_off + counts.recheck + counts.voided), "dim", left);
}

function overTime({ points, step }, tell) {
  const zoom = (point) => (step === "5 minutes" ? "" : link(address({ range: "", from: point.from, to: point.to }), "Zoom in"));
  return {
    labels: points.map((point) => point.label),
    xLabel: `Time, by ${step}`,
    readOut: (i) => [`${points[i].words}: ${points[i].parts ? tell(i) : "no parts"} `, zoom(points[i])],
  };
}

function yieldCharts(parent, figures) {
  const { points } = figures;
  const boxes = row(parent);
  const time = overTime(figures, (i) => `${points[i].yield} of ${counted(points[i].parts, "part")}`);
  const yields = points.map((point) => (point.parts ? (100 * point.accept) / point.parts : null));
  const { accept, parts } = figures.counts;
  seriesChart(figure(boxes, "Yield, first pass"), {
    ...time,
    yLabel: "Yield, %",
    marks: [{ name: "Yield", values: yields, stroke: INK.value, dot: 5 }],
    levels: [{ ...LINE.centre, name: "Whole range", at: (100 * accept) / parts }],
    range: (low) => [Math.max(0, low - Math.max(1, (100 - low) / 5)), 100],
  });
  seriesChart(figure(boxes, "Parts measured"), {
    ...time,
    yLabel: "Parts",
    whole: true,
    marks: [
      { name: "Good", values: points.map((point) => point.parts || null), stroke: INK.value, shape: "bars" },
      { name: "No-go", values: points.map((point) => point.no_go || null), stroke: INK.bad, shape: "bars" },
    ],
    range: (low, high) => [0, 1.05 * high],
  });
}

function groupLink({ by, by_noun }, name) {
  if (by === "revision") return name;
  return link(address(by.startsWith("tag:") ? { tag: `${by_noun}=${name}` } : { [by]: name }), name);
}

function yieldTable(heading, rows, named) {
  const cells = (each) => [named(each.name), count(each.parts), count(each.no_go), count(each.scrap), each.yield];
  return table("figures", [heading, "Parts", "No-go", "Scrap", "Yield"], rows.map(cells));
}

function causes(parent, figures) {
  const boxes = row(parent);
  const label = ({ part, feature, how, others }) => {
    if (others) return counted(others, "other feature");
    const ways = Object.entries(how).map(([way, parts]) => `${count(parts)} ${way}`);
    const name = link(address({ part, feature }), figures.part ? feature : `${part}: ${feature}`);
    return element("span", "", name, element("div", "dim", listed(...ways)));
  };
  figure(boxes, "Rejects by feature", element("div", "bars", ...pareto(figures.pareto.map((cause) => ({ ...cause, label: label(cause) })))));
  if (!figures.part) {
    const named = (part) => link(address({ part, feature: "" }), part);
    figure(boxes, "By part. Choose one for its charts.", yieldTable("Part", figures.parts, named));
  }
  figure(boxes, "By " + figures.by_noun, yieldTable(capital(figures.by_noun), figures.groups, (name) => groupLink(figures, name)));
}

// Three digits of the tolerance, or of the scatter where there is none.
function decimalsFor({ min, max, deviation }) {
  const span = (max ?? 0) - (min ?? 0) > 0 ? max - (min ?? 0) : 10 * deviation || 0.01;
  return Math.max(0, Math.min(7, 2 - Math.floor(Math.log10(span) + 1e-9)));
}

function featureTable(figures, feature) {
  const fixed = (value) => value?.toFixed(decimalsFor(feature)) ?? "";
  const ppk = (index) => (index === null ? "" : element("span", index < 1 ? "bad" : index < 1.33 ? "warn" : "good", index.toFixed(2)));
  const cells = (name, each) => [
    name,
    count(each.parts),
    count(each.no_go),
    ...(feature.gauged ? [((100 * each.no_go) / each.parts).toFixed(2) + " %"] : [fixed(each.mean), fixed(each.deviation), ppk(each.ppk)]),
  ];
  const headings = [capital(figures.by_noun), "Parts", "No-go", ...(feature.gauged ? ["Failed"] : [`Mean, ${feature.unit}`, "s", "Ppk"])];
  const rows = inOrder(feature.groups).map((group) => cells(groupLink(figures, group.name), group));
  const alone = rows.length === 1 && feature.groups[0].parts === feature.parts;
  return table("figures", headings, alone ? rows : [cells(element("strong", "", "All"), feature), ...rows]);
}

function trend(box, figures, feature, limits, inkOf) {
  const { means, deviations, counts, failed, lines, gauged, unit } = feature;
  const reach = (sigmas) => means.map((mean, i) => (deviations[i] === null || counts[i] < 5 ? null : mean + sigmas * deviations[i]));
  const band = [
    { name: "Mean ± 3 s", values: reach(3), stroke: "#58a6ff30", shape: "band" },
    { values: reach(-3), shape: "band" },
  ];
  const fixed = (value) => value.toFixed(decimalsFor(feature));
  const tell = (i) =>
    counts[i] ? listed(!gauged && `mean ${fixed(means[i])} ${unit}`, `${count(failed[i])} no-go of ${count(counts[i])}`) : "no parts";
  const own = inOrder(lines).map((line) => ({ name: line.name, values: line.means, stroke: inkOf(line.name), dot: 4 }));
  seriesChart(box, {
    ...overTime(figures, tell),
    yLabel: gauged ? "Failed, %" : `Mean, ${unit}`,
    marks: [
      ...(gauged || reach(3).every((value) => value === null) ? [] : band),
      ...(own.length ? own : [{ name: "All", values: means, stroke: INK.value, dot: 4 }]),
    ],
    levels: limits.map((at) => ({ ...LINE.limit, at })),
    range: gauged ? (low, high) => [0, Math.max(1, 1.1 * high)] : undefined,
  });
}

function featureCharts(parent, figures, feature, inkOf) {
  const { name, callout, revisions, gauged, unit } = feature;
  const changed = figures.features.filter((other) => other.name === name).length > 1;
  const after = listed(revisions.length && "revision " + revisions.join(", "), changed && "only the parts that were judged by these limits");
  parent.append(element("h3", "", `${name}  ${callout}  `, element("span", changed ? "warn" : "dim", after)));
  const boxes = row(parent);
  const limits = gauged ? [] : [feature.min, feature.max].filter((limit) => limit !== null);
  trend(figure(boxes, `${gauged ? "Share failed" : "Mean"}, by ${figures.by_noun}`), figures, feature, limits, inkOf);
  if (feature.histogram) {
    const { first, width, good, failed, clipped } = feature.histogram;
    const marks = [
      { name: "Good", values: good.map((parts, i) => parts + failed[i] || null), stroke: INK.value },
      { name: "No-go", values: failed.map((parts) => parts || null), stroke: INK.bad },
    ];
    const caption = "Histogram" + (clipped ? ". An outer bar also holds what lies beyond it." : "");
    histogram(figure(boxes, caption), { first, width, marks, limits, xLabel: `Value, ${unit}` });
  }
  figure(boxes, "Compared by " + figures.by_noun, featureTable(figures, feature));
}

export function drawHistory(parent, figures) {
  heading(parent, figures);
  parent.append(...figures.notes.map((note) => element("p", "note", note)));
  if (!figures.results) {
    parent.append(element("p", "", "There are no results in this range. ", link(address({ range: "all", from: "", to: "" }), "Look at all time.")));
    return;
  }
  totals(parent, figures.counts);
  if (!figures.counts.parts) return;
  yieldCharts(parent, figures);
  causes(parent, figures);
  const drawn = [...new Set(figures.features.flatMap((feature) => feature.lines.map((line) => line.name)))].sort(byName);
  figures.features.forEach((feature) => featureCharts(parent, figures, feature, (name) => GROUP_INKS[drawn.indexOf(name)]));
  if (figures.latest?.parts) {
    parent.append(element("h2", "", `Control charts of the last ${counted(figures.latest.parts, "part")} at ${figures.latest.station}`));
    figures.latest.features.forEach((feature) => layOutFeature(parent, { ...feature, histogram: null, stored: true }));
  } else if (figures.part) {
    parent.append(element("p", "dim", "Choose a station for the control charts of its last parts."));
  }
}
