// Looks for differences between Mono and cilvm's two tiers in seeded random programs.
import { indent, mapInParallel, modes } from "../test/support/index.js";
import { choose, integerOption, parseCommandLine, requireBuild } from "./command-line.js";
import { checkSeed } from "./fuzz/check.js";
import { generateProgram } from "./fuzz/program.js";

const usage = `Usage: npm run fuzz -- [options]
  --seed=N          the first program's seed; the others count up from it (default: 1)
  --programs=N      how many programs (default: 20)
  --methods=N       random methods in each (default: 100)
  --rounds=N        calls of each method, with other inputs each time (default: 24)
  --mode=M[,M]|all  ${Object.keys(modes).join(", ")} (default: interpreter,compile)
  --print           print the first program's source instead of running it`;

const { values } = parseCommandLine(
  usage,
  {
    seed: { type: "string", default: "1" },
    programs: { type: "string", default: "20" },
    methods: { type: "string", default: "100" },
    rounds: { type: "string", default: "24" },
    mode: { type: "string", default: "interpreter,compile" },
    print: { type: "boolean" },
  },
  { allowPositionals: false },
);
const firstSeed = integerOption("seed", values.seed, 0);
const seeds = Array.from({ length: integerOption("programs", values.programs) }, (_, index) => firstSeed + index);
const settings = {
  methods: integerOption("methods", values.methods),
  rounds: integerOption("rounds", values.rounds),
  modeNames: choose("mode", values.mode, Object.keys(modes)),
};

async function verdictOn(seed) {
  try {
    const problems = await checkSeed(seed, settings);
    if (problems.length === 0) return "same";
    console.log(`DIFFERENT seed ${seed}\n${indent(problems.join("\n"))}`);
    return "different";
  } catch (error) {
    console.log(`UNCHECKED seed ${seed}\n${indent(error.message.split("\n").slice(0, 6).join("\n"))}`);
    return "unchecked";
  }
}

if (values.print) {
  process.stdout.write(generateProgram(firstSeed, settings.methods));
} else {
  requireBuild();
  const verdicts = await mapInParallel(seeds, verdictOn);
  const count = (verdict) => verdicts.filter((each) => each === verdict).length;
  const same = `${count("same")} programs (${count("same") * settings.methods} methods) same`;
  console.log(`${same}, ${count("different")} different, ${count("unchecked")} unchecked`);
  process.exitCode = count("same") === seeds.length ? 0 : 1;
}
