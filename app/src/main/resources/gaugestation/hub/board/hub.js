// Fetches the figures of the page that the address names, and keeps them fresh.
import { byId, count, element, figure, meter, table } from "./elements.js";
import { drawHistory } from "./history.js";
import { redraw } from "./plots.js";
import { offerChoices, query, showSelection } from "./selection.js";

const REFRESH_MS = 15000;
const PATIENCE_MS = 60000;
const page = location.pathname.split("/").pop();
const content = byId("content");
let drawn;

function gaugeRow(gauge) {
  const style = gauge.status === "ok" ? "good" : gauge.status === "due" ? "warn" : "bad";
  const lines = (...texts) => element("div", "", ...texts.filter(Boolean).map((text, i) => element("div", i ? "dim" : "", text)));
  return [
    lines(element("strong", "", gauge.id), gauge.what),
    lines(
      element("strong", style, gauge.status),
      gauge.why,
      gauge.overridden_by && "overridden by " + gauge.overridden_by,
      gauge.due_date && element("span", "narrow", "check by " + gauge.due_date),
    ),
    lines(gauge.stations.join(", ") || "not used yet"),
    lines(gauge.due_date, gauge.due_uses !== null && `at ${count(gauge.due_uses)} uses`),
    gauge.last_check ?? "never",
    count(gauge.uses),
    gauge.wear_percent === null ? "" : lines(gauge.wear_percent + " %", meter(gauge.wear_percent / 100, style)),
  ];
}

function drawGauges(parent, { gauges }) {
  const headings = ["Gauge", "Status", "Used at", "Check by", "Last check", "Uses", "Wear"];
  const list = (heading, some) => {
    parent.append(element("h2", "", `${heading}: ${some.length || "none"}`));
    if (some.length) parent.append(element("figure", "", table("gauges", headings, some.map(gaugeRow))));
  };
  list("Gauges to check", gauges.filter((gauge) => gauge.status !== "ok"));
  list("Gauges in order", gauges.filter((gauge) => gauge.status === "ok"));
}

function drawTrace(parent, { serial, entries }) {
  if (serial) parent.append(element("h2", "", entries.length ? `Part ${serial}` : `No part has the serial number ${serial}.`));
  for (const { heading, rows } of entries) {
    const named = rows.map(([name, value]) => [name, element("span", name === "RECALLED" ? "bad" : "", value)]);
    figure(parent, heading, table("", ["Name", "Value"], named)).className = "entry";
  }
}

const DRAW = { history: drawHistory, gauges: drawGauges, serial: drawTrace };

// Figures that cannot be refreshed are taken away, or a wall screen would show them as current.
function fail(why) {
  drawn = null;
  byId("trouble").textContent = why;
  redraw(content, () => {});
}

async function refresh() {
  try {
    const answer = await fetch(page + ".json" + location.search, { signal: AbortSignal.timeout(PATIENCE_MS) });
    const text = await answer.text();
    if (!answer.ok) {
      fail(text);
    } else if (text !== drawn) {
      drawn = text;
      const figures = JSON.parse(text);
      byId("trouble").textContent = figures.trouble ?? "";
      if (page === "history") offerChoices(figures);
      redraw(content, () => DRAW[page](content, figures));
    }
  } catch (error) {
    console.error(error);
    fail("No connection to the hub. This page tries again by itself.");
  }
  later();
}

// A page that nobody can see causes no work.
function later() {
  setTimeout(() => (document.hidden ? later() : refresh()), REFRESH_MS);
}

document.querySelector(`#pages [href=${page}]`).ariaCurrent = "page";
document.querySelectorAll(`[data-page=${page}]`).forEach((own) => (own.hidden = false));
byId("look-up").serial.value = query.get("serial") ?? "";
if (page === "serial") byId("look-up").serial.select();
if (page === "history") showSelection();
refresh();
