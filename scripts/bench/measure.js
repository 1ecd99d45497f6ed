import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run, withTemporaryFolder } from "../../test/support/index.js";

// Node does not report a child's resource usage.
const hasGnuTime = spawnSync("time", ["-f", "%M", "timeout", "1", "true"]).status === 0;

/**
 * Runs a command as a whole process. Gives what `run` gives, with `seconds` by the wall clock and, where GNU time is
 * installed, the peak resident `megabytes`.
 */
export function measure([command, ...args], { cwd, timeoutSeconds }) {
  return withTemporaryFolder(async (folder) => {
    const usagePath = join(folder, "usage");
    // Killing `time` would leave its child running, so the limit goes inside it.
    const limited = ["timeout", "--foreground", "-s", "KILL", String(timeoutSeconds), command, ...args];
    const start = performance.now();
    const result = hasGnuTime
      ? await run("time", ["-q", "-f", "%M", "-o", usagePath, ...limited], {
          cwd,
          timeout: (timeoutSeconds + 10) * 1000,
        })
      : await run(command, args, { cwd, timeout: timeoutSeconds * 1000 });
    const seconds = (performance.now() - start) / 1000;
    const megabytes = hasGnuTime ? Number(readFileSync(usagePath, "utf8")) / 1024 : undefined;
    return { ...result, status: seconds >= timeoutSeconds ? "timeout" : result.status, seconds, megabytes };
  });
}
