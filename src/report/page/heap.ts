import type { HeapshotSummary, HeapTypeSummary, Summary } from "../export/summary-types.ts";
import { box, choice, element, heading, missing, note } from "./dom.ts";
import { browser } from "./table.ts";
import { bytes, change, count, time } from "./units.ts";

type Path = HeapTypeSummary["paths"][number];

const pathKey = ({ root, types }: Path): string => JSON.stringify([root, types]);

function pathList(now: HeapTypeSummary, before: HeapTypeSummary | undefined): HTMLElement[] {
  if (now.count === 0) return [note("No object of this type is left.")];
  if (now.paths.length === 0) return [note("No root that the log records leads to these objects.")];
  const earlier = new Map(before?.paths.map((path) => [pathKey(path), path.bytes]));
  return now.paths.map((path) => {
    // Only the heaviest paths are kept, so one that is missing from the earlier heapshot need not be new.
    const was = earlier.get(pathKey(path));
    const growth = was === undefined || was === path.bytes ? "" : ` (${change(bytes)(path.bytes - was)})`;
    const steps = path.types.map((type) => element("li", {}, type));
    const amount = element("b", {}, `${bytes(path.bytes)}${growth}, ${count(path.count)}×`);
    return box("stack path", amount, path.root, element("ol", {}, ...steps));
  });
}

function growthView(from: HeapshotSummary | undefined, to: HeapshotSummary): HTMLElement {
  const before = new Map(from?.types.map((row) => [row.type, row]));
  const gone = [...before.keys()].map((type): [string, HeapTypeSummary] => [
    type,
    { type, count: 0, bytes: 0, paths: [] },
  ]);
  const rows = new Map([...gone, ...to.types.map((row): [string, HeapTypeSummary] => [row.type, row])]);
  const growth = (field: "bytes" | "count") => (row: HeapTypeSummary) =>
    row[field] - (before.get(row.type)?.[field] ?? 0);
  const columns = [
    { title: "Growth", value: growth("bytes"), format: change(bytes) },
    { title: "New objects", value: growth("count"), format: change(count) },
    { title: "Bytes", value: (row: HeapTypeSummary) => row.bytes, format: bytes },
    { title: "Objects", value: (row: HeapTypeSummary) => row.count, format: count },
  ];
  return browser(
    { rows: [...rows.values()], columns: columns.slice(from ? 0 : 2), nameTitle: "Type", name: (row) => row.type },
    (row) => [heading("Paths from roots"), ...pathList(row, before.get(row.type))],
  );
}

export function heapView({ heapshots }: Summary): HTMLElement {
  if (heapshots.length === 0) return missing("heapshots", "heapshot");
  const names = heapshots.map((shot, index) => `Heapshot ${index} at ${time(shot.time)}: ${bytes(shot.bytes)}`);
  const from = choice("From", ["An empty heap", ...names], heapshots.length > 1 ? 1 : 0, draw);
  const to = choice("To", names, heapshots.length - 1, draw);
  const content = box("growth");
  function draw(): void {
    content.replaceChildren(growthView(heapshots[from.selectedIndex - 1], heapshots[to.selectedIndex]));
  }
  draw();
  return box("view", box("controls", "Growth from", from, "to", to), content);
}
