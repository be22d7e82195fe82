// The list of weeks at the side, and its search.
import { kinds } from "./data.js";
import { el, figure, isolated, paged } from "./dom.js";
import { address } from "./words.js";

const LISTED_AT_ONCE = 150;

export const search = document.getElementById("search");
const directory = document.getElementById("directory");
let listed = { kind: kinds[0], current: null };

// So that "ibanez" finds "Ibáñez".
function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

// Every word of the query is in the name or the tags. Whole names come first, then beginnings.
function matches(kind, query) {
  const words = query.split(/\s+/);
  const ranks = [[], [], []];
  for (const owner of kind.members) {
    owner.foldedName ??= folded(owner.name);
    owner.foldedText ??= folded([owner.name, ...owner.tags].join(" "));
    if (!words.every((word) => owner.foldedText.includes(word))) continue;
    ranks[owner.foldedName === query ? 0 : owner.foldedName.startsWith(query) ? 1 : 2].push(owner);
  }
  return { kind, members: ranks.flat(), isExact: ranks[0].length > 0 };
}

function directorySection({ kind, members }) {
  const draw = (owner) => {
    const attributes = { href: address(owner), "aria-current": owner === listed.current && "page" };
    return el("li", el("a", attributes, isolated(owner.name)));
  };
  // Starts near the open week if that is far down a long list.
  const position = members.indexOf(listed.current);
  const first = position < LISTED_AT_ONCE ? 0 : position - 10;
  const list = el("ul");
  const more = paged(
    list,
    [...members.slice(first), ...members.slice(0, first)],
    draw,
    LISTED_AT_ONCE,
  );
  return el("section", el("h2", kind.title, el("span", figure(members.length))), list, more);
}

function drawDirectory() {
  const query = folded(search.value).trim();
  const hadFocus = directory.contains(document.activeElement);
  let found = listed.kind ? [{ kind: listed.kind, members: listed.kind.members }] : [];
  if (query) {
    found = kinds.map((kind) => matches(kind, query)).filter(({ members }) => members.length);
    found.sort((a, b) => b.isExact - a.isExact);
  }
  const nothing = query && !found.length && el("p.quiet", { role: "status" }, "Nothing matches.");
  directory.replaceChildren(el("div", found.map(directorySection), nothing));
  const current = directory.querySelector("[aria-current]");
  current?.scrollIntoView({ block: "nearest" });
  if (hadFocus) current?.focus();
}

export function showDirectory(kind = listed.kind, current = null) {
  listed = { kind, current };
  drawDirectory();
}

search.addEventListener("input", drawDirectory);
search.parentElement.addEventListener("keydown", (event) => {
  const stops = [search, ...directory.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  } else if (event.key === "Enter" && event.target === search) {
    stops[1]?.click();
  }
});
