import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { formatText, readProfile } from "../../dist/report.js";
import { cilvmPath, compile, environment } from "../support/index.js";

export { runMain } from "../cli/main.js";

export const subject = await compile("test/log-profiler/subject.cs", { options: ["-debug"] });

export const samplePath = (name) => new URL(`../formats/samples/${name}`, import.meta.url).pathname;

/** Gives a function from names to paths, in a folder that lasts as long as the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "cilvm-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name = "") => join(folder, name);
}

export async function reportOn(path, options) {
  const profile = await readProfile(readFileSync(path));
  if (profile.warnings.length > 0) throw new Error(profile.warnings.join("\n"));
  // Otherwise a report leaves out the methods that took less than a millisecond.
  return formatText(profile, { verbose: true, ...options });
}

/** From a text report's section, the counts of the rows whose names match. */
export function counts(report, section, names) {
  const [text = ""] = new RegExp(`^${section}.*\\n(?:[ \\t].*\\n|Total\\(.*\\n)*`, "m").exec(report) ?? [];
  const row = section === "Method call" ? /^ +\d+ +\d+ +(\d+) (.*)$/gm : /^\s+\d+ +(\d+) +\d+ (.*?)(?: \(bytes.*)?$/gm;
  return Object.fromEntries(
    [...text.matchAll(row)].filter(([, , name]) => names.test(name)).map(([, count, name]) => [name, Number(count)]),
  );
}

/** Runs the subject in a process of its own until it waits for a line. */
export async function waitingSubject(profile) {
  const child = spawn(process.execPath, [cilvmPath, `--profile=${profile}`, subject, "wait"], { env: environment });
  const ended = once(child, "close");
  onTestFinished(() => void child.kill("SIGKILL"));
  await once(child.stdout, "data");
  return { child, ended };
}
