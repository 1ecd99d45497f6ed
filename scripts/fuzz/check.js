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
  shellCommand,
} from "../../test/support/index.js";
import { generateProgram } from "./program.js";

/** Gives an account of each mode in which the program of `seed` does not do what it does under Mono. */
export async function checkSeed(seed, { methods, rounds, modeNames }) {
  const assembly = await compileText("random.cs", generateProgram(seed, methods), { options: ["-warn:0"] });
  const expected = await monoResult(assembly, [String(rounds)]);
  if (expected.status !== 0) throw new Error(`Mono ends with status ${expected.status}:\n${expected.stderr}`);
  const problems = [];
  for (const mode of modeNames) {
    const args = [...modes[mode], relative(root, assembly), String(rounds)];
    const actual = await runCilvm(args, { timeout: 120_000 });
    const difference = describeDifference(expected, actual);
    if (difference === "") continue;
    const printed = actual.stdout.split("\n");
    const method = expected.stdout.split("\n").find((line, index) => line !== printed[index]);
    const command = ["node", relative(root, cilvmPath), ...args, ...(method ? [method.split(" ")[0]] : [])];
    problems.push(`in mode ${mode}:\n${difference}\n${shellCommand(command)}`);
  }
  return problems;
}
