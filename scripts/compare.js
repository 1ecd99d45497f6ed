// Runs each .exe of a folder under Mono and under cilvm, and lists where they differ.
import { existsSync, readdirSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { cilvmPath, describeDifference, indent, mapInParallel, runMono, runNode } from "../test/support/index.js";
import { fail, integerOption, parseCommandLine, requireBuild, userPath } from "./command-line.js";

const usage = `Usage: npm run compare -- [options] FOLDER [FILTER...]
  FILTER             run the programs whose name contains it
  --option=OPTION    pass an option to cilvm, as in --option=--interpreter; may be repeated
  --timeout=SECONDS  for each run (default: 60)
  --jobs=N           programs at once (default: one for each core)
  --status-only      compare exit statuses, and not output
  --cilvm=PATH       another build's cilvm.js`;

const { values, positionals } = parseCommandLine(usage, {
  option: { type: "string", multiple: true, default: [] },
  timeout: { type: "string", default: "60" },
  jobs: { type: "string", default: String(availableParallelism()) },
  "status-only": { type: "boolean" },
  cilvm: { type: "string", default: cilvmPath },
});
if (positionals.length === 0) fail(usage);
const folder = userPath(positionals[0]);
const filters = positionals.slice(1);
const cilvm = userPath(values.cilvm);
const jobs = integerOption("jobs", values.jobs);
const options = { cwd: folder, timeout: integerOption("timeout", values.timeout) * 1000 };
if (!existsSync(folder) || !statSync(folder).isDirectory()) fail(`${folder} is not a folder`);
requireBuild(cilvm);

const programs = readdirSync(folder)
  .filter((name) => /\.exe$/i.test(name) && (filters.length === 0 || filters.some((filter) => name.includes(filter))))
  .sort();
if (programs.length === 0) fail(`${folder} holds no .exe${filters.length > 0 ? " that matches" : ""}`);

async function compare(name) {
  const path = `./${name}`;
  const expected = await runMono([path], options);
  if (typeof expected.status !== "number") return ["skipped", `under Mono: ${expected.status}`];
  const actual = await runNode([cilvm, ...values.option, path], options);
  const compared = (result) => (values["status-only"] ? { ...result, stdout: "" } : result);
  const difference = describeDifference(compared(expected), compared(actual));
  if (difference === "") return ["same"];
  // Times, addresses and thread order change from run to run, and are no fault of either runtime.
  if (actual.status === expected.status && (await runMono([path], options)).stdout !== expected.stdout) {
    return ["skipped", "the status is the same, and the output varies under Mono"];
  }
  return ["different", difference];
}

const counts = { same: 0, different: 0, skipped: 0 };
await mapInParallel(
  programs,
  async (name) => {
    const [verdict, detail] = await compare(name);
    counts[verdict]++;
    if (detail) console.log(`${verdict.toUpperCase()} ${name}\n${indent(detail)}`);
  },
  jobs,
);
console.log(`${counts.same} same, ${counts.different} different, ${counts.skipped} skipped`);
process.exitCode = counts.different > 0 ? 1 : 0;
