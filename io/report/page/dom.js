// Builds elements. Users' text only ever enters the page as text nodes and attribute values.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null || value === false) continue;
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

// `selector` is a tag with its classes, as "td.number". Children may be nested lists; those that
// are false, null, 0 or empty are left out.
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  if (!classes.length) node.removeAttribute("class");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  return fill(node, attributes, children);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(selector, onclick, ...children) {
  return el(`button.${selector}`, { type: "button", onclick }, children);
}

// Keeps a right-to-left name from reordering the words around it.
export function isolated(name) {
  return el("bdi", name);
}

export function joined(items, separator) {
  const present = items.filter((item) => (Array.isArray(item) ? item.length : item));
  return present.flatMap((item, index) => (index ? [separator, item] : [item]));
}

const numberFormat = new Intl.NumberFormat("en");

export function figure(number) {
  return numberFormat.format(number);
}

export function counted(count, one, many = `${one}s`) {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

export function percent(part, whole) {
  return `${Math.round((100 * part) / whole)}%`;
}

export function total(items, value) {
  return items.reduce((sum, item) => sum + value(item), 0);
}

export function chunks(items, size) {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, i) => items.slice(i * size, (i + 1) * size));
}

export function meter(part, whole, alarming = part > whole) {
  const share = whole ? Math.min(100, (100 * part) / whole) : 0;
  return el(`span.meter.${alarming ? "over" : ""}`, el("span", { style: `width:${share}%` }));
}

export function heading(title, subtitle, ...actions) {
  const text = el("div", el("h1", title), subtitle && el("p.quiet", subtitle));
  return el("div.heading", text, el("div.actions", actions));
}

export function panel(title, ...children) {
  return el("section.panel", el("h2", title), children);
}

// Draws a long list into `parent` a portion at a time. Returns the button for more, if any.
export function paged(parent, items, draw, portion = 100) {
  let shown = 0;
  const more = button("more", () => {
    const first = showNext(Math.max(portion, 100));
    if (more.hidden) first.querySelector("a, button")?.focus();
  });
  function showNext(count) {
    const nodes = items.slice(shown, shown + count).map((item) => draw(item));
    parent.append(...nodes);
    shown += nodes.length;
    more.hidden = shown === items.length;
    more.textContent = `Show more (${figure(items.length - shown)} left)`;
    return nodes[0];
  }
  showNext(portion);
  return more.hidden ? "" : more;
}

// Each column has a `title` and a `cell` function, and may have a `style` and a `key` to sort by.
export function listTable(columns, rows, portion = 100) {
  const holder = el("div.list");
  const drawRow = (row) =>
    el(
      "tr",
      columns.map((column) => el(`td.${column.style ?? ""}`, column.cell(row))),
    );
  function drawTitle(column, sorted) {
    const sort = () => {
      draw(column === sorted ? null : column);
      holder.querySelectorAll("th")[columns.indexOf(column)].firstChild.focus();
    };
    return el(
      `th.${column.style ?? ""}`,
      { scope: "col", "aria-sort": column === sorted && "descending" },
      column.key ? button("sort", sort, column.title) : column.title,
    );
  }
  function draw(sorted) {
    const ordered = sorted ? [...rows].sort((a, b) => sorted.key(b) - sorted.key(a)) : rows;
    const head = el(
      "thead",
      el(
        "tr",
        columns.map((column) => drawTitle(column, sorted)),
      ),
    );
    const body = el("tbody");
    holder.replaceChildren(el("table", head, body), paged(body, ordered, drawRow, portion));
  }
  draw(null);
  return holder;
}
