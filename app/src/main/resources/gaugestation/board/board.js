// The live board: a tile for each station, and the charts of the chosen one.
import { layOutFeature } from "./charts.js";
import { bar, byId, count, element, pareto } from "./elements.js";
import { redraw } from "./plots.js";

const SILENCE_MS = 15000;
const tiles = new Map();
let source;
let watchdog;
let lastPage;
let drawnFeatures;

function chosen() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

const split = (...parts) => element("p", "split", ...parts);

// A tile's link stays in place between pushes, or a finger would miss it.
function drawTile(tile) {
  const link = tiles.get(tile.station) ?? element("a");
  tiles.set(tile.station, link);
  link.href = "#" + encodeURIComponent(tile.station);
  link.className = `tile ${tile.state} ${tile.urgent ? "urgent" : tile.to_do.length ? "alarmed" : ""}`;
  link.ariaCurrent = tile.station === chosen() ? "true" : null;
  const verdict = tile.last === "accept" ? "GO" : tile.last.toUpperCase();
  const known = ["accept", "rework", "scrap", "review", "locked"].includes(tile.last);
  const parts = tile.parts === null ? "" : `${count(tile.parts)} parts, ${count(tile.no_go)} no-go`;
  link.replaceChildren(
    split(element("strong", "", tile.station), element("span", "state", tile.state)),
    element("p", "lead", tile.to_do[0] ?? ""),
    element("p", "dim", tile.job),
    split(element("span", "big " + (known ? tile.last : "warn word"), verdict), element("span", "big", tile.yield)),
    split(element("span", "dim", parts), element("span", "warn", tile.to_do.length > 1 ? `${tile.to_do.length - 1} more to do` : "")),
  );
  for (const line of link.children) line.style.pointerEvents = "none";
  return link;
}

function drawDetail({ detail, tiles, hub }) {
  const tile = tiles.find((each) => each.station === chosen());
  const arrived = byId("station").textContent !== (tile?.station ?? "");
  byId("detail").hidden = !tile;
  byId("station").textContent = tile?.station ?? "";
  if (!tile) return;
  byId("past").href = "history?station=" + encodeURIComponent(tile.station);
  byId("past").hidden = !hub;
  byId("to-do").replaceChildren(...tile.to_do.map((text) => element("li", "", text)));
  byId("since").textContent = hub ? "the hub" : "watch";
  byId("rejects").replaceChildren(...pareto((detail?.rejects ?? []).map((reject) => ({ ...reject, label: reject.name }))));
  byId("gauges").replaceChildren(
    ...(detail?.gauges ?? []).flatMap((gauge) => {
      const style = gauge.status === "ok" ? "good" : gauge.status === "due" ? "warn" : "bad";
      const text = [gauge.wear === null ? "" : gauge.wear + " %", gauge.status, gauge.due && "check by " + gauge.due];
      return bar(gauge.id, gauge.wear / 100, style, text.filter(Boolean).join(", "));
    }),
  );
  const features = detail?.features ?? [];
  if (drawnFeatures !== JSON.stringify(features)) {
    drawnFeatures = JSON.stringify(features);
    redraw(byId("features"), () => features.forEach((feature) => layOutFeature(byId("features"), feature)));
  }
  // On a phone the tiles fill the screen, and the charts would open unseen.
  if (arrived && byId("detail").getBoundingClientRect().top > innerHeight) byId("detail").scrollIntoView();
}

function say(text, stale) {
  byId("link").textContent = text;
  document.body.classList.toggle("stale", stale);
}

function draw(page) {
  const skipped = page.skipped ? `, ${page.skipped} messages skipped` : "";
  const state = page.trouble ? `is away: ${page.trouble}` : "online";
  say(`Broker ${page.broker} ${state}${skipped}`, Boolean(page.trouble));
  byId("pages").hidden = !page.hub;
  byId("trouble").textContent = page.hub_trouble ?? "";
  const links = page.tiles.map(drawTile);
  const shown = byId("tiles").children;
  if (links.length !== shown.length || links.some((link, i) => link !== shown[i])) {
    byId("tiles").replaceChildren(...links);
  }
  const hint = links.length ? "Choose a station for its charts." : "No station has spoken yet.";
  byId("hint").textContent = page.detail ? "" : hint;
  drawDetail(page);
  byId("feed").replaceChildren(...page.feed.map((line) => element("li", line.bad ? "bad" : "", line.text)));
}

// A wall screen must never go on showing old figures as if they were live.
function expectMore(ms) {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    lastPage?.tiles.forEach((tile) => drawTile({ ...tile, state: "unknown", last: "", to_do: [], urgent: false }));
    say(`No connection to ${lastPage?.hub ? "the hub" : "watch"}. These figures are old.`, true);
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
