// Charts with labelled axes, a legend and a read-out, drawn by uPlot.
import { element } from "./elements.js";

export const INK = { value: "#58a6ff", line: "#9aa4b2", control: "#e3b341", bad: "#ff6b61", grid: "#2b3442" };

// The lines look as they do in the printed report.
export const LINE = {
  limit: { name: "Tolerance limit", stroke: INK.bad, width: 2 },
  control: { name: "Control limit", stroke: INK.control, dash: [7, 4] },
  centre: { name: "Centre line", stroke: INK.line, dash: [2, 3] },
};

const HEIGHT = 210;
const FONT = "12px system-ui, sans-serif";
let plots = [];
let waiting = [];

export const trim = (value) => String(Number(value.toFixed(6)));

function axis(label, more) {
  return { label, labelSize: 18, font: FONT, labelFont: FONT, stroke: INK.line, grid: { stroke: INK.grid, width: 1 }, ...more };
}

function decimalsOf(step) {
  return (trim(step).split(".")[1] ?? "").length;
}

function numberAxis(label, more) {
  const values = (u, ticks, index, space, step) => ticks.map((tick) => tick.toFixed(decimalsOf(step)));
  const size = (u, texts) => 20 + 7 * Math.max(2, ...(texts ?? []).map((text) => text.length));
  return axis(label, { values, size, space: 28, ...more });
}

const WHOLE = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8].flatMap((ten) => [ten, 2 * ten, 5 * ten]);

function padded(low, high) {
  const room = (high - low) / 12 || Math.abs(high) / 1000 || 0.001;
  return [low - room, high + room];
}

function legend(marks) {
  const named = new Map(marks.filter((mark) => mark.name).map((mark) => [mark.name, mark]));
  const entries = [...named.values()].map((mark) => {
    const sample = element("span", "sample " + (mark.shape ?? (mark.dash ? "dashed" : "solid")));
    sample.style.color = mark.stroke;
    return element("span", "", sample, mark.name);
  });
  return element("p", "legend", ...entries);
}

// The shape is "bars", "dots" or "band", or none for a line. A band fills down to the next mark.
function seriesOf({ shape, stroke, dash, width = 1.5, dot = 0 }) {
  const points = { show: dot > 0, size: dot, stroke, fill: stroke };
  if (shape === "bars") return { fill: stroke, width: 0, paths: uPlot.paths.bars({ size: [0.85, 60] }), points };
  if (shape === "dots") return { stroke, paths: () => null, points };
  return { stroke: shape === "band" ? "transparent" : stroke, dash, width, points };
}

function drawLevels(u, levels, upright) {
  const { ctx, bbox } = u;
  for (const { at, stroke, dash = [], width = 1 } of levels) {
    const place = Math.round(u.valToPos(at, upright ? "x" : "y", true));
    ctx.save();
    Object.assign(ctx, { strokeStyle: stroke, lineWidth: width * devicePixelRatio });
    ctx.setLineDash(dash.map((length) => length * devicePixelRatio));
    ctx.beginPath();
    ctx.moveTo(...(upright ? [place, bbox.top] : [bbox.left, place]));
    ctx.lineTo(...(upright ? [place, bbox.top + bbox.height] : [bbox.left + bbox.width, place]));
    ctx.stroke();
    ctx.restore();
  }
}

function plot(box, { xs, marks, levels, upright, scales, axes, readOut, overhang = 24 }) {
  const holder = element("div", "plot");
  const told = element("p", "read-out");
  holder.setAttribute("role", "img");
  holder.ariaLabel = `${axes[1].label} by ${axes[0].label}`;
  box.append(holder, legend([...marks, ...levels]), readOut ? told : "");
  const options = {
    height: HEIGHT,
    padding: [10, overhang, 0, 0],
    legend: { show: false },
    cursor: { show: Boolean(readOut), y: false, drag: { x: false }, points: { show: false } },
    scales,
    axes,
    series: [{}, ...marks.map(seriesOf)],
    bands: marks.flatMap((mark, i) => (mark.shape === "band" && mark.name ? [{ series: [i + 1, i + 2], fill: mark.stroke }] : [])),
    hooks: {
      draw: [(u) => drawLevels(u, levels, upright)],
      setCursor: [(u) => readOut && u.cursor.idx !== null && told.replaceChildren(...readOut(u.cursor.idx))],
    },
  };
  const data = [xs, ...marks.map((mark) => mark.values)];
  waiting.push(() => plots.push(new uPlot({ ...options, width: holder.clientWidth }, data, holder)));
}

// A point for each label. The range, if given, makes the axis' ends of the least and greatest value.
export function seriesChart(box, { labels, xLabel, yLabel, marks, levels = [], range = padded, whole, readOut }) {
  const all = [...marks.flatMap((mark) => mark.values), ...levels.map((level) => level.at)].filter((y) => y !== null);
  const room = 24 + 7 * Math.max(...labels.map((label) => label.length));
  plot(box, {
    xs: labels.map((label, i) => i),
    marks,
    levels,
    readOut,
    overhang: room / 2 - 12,
    scales: {
      x: { time: false, range: [-0.5, labels.length - 0.5] },
      y: { range: all.length ? range(Math.min(...all), Math.max(...all)) : [0, 1] },
    },
    axes: [
      axis(xLabel, {
        size: 28,
        space: room,
        incrs: [1, 2, 3, 4, 6, 12, 24, 48, 96, 200, 500, 1000],
        values: (u, ticks) => ticks.map((tick) => labels[tick] ?? ""),
      }),
      numberAxis(yLabel, whole ? { incrs: WHOLE } : {}),
    ],
  });
}

// The first is the middle of the first class. Later marks are drawn over earlier ones.
export function histogram(box, { first, width, marks, limits, xLabel }) {
  const classes = marks[0].values.length;
  const ends = [first - width, first + width * classes, ...limits];
  plot(box, {
    // An empty class beside them, since uPlot takes a bar's width from its neighbour.
    xs: Array.from({ length: classes + 1 }, (none, i) => first + width * i),
    marks: marks.map((mark) => ({ ...mark, shape: "bars", values: [...mark.values, null] })),
    levels: limits.map((at) => ({ ...LINE.limit, at })),
    upright: true,
    scales: {
      x: { time: false, range: padded(Math.min(...ends), Math.max(...ends)) },
      y: { range: [0, 1.05 * Math.max(...marks[0].values)] },
    },
    axes: [numberAxis(xLabel, { size: 28, space: 70 }), numberAxis("Parts", { incrs: WHOLE })],
  });
}

// Charts are drawn last, when their boxes have their widths.
export function redraw(parent, layOut) {
  // The height is held meanwhile, so that the page does not scroll.
  parent.style.minHeight = parent.offsetHeight + "px";
  plots.forEach((old) => old.destroy());
  plots = [];
  waiting = [];
  parent.replaceChildren();
  layOut();
  waiting.forEach((draw) => draw());
  queueMicrotask(() => (parent.style.minHeight = ""));
}

addEventListener("resize", () => plots.forEach((u) => u.setSize({ width: u.root.parentNode.clientWidth, height: HEIGHT })));
