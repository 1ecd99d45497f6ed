// TASK FILE RUNS: for each run, prints the instructions decoded and the milliseconds taken.
import { readFileSync } from "node:fs";
import { decodeAll, openModule } from "cilvm/metadata";

const tasks = {
  find: (module) => module.findType("System.String").findMethods("IsNullOrEmpty")[0].readBody().instructions.length,
  decode: (module) => decodeAll(module).instructions,
};

const [task, file, runs] = process.argv.slice(2);
const bytes = readFileSync(file);
for (let run = 0; run < Number(runs); run++) {
  const start = performance.now();
  const instructions = tasks[task](openModule(bytes));
  const elapsed = performance.now() - start;
  console.log(`${instructions} ${elapsed}`);
}
