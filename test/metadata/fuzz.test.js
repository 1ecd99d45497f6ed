import { expect, test } from "vitest";
import { fuzz } from "./fuzz/fuzz.js";

test("1,000 mutants each give a result or a BadImageError", async () => {
  const { decoded, refused, failures } = await fuzz(1, 1000);
  expect(failures).toEqual([]);
  // Damage that always, or never, stopped the reader would test little.
  expect(Math.min(decoded, refused)).toBeGreaterThan(150);
});
