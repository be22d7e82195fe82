// Things as words and links.
import { data, periods } from "./data.js";
import { counted, el, figure, isolated, joined } from "./dom.js";

export const problemName = data.name || "Timetable";

// Of an owner's week, with one lecture picked out if it is given.
export function address(owner, lecture) {
  return `#${owner.kind}/${owner.id}${lecture ? `/${lecture.id}` : ""}`;
}

export function link(owner, lecture) {
  return el("a", { href: address(owner, lecture), dir: "auto" }, owner.name);
}

export function links(owners, lecture) {
  return joined(
    owners.map((owner) => link(owner, lecture)),
    ", ",
  );
}

export function bellTimes(first, last = first) {
  return [first.start, last.end].filter(Boolean).join("–");
}

export function lastPeriod(lecture) {
  return periods[lecture.period.id + lecture.length - 1];
}

// "Mon 3", or "Mon 3–4".
export function periodName(first, length = 1) {
  const last = length > 1 && ["–", isolated(periods[first.id + length - 1].name)];
  return el("span.when", isolated(first.day.name), " ", isolated(first.name), last);
}

function whereabouts({ period, length, room }) {
  if (!period) return "not placed";
  return [periodName(period, length), room && [" in ", link(room)]];
}

// A rule without a label of its own is known by its name, as "class_room_capacity".
export function ruleTitle(rule) {
  if (rule.label !== rule.name) return rule.label;
  return rule.name[0].toUpperCase() + rule.name.slice(1).replaceAll("_", " ");
}

export function sign(isHard) {
  const label = isHard ? "Breaks a hard rule" : "Goes against a wish";
  const attributes = { role: "img", "aria-label": label, title: label };
  return el(`span.sign.${isHard ? "hard" : "soft"}`, attributes, isHard ? "✕" : "△");
}

const MOST_CULPRITS = 6;

export function violationItem(violation, namesRule = true) {
  const culprits = violation.lectures
    .slice(0, MOST_CULPRITS)
    .map((lecture) => [link(lecture.class, lecture), " ", whereabouts(lecture)]);
  const rest = violation.lectures.length - culprits.length;
  if (rest) culprits.push(counted(rest, "more lecture"));
  const { person, subject } = violation;
  const who = person ? el("a", { href: address(person), dir: "auto" }, subject) : isolated(subject);
  const rule = namesRule && el("span.quiet", " · ", isolated(ruleTitle(violation.rule)));
  return el(
    "li.violation",
    sign(violation.isHard),
    el(
      "div",
      el("p", el("b", who), `: ${violation.counts}: ${figure(violation.count)}`, rule),
      el("p.quiet.culprits", joined(culprits, "; ")),
    ),
    el("span.cost", `cost ${figure(violation.cost)}`),
  );
}
