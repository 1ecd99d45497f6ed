import type { Summary } from "../export/summary-types.ts";
import { groupBy, largest, sum } from "../model/ranking.ts";
import { box, element, heading, missing, shape } from "./dom.ts";
import { table } from "./table.ts";
import { bytes, count, type Format, time } from "./units.ts";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [1200, 140, 70, 30, 10, 22];
const MOST_PAUSES = 3000;

interface Series {
  name: string;
  /** The class that colours it. */
  color: string;
  mark: "steps" | "bars" | "dots";
  points: { time: number; value: number }[];
}

/** Round values from 0 to `end`. */
function ticks(end: number): number[] {
  const power = 10 ** Math.floor(Math.log10(end / 4));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => end / size <= 10)!;
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => index * step);
}

function chart(title: string, duration: number, format: Format, all: Series[]): HTMLElement | null {
  const shown = all.filter(({ points }) => points.some(({ value }) => value > 0));
  if (shown.length === 0) return null;
  const highest = largest(shown, ({ points }) => largest(points, (point) => point.value));
  const x = (at: number): number => LEFT + (Math.max(0, at) / duration) * (WIDTH - LEFT - RIGHT);
  const y = (value: number): number => HEIGHT - BOTTOM - (value / highest) * (HEIGHT - TOP - BOTTOM);
  const svg = shape("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title });
  for (const value of [0, highest / 2, highest]) {
    svg.append(shape("line", { x1: LEFT, x2: x(duration), y1: y(value), y2: y(value) }));
    svg.append(shape("text", { x: LEFT - 8, y: y(value) + 4, "text-anchor": "end" }, format(value)));
  }
  for (const at of ticks(duration))
    svg.append(shape("text", { x: x(at), y: HEIGHT - 4, "text-anchor": "middle" }, time(at)));

  for (const { name, color, mark, points } of shown) {
    const group = svg.appendChild(shape("g", { class: color }));
    if (mark === "steps") {
      const steps = points.map((point) => `H${x(point.time)}V${y(point.value)}`).join("");
      group.append(shape("path", { d: `M${x(points[0].time)} ${y(0)}${steps}H${x(duration)}V${y(0)}` }));
      continue;
    }
    for (const point of points) {
      const tip = shape("title", {}, `${name}: ${format(point.value)} at ${time(point.time)}`);
      const [left, top] = [x(point.time), y(point.value)];
      if (mark === "dots") group.append(shape("circle", { cx: left, cy: top, r: 4 }, tip));
      else group.append(shape("rect", { x: left - 1, y: top - 1, width: 2.5, height: y(0) - top + 1 }, tip));
    }
  }
  const legend = shown.map(({ name, color }) => element("span", { className: `legend ${color}` }, name));
  return box("chart", box("controls", heading(title), ...legend), svg);
}

export function timelineView({ gc, heapshots, duration }: Summary): HTMLElement {
  const generations = [...groupBy(gc.collections, (collection) => collection.generation)].sort(([a], [b]) => a - b);
  const pauses = generations.map(([generation, all]): Series => {
    const longest = all.toSorted((a, b) => b.duration - a.duration).slice(0, MOST_PAUSES);
    const points = longest.map(({ start, duration }) => ({ time: start, value: duration }));
    return { name: `Generation ${generation}`, color: generation === 0 ? "cool" : "warm", mark: "bars", points };
  });
  let soFar = 0;
  const allocated = gc.allocated.bytes.map((size, i) => ({ time: i * gc.allocated.interval, value: (soFar += size) }));
  const sizes = (list: { time: number; bytes: number }[]): Series["points"] =>
    list.map(({ time, bytes }) => ({ time, value: bytes }));
  const span = Math.max(duration, 1);
  const charts = [
    chart("Heap", span, bytes, [
      { name: "Heap size", color: "cool", mark: "steps", points: sizes(gc.heapSizes) },
      { name: "Objects in a heapshot", color: "warm", mark: "dots", points: sizes(heapshots) },
    ]),
    chart("Allocation", span, bytes, [{ name: "Allocated so far", color: "cool", mark: "steps", points: allocated }]),
    chart("Collections", span, time, pauses),
  ];
  if (charts.every((drawn) => drawn === null)) return missing("collections", "gc");
  const totals = table({
    rows: generations,
    columns: [
      { title: "Total", value: ([, all]) => sum(all, (collection) => collection.duration), format: time },
      { title: "Longest", value: ([, all]) => largest(all, (collection) => collection.duration), format: time },
      { title: "Collections", value: ([, all]) => all.length, format: count },
    ],
    nameTitle: "Generation",
    name: ([generation]) => `Generation ${generation}`,
  });
  return box("view", ...charts, generations.length > 0 && totals.node);
}
