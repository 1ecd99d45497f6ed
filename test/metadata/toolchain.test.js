import { lstatSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeAll, folderResolver } from "cilvm/metadata";
import { toolchainFile } from "../support/index.js";
import {
  assembliesUnder,
  classLibrary,
  compileFeatures,
  compileOddities,
  openFile,
  readIfPresent,
  runCecil,
} from "./support/fixtures.js";
import { firstDifference, listModule } from "./support/listing.js";

test("every assembly of the toolchain decodes completely", () => {
  // A toolchain that links to an installed Mono shares usr/ with the rest of the system.
  const isLinked = lstatSync(toolchainFile("usr")).isSymbolicLink();
  const files = assembliesUnder(toolchainFile(isLinked ? "usr/lib/mono" : "usr"));
  const bodies = files.reduce((sum, file) => sum + decodeAll(openFile(file)).bodies, 0);
  expect(files.length).toBeGreaterThan(100);
  expect(bodies).toBeGreaterThan(100_000);
});

test.each([
  ["mscorlib", () => classLibrary("mscorlib.dll")],
  ["System", () => classLibrary("System.dll")],
  ["System.Core", () => classLibrary("System.Core.dll")],
  ["the C# sample", compileFeatures],
  ["the IL sample", compileOddities],
])("names, signatures, attributes and instructions of %s agree with Mono.Cecil's", async (_, locate) => {
  const file = await locate();
  const ours = listModule(openFile(file, folderResolver([classLibrary("")], readIfPresent)));
  expect(firstDifference(ours, await runCecil("list", file))).toBeUndefined();
});
