import { HandleKind } from "../log/format.ts";
import { formatAddress } from "../model/addresses.ts";
import type { Heapshot, Profile } from "../model/profile.ts";
import { groupBy, ranked, sum } from "../model/ranking.ts";
import type { Sites, Stack, Tally } from "../model/stacks.ts";
import { buildTrees, CallGraph, MethodTable } from "./call-trees.ts";
import type { HeapshotSummary, Site, Summary } from "./summary-types.ts";

const STACKS_PER_SITE = 5;
const FRAMES_PER_STACK = 12;

/** The runtime's own frames on top of an allocation or a throw. The site is the first frame below them. */
const RUNTIME_FRAME = /^\(wrapper (alloc\)|managed-to-native\) object:__icall_wrapper_)/;

const total = (tallies: Tally[]): Tally => ({
  count: sum(tallies, (tally) => tally.count),
  bytes: sum(tallies, (tally) => tally.bytes),
});

const largestFirst = <T extends Tally>(rows: T[]): T[] => rows.sort((a, b) => b.bytes - a.bytes || b.count - a.count);

/** A profile as plain data that JSON can hold. */
export function summarize(profile: Profile): Summary {
  if (!profile.hasStacks) throw new TypeError("This needs call stacks: read the profile without `stacks: false`");
  const { exceptions, samples } = profile;
  const table = new MethodTable();
  const called = [...profile.threads.values()].flatMap((thread) => [...thread.calls.descendants()]);
  const allocated = profile.types.flatMap((type) => [...type.sites]);
  const trees = {
    calls: buildTrees(
      profile,
      called.map((stack) => [stack, stack.selfTime]),
      table,
    ),
    samples: buildTrees(
      profile,
      [...samples.sites].map(([stack, { count }]) => [stack, count]),
      table,
    ),
    allocations: buildTrees(
      profile,
      allocated.map(([stack, { bytes }]) => [stack, bytes]),
      table,
    ),
  };
  const graph = new CallGraph(table);
  graph.addCalls(called);
  for (const tree of trees.calls) graph.addTree(tree, "time");
  for (const tree of trees.samples) graph.addTree(tree, "samples");
  const sampleCount = sum(samples.sites.values(), (tally) => tally.count);

  return {
    format: "cilvm-profile",
    version: 1,
    header: profile.header,
    program: [...profile.domains.values()][0] ?? "",
    duration: profile.duration,
    warnings: profile.warnings,
    threads: [...profile.threads.values()]
      .filter(({ id }) => id)
      .map(({ id, name }) => ({ id: formatAddress(id), name })),
    methods: table.rows,
    edges: graph.edges,
    trees,
    samples: { total: sampleCount, native: sampleCount - sum(trees.samples, (tree) => tree.total) },
    allocations: allocationsOf(profile, table),
    gc: gcOf(profile),
    heapshots: profile.heapshots.map(heapshotOf),
    exceptions: {
      throws: exceptions.throws,
      types: [...groupBy(exceptions.sites, ([type]) => type?.name ?? null)]
        .map(([type, alike]) => {
          const sites = sitesOf(
            alike.map(([, sites]) => sites),
            table,
          );
          return { type, count: total(sites).count, sites };
        })
        .sort((a, b) => b.count - a.count),
      catchers: [...exceptions.catchers].map(([method, count]) => ({ method: table.indexOf(method), count })),
    },
    locks: [...profile.monitors.locks.values()]
      .filter((lock) => lock.contentions > 0)
      .map(({ object, contentions, waitTime, longestWait, sites }) => {
        return { object: formatAddress(object), contentions, waitTime, longestWait, sites: sitesOf([sites], table) };
      }),
    counters: countersOf(profile),
  };
}

function sitesOf(all: Sites[], table: MethodTable): Site[] {
  const framesOf = (stack: Stack): number[] => {
    while (stack.method && stack.parent?.method && RUNTIME_FRAME.test(stack.method.name)) stack = stack.parent;
    return stack.methods(FRAMES_PER_STACK).map((method) => table.indexOf(method));
  };
  const rows = all.flatMap((sites) => [...sites].map(([stack, tally]) => ({ frames: framesOf(stack), ...tally })));
  const sites = [...groupBy(rows, ({ frames }) => frames.at(0) ?? null)].map(([method, through]) => {
    const alike = groupBy(through, ({ frames }) => frames.join());
    const stacks = [...alike.values()].map((same) => ({ frames: same[0].frames, ...total(same) }));
    return { method, ...total(through), stacks: largestFirst(stacks).slice(0, STACKS_PER_SITE) };
  });
  return largestFirst(sites);
}

function allocationsOf({ types }: Profile, table: MethodTable): Summary["allocations"] {
  const byName = groupBy(
    types.filter((type) => type.allocations > 0),
    (type) => type.name,
  );
  const rows = [...byName].map(([type, alike]) => {
    const sites = sitesOf(
      alike.map(({ sites }) => sites),
      table,
    );
    for (const { method, bytes } of sites) if (method !== null) table.rows[method].allocatedBytes += bytes;
    return { type, ...total(sites), sites };
  });
  return ranked(
    rows,
    (row) => row.bytes,
    (row) => row.type,
  );
}

function gcOf({ gc, duration }: Profile): Summary["gc"] {
  const { interval, bytes } = gc.allocated;
  return {
    collections: gc.collections.map(({ generation, start, duration }) => ({ generation, start, duration })),
    heapSizes: gc.resizes,
    allocated: { interval, bytes: bytes.slice(0, Math.floor(duration / interval) + 1) },
    moves: gc.moves,
    handles: Object.entries(HandleKind).map(([kind, index]) => {
      const { created, destroyed, mostAlive } = gc.handles[index];
      return { kind, created, destroyed, mostAlive };
    }),
  };
}

function heapshotOf({ time, types }: Heapshot): HeapshotSummary {
  const rows = [...groupBy(types.values(), (row) => row.type.name)].map(([type, alike]) => {
    const paths = alike.flatMap((row) => row.paths).map((path) => ({ ...path, types: path.types.map((t) => t.name) }));
    return { type, ...total(alike), paths: largestFirst(paths) };
  });
  return {
    time,
    ...total(rows),
    types: ranked(
      rows,
      (row) => row.bytes,
      (row) => row.type,
    ),
  };
}

function countersOf({ counterReadings }: Profile): Summary["counters"] {
  const last = new Map(counterReadings.map(({ counter, value }) => [counter, value]));
  return [...last].map(([{ section, name }, value]) => {
    if (typeof value !== "bigint") return { section, name, value };
    return { section, name, value: Number.isSafeInteger(Number(value)) ? Number(value) : String(value) };
  });
}
