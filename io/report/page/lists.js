// The pages that are lists: violations and loads.
import { busyPeriods, byPeriod, periods, rooms, rules, studentsIn, teachers } from "./data.js";
import {
  counted,
  el,
  figure,
  heading,
  isolated,
  listTable,
  meter,
  paged,
  panel,
  percent,
  total,
} from "./dom.js";
import { violationList } from "./lesson.js";
import { link, ruleTitle } from "./words.js";

// Of one rule, if it is given.
export function violationsView(only, actions) {
  const broken = only ? [only] : rules.filter((rule) => rule.cost);
  const draw = (rule) =>
    panel(
      [isolated(ruleTitle(rule)), " ", el(`span.chip.${rule.strength}`, rule.strength)],
      el(
        "p.quiet",
        `${rule.summary} ${counted(rule.count, "violation")}, cost ${figure(rule.cost)}.`,
      ),
      violationList(
        [...rule.violations].sort((a, b) => b.cost - a.cost),
        { portion: only ? 100 : 15, namesRule: false },
      ),
    );
  const note = broken.length ? "Hard rules first, and the costliest of each" : "No rule is broken.";
  const panels = el("div");
  return [
    heading(
      "Violations",
      only ? el("a", { href: "#violations" }, "Show every rule") : note,
      actions,
    ),
    panels,
    paged(panels, broken, draw, 30),
  ];
}

function loadOf(owner) {
  const away = new Set(owner.away);
  const open = periods.filter((period) => !period.isBreak && !away.has(period.id)).length;
  return { owner, open, busy: busyPeriods(owner) };
}

function numberColumn(title, key, text = (row) => figure(key(row))) {
  return { title, style: "number", key, cell: text };
}

function shareColumns(isAlarming) {
  const share = ({ busy, open }) => (open ? busy / open : 0);
  return [
    numberColumn("Load", share, (row) => percent(share(row), 1)),
    { title: "", style: "bar", cell: (row) => meter(row.busy, row.open, isAlarming(row)) },
  ];
}

function teacherLoads() {
  const rows = teachers.map((teacher) => {
    const placed = teacher.lectures.filter((lecture) => lecture.period);
    return {
      ...loadOf(teacher),
      busy: total(placed, (lecture) => lecture.length),
      days: new Set(placed.map((lecture) => lecture.period.day)).size,
    };
  });
  const isOutside = ({ owner, busy, open }) =>
    busy < (owner.leastLoad ?? 0) || busy > Math.min(owner.mostLoad ?? open, open);
  const limits = ({ owner: { leastLoad, mostLoad } }) => {
    if (mostLoad === null) return leastLoad ? `at least ${leastLoad}` : "";
    return leastLoad ? `${leastLoad}–${mostLoad}` : `at most ${mostLoad}`;
  };
  const columns = [
    { title: "Teacher", cell: (row) => link(row.owner) },
    numberColumn("Periods", (row) => row.busy),
    rows.some(limits) && { title: "Limits", style: "number", cell: limits },
    numberColumn("Available", (row) => row.open),
    numberColumn("Days", (row) => row.days),
    ...shareColumns(isOutside),
  ];
  return panel("Teachers", listTable(columns.filter(Boolean), rows, 50));
}

function roomLoads() {
  const rows = rooms.map((room) => {
    const load = loadOf(room);
    const offered = load.busy * room.seats;
    return { ...load, filled: offered && total(byPeriod(room.lectures), studentsIn) / offered };
  });
  const columns = [
    { title: "Room", cell: (row) => link(row.owner) },
    numberColumn(
      "Seats",
      (row) => row.owner.seats,
      ({ owner }) => owner.seats !== null && figure(owner.seats),
    ),
    numberColumn(
      "Seats filled",
      (row) => row.filled,
      (row) => row.filled && percent(row.filled, 1),
    ),
    numberColumn("Periods", (row) => row.busy),
    numberColumn("Open", (row) => row.open),
    ...shareColumns((row) => row.busy > row.open),
  ];
  return panel("Rooms", listTable(columns, rows, 50));
}

export function loadsView(actions) {
  return [
    heading("Loads", "Periods in use, out of those available. Choose a column to sort.", actions),
    teachers.length && teacherLoads(),
    rooms.length && roomLoads(),
  ];
}
