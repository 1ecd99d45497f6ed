import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { decodeInstructions, opcodes, openImage, readMethodBody } from "cilvm/metadata";
import { mapInParallel, modes } from "../support/index.js";
import { check, findPrograms, precompilePrograms, prepare } from "./suite.js";

const programs = findPrograms();

// Five runs of each program would make `npm test` slow. CI runs the rest with `test:modes`.
const rotating = ["interpreter", "compile", "suspend"];
const turnOf = (name) => [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % rotating.length;
const isDue = (name, mode) => !rotating.includes(mode) || mode === rotating[turnOf(name)];

beforeAll(() => precompilePrograms(programs));

describe.concurrent.for(Object.keys(modes))("%s", (mode) => {
  for (const program of programs.filter(({ name }) => isDue(name, mode))) {
    test.concurrent(program.name, async ({ expect }) => {
      const difference = await check(program, mode);
      if (difference !== "") expect.fail(difference);
    });
  }
});

function* opcodesIn(assembly) {
  const image = openImage(readFileSync(assembly), assembly);
  const methods = image.tables.MethodDef;
  for (let row = 1; row <= methods.count; row++) {
    const rva = methods.get(row, "rva");
    if (rva === 0) continue;
    for (const { opcode } of decodeInstructions(readMethodBody(image, rva).code)) yield opcode.name;
  }
}

test("every CIL opcode is in some program", async () => {
  const prepared = await mapInParallel(programs, prepare);
  const used = new Set(prepared.flatMap(({ assembly }) => [...opcodesIn(assembly)]));
  expect(opcodes.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
});
