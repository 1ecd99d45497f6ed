// What the command line prints about the runtime itself: --stats, and MONO_LOG_LEVEL with MONO_LOG_MASK.
import type { Runtime } from "../../../interp/runtime/runtime.ts";
import { formatAssemblyName } from "../../../metadata/index.ts";
import type { Session } from "../core/session.ts";

const levels = ["error", "critical", "warning", "message", "info", "debug"];

/** As under Mono, the lines go to standard output and start with "Mono: ". */
export function logAssemblyLoading(session: Session): void {
  const { loader } = session.rt;
  const { MONO_LOG_LEVEL: level, MONO_LOG_MASK: mask = "all" } = session.ownHost.environment;
  if (!level) return;
  const print = (stream: 1 | 2, text: string): void => session.print(stream, `${text}\n`);
  if (!levels.includes(level))
    print(2, `cilvm: ignoring MONO_LOG_LEVEL: '${level}' is not one of ${levels.join(", ")}`);
  if (levels.indexOf(level) < levels.indexOf("info") || !/(^|,)\s*(asm|all)\s*(,|$)/.test(mask || "all")) return;
  loader.log = (needed, message) => levels.indexOf(needed) <= levels.indexOf(level) && print(1, `Mono: ${message}`);
  loader.onLoad.push(({ name, location }) => {
    const source = location ? `location: '${location}'` : "memory";
    print(1, `Mono: Assembly Loader loaded assembly from ${source}.`);
    print(1, `Mono: Assembly ${formatAssemblyName(name)} added to the domain.`);
  });
}

export function statisticsText(rt: Runtime): string {
  const { code, collector, heap, loader, raw, scheduler, types } = rt;
  const tiers = rt.promotion.statistics;
  const [all, major] = collector.counts;
  const rows: [label: string, value: number][] = [
    ["Assemblies loaded", loader.assemblies.length],
    ["Types loaded", types.types.filter(Boolean).length],
    ["Methods prepared", tiers.prepared],
    ["Methods optimised", tiers.optimised],
    ["Methods compiled", tiers.compiled],
    ["Methods not compiled", [...tiers.notCompiled.values()].reduce((sum, count) => sum + count, 0)],
    ...[...tiers.notCompiled].map(([reason, count]): [string, number] => [`  ${reason}`, count]),
    ["Loop entries compiled", tiers.loopEntries],
    ["WebAssembly modules", tiers.modules],
    ["Bytes of WebAssembly", tiers.wasmBytes],
    ["Words of IR", code.size],
    ["Steps", scheduler.stepsSoFar],
    ["Minor collections", all - major],
    ["Major collections", major],
    ["Bytes allocated", heap.totalAllocated],
    ["Bytes in the old generation", heap.old.used],
    ["Bytes outside the heap", raw.used],
  ];
  return `\ncilvm statistics\n${rows.map(([label, value]) => `${`${label}:`.padEnd(29)} ${value}\n`).join("")}`;
}
