// The week of one group, student, teacher, room or class.
import { busyPeriods, byPeriod, days, kindOf, lecturesOf, violationsOf } from "./data.js";
import { counted, el, heading, isolated, joined, panel } from "./dom.js";
import { lessonStack, unplacedCards, violationList } from "./lesson.js";
import { bellTimes, problemName, sign } from "./words.js";

const MOST_DAYS_ACROSS = 7;
const MOST_LESSONS_ON_SCREEN = 6;
const MOST_LESSONS_ON_PAPER = 12;

// The longest day names the slots.
const usualSlots = days.reduce((a, b) => (b.periods.length > a.periods.length ? b : a)).periods;

function isBreakEveryDay(slot) {
  return days.every((day) => day.periods[slot]?.isBreak ?? true);
}

function isUsual(period) {
  const usual = usualSlots[period.slot];
  return period.name === usual.name && bellTimes(period) === bellTimes(usual);
}

function areSame(a, b) {
  return a.length === b.length && a.every((lecture, i) => lecture === b[i]);
}

// A cell for each usual slot of a day; null where a long lesson from an earlier slot covers it.
function dayCells(day, during, context, spanAttribute) {
  let open = null;
  let span = 0;
  return usualSlots.map((_, slot) => {
    const period = day.periods[slot];
    if (!period) return el("td.none");
    const some = during[period.id];
    if (slot && some.length && areSame(some, during[period.id - 1])) {
      open.setAttribute(spanAttribute, ++span);
      return null;
    }
    const isAway = context.away.has(period.id) && !period.isBreak;
    const ownName = joined([isolated(period.name), bellTimes(period)], " · ");
    span = 1;
    open = el(
      `td.${period.isBreak ? "break" : ""}.${isAway ? "away" : ""}`,
      { title: isAway && "Not available" },
      el(
        "div.cell",
        !isUsual(period) && (some.length || period.isBreak) && el("p.own-slot", ownName),
        some.length && lessonStack(some, period, context, context.most),
      ),
    );
    return open;
  });
}

function slotTitle(period, scope) {
  const times = bellTimes(period);
  return el("th", { scope }, isolated(period.name), times && el("small", times));
}

function weekTable(context) {
  const during = byPeriod(lecturesOf(context.owner));
  const dayTitle = (day, scope) => el("th", { scope }, isolated(day.name));
  const table = (style, titles, rows) =>
    el(`table.week.${style}`, el("thead", el("tr", el("td"), titles)), el("tbody", rows));

  // A long session reads better with its days down the page.
  if (days.length > MOST_DAYS_ACROSS) {
    const row = (day) => el("tr", dayTitle(day, "row"), dayCells(day, during, context, "colspan"));
    return table(
      "days-down",
      usualSlots.map((period) => slotTitle(period, "col")),
      days.map(row),
    );
  }
  const columns = days.map((day) => dayCells(day, during, context, "rowspan"));
  const row = (period) =>
    el(
      `tr.${isBreakEveryDay(period.slot) ? "break" : ""}`,
      slotTitle(period, "row"),
      columns.map((cells) => cells[period.slot]),
    );
  return table(
    "days-across",
    days.map((day) => dayTitle(day, "col")),
    usualSlots.map(row),
  );
}

function ownerFacts(owner) {
  const { one } = kindOf(owner);
  return joined(
    [
      one[0].toUpperCase() + one.slice(1),
      owner.students && !owner.isStudent && counted(owner.students, "student"),
      owner.seats && counted(owner.seats, "seat"),
      counted(busyPeriods(owner), "period"),
      joined(owner.tags.map(isolated), ", "),
    ],
    " · ",
  );
}

function legend(table) {
  const entry = (selector, symbol, words) =>
    table.querySelector(selector) && el("span", symbol, words);
  return el(
    "p.legend.quiet",
    entry(".lesson.hard", sign(true), "breaks a hard rule"),
    entry(".lesson.soft", sign(false), "goes against a wish"),
    entry(".away", el("span.swatch.away"), "not available"),
  );
}

function weekParts(owner, broken, options) {
  const shown = new Set(broken);
  const context = { owner, away: new Set(owner.away), shows: (v) => shown.has(v), ...options };
  const table = weekTable(context);
  const missing = lecturesOf(owner).filter((lecture) => !lecture.period);
  return [
    el("div.scroller", table),
    legend(table),
    missing.length && panel("Not placed", unplacedCards(missing, context)),
  ];
}

export function weekView(owner, picked, actions) {
  const broken = violationsOf(owner);
  return [
    heading(isolated(owner.name), ownerFacts(owner), actions),
    weekParts(owner, broken, { picked, most: MOST_LESSONS_ON_SCREEN }),
    broken.length && panel(counted(broken.length, "violation"), violationList(broken)),
  ];
}

// For handing out, so wishes are not marked.
export function weekSheet(owner) {
  const broken = violationsOf(owner).filter((violation) => violation.isHard);
  return [
    heading(isolated(owner.name), ownerFacts(owner), isolated(problemName)),
    weekParts(owner, broken, { most: MOST_LESSONS_ON_PAPER }),
  ];
}
