// Reads what report_data.cc wrote, and turns row numbers into references.
import { total } from "./dom.js";

export const data = JSON.parse(document.getElementById("data").textContent);

function records([fields, ...rows]) {
  return rows.map((row, id) => {
    const record = { id };
    for (let i = 0; i < fields.length; i++) record[fields[i]] = row[i];
    return record;
  });
}

// Whatever has a week of its own: a group, student, teacher, room or class.
function owners(table, kind) {
  return records(table).map((owner) => Object.assign(owner, { kind, lectures: [] }));
}

export const days = records(data.days).map((day) => ({ ...day, periods: [] }));
export const periods = records(data.periods);
export const teachers = owners(data.teachers, "teachers");
export const groups = owners(data.groups, "groups");
export const rooms = owners(data.rooms, "rooms");
export const classes = owners(data.classes, "classes");
export const lectures = records(data.lectures);
export const rules = records(data.rules).map((rule) => ({ ...rule, violations: [] }));
export const violations = records(data.violations);
export const progress = records(data.history);
export const workers = records(data.workers);
export const moves = data.moved && records(data.moved);

for (const period of periods) {
  period.day = days[period.day];
  period.slot = period.day.periods.push(period) - 1;
}
for (const group of groups) if (group.isStudent) group.kind = "students";
for (const taught of classes) {
  taught.title ||= taught.name;
  taught.away = [];
  taught.groups = taught.groups.map((id) => groups[id]);
  taught.coTeachers = taught.coTeachers.map((id) => teachers[id]);
}
for (const lecture of lectures) {
  lecture.period = periods[lecture.period];
  lecture.teacher = teachers[lecture.teacher];
  lecture.room = rooms[lecture.room];
  lecture.class = classes[lecture.class];
  lecture.teachers = [lecture.teacher, ...lecture.class.coTeachers].filter(Boolean);
  lecture.violations = [];
  for (const owner of [lecture.class, lecture.room, ...lecture.teachers]) {
    owner?.lectures.push(lecture);
  }
}
for (const violation of violations) {
  violation.rule = rules[violation.rule];
  violation.rule.violations.push(violation);
  violation.counts ||= violation.rule.counts;
  violation.isHard = violation.rule.strength !== "soft";
  violation.person = teachers[violation.teacher] ?? groups[violation.group];
  violation.lectures = violation.lectures.map((id) => lectures[id]);
  for (const lecture of violation.lectures) lecture.violations.push(violation);
}
for (const move of moves ?? []) {
  move.lecture = lectures[move.lecture];
  move.people = [
    ...move.teachers.map((id) => teachers[id]),
    ...move.groups.map((id) => groups[id]),
  ];
  if (move.lecture) move.lecture.change = move;
}

export const movedCount = moves?.filter((move) => move.kind === "moved").length;
export const unplaced = lectures.filter((lecture) => !lecture.period);

// `members` are listed; `table` finds one by its id.
export const kinds = [
  { key: "groups", title: "Groups", one: "group", table: groups },
  { key: "students", title: "Students", one: "student", table: groups },
  { key: "teachers", title: "Teachers", one: "teacher", table: teachers },
  { key: "rooms", title: "Rooms", one: "room", table: rooms },
  data.isExamSession
    ? { key: "classes", title: "Exams", one: "exam", table: classes }
    : { key: "classes", title: "Classes", one: "class", table: classes },
]
  .map((kind) => ({ ...kind, members: kind.table.filter((owner) => owner.kind === kind.key) }))
  .filter((kind) => kind.members.length);

// Students come in no useful order, unlike the forms and rooms of a school.
const byName = new Intl.Collator("en", { numeric: true }).compare;
kinds.find((kind) => kind.key === "students")?.members.sort((a, b) => byName(a.name, b.name));

export function kindOf(owner) {
  return kinds.find((kind) => kind.key === owner.kind);
}

export function isGroup(owner) {
  return owner.kind === "groups" || owner.kind === "students";
}

// A group's lectures are found on demand: there may be tens of thousands of groups.
export function lecturesOf(owner) {
  return isGroup(owner) ? owner.classes.flatMap((id) => classes[id].lectures) : owner.lectures;
}

// For each period, those of `some` that are under way in it.
export function byPeriod(some) {
  const during = periods.map(() => []);
  for (const lecture of some) {
    if (!lecture.period) continue;
    for (let i = 0; i < lecture.length; i++) during[lecture.period.id + i].push(lecture);
  }
  return during;
}

export function busyPeriods(owner) {
  return byPeriod(lecturesOf(owner)).filter((some) => some.length).length;
}

export function studentsIn(some) {
  return total(some, (lecture) => lecture.class.students);
}

// Broken hard rules show wherever their lectures do. A wish shows only to those whom it concerns:
// 9B's gap is not marked in its teachers' weeks.
export function violationsOf(owner) {
  const own = new Set(lecturesOf(owner));
  const people = new Set([owner, ...(owner.subgroups ?? []).map((id) => groups[id])]);
  const found = new Set(violations.filter((violation) => people.has(violation.person)));
  for (const lecture of own) {
    for (const violation of lecture.violations) {
      const isShared = !isGroup(owner) || violation.lectures.every((other) => own.has(other));
      if (violation.isHard || (!violation.person && isShared)) found.add(violation);
    }
  }
  return [...found].sort((a, b) => a.id - b.id);
}
