// Periods by rooms, with the seats used, where rooms are shared.
import { byPeriod, data, periods, rooms, studentsIn } from "./data.js";
import {
  chunks,
  counted,
  el,
  figure,
  heading,
  isolated,
  joined,
  meter,
  paged,
  total,
} from "./dom.js";
import { lessonStack } from "./lesson.js";
import { bellTimes, link, problemName } from "./words.js";

const MOST_EXAMS_ON_SCREEN = 3;
const CELLS_AT_ONCE = 1500;
const ROOMS_ON_A_SHEET = 7;
const EXAM_LINES_ON_A_SHEET = 26;

export const sessionTitle = data.isExamSession ? "Exam session" : "Shared rooms";
export const sessionRooms = rooms.filter((room) => room.shared || data.isExamSession);
const sittings = periods.filter((period) => !period.isBreak);

function sessionColumns() {
  return sessionRooms.map((room) => ({ room, during: byPeriod(room.lectures) }));
}

function sessionCell({ room, during }, period, most) {
  const some = during[period.id];
  const style = `td.${room.away.includes(period.id) ? "away" : ""}`;
  if (!some.length) return el(style);
  const used = studentsIn(some);
  const seats =
    room.seats === null
      ? counted(used, "seat")
      : [el("span", el("b", figure(used)), ` / ${figure(room.seats)}`), meter(used, room.seats)];
  const context = { owner: room, shows: (violation) => violation.isHard };
  return el(style, el("p.seats", seats), lessonStack(some, period, context, most));
}

function sessionRow(columns, period, most) {
  const students = total(columns, ({ during }) => studentsIn(during[period.id]));
  const notes = [
    joined(
      [isolated(period.name), bellTimes(period) || (period.minutes && `${period.minutes} min`)],
      " · ",
    ),
    students && counted(students, "student"),
  ];
  return el(
    `tr.${period.slot === 0 ? "new-day" : ""}`,
    el(
      "th",
      { scope: "row" },
      isolated(period.day.name),
      notes.map((note) => note && el("small", note)),
    ),
    columns.map((column) => sessionCell(column, period, most)),
  );
}

function sessionTable(columns, body) {
  const title = ({ room }) =>
    el("th", { scope: "col" }, link(room), room.seats && el("small", counted(room.seats, "seat")));
  return el(
    "table.week.session",
    { style: `--columns:${columns.length}` },
    el("thead", el("tr", el("td"), columns.map(title))),
    body,
  );
}

export function sessionView(actions) {
  const columns = sessionColumns();
  const body = el("tbody");
  const draw = (period) => sessionRow(columns, period, MOST_EXAMS_ON_SCREEN);
  const more = paged(body, sittings, draw, Math.ceil(CELLS_AT_ONCE / columns.length));
  return [
    heading(sessionTitle, "The seats used in each room and period", actions),
    el("div.scroller.tall", { tabindex: 0 }, sessionTable(columns, body), more),
  ];
}

// The periods in which these rooms are used, in runs that each fill about a sheet.
function sheetfuls(columns) {
  const runs = [];
  let lines = Infinity;
  for (const period of sittings) {
    const exams = Math.max(...columns.map(({ during }) => during[period.id].length));
    if (!exams) continue;
    const height = 1 + 1.5 * exams;
    if (lines + height > EXAM_LINES_ON_A_SHEET) {
      runs.push([]);
      lines = 0;
    }
    runs.at(-1).push(period);
    lines += height;
  }
  return runs;
}

export function sessionSheets() {
  return chunks(sessionColumns(), ROOMS_ON_A_SHEET).flatMap((columns) =>
    sheetfuls(columns).map((run) => [
      heading(sessionTitle, null, isolated(problemName)),
      sessionTable(
        columns,
        el(
          "tbody",
          run.map((period) => sessionRow(columns, period, Infinity)),
        ),
      ),
    ]),
  );
}
