import { fuzz, heapMegabytes } from "../test/metadata/fuzz/fuzz.js";
import { integerOption, parseCommandLine } from "./command-line.js";

const { values } = parseCommandLine(
  "Usage: npm run fuzz:metadata -- [--seed FIRST] [--count N]\nWith --count 1, a failure shows its stack.",
  { seed: { type: "string", default: "1" }, count: { type: "string", default: "100000" } },
  { allowPositionals: false },
);
const { decoded, refused, slowest, failures } = await fuzz(
  integerOption("seed", values.seed),
  integerOption("count", values.count),
);
for (const failure of failures) console.log(failure);
console.log(`${decoded} decoded, ${refused} refused with a BadImageError, ${failures.length} failed`);
const resident = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(`slowest ${slowest} ms; heap capped at ${heapMegabytes} MB, peak resident ${resident} MB`);
process.exitCode = failures.length > 0 ? 1 : 0;
