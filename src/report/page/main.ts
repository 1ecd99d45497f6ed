// The script of the page that `cilvm-report --html` writes. scripts/generate-report-page.js bundles it.
import type { Summary } from "../export/summary-types.ts";
import { sum } from "../model/ranking.ts";
import { box, element } from "./dom.ts";
import { flameView } from "./flame.ts";
import { heapView } from "./heap.ts";
import { methodsView } from "./methods.ts";
import { allocationsView, exceptionsView, locksView } from "./sites.ts";
import { timelineView } from "./timeline.ts";
import { bytes, count, type Format, time } from "./units.ts";

const views = [
  { hash: "#flame", title: "Flame graph", make: flameView },
  { hash: "#methods", title: "Methods", make: methodsView },
  { hash: "#allocations", title: "Allocations", make: allocationsView },
  { hash: "#timeline", title: "GC timeline", make: timelineView },
  { hash: "#heap", title: "Heapshots", make: heapView },
  { hash: "#exceptions", title: "Exceptions", make: exceptionsView },
  { hash: "#locks", title: "Locks", make: locksView },
];

function banner(summary: Summary): HTMLElement {
  const figures: [string, number, Format][] = [
    ["duration", summary.duration, time],
    ["calls", sum(summary.methods, (method) => method.calls), count],
    ["samples", summary.samples.total, count],
    ["allocated", sum(summary.allocations, (row) => row.bytes), bytes],
    ["collections", summary.gc.collections.length, count],
    ["throws", summary.exceptions.throws, count],
  ];
  const { arguments: options, startTime } = summary.header;
  const run = element("p", { className: "note" }, `${new Date(startTime).toLocaleString()} · ${options}`);
  return element(
    "header",
    {},
    box("title", element("h1", {}, summary.program || "Profile"), run),
    ...figures.map(([label, value, format]) => value > 0 && box("figure", element("b", {}, format(value)), label)),
  );
}

function start(summary: Summary): void {
  const links = views.map(({ hash, title }) => element("a", { href: hash }, title));
  const warnings = summary.warnings.map((text) => element("p", { className: "warning" }, `Warning: ${text}.`));
  const main = element("main");
  // A view is made when it is first shown, and keeps its state from then on.
  const made: HTMLElement[] = [];
  const hasStacks = Object.values(summary.trees).some((trees) => trees.length > 0);
  const opening = hasStacks ? "#flame" : summary.heapshots.length > 0 ? "#heap" : "#timeline";
  const show = (): void => {
    const shown = Math.max(
      0,
      views.findIndex(({ hash }) => hash === (location.hash || opening)),
    );
    links.forEach((link, index) => (link.ariaCurrent = index === shown ? "page" : null));
    main.replaceChildren((made[shown] ??= views[shown].make(summary)));
  };
  document.title = `${summary.program || "Program"}: profile`;
  document.body.append(banner(summary), ...warnings, element("nav", {}, ...links), main);
  addEventListener("hashchange", show);
  show();
}

start(JSON.parse(document.getElementById("profile")!.textContent!));
