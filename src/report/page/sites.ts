// The views of things that happen at a call stack: allocations, throws and waits for locks.
import type { Site, Summary } from "../export/summary-types.ts";
import { box, element, heading, missing, note } from "./dom.ts";
import { browser, table } from "./table.ts";
import { bytes, count, time } from "./units.ts";

const MOST_SITES = 100;

function siteList(title: string, sites: Site[], { methods }: Summary): HTMLElement[] {
  const amount = (tally: { count: number; bytes: number }): HTMLElement =>
    element("b", {}, `${tally.bytes > 0 ? `${bytes(tally.bytes)}, ` : ""}${count(tally.count)}×`);
  const items = sites.slice(0, MOST_SITES).map((site, index) => {
    if (site.method === null) return box("stack", amount(site), "with no stack in the log");
    const stacks = site.stacks.map((stack) => {
      const callers = stack.frames.slice(1).map((frame) => element("li", {}, methods[frame].name));
      return callers.length > 0 && box("stack", amount(stack), "called from", element("ol", {}, ...callers));
    });
    return element(
      "details",
      { open: index === 0 },
      element("summary", {}, amount(site), methods[site.method].name),
      ...stacks,
    );
  });
  if (sites.length > MOST_SITES) items.push(note(`And ${count(sites.length - MOST_SITES)} smaller sites.`));
  return [heading(title), ...items];
}

export function allocationsView(summary: Summary): HTMLElement {
  if (summary.allocations.length === 0) return missing("allocations", "alloc");
  return browser(
    {
      rows: summary.allocations,
      columns: [
        { title: "Bytes", value: (row) => row.bytes, format: bytes },
        { title: "Objects", value: (row) => row.count, format: count },
        { title: "Average", value: (row) => row.bytes / row.count, format: bytes },
      ],
      nameTitle: "Type",
      name: (row) => row.type,
    },
    (row) => siteList("Allocated in", row.sites, summary),
  );
}

export function exceptionsView(summary: Summary): HTMLElement {
  const { types, catchers } = summary.exceptions;
  if (types.length === 0) return missing("exceptions", "exception,alloc");
  const view = browser(
    {
      rows: types,
      columns: [{ title: "Throws", value: (row) => row.count, format: count }],
      nameTitle: "Type",
      name: (row) => row.type ?? "Unknown type",
    },
    (row) => [
      row.type === null && note("An exception's type is known from its allocation, which the alloc option records."),
      ...siteList("Thrown in", row.sites, summary),
    ],
  );
  const caught = table({
    rows: catchers,
    columns: [{ title: "Catches", value: (row) => row.count, format: count }],
    nameTitle: "Method",
    name: (row) => summary.methods[row.method].name,
  });
  view.firstElementChild!.append(heading("Caught in"), caught.node);
  return view;
}

export function locksView(summary: Summary): HTMLElement {
  if (summary.locks.length === 0) return missing("waits for locks", "monitor");
  return browser(
    {
      rows: summary.locks,
      columns: [
        { title: "Waiting", value: (lock) => lock.waitTime, format: time },
        { title: "Longest", value: (lock) => lock.longestWait, format: time },
        { title: "Waits", value: (lock) => lock.contentions, format: count },
      ],
      nameTitle: "Object",
      name: (lock) => lock.object,
    },
    (lock) => siteList("Waited in", lock.sites, summary),
  );
}
