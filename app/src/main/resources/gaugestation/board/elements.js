// The pieces that all pages are made of. Users' text only ever goes into text nodes.
export const byId = (id) => document.getElementById(id);
export const count = (number) => number.toLocaleString("en");

export function element(tag, style = "", ...content) {
  const made = Object.assign(document.createElement(tag), { className: style });
  made.append(...content);
  return made;
}

export function link(address, ...content) {
  return Object.assign(element("a", "", ...content), { href: address });
}

export function figure(row, caption, ...content) {
  const box = element("figure", "", element("figcaption", "", caption), ...content);
  row.append(box);
  return box;
}

export function meter(share, style) {
  const track = element("div", "bar " + style, element("div"));
  track.firstChild.style.width = Math.max(0, Math.min(100, 100 * share)) + "%";
  return track;
}

// One line of a box of the style "bars".
export function bar(label, share, style, text) {
  return [element("span", "", label), meter(share, style), element("span", style, text)];
}

// The causes come the most frequent first, each with a label and a count.
export function pareto(causes) {
  const all = causes.reduce((sum, cause) => sum + cause.count, 0);
  const most = Math.max(...causes.map((cause) => cause.count));
  let soFar = 0;
  const lines = causes.flatMap((cause) => {
    soFar += cause.count;
    const text = `${count(cause.count)} (${Math.round((100 * soFar) / all)} % so far)`;
    return bar(cause.label, cause.count / most, "bad", text);
  });
  return all ? lines : ["None"];
}

// A wide table scrolls within its box, so that the page keeps a phone's width.
export function table(style, headings, rows) {
  const line = (tag, cells) => element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
  const body = element("tbody", "", ...rows.map((cells) => line("td", cells)));
  return element("div", "scroll", element("table", style, element("thead", "", line("th", headings)), body));
}
