// Text from the feed only ever goes into textContent.
import { drawFeatures, element } from "./charts.js";

const SILENCE_MS = 15000;
const byId = (id) => document.getElementById(id);
const tiles = new Map();
let source;
let watchdog;
let lastPage;

function chosen() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

function split(...parts) {
  const line = element("p", "split");
  line.append(...parts);
  return line;
}

// A tile's link stays in place between pushes, or a finger would miss it.
function drawTile(tile) {
  const link = tiles.get(tile.station) ?? element("a");
  tiles.set(tile.station, link);
  link.href = "#" + encodeURIComponent(tile.station);
  link.className = `tile ${tile.state} ${tile.alarms.length ? "alarmed" : ""}`;
  link.ariaCurrent = tile.station === chosen() ? "true" : null;
  const verdict = tile.last === "accept" ? "GO" : tile.last.toUpperCase();
  const known = ["accept", "rework", "scrap", "review", "locked"].includes(tile.last);
  link.replaceChildren(
    split(element("strong", "", tile.station), element("span", "state", tile.state)),
    element("p", "dim", tile.job),
    split(element("span", "big " + (known ? tile.last : "warn word"), verdict), element("span", "big", tile.yield)),
    element("p", "dim", tile.parts === null ? "" : `${tile.parts} parts, ${tile.no_go} no-go`),
    ...tile.alarms.slice(0, 3).map((alarm) => element("p", "warn", alarm)),
    element("p", "warn", tile.gauges_due.slice(0, 4).join(", ") + (tile.gauges_due.length > 4 ? " …" : "")),
    element("p", "bad", tile.missed ? `${tile.missed} results missed` : ""),
  );
  for (const line of link.children) line.style.pointerEvents = "none";
  return link;
}

function bar(label, share, style, text) {
  const track = element("div", "bar " + style);
  track.append(element("div"));
  track.firstChild.style.width = Math.max(0, Math.min(100, 100 * share)) + "%";
  return [element("span", "", label), track, element("span", style, text)];
}

function drawDetail(detail) {
  byId("detail").hidden = !detail;
  if (!detail) return;
  byId("station").textContent = detail.station;
  const all = detail.rejects.reduce((sum, reject) => sum + reject.count, 0);
  let soFar = 0;
  const rejects = detail.rejects.flatMap((reject) => {
    soFar += reject.count;
    const text = `${reject.count} (${Math.round((100 * soFar) / all)} % so far)`;
    return bar(reject.name, reject.count / detail.rejects[0].count, "bad", text);
  });
  byId("rejects").replaceChildren(...(all ? rejects : ["None"]));
  byId("gauges").replaceChildren(
    ...detail.gauges.flatMap((gauge) => {
      const style = gauge.status === "ok" ? "good" : gauge.status === "due" ? "warn" : "bad";
      const text = [gauge.wear === null ? "" : gauge.wear + " %", gauge.status, gauge.due && "check by " + gauge.due];
      return bar(gauge.id, gauge.wear / 100, style, text.filter(Boolean).join(", "));
    }),
  );
  drawFeatures(byId("features"), detail.features);
}

function say(text, stale) {
  byId("link").textContent = text;
  document.body.classList.toggle("stale", stale);
}

function draw(page) {
  const skipped = page.skipped ? `, ${page.skipped} messages skipped` : "";
  const state = page.trouble ? `is away: ${page.trouble}` : "online";
  say(`Broker ${page.broker} ${state}${skipped}`, Boolean(page.trouble));
  const links = page.tiles.map(drawTile);
  const shown = byId("tiles").children;
  if (links.length !== shown.length || links.some((link, i) => link !== shown[i])) {
    byId("tiles").replaceChildren(...links);
  }
  const hint = links.length ? "Choose a station for its charts." : "No station has spoken yet.";
  byId("hint").textContent = page.detail ? "" : hint;
  drawDetail(page.detail);
  byId("feed").replaceChildren(...page.feed.map((line) => element("li", line.bad ? "bad" : "", line.text)));
}

// A wall screen must never go on showing old figures as if they were live.
function expectMore(ms) {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    lastPage?.tiles.forEach((tile) => drawTile({ ...tile, state: "unknown", last: "", alarms: [] }));
    say("No connection to watch. These figures are old.", true);
    listen();
  }, ms);
}

function listen() {
  source?.close();
  source = new EventSource("live?" + encodeURIComponent(chosen()));
  source.onmessage = (message) => {
    expectMore(SILENCE_MS);
    lastPage = JSON.parse(message.data);
    draw(lastPage);
  };
  source.onerror = () => expectMore(1000);
  expectMore(SILENCE_MS);
}

addEventListener("hashchange", listen);
listen();
