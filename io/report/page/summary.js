// The first page: how good the timetable is, and why.
import { costCharts } from "./chart.js";
import {
  data,
  days,
  kinds,
  lectures,
  movedCount,
  moves,
  progress,
  rules,
  unplaced,
  workers,
} from "./data.js";
import { counted, el, figure, heading, isolated, listTable, meter, panel, total } from "./dom.js";
import { unplacedCards } from "./lesson.js";
import { problemName, ruleTitle } from "./words.js";

function tile(style, name, value, note) {
  return el(`div.tile.${style}`, el("dt", name), el("dd", el("b", value), el("small", note)));
}

function boundTile() {
  const gap = data.softCost - data.lowerBound;
  let note = "no feasible timetable costs less";
  if (!data.hardCost) {
    const share = ((100 * gap) / data.softCost).toFixed(1);
    note = gap > 0 ? `gap ${figure(gap)}, or ${share}% of the cost` : "no gap: proven optimal";
  }
  return tile("bound", "Lower bound", figure(data.lowerBound), note);
}

function tiles() {
  const wishes = total(rules, (rule) => (rule.strength === "soft" ? rule.count : 0));
  const faults = total(rules, (rule) => rule.count) - wishes;
  const placed = figure(lectures.length - unplaced.length);
  return el(
    "dl.tiles",
    data.hardCost
      ? tile("bad", "Result", "Not feasible", counted(faults, "hard violation"))
      : tile("good", "Result", "Feasible", "every hard rule holds"),
    tile(
      "soft-cost",
      "Soft cost",
      figure(data.softCost),
      counted(wishes, "unmet wish", "unmet wishes"),
    ),
    data.lowerBound > 0 && boundTile(),
    tile("placed", "Lectures placed", placed, `of ${figure(lectures.length)}`),
    moves && tile("", "Moved", figure(movedCount), el("a", { href: "#moved" }, "see what moved")),
  );
}

function ruleTable(some) {
  const share = (rule) =>
    rule.strength === "soft"
      ? meter(rule.cost, data.softCost)
      : meter(rule.cost, data.hardCost, true);
  const name = (rule) => [
    el(
      rule.cost ? "a" : "span",
      { href: rule.cost > 0 && `#violations/${rule.id}`, dir: "auto" },
      ruleTitle(rule),
    ),
    el("small", rule.summary),
  ];
  const columns = [
    { title: "Rule", cell: name },
    { title: "Kind", cell: (rule) => el(`span.chip.${rule.strength}`, rule.strength) },
    { title: "Violations", style: "number", cell: (rule) => figure(rule.count) },
    { title: "Cost", style: "number", cell: (rule) => figure(rule.cost) },
    { title: "Share", style: "bar", cell: share },
  ];
  return listTable(columns, some);
}

function costByRule() {
  const isSoft = (rule) => rule.strength === "soft";
  const broken = rules.filter((rule) => rule.cost);
  broken.sort((a, b) => isSoft(a) - isSoft(b) || b.cost - a.cost);
  const kept = rules.filter((rule) => !rule.cost);
  const keptTitle = counted(kept.length, "rule holds", "rules hold");
  return panel(
    "Cost by rule",
    broken.length ? ruleTable(broken) : el("p", "No rule is broken."),
    kept.length && el("details", el("summary", keptTitle), ruleTable(kept)),
  );
}

function workerTable() {
  const gain = (title, field) => ({
    title,
    style: "number",
    cell: (worker) => figure(worker[field]),
  });
  const columns = [
    { title: "Worker", cell: (worker) => isolated(worker.name) },
    { title: "Seconds", style: "number", cell: (worker) => worker.seconds.toFixed(2) },
    gain("Hard cost saved", "hard"),
    gain("Soft cost saved", "soft"),
    gain("Bound raised", "bound"),
  ];
  return listTable(columns, workers);
}

export function summaryView(actions) {
  const facts = [
    counted(days.length, "day"),
    ...kinds.map((kind) => counted(kind.members.length, kind.one, kind.title.toLowerCase())),
    data.seconds !== null && `searched for ${data.seconds.toFixed(1)} s`,
  ];
  return [
    heading(isolated(problemName), facts.filter(Boolean).join(" · "), actions),
    tiles(),
    unplaced.length && panel("Not placed", unplacedCards(unplaced, { shows: (v) => v.isHard })),
    costByRule(),
    progress.length && panel("Cost over time", costCharts()),
    workers.length && panel("Where the time went", workerTable()),
  ];
}
