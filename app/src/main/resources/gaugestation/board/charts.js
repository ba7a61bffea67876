// The control charts and histograms, drawn by uPlot.
const INK = { value: "#58a6ff", line: "#9aa4b2", control: "#e3b341", bad: "#ff6b61", grid: "#2b3442" };
const HEIGHT = 170;
const SPREAD_RULE = 0;
let plots = [];

export function element(tag, style = "", text = "") {
  return Object.assign(document.createElement(tag), { className: style, textContent: text });
}

const trim = (value) => String(Number(value.toFixed(5)));
const axis = (more) => ({
  stroke: INK.line,
  grid: { stroke: INK.grid, width: 1 },
  values: (plot, ticks) => ticks.map(trim),
  ...more,
});

function figure(row, caption) {
  const box = element("figure");
  box.append(element("figcaption", "", caption));
  row.append(box);
  return box;
}

function plot(box, options, data) {
  const size = { width: box.firstChild.clientWidth, height: HEIGHT };
  plots.push(new uPlot({ ...size, legend: { show: false }, cursor: { show: false }, ...options }, data, box));
}

function padded(low, high) {
  const room = (high - low) / 12 || 0.001;
  return [low - room, high + room];
}

// The lines look as they do in the printed report.
function controlChart(box, points, key, isBroken, lines, limits) {
  const levels = [
    ...lines.map((y, i) => (i === 1 ? { y, stroke: INK.line, dash: [2, 3] } : { y, stroke: INK.control, dash: [7, 4] })),
    ...limits.map((y) => ({ y, stroke: INK.bad, width: 2 })),
  ];
  const dots = (colour, size) => ({ show: true, size, stroke: colour, fill: colour });
  plot(
    box,
    {
      scales: { x: { time: false }, y: { range: (u, low, high) => padded(low, high) } },
      axes: [axis({ size: 28, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 5e3, 1e4, 1e5, 1e6] }), axis({ size: 62 })],
      series: [
        {},
        ...levels.map(({ stroke, dash, width = 1 }) => ({ stroke, dash, width, points: { show: false } })),
        { stroke: INK.value, points: dots(INK.value, 3) },
        { stroke: INK.bad, paths: () => null, points: dots(INK.bad, 7) },
      ],
    },
    [
      points.map((point) => point.seq),
      ...levels.map((level) => points.map(() => level.y)),
      points.map((point) => point[key]),
      points.map((point) => (point.broken.some(isBroken) ? point[key] : null)),
    ],
  );
}

function histogram(box, { from, width, counts }, limits) {
  const ends = [from, from + width * counts.length, ...limits];
  const drawLimits = (u) => {
    u.ctx.fillStyle = INK.bad;
    limits.forEach((x) => u.ctx.fillRect(u.valToPos(x, "x", true) - 1, u.bbox.top, 2, u.bbox.height));
  };
  plot(
    box,
    {
      scales: {
        x: { time: false, range: padded(Math.min(...ends), Math.max(...ends)) },
        y: { range: [0, Math.max(...counts) + 1] },
      },
      axes: [axis({ size: 28, space: 70 }), axis({ size: 36 })],
      series: [{}, { fill: INK.value, width: 0, paths: uPlot.paths.bars({ size: [0.9] }), points: { show: false } }],
      hooks: { draw: [drawLimits] },
    },
    // An empty class beside them, since uPlot takes a bar's width from its neighbour.
    [[...counts, 0].map((count, i) => from + width * (i + 0.5)), [...counts, 0]],
  );
}

// Returns the drawing, which must wait until the boxes have their widths.
function layOut(parent, feature) {
  const row = element("div", "row");
  parent.append(element("h3", "", `${feature.name}  ${feature.size}`), row);
  const limits = [feature.min, feature.max].filter((limit) => limit !== null);
  const single = feature.chart === "individuals";
  const steps = [];
  if (feature.points.length) {
    const what = feature.chart === "p" ? "Share failed" : single ? `${feature.unit === "mm" ? "Size" : "Value"} in ${feature.unit}` : `Mean in ${feature.unit}`;
    const of = single ? "" : ` of ${feature.subgroup}`;
    const box = figure(row, `${what}${of}, ${feature.frozen ? "frozen" : "trial"} limits`);
    const isBroken = (rule) => rule !== SPREAD_RULE;
    steps.push(() => controlChart(box, feature.points, "mean", isBroken, feature.lines, single ? limits : []));
  } else {
    figure(row, `No control chart yet, after ${feature.parts} parts`);
  }
  if (feature.points.length && feature.spread_lines) {
    const box = figure(row, single ? "Moving range" : feature.chart === "xbar-s" ? "Standard deviation" : "Range");
    const isBroken = (rule) => rule === SPREAD_RULE;
    steps.push(() => controlChart(box, feature.points, "spread", isBroken, feature.spread_lines, []));
  }
  if (feature.histogram) {
    const box = figure(row, `Histogram of the last ${feature.parts} parts`);
    steps.push(() => histogram(box, feature.histogram, limits));
  }
  return steps;
}

export function drawFeatures(parent, features) {
  // The height is held meanwhile, so that the page does not scroll.
  parent.style.minHeight = parent.offsetHeight + "px";
  plots.forEach((old) => old.destroy());
  plots = [];
  parent.replaceChildren();
  features.flatMap((feature) => layOut(parent, feature)).forEach((draw) => draw());
  queueMicrotask(() => (parent.style.minHeight = ""));
}
