// Reads damaged files in every way that the package and cilvm-dis offer. Only a BadImageError may come of it.
import { parentPort, workerData } from "node:worker_threads";
import {
  BadImageError,
  decodeAll,
  loadSymbols,
  openImage,
  openModule,
  openSymbols,
} from "../../../metadata/package.ts";
import { entityClasses } from "../../../metadata/resolved/entities.ts";
import { moduleView } from "../../../src/cli/dis/code-views.ts";
import { writeJson } from "../../../src/cli/dis/json.ts";
import { Listing } from "../../../src/cli/dis/listing.ts";
import { namedViews } from "../../../src/cli/dis/options.ts";
import { mutate, randomFrom, survey } from "./mutate.js";

const { samples, first, count, progress } = workerData;
const surveys = samples.map((sample) => survey(sample, openImage));
const views = [...namedViews.values()];

/** Whether `action` gave a result. */
function attempt(action) {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof BadImageError)) throw error;
    if (!error.file || !error.expected || !(Number.isInteger(error.offset) && error.offset >= 0)) {
      throw new Error(`an error without its file, offset or expectation: ${error.message}`, { cause: error });
    }
    return false;
  }
}

/** Every getter of a class, and its methods that take no argument. */
function questionsOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(
    ([name, { get, value }]) => get ?? (/^(resolve|readValue|readBody)$/.test(name) ? value : []),
  );
  return [...own, ...questionsOf(Object.getPrototypeOf(prototype))];
}
const questions = Object.entries(entityClasses).map(([kind, Class]) => [kind, questionsOf(Class.prototype)]);

function readSymbols(symbols) {
  const results = [attempt(() => symbols.documents())];
  for (let token = 0x06000001; token < 0x06000020; token++) {
    results.push(attempt(() => [symbols.sequencePoints(token), symbols.locals(token)]));
  }
  return results.every(Boolean);
}

function disassemble(module, view, asJson) {
  const write = (text) => {
    if (/(?!\n)\p{Cc}/u.test(text)) throw new Error(`a control character in the output: ${JSON.stringify(text)}`);
  };
  const settings = { showTokens: true, symbols: undefined, report() {} };
  attempt(() =>
    asJson ? writeJson(write, view.describe(module, settings)) : view.print(new Listing(write, settings), module),
  );
}

function readAssembly(bytes, random) {
  // Every reference leads back to the module itself, which makes cycles of forwarders.
  const resolver = random(2) === 0 ? { assembly: () => module, module: () => module } : undefined;
  const module = openModule(bytes, { file: "mutant", resolver });
  const isWhole = attempt(() => decodeAll(module));
  // decodeAll stops at the first fault. These go on past it.
  const depth = random(16);
  if (depth < 2) disassemble(module, moduleView, depth === 0);
  else if (depth < 8) disassemble(module, views[random(views.length)], depth < 4);
  else if (depth < 12) {
    for (const [kind, asked] of questions) {
      for (const entity of module.all(kind)) for (const question of asked) attempt(() => question.call(entity));
    }
  }
  attempt(() => {
    const symbols = loadSymbols(module.image);
    if (symbols) readSymbols(symbols);
  });
  return isWhole;
}

function read(seed) {
  const random = randomFrom(seed);
  const index = random(samples.length);
  const bytes = mutate(samples[index].bytes, surveys[index], random);
  let isWhole = false;
  attempt(() => (isWhole = samples[index].isAssembly ? readAssembly(bytes, random) : readSymbols(openSymbols(bytes))));
  return isWhole;
}

const totals = { decoded: 0, refused: 0, slowest: 0, failures: [] };
for (let seed = first; seed < first + count && totals.failures.length < 10; seed++) {
  Atomics.store(progress, 0, seed);
  const start = performance.now();
  // Stacks are most of what an expected error costs. A single seed is someone looking into a failure.
  Error.stackTraceLimit = count === 1 ? 20 : 0;
  try {
    totals[read(seed) ? "decoded" : "refused"]++;
  } catch (error) {
    totals.failures.push(`seed ${seed}: ${error.stack}`);
  }
  totals.slowest = Math.max(totals.slowest, Math.ceil(performance.now() - start));
}
parentPort.postMessage(totals);
