// The best cost over the time of the search.
import { data, progress } from "./data.js";
import { el, figure, svg } from "./dom.js";

const PLOT = { width: 520, height: 190, left: 64, right: 500, top: 12, bottom: 164 };

// Round numbers from 0 to at least `most`.
function evenTicks(most, leastStep) {
  const rough = Math.max(most / 4, leastStep);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((factor) => factor * unit >= rough);
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, i) => i * step);
}

// Costs often fall a hundredfold at once, which would flatten the rest on an even scale.
function costScale(most, least) {
  if (most <= 20 * Math.max(least, 5)) return { ticks: evenTicks(most, 1), warp: (cost) => cost };
  const ticks = [least ? 10 ** Math.floor(Math.log10(least)) : 0];
  while (ticks.at(-1) < most) ticks.push(Math.max(1, ticks.at(-1)) * 10);
  return { ticks, warp: Math.log1p };
}

function stepChart(title, points, value, seconds, bound) {
  const costs = points.map(value);
  const { ticks, warp } = costScale(Math.max(bound, ...costs), bound || Math.min(...costs));
  const [low, high] = [warp(ticks[0]), warp(ticks.at(-1))];
  const y = (cost) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (warp(cost) - low)) / (high - low);
  const end = Math.max(seconds, 0.001);
  const x = (time) => PLOT.left + ((PLOT.right - PLOT.left) * time) / end;
  const level = (style, cost) =>
    svg("path", { class: style, d: `M${PLOT.left} ${y(cost)}H${PLOT.right}` });
  const label = (anchor, atX, atY, text) =>
    svg("text", { x: atX, y: atY, "text-anchor": anchor }, text);
  const steps = points.map((point, i) => `H${x(point.seconds)}V${y(costs[i])}`).join("");
  const summary = `from ${figure(costs[0])} to ${figure(costs.at(-1))}`;
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: "img", "aria-label": summary },
    ticks.map((cost) => [
      level("grid", cost),
      label("end", PLOT.left - 8, y(cost) + 4, figure(cost)),
    ]),
    evenTicks(end, 0.001)
      .filter((time) => time <= end)
      .map((time) => label("middle", x(time), PLOT.bottom + 20, `${figure(time)} s`)),
    bound && [level("bound", bound), label("start", PLOT.left + 4, y(bound) - 5, "lower bound")],
    svg("path", { class: "line", d: `M${x(points[0].seconds)} ${y(costs[0])}${steps}H${x(end)}` }),
  );
  return el("figure", el("figcaption", el("b", title), ` ${summary}`), drawing);
}

export function costCharts() {
  const seconds = Math.max(data.seconds ?? 0, progress.at(-1).seconds);
  const feasible = progress.filter((point) => !point.hard);
  const hardUntil = feasible.length ? 1.2 * feasible[0].seconds : seconds;
  const untilFeasible = progress.slice(0, progress.length - feasible.length + 1);
  return el(
    "div.charts",
    progress[0].hard && stepChart("Hard cost", untilFeasible, (p) => p.hard, hardUntil, 0),
    feasible.length &&
      stepChart("Soft cost once feasible", feasible, (p) => p.soft, seconds, data.lowerBound),
  );
}
