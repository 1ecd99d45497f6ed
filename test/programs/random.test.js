import { expect, test } from "vitest";
import { checkSeed } from "../../scripts/fuzz/check.js";
import { generateProgram } from "../../scripts/fuzz/program.js";

test("a seed fixes the program", () => {
  expect(generateProgram(7, 10)).toBe(generateProgram(7, 10));
  expect(generateProgram(7, 10)).not.toBe(generateProgram(8, 10));
});

test.concurrent.for([1, 2])("the random program of seed %i does what it does under Mono", async (seed, { expect }) => {
  const modeNames = ["interpreter", "compile", "suspend"];
  expect(await checkSeed(seed, { methods: 60, rounds: 8, modeNames })).toEqual([]);
});
