import { fuzzPrograms } from "../test/limits/mutants/fuzz.js";
import { integerOption, parseCommandLine } from "./command-line.js";

const { values } = parseCommandLine(
  "Usage: npm run fuzz:programs -- [--seed FIRST] [--count N]",
  { seed: { type: "string", default: "1" }, count: { type: "string", default: "10000" } },
  { allowPositionals: false },
);
const { outcomes, failures } = await fuzzPrograms(
  integerOption("seed", values.seed),
  integerOption("count", values.count),
);
for (const failure of failures) console.log(failure);
for (const [outcome, count] of Object.entries(outcomes)) console.log(`${String(count).padStart(7)} ${outcome}`);
console.log(`${String(failures.length).padStart(7)} hung or threw a JavaScript error`);
process.exitCode = failures.length > 0 ? 1 : 0;
