// Lays pages out for the printer, just before it asks for them.
import { el } from "./dom.js";

// More would keep a browser busy for minutes.
export const MOST_SHEETS = 500;

const paper = document.getElementById("paper");
let usualJob = null;
let chosenJob = null;

// Shrinks what is too tall for its sheet. Shrunken text wraps less, so a second round grows it
// again, and the third only shrinks. Each measures all sheets first, so that they are laid out once.
function shrinkToFit(sheets) {
  let scales = sheets.map(() => 1);
  for (const mayGrow of [false, true, false]) {
    scales = sheets.map((sheet, i) =>
      Math.min(mayGrow ? 1 : scales[i], sheet.clientHeight / sheet.firstChild.offsetHeight),
    );
    for (const [i, sheet] of sheets.entries()) sheet.style.setProperty("--scale", scales[i]);
  }
}

// Shares what is left of each sheet evenly among the rows of its week.
function stretchRows(sheets) {
  const heights = sheets.flatMap((sheet) => {
    const rows = [...sheet.querySelectorAll(".days-across tbody tr:not(.break)")];
    const spare = Math.floor((sheet.clientHeight - sheet.firstChild.offsetHeight) / rows.length);
    return spare > 1 ? rows.map((row) => [row, row.offsetHeight + spare - 1]) : [];
  });
  for (const [row, height] of heights) row.style.height = `${height}px`;
}

// A job is a function that returns `sheets`, which take a page each, and whether the page on the
// screen is printed before them (`withScreen`).
function layOut() {
  const { sheets, withScreen } = (chosenJob ?? usualJob)();
  const nodes = sheets.map((content) => el("section.sheet", el("div", content)));
  paper.replaceChildren(...nodes);
  document.body.classList.toggle("paper-only", !withScreen && nodes.length > 0);
  shrinkToFit(nodes);
  stretchRows(nodes);
}

// What the browser's own Print command prints.
export function setUsualPrintJob(job) {
  usualJob = job;
  chosenJob = null;
}

export function printJob(job) {
  chosenJob = job;
  window.print();
}

addEventListener("beforeprint", layOut);
addEventListener("afterprint", () => {
  chosenJob = null;
  paper.replaceChildren();
  document.body.classList.remove("paper-only");
});
