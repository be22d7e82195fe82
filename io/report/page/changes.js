// What has changed since the old timetable: all of it, and then for each teacher and group.
import { data, groups, lectures, movedCount, moves, teachers } from "./data.js";
import { counted, el, figure, heading, isolated, listTable, paged, panel } from "./dom.js";
import { link } from "./words.js";

// A group is told of the lessons of the larger and smaller groups that its students are in.
function changesOf(owner) {
  const leaves = (group) => (group.subgroups.length ? group.subgroups : [group.id]);
  const own = new Set(owner.subgroups && leaves(owner));
  const concerns = (person) =>
    person === owner || (person.subgroups && leaves(person).some((id) => own.has(id)));
  return (moves ?? []).filter((move) => move.people.some(concerns));
}

function changeTable(some) {
  const name = ({ lecture, name }) => (lecture ? link(lecture.class, lecture) : isolated(name));
  const columns = [
    { title: "Class", cell: name },
    { title: "Before", cell: (move) => isolated(move.was || "new") },
    { title: "After", cell: (move) => isolated(move.now || "dropped") },
    some.some((move) => move.cause) && { title: "Why", cell: (move) => isolated(move.cause) },
  ];
  return listTable(columns.filter(Boolean), some);
}

function tally() {
  const parts = [`${figure(movedCount)} of ${counted(lectures.length, "lecture")} moved`];
  for (const kind of ["new", "dropped", "taken over"]) {
    const count = moves.filter((move) => move.kind === kind).length;
    if (count) parts.push(`${figure(count)} ${kind}`);
  }
  if (data.leastMoved !== null && movedCount && !data.hardCost) {
    const isFewest = data.leastMoved >= movedCount;
    parts.push(isFewest ? "fewer moves are not possible" : "fewer moves may be possible");
  }
  return parts.join(" · ");
}

export function movedView(actions) {
  const concerned = new Set(moves.flatMap((move) => move.people));
  const people = [...teachers, ...groups].filter((person) => concerned.has(person));
  const panels = el("div.people");
  const draw = (person) => panel(link(person), changeTable(changesOf(person)));
  return [
    heading("What moved", tally(), actions),
    data.renames.map((rename) => el("p", isolated(rename))),
    moves.length && el("section.panel.changes", changeTable(moves)),
    panels,
    paged(panels, people, draw),
  ];
}
