// The short reports about the run as a whole.
import { ClauseKind, HandleKind } from "../log/format.ts";
import { formatAddress } from "../model/addresses.ts";
import type { Profile } from "../model/profile.ts";
import { groupBy, largest, sum } from "../model/ranking.ts";
import { type Lines, seconds, type TextSettings, traces, weights } from "./layout.ts";

/** Local time, as C's ctime. */
function localTime(milliseconds: number): string {
  const date = new Date(milliseconds);
  const [weekday, month, day, year] = date.toDateString().split(" ");
  return `${weekday} ${month} ${String(Number(day)).padStart(2)} ${date.toTimeString().slice(0, 8)} ${year}`;
}

export function* headerReport({ header }: Profile): Lines {
  yield "\nMono log profiler data";
  yield `\tProfiler version: ${header.majorVersion}.${header.minorVersion}`;
  yield `\tData version: ${header.dataVersion}`;
  yield `\tArguments: ${header.arguments}`;
  yield `\tArchitecture: ${header.architecture}`;
  yield `\tOperating system: ${header.operatingSystem}`;
  yield `\tMean timer overhead: ${header.timerOverhead} nanoseconds`;
  yield `\tProgram startup: ${localTime(header.startTime)}`;
  if (header.processId) yield `\tProgram ID: ${header.processId}`;
  if (header.port) yield `\tServer listening on: ${header.port}`;
}

export function* jitReport({ methods, codeBuffers }: Profile): Lines {
  const compiled = methods.filter((method) => method.code !== 0 && !method.compiledOutside);
  yield "\nJIT summary";
  yield `\tCompiled methods: ${compiled.length}`;
  yield `\tGenerated code size: ${sum(compiled, (method) => method.codeSize)}`;
  yield `\tJIT helpers: ${codeBuffers.count}`;
  yield `\tJIT helpers code size: ${codeBuffers.bytes}`;
}

export function* gcReport({ gc }: Profile, settings: TextSettings): Lines {
  yield "\nGC summary";
  yield `\tGC resizes: ${gc.resizes.length}`;
  yield `\tMax heap size: ${largest(gc.resizes, (resize) => resize.bytes)}`;
  yield `\tObject moves: ${gc.moves}`;
  const micro = (time: number): string => `${Math.floor(time / 1000)}us`;
  const generations = groupBy(gc.collections, (collection) => collection.generation);
  for (const [generation, all] of [...generations].sort(([a], [b]) => a - b)) {
    const total = sum(all, (collection) => collection.duration);
    const longest = largest(all, (collection) => collection.duration);
    yield (
      `\tGen${generation} collections: ${all.length}, max time: ${micro(longest)}, ` +
      `total time: ${micro(total)}, average: ${micro(total / all.length)}`
    );
  }
  // mprof-report has no row for pinned handles.
  for (const kind of ["weak", "weaktrack", "normal"] as const) {
    const { created, destroyed, mostAlive, createdAt, destroyedAt } = gc.handles[HandleKind[kind]];
    if (created === 0) continue;
    yield `\tGC handles ${kind}: created: ${created}, destroyed: ${destroyed}, max: ${mostAlive}`;
    yield* traces(weights("count", createdAt), "created", settings);
    yield* traces(weights("count", destroyedAt), "destroyed", settings);
  }
}

export function* metadataReport({ images, assemblies }: Profile, { verbose }: TextSettings): Lines {
  yield "\nMetadata summary";
  for (const [what, names] of Object.entries({ images, assemblies })) {
    yield `\tLoaded ${what}: ${names.length}`;
    if (verbose) yield* names.map((name) => `\t\t${name}`);
  }
}

export function* exceptionReport({ exceptions }: Profile, settings: TextSettings): Lines {
  yield "\nException summary";
  yield `\tThrows: ${exceptions.throws}`;
  yield* traces(weights("count", ...exceptions.sites.values()), "throws", settings);
  for (const [name, kind] of Object.entries(ClauseKind)) {
    if (exceptions.clauses.has(kind)) yield `\tExecuted ${name} clauses: ${exceptions.clauses.get(kind)}`;
  }
}

export function* monitorReport({ monitors }: Profile, settings: TextSettings): Lines {
  if (monitors.locks.size === 0) return;
  yield "\nMonitor lock summary";
  for (const lock of [...monitors.locks.values()].sort((a, b) => b.waitTime - a.waitTime)) {
    const [total, longest] = [seconds(lock.waitTime, 6), seconds(lock.longestWait, 6)];
    const average = seconds(lock.waitTime / (lock.contentions || 1), 6);
    yield `\tLock object ${formatAddress(lock.object)}: ${lock.contentions} contentions`;
    yield `\t\t${total} secs total wait time, ${longest} max, ${average} average`;
    // In a log of calls, mprof-report counts both ends of a wait here.
    yield* traces(weights("count", lock.sites, lock.endSites), "contentions", settings);
  }
  yield `\tLock contentions: ${monitors.contentions}`;
  yield `\tLock acquired: ${monitors.acquired}`;
  yield `\tLock failures: ${monitors.failed}`;
}

export function* threadReport({ threads }: Profile): Lines {
  yield "\nThread summary";
  for (const { id, name } of [...threads.values()].reverse()) {
    if (id !== 0) yield `\tThread: ${formatAddress(id)}, name: "${name}"`;
  }
}

export function* domainReport({ domains }: Profile): Lines {
  yield "\nDomain summary";
  for (const [id, name] of [...domains].reverse()) {
    yield `\tDomain: ${formatAddress(id)}, friendly name: "${name ?? "(null)"}"`;
  }
}

export function* contextReport({ contexts }: Profile): Lines {
  yield "\nContext summary";
  for (const [id, domain] of [...contexts].reverse()) {
    yield `\tContext: ${formatAddress(id)}, domain: ${formatAddress(domain)}`;
  }
}
