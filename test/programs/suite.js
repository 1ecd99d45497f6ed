// Finds the test programs, and compares what cilvm does with each to what Mono does.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import {
  cilvmPath,
  compile,
  compilingModes,
  describeDifference,
  describeLackOfCompilation,
  modes,
  monoResult,
  precompile,
  root,
  runCilvm,
  runInWorker,
  separateStatistics,
  shellCommand,
} from "../support/index.js";

const folder = join(root, "test/programs");

/** The values of the `// name: value` lines in a source's opening comment. */
function readHeader(path) {
  const header = { args: [], stdin: [], options: [], status: [], stderr: [], process: [], "framework only": [] };
  for (const line of readFileSync(path, "utf8").split("\n")) {
    if (!line.startsWith("//")) break;
    const [, name, value = ""] =
      /^\/\/ (args|stdin|options|status|stderr|process|framework only):(?: (.*))?$/.exec(line) ?? [];
    header[name]?.push(value);
  }
  return header;
}

const words = (lines) => (lines.join(" ").match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, "$1"));

export function readProgram(name, path = join(folder, name)) {
  const header = readHeader(path);
  return {
    name,
    path,
    args: words(header.args),
    stdin: header.stdin.map((line) => `${line}\n`).join(""),
    settings: { options: words(header.options) },
    status: Number(header.status[0] ?? 0),
    stderr: header.stderr,
    needsProcess: header.process.length > 0,
    isFrameworkOnly: header["framework only"].length > 0,
  };
}

/** Every program whose name, such as "arrays/bounds.cs", contains one of `filters`; all of them without a filter. */
export function findPrograms(filters = []) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /^[^/]+\/[^/]+\.(cs|il)$/.test(name))
    .filter((name) => filters.length === 0 || filters.some((filter) => `test/programs/${name}`.includes(filter)))
    .sort()
    .map((name) => readProgram(name));
}

export const precompilePrograms = (programs) => precompile(programs.map(({ path, settings }) => [path, settings]));

async function prepareOnce({ name, path, settings, args, stdin, status, stderr }) {
  const assembly = await compile(path, settings);
  const expectedPath = path.replace(/\.\w+$/, ".expected");
  if (existsSync(expectedPath)) return { assembly, expected: { stdout: readFileSync(expectedPath, "utf8"), status } };
  const expected = await monoResult(assembly, args, { stdin });
  // Otherwise a program that dies early under both runtimes would pass without testing anything.
  if (expected.status !== status) {
    throw new Error(`${name} ends with status ${expected.status} under Mono, not ${status}:\n${expected.stderr}`);
  }
  const missing = stderr.find((text) => !expected.stderr.includes(text));
  if (missing !== undefined) throw new Error(`${name} does not write "${missing}" to stderr under Mono`);
  return { assembly, expected };
}

/** A program's `{ assembly, expected }`. */
export const prepare = (program) => (program.prepared ??= (program.prepare ?? prepareOnce)(program));

const mustCompile = ({ name }, mode) =>
  compilingModes.includes(mode) || (name.startsWith("hot/") && mode !== "interpreter");

/**
 * Runs a program in one mode. Gives "" if it did what it should, or else the difference and the command to rerun.
 * Settings: `options`, more of cilvm's; `timeout` (ms); `inProcess`, for a process of its own in place of a worker.
 */
export async function check(program, mode, { options = [], timeout, inProcess = false } = {}) {
  const { assembly, expected, stderr = program.stderr } = await prepare(program);
  const isCounted = mustCompile(program, mode);
  const flags = [...(program.options ?? []), ...options, ...modes[mode], ...(isCounted ? ["--stats"] : [])];
  const args = [...flags, relative(root, assembly), ...program.args];
  const run = inProcess || program.needsProcess ? runCilvm : runInWorker;
  const actual = separateStatistics(await run(args, { stdin: program.stdin, timeout }));
  const missing = stderr.filter((text) => !actual.stderr.includes(text));
  const problems = [describeDifference(expected, actual), ...missing.map((text) => `stderr lacks: ${text}`)];
  if (isCounted) problems.push(describeLackOfCompilation(actual));
  if (problems.every((problem) => problem === "")) return "";
  const input = program.stdin ? `${shellCommand(["printf", "%b", program.stdin.replaceAll("\n", "\\n")])} | ` : "";
  const command = input + shellCommand(["node", relative(root, cilvmPath), ...args]);
  return [...problems.filter(Boolean), command].join("\n");
}
