import flamegraph, { type FlameGraph, type Frame } from "d3-flame-graph";
import { select } from "d3-selection";
import type { Summary, ThreadTree } from "../export/summary-types.ts";
import { sum } from "../model/ranking.ts";
import { box, choice, element, missing, note, searchField } from "./dom.ts";
import { bytes, count, percent, time } from "./units.ts";

interface FlameNode {
  /** The library draws this, if it is there, instead of the name. */
  n?: string;
  name: string;
  value: number;
  children: FlameNode[];
}

const LIBRARY_METHOD = /^(\(wrapper |System\.|Mono\.|Microsoft\.|Interop|[a-z]+:)/;

/** "Order:Add" for "Shop.Order:Add (int)": frames are narrow, and the rest shows on pointing. */
const shortName = (name: string): string =>
  name
    .replace(/^\(wrapper [\w-]+\) /, "")
    .replace(/^(\w+\.)+(?=[^:]+:)/, "")
    .replace(/ \([^()]*\)$/, "");

function nest(trees: ThreadTree[], { methods }: Summary): FlameNode {
  const threads = trees.map(({ thread, total, nodes }) => {
    const root: FlameNode = { name: thread, value: total, children: [] };
    const made = nodes.map(({ method, total }): FlameNode => ({
      n: shortName(methods[method].name),
      name: methods[method].name,
      value: total,
      children: [],
    }));
    nodes.forEach(({ parent }, index) => (made[parent] ?? root).children.push(made[index]));
    return root;
  });
  return { name: "All threads", value: sum(trees, (tree) => tree.total), children: threads };
}

/** Warm for the program's methods and cool for the class library's, in a shade that follows from the name. */
function color({ data, depth, highlight }: Frame): string {
  if (highlight) return "#e879f9";
  if (depth < 2) return "#cbd2dc";
  const shade = [...data.name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 997, 0) / 997;
  return LIBRARY_METHOD.test(data.name)
    ? `hsl(${195 + 25 * shade} 60% ${84 - 8 * shade}%)`
    : `hsl(${18 + 28 * shade} 95% 68%)`;
}

/** The weight under the outermost frames that match. */
const matching = (node: FlameNode, text: string): number =>
  node.name.toLowerCase().includes(text) ? node.value : sum(node.children, (child) => matching(child, text));

export function flameView(summary: Summary): HTMLElement {
  const measures = [
    { title: "Time in calls", trees: summary.trees.calls, format: time },
    { title: "Samples", trees: summary.trees.samples, format: (hits: number) => `${count(hits)} samples` },
    { title: "Allocated bytes", trees: summary.trees.allocations, format: bytes },
  ].filter(({ trees }) => trees.length > 0);
  if (measures.length === 0) return missing("calls, samples or allocation stacks", "calls");

  const canvas = box("flame");
  const status = element("output");
  const chooser = choice(
    "Measure",
    measures.map(({ title }) => title),
    0,
    draw,
  );
  const { native, total } = summary.samples;
  const leftOut = note(`${count(native)} of ${count(total)} samples have no managed frame and are not drawn.`);
  let search = "";
  let chart: FlameGraph | undefined;

  function draw(): void {
    const { trees, format } = measures[chooser.selectedIndex];
    const root = nest(trees, summary);
    const share = (value: number): string => `${format(value)}, ${percent(value, root.value)}`;
    const resting = (): string => (search ? `Matches: ${share(matching(root, search))}` : "Click a frame to zoom in.");
    chart = flamegraph()
      .width(canvas.clientWidth)
      .cellHeight(20)
      .minFrameSize(1.5)
      .inverted(true)
      .sort((a, b) => b.data.value - a.data.value)
      .transitionDuration(0)
      .resetHeightOnZoom(true)
      .setColorMapper(color)
      .setLabelHandler(({ data }) => `${share(data.value)}: ${data.name}`)
      .setDetailsHandler((label) => (status.textContent = label ?? resting()))
      // The library's own search is by regular expression, and method names are full of brackets.
      .setSearchMatch(({ data }, text) => text !== "" && data.name.toLowerCase().includes(text))
      .setSearchHandler(() => (status.textContent = resting()));
    leftOut.hidden = trees !== summary.trees.samples || native === 0;
    canvas.replaceChildren();
    select(canvas).datum(root).call(chart);
    chart.search(search);
  }

  let width = 0;
  new ResizeObserver(() => {
    if (canvas.clientWidth === 0 || canvas.clientWidth === width) return;
    width = canvas.clientWidth;
    requestAnimationFrame(draw);
  }).observe(canvas);

  const field = searchField((text) => chart?.search((search = text)));
  const reset = element("button", { onclick: () => chart?.resetZoom() }, "Reset zoom");
  return box("view", box("controls", chooser, field, reset, status), canvas, leftOut);
}
