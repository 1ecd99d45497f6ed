// Logs that Mono writes of workload.cs, kept in the cache, and the two tools that read them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cachePath, publish, stagingFolder } from "../support/cache.js";
import { compile, dist, runMono, runNode, runTool } from "../support/index.js";

/** Names of methods that the workload makes and calls. */
export const markupNames = ["</script><script>window.escaped=1</script>", '<img src=x onerror="window.escaped=2"><!--'];

/** Orders on each of the workload's three days. */
export const ORDERS = 60;

const profilerOptions = {
  // Stacks come from entries and exits.
  calls: "calls,alloc,legacy,jit,heapshot,sample",
  // Events carry their own stacks.
  stacks: "alloc,legacy,jit,heapshot,sample-real=1000",
  zip: "zip,gc,exception",
};

export async function monoLog(kind, orders = ORDERS) {
  const source = new URL("workload.cs", import.meta.url);
  const options = `--profile=log:${profilerOptions[kind]},output=log.mlpd`;
  const args = [String(orders), ...markupNames];
  const folder = cachePath("logs", [readFileSync(source), options, ...args]);
  if (!existsSync(folder)) {
    const staging = stagingFolder();
    const { status, stderr } = await runMono([options, await compile("test/report/workload.cs"), ...args], {
      cwd: staging,
    });
    if (status !== 0) throw new Error(`Mono could not write a log (${status}):\n${stderr}`);
    publish(staging, folder);
  }
  return join(folder, "log.mlpd");
}

export const reportPath = join(dist, "cilvm-report.js");
export const runReport = (args, options) => runNode([reportPath, ...args], options);

export async function mprofReport(args, options) {
  const { status, stdout } = await runTool("mprof-report", args, options);
  if (status !== 0) throw new Error(`mprof-report ${args.join(" ")} ended with ${status}`);
  return stdout;
}

/** What lets neighbouring items change places: an equal weight, or no order at all. */
function tieOf(item) {
  if (/^\t\t\t\D.* : /.test(item)) return "counter";
  if (/^\t\t(\/|\S+\.(dll|exe)$|.*, Version=|Anonymously Hosted|RefEmit)/.test(item)) return "module";
  return /^(\t\d+ \w+ from:|\t\t\d+ references from:)/.exec(item)?.[1];
}

/** A report's lines, with ties in one order. mprof-report repeats counters that are read twice in a millisecond. */
export function canonical(report) {
  const runs = [];
  for (const item of report.match(/^\t\d+ \w+ from:(\n\t\t.*)+|^.*$/gm)) {
    const tie = tieOf(item);
    if (tie !== undefined && runs.at(-1)?.tie === tie) runs.at(-1).items.push(item);
    else runs.push({ tie, items: [item] });
  }
  return runs.flatMap(({ tie, items }) => (tie === "counter" ? [...new Set(items)] : items).sort());
}
