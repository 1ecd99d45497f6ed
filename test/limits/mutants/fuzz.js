// Damages the test programs and runs them. A seed decides the program, its damage and its tier.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { openImage, opcodes, readMethodBody } from "../../../dist/metadata.js";
import { mutate, randomFrom, survey } from "../../metadata/fuzz/mutate.js";
import { findPrograms, precompilePrograms } from "../../programs/suite.js";
import { compile, withTemporaryFolder } from "../../support/index.js";

const hangSeconds = 60;
const topics = ["il", "exceptions", "structs", "generics", "interfaces", "delegates", "arrays", "pointers", "classes"];

async function loadSamples() {
  const programs = findPrograms(topics.map((topic) => `programs/${topic}/`));
  await precompilePrograms(programs);
  const load = async ({ name, path, settings }) => {
    const bytes = new Uint8Array(readFileSync(await compile(path, settings)));
    const image = openImage(bytes);
    const { MethodDef } = image.tables;
    const rvas = Array.from({ length: MethodDef.count }, (_, i) => MethodDef.get(i + 1, "rva")).filter(Boolean);
    const bodies = rvas.map((rva) => readMethodBody(image, rva).code);
    return { name, bytes, bodies, ...survey({ bytes, isAssembly: true }, openImage) };
  };
  return Promise.all(programs.map(load));
}

/** Half of the mutants have damage anywhere, and half have other instructions or operands. */
function mutantOf(sample, random) {
  if (random(2) === 0) return mutate(sample.bytes, sample, random);
  const bytes = sample.bytes.slice();
  for (let count = 1 + random(3); count > 0; count--) {
    const { byteOffset, length } = sample.bodies[random(sample.bodies.length)];
    const at = byteOffset + random(length);
    bytes[at] = random(3) === 0 ? bytes[at] + random(5) - 2 : opcodes[random(opcodes.length)].value;
  }
  return bytes;
}

/** Gives `{ outcomes, failures }`: how often each acceptable end came, and a line for each hang or JavaScript error. */
export async function fuzzPrograms(first, count) {
  const samples = await loadSamples();
  return withTemporaryFolder(async (folder) => {
    const start = () => new Worker(new URL("worker.js", import.meta.url), { workerData: { folder } });
    const outcomes = {};
    const failures = [];
    let worker = start();
    for (let seed = first; seed < first + count; seed++) {
      const random = randomFrom(seed);
      const sample = samples[random(samples.length)];
      worker.postMessage({ bytes: mutantOf(sample, random), stress: random(8) === 0 ? ["compile"] : [] });
      const [{ outcome, failure }] = await once(worker, "message", {
        signal: AbortSignal.timeout(hangSeconds * 1000),
      }).catch(async (error) => {
        await worker.terminate();
        worker = start();
        return [{ failure: error.name === "AbortError" ? "hangs" : error.stack }];
      });
      if (failure) failures.push(`seed ${seed} (${sample.name}): ${failure}`);
      else outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
    await worker.terminate();
    return { outcomes, failures };
  });
}
