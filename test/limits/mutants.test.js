import { expect, test } from "vitest";
import { fuzzPrograms } from "./mutants/fuzz.js";

test("damaged programs end in a result or a clear error", async () => {
  const { outcomes, failures } = await fuzzPrograms(1, 100);
  expect(failures).toEqual([]);
  expect(Object.keys(outcomes)).toEqual(expect.arrayContaining(["ran", "refused", "failed in managed code"]));
});
