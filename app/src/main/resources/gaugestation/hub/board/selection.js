// The history's selection. It lives in the address alone, so that every view can be bookmarked.
import { byId, link } from "./elements.js";

const RANGES = {
  shift: "This shift",
  "last-shift": "Last shift",
  today: "Today",
  yesterday: "Yesterday",
  week: "This week",
  "last-week": "Last week",
  month: "This month",
  all: "All",
};
const form = byId("selection");
const fields = form.elements;
export const query = new URLSearchParams(location.search);

// This selection with some keys changed. An empty value takes its key out.
export function address(changes, page = "history") {
  const keys = Object.entries({ ...Object.fromEntries(query), ...changes }).filter(([, value]) => value);
  return page + "?" + new URLSearchParams(keys);
}

// So that bench-2 comes before bench-10.
export const byName = (one, other) => one.localeCompare(other, "en", { numeric: true });
const inOrder = (names) => [...names].sort(byName);

function offer(name, usual, choices) {
  const chosen = query.get(name) ?? "";
  const all = new Map([["", usual], ...choices]);
  if (!all.has(chosen)) all.set(chosen, chosen);
  fields[name].replaceChildren(...[...all].map(([value, text]) => new Option(text, value, false, value === chosen)));
}

function offerLists({ parts = [], stations = [], features = [], lots = [], tags = {} }) {
  const plain = (names) => names.map((name) => [name, name]);
  offer("part", "All", plain(inOrder(parts)));
  offer("station", "All", plain(inOrder(stations)));
  offer("feature", "All", plain(features));
  offer("by", "station", [...plain(["lot", "revision"]), ...Object.keys(tags).map((name) => ["tag:" + name, name])]);
  const pairs = Object.entries(tags).flatMap(([name, values]) => inOrder(values).map((value) => `${name}=${value}`));
  byId("lots").replaceChildren(...lots.map((lot) => new Option(lot)));
  byId("tags").replaceChildren(...pairs.map((pair) => new Option(pair)));
}

// Times that the user has not touched stay as they were, so that "this shift" moves on with the clock.
function submit(event) {
  const changes = Object.fromEntries(new FormData(form));
  const retimed = ["from", "to"].some((name) => fields[name].value !== fields[name].defaultValue);
  const times = retimed ? { range: "" } : { from: query.get("from"), to: query.get("to") };
  const feature = changes.part === (query.get("part") ?? "") ? changes.feature : "";
  event.preventDefault();
  location.assign(address({ ...changes, ...times, feature }));
}

export function showSelection() {
  const current = query.get("from") || query.get("to") ? "" : query.get("range") || "shift";
  for (const [range, text] of Object.entries(RANGES)) {
    const button = Object.assign(link(address({ range, from: "", to: "" }), text), { className: "button" });
    button.ariaCurrent = range === current ? "true" : null;
    byId("ranges").append(button);
  }
  offerLists({});
  for (const name of ["lot", "tag", "from", "to"]) fields[name].defaultValue = query.get(name) ?? "";
  form.onsubmit = submit;
  form.querySelectorAll("select").forEach((list) => (list.onchange = submit));
  const wide = matchMedia("(min-width: 45em)");
  wide.onchange = () => (byId("choose").open = wide.matches);
  wide.onchange();
}

export function offerChoices({ choices, range, zone }) {
  byId("link").textContent = "Times are in " + zone;
  if (form.contains(document.activeElement)) return;
  offerLists(choices);
  for (const name of ["from", "to"]) fields[name].defaultValue = range[name]?.slice(0, 16) ?? "";
}
