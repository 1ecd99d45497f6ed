import type { Heapshot, ManagedType, Profile } from "../model/profile.ts";
import { sum } from "../model/ranking.ts";
import type { Tally } from "../model/stacks.ts";
import { bucketOrder, heaviestFirst, slotOrder } from "../model/tie-order.ts";
import { type Lines, right, seconds, signed, type TextSettings, traces, weights } from "./layout.ts";

const HEAPSHOT_ROWS = 30;
const COLUMNS = "     Bytes      Count  Average";

type Row = Tally & { type: ManagedType };

const formatRow = ({ bytes, count, type }: Row): string =>
  `${right(bytes, 10)} ${right(count, 10)} ${right(Math.floor(bytes / count), 8)} ${type.name}`;

export function* allocationReport({ types }: Profile, settings: TextSettings): Lines {
  const rows = bucketOrder(types)
    .filter((type) => type.allocations > 0)
    .map((type) => ({ type, count: type.allocations, bytes: type.allocatedBytes }));
  if (rows.length === 0) return;
  yield `\nAllocation summary\n${COLUMNS} Type name`;
  for (const row of heaviestFirst(rows, (row) => row[settings.allocSort])) {
    yield formatRow(row);
    yield* traces(weights("bytes", row.type.sites), "bytes", settings);
  }
  yield `Total memory allocated: ${sum(rows, (row) => row.bytes)} bytes in ${sum(rows, (row) => row.count)} objects`;
}

export function* heapshotReport({ heapshots }: Profile, settings: TextSettings): Lines {
  if (heapshots.length > 0) yield "\nHeap shot summary";
  for (const [number, { time, types, roots }] of heapshots.entries()) {
    const [bytes, count] = [sum(types.values(), (row) => row.bytes), sum(types.values(), (row) => row.count)];
    yield (
      `\n\tHeap shot ${number} at ${seconds(time, 3)} secs: size: ${bytes}, object count: ${count}, ` +
      `class count: ${types.size}, roots: ${settings.traces ? roots : 0}`
    );
    yield `\t${COLUMNS} Class name`;
    yield* heapshotRows(heapshots[number], heapshots[number - 1], settings);
  }
}

function* heapshotRows({ types }: Heapshot, previous: Heapshot | undefined, settings: TextSettings): Lines {
  const rows = slotOrder(types.values(), (row) => row.type.pointer);
  for (const row of heaviestFirst(rows, (row) => row[settings.allocSort]).slice(
    0,
    settings.verbose ? undefined : HEAPSHOT_ROWS,
  )) {
    const before = previous?.types.get(row.type);
    const change =
      before && ` (bytes: ${signed(row.bytes - before.bytes)}, count: ${signed(row.count - before.count)})`;
    yield `\t${formatRow(row)}${change ?? ""}`;
    if (!settings.traces) continue;
    // Logs have not said which roots pin since data version 15.
    if (row.rootReferences > 0) yield `\t\t${row.rootReferences} root references (0 pinning)`;
    for (const [type, count] of heaviestFirst(row.referrers, ([, count]) => count)) {
      yield `\t\t${count} references from: ${type.name}`;
    }
  }
}
