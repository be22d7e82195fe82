// A lecture as a card, and the dialog that opens from it.
import { isGroup } from "./data.js";
import { button, counted, el, isolated, joined, paged } from "./dom.js";
import { bellTimes, lastPeriod, link, links, periodName, sign, violationItem } from "./words.js";

const GOLDEN_ANGLE = 137.508;
const MOST_GROUPS_NAMED = 3;

export const dialog = document.getElementById("details");

function openDialog(title, ...content) {
  const close = button("close", () => dialog.close(), "Close");
  const top = el("div.heading", el("h2", { id: "details-title" }, title), close);
  dialog.replaceChildren(el("div", top, content));
  if (!dialog.open) dialog.showModal();
  close.focus();
}

export function violationList(some, { portion = 20, namesRule = true } = {}) {
  const list = el("ul.violations");
  return [list, paged(list, some, (violation) => violationItem(violation, namesRule), portion)];
}

function showLesson(lecture) {
  const taught = lecture.class;
  const attending = el("span.names");
  const drawGroup = (group) => el("span", link(group, lecture));
  const times = lecture.period && bellTimes(lecture.period, lastPeriod(lecture));
  const when = lecture.period ? periodName(lecture.period, lecture.length) : "not placed";
  const facts = [
    ["When", joined([when, times], ", ")],
    ["Room", lecture.room && link(lecture.room, lecture)],
    ["Teacher", lecture.teachers.length && links(lecture.teachers, lecture)],
    ["Who", taught.groups.length && [attending, paged(attending, taught.groups, drawGroup, 30)]],
    ["Size", taught.students && counted(taught.students, "student")],
    ["Length", taught.minutes && counted(taught.minutes, "minute")],
    ["Block", taught.block && isolated(taught.block)],
    ["Was", lecture.change?.was && isolated(lecture.change.was)],
    ["Why", lecture.change?.cause && isolated(lecture.change.cause)],
  ].filter(([, value]) => value);
  openDialog(
    link(taught, lecture),
    el(
      "dl",
      facts.map(([name, value]) => [el("dt", name), el("dd", value)]),
    ),
    violationList(lecture.violations),
  );
}

// Whom the lecture is for, unless that is plain from whose week this is.
function audience(lecture, owner) {
  const { groups, students } = lecture.class;
  if (owner && isGroup(owner)) {
    const isWhole = groups.includes(owner) || !groups.every((group) => isPartOf(group, owner));
    if (isWhole) return null;
  }
  if (groups.length && groups.length <= MOST_GROUPS_NAMED) return links(groups, lecture);
  return students && counted(students, "student");
}

function isPartOf(part, whole) {
  return whole.subgroups.includes(part.subgroups[0] ?? part.id);
}

// `context` has the `owner` of the week, if any, and says which violations it `shows`.
export function lessonCard(lecture, context, isContinued = false) {
  const { owner, shows, picked } = context;
  const taught = lecture.class;
  const broken = lecture.violations.filter(shows);
  const isHard = broken.some((violation) => violation.isHard);
  const lacksRoom = !lecture.room && lecture.period && taught.needsRoom;
  const details = [
    audience(lecture, owner),
    links(
      lecture.teachers.filter((teacher) => teacher !== owner),
      lecture,
    ),
    lacksRoom ? "no room" : lecture.room && lecture.room !== owner && link(lecture.room, lecture),
    taught.minutes && `${taught.minutes} min`,
    isContinued && "continued",
    lecture.change && el("span.moved", lecture.change.kind),
  ];
  const mark = isHard ? "hard" : broken.length ? "soft" : "";
  return el(
    `div.lesson.${mark}.${lecture === picked ? "picked" : ""}`,
    { style: `--hue:${((250 + taught.course * GOLDEN_ANGLE) % 360).toFixed()}` },
    mark && sign(isHard),
    button("title", () => showLesson(lecture), isolated(taught.title)),
    el("p", joined(details, " · ")),
  );
}

// The first `most` of the lectures under way in one period, those in trouble first.
export function lessonStack(some, period, context, most) {
  const urgency = (lecture) =>
    2 * (lecture === context.picked) + lecture.violations.some((violation) => violation.isHard);
  const ordered = some.length > most ? [...some].sort((a, b) => urgency(b) - urgency(a)) : some;
  const shown = ordered.slice(0, most);
  const draw = (lecture) => lessonCard(lecture, context, lecture.period !== period);
  const showAll = () => {
    const all = el("div.cards");
    openDialog(periodName(period), all, paged(all, some, draw));
  };
  const block = some.length > 1 && some[0].class.block;
  const isBlock = block && some.every((lecture) => lecture.class.block === block);
  return el(
    `div.stack.${some.length > 1 ? "several" : ""}`,
    isBlock && el("p.block", isolated(block)),
    shown.map(draw),
    some.length > most && button("rest", showAll, `and ${some.length - most} more`),
  );
}

export function unplacedCards(some, context) {
  const cards = el("div.cards");
  return [cards, paged(cards, some, (lecture) => lessonCard(lecture, context), 18)];
}
