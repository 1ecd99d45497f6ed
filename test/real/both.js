import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCilvm, runMono, withTemporaryFolder } from "../support/index.js";

/**
 * Runs a command on Mono and then on cilvm, each time in the same fresh folder that holds `files` (contents by name).
 * Gives `{ mono, cilvm }`, each with `stdout`, `stderr`, `status` and `written`: the new files, as Latin-1 text by name.
 */
export function runOnBoth(args, { files = {}, ...options } = {}) {
  return withTemporaryFolder(async (folder) => {
    const cwd = join(folder, "work");
    async function runOn(run) {
      rmSync(cwd, { recursive: true, force: true });
      mkdirSync(cwd);
      for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
      const result = await run(args, { timeout: 170_000, ...options, cwd });
      const names = readdirSync(cwd).filter((name) => !(name in files));
      const written = Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(cwd, name), "latin1")]));
      return { ...result, written };
    }
    return { mono: await runOn(runMono), cilvm: await runOn(runCilvm) };
  });
}
