// Runs one generated program under Mono and in cilvm's modes.
import { relative } from "node:path";
import {
  cilvmPath,
  compileText,
  describeDifference,
  modes,
  monoResult,
  root,
  runCilvm,
  runMono,
  shellCommand,
} from "../../test/support/index.js";
import { generateProgram } from "./program.js";

const methodOf = (line) => line.split(" ")[0];

// Bounds the runs of Mono when cilvm is simply broken.
const mostDisputes = 3;

/**
 * Mono's JIT miscompiles a rare generated method: on M2 of seed 11, Mono's interpreter and dotnet agree against
 * it. So where a line differs, the answer of Mono's interpreter is accepted too.
 */
async function settleDisputes(assembly, rounds, expected, actual) {
  const [lines, printed] = [expected.stdout.split("\n"), actual.stdout.split("\n")];
  const disputed = [...lines.keys()].filter((index) => lines[index] !== printed[index]);
  for (const index of disputed.length <= mostDisputes ? disputed : []) {
    const { stdout } = await runMono(["--interpreter", assembly, String(rounds), methodOf(lines[index])]);
    if (stdout === `${printed[index]}\n`) lines[index] = printed[index];
  }
  return { ...expected, stdout: lines.join("\n") };
}

/** Gives an account of each mode in which the program of `seed` does not do what it does under Mono. */
export async function checkSeed(seed, { methods, rounds, modeNames }) {
  const assembly = await compileText("random.cs", generateProgram(seed, methods), { options: ["-warn:0"] });
  const jitted = await monoResult(assembly, [String(rounds)]);
  if (jitted.status !== 0) throw new Error(`Mono ends with status ${jitted.status}:\n${jitted.stderr}`);
  const problems = [];
  for (const mode of modeNames) {
    const args = [...modes[mode], relative(root, assembly), String(rounds)];
    const actual = await runCilvm(args, { timeout: 120_000 });
    const expected = await settleDisputes(assembly, rounds, jitted, actual);
    const difference = describeDifference(expected, actual);
    if (difference === "") continue;
    const printed = actual.stdout.split("\n");
    const method = expected.stdout.split("\n").find((line, index) => line !== printed[index]);
    const command = ["node", relative(root, cilvmPath), ...args, ...(method ? [methodOf(method)] : [])];
    problems.push(`in mode ${mode}:\n${difference}\n${shellCommand(command)}`);
  }
  return problems;
}
