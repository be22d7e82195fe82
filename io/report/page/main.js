// Draws the page that the address names: "#loads", "#teachers/3", or "#teachers/3/41" to pick out
// lecture 41.
import { movedView } from "./changes.js";
import { data, groups, kinds, lectures, moves, rooms, rules, teachers } from "./data.js";
import { search, showDirectory } from "./directory.js";
import { button, el, figure, isolated } from "./dom.js";
import { dialog } from "./lesson.js";
import { loadsView, violationsView } from "./lists.js";
import { MOST_SHEETS, printJob, setUsualPrintJob } from "./print.js";
import { sessionRooms, sessionSheets, sessionTitle, sessionView } from "./session.js";
import { summaryView } from "./summary.js";
import { weekSheet, weekView } from "./week.js";
import { address, problemName } from "./words.js";

const view = document.getElementById("view");

function printButton(label, job) {
  return button("action", () => printJob(job), label);
}

// A page has its `content`, and the `job` that prints it.
function plainPage(draw) {
  const job = () => ({ sheets: [], withScreen: true });
  return { job, content: draw(printButton("Print", job)) };
}

function summaryPage() {
  const everyone = [...groups.filter((group) => !group.isStudent), ...teachers, ...rooms];
  if (everyone.length > MOST_SHEETS) return plainPage(summaryView);
  const job = () => ({ sheets: everyone.map(weekSheet), withScreen: true });
  return { job, content: summaryView(printButton("Print with every week", job)) };
}

function sessionPage() {
  const job = () => ({ sheets: sessionSheets() });
  return { job, content: sessionView(printButton("Print", job)) };
}

function weekPage(kind, id, lectureId) {
  const { members } = kind;
  const usual = (kind.key === "groups" && groups[data.mainGroups[0]]) || members[0];
  const owner = kind.table[id]?.kind === kind.key ? kind.table[id] : usual;
  const position = members.indexOf(owner);
  const step = (by, rel, name, symbol) => {
    const href = address(members.at((position + by) % members.length));
    return el("a.action", { href, rel, "aria-label": name, title: name }, symbol);
  };
  const areFew = members.length <= MOST_SHEETS;
  const batch = areFew ? members : members.slice(position, position + MOST_SHEETS);
  const batchLabel = areFew ? `Print all ${batch.length}` : `Print ${batch.length} from here`;
  const job = () => ({ sheets: [weekSheet(owner)] });
  const actions = [
    members.length > 1 && [step(-1, "prev", "Previous (p)", "←"), step(1, "next", "Next (n)", "→")],
    printButton("Print", job),
    batch.length > 1 && printButton(batchLabel, () => ({ sheets: batch.map(weekSheet) })),
  ];
  return { kind, owner, job, content: weekView(owner, lectures[lectureId], actions) };
}

const tabs = [
  { key: "summary", title: "Summary", open: summaryPage },
  sessionRooms.length && { key: "session", title: sessionTitle, open: sessionPage },
  ...kinds.map((kind) => ({ ...kind, open: (...ids) => weekPage(kind, ...ids) })),
  {
    key: "violations",
    title: "Violations",
    open: (id) => plainPage((actions) => violationsView(rules[id], actions)),
  },
  teachers.length + rooms.length && {
    key: "loads",
    title: "Loads",
    open: () => plainPage(loadsView),
  },
  moves && { key: "moved", title: "Moved", open: () => plainPage(movedView) },
].filter(Boolean);

const tabLinks = tabs.map((tab) => el("a", { href: `#${tab.key}` }, tab.title));

function route() {
  const [key, ...ids] = location.hash.slice(1).split("/");
  const tab = tabs.find((candidate) => candidate.key === key) ?? tabs[0];
  const page = tab.open(...ids.map(Number));
  const hadFocus = view.contains(document.activeElement) || dialog.open;
  dialog.close();
  view.replaceChildren(el("div", page.content));
  view.scrollTo(0, 0);
  tabLinks.forEach((link, i) => {
    link.ariaCurrent = tabs[i] === tab ? "page" : null;
  });
  document.title = `${page.owner?.name ?? tab.title} · ${problemName}`;
  showDirectory(page.kind, page.owner);
  setUsualPrintJob(page.job);
  (view.querySelector(".picked .title") ?? (hadFocus ? view : null))?.focus();
}

function onShortcut(event) {
  if (event.target === search || dialog.open || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  if (event.key === "/") {
    event.preventDefault();
    search.focus();
    search.select();
  }
  const rel = { p: "prev", n: "next" }[event.key];
  if (rel) view.querySelector(`[rel=${rel}]`)?.click();
}

const verdict = data.hardCost
  ? el("a.chip.hard", { href: "#violations" }, "Not feasible")
  : el("span.chip.good", `Feasible · cost ${figure(data.softCost)}`);
document.getElementById("brand").append(el("b", isolated(problemName)), verdict);
document.getElementById("tabs").append(...tabLinks);
document.getElementById("skip").addEventListener("click", () => view.focus());
dialog.addEventListener("click", (event) => {
  if (event.target === dialog || event.target.closest("a")) dialog.close();
});
addEventListener("keydown", onShortcut);
addEventListener("hashchange", route);
route();
