import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { decodeAll, folderResolver, loadSymbols } from "cilvm/metadata";
import { dis } from "../../dis/run.js";
import { assembliesUnder, compileFeatures, openFile, readIfPresent } from "../../metadata/support/fixtures.js";
import { firstDifference, listModule } from "../../metadata/support/listing.js";
import { uncompressedTwin } from "../../metadata/support/rewrite.js";
import { root } from "../../support/index.js";
import { buildLister, csc, framework, listings, publishReadyToRun, referenceFolder } from "./dotnet.js";

const modern = join(root, "test/dotnet/metadata/modern.cs");
const folder = mkdtempSync(join(tmpdir(), "cilvm-"));
const resolver = folderResolver([framework.folder], readIfPresent);
let lister;
beforeAll(async () => (lister = await buildLister(join(root, "test/dotnet/metadata/list.cs"), folder)));
afterAll(() => rmSync(folder, { recursive: true }));

/** Gives the lines that were compared. */
async function expectAgreement(files, { withSymbols = false } = {}) {
  let count = 0;
  for await (const [file, theirs] of listings(lister, files, ...(withSymbols ? ["symbols"] : []))) {
    const module = openFile(file, resolver);
    decodeAll(module);
    const ours = listModule(module, withSymbols ? loadSymbols(module.image, readIfPresent) : undefined);
    expect(firstDifference(ours, theirs), file).toBeUndefined();
    count += ours.length;
  }
  return count;
}

test("the shared framework agrees with System.Reflection.Metadata", { timeout: 900_000 }, async () => {
  expect(await expectAgreement(assembliesUnder(framework.folder))).toBeGreaterThan(1_000_000);
});

test("the reference assemblies agree", async () => {
  expect(await expectAgreement(assembliesUnder(referenceFolder))).toBeGreaterThan(100_000);
});

test.each(["portable", "embedded"])("Roslyn's %s PDB agrees", async (kind) => {
  const file = await csc(modern, join(folder, kind, "modern.dll"), "-target:library", `-debug:${kind}`);
  expect(await expectAgreement([file], { withSymbols: true })).toBeGreaterThan(500);
  const text = await dis(file, "--lines");
  expect(text).toMatch(/other\.cs:500:9$/m);
  expect(text).toMatch(/calli +unmanaged int32 modopt/);
});

test("a netmodule and a #- stream agree", async () => {
  const twin = join(folder, "twin.exe");
  writeFileSync(twin, uncompressedTwin(readFileSync(await compileFeatures())));
  const source = join(folder, "part.cs");
  writeFileSync(source, "public class Part { public int Twice(int x) => x * 2; }");
  expect(
    await expectAgreement([twin, await csc(source, join(folder, "part.netmodule"), "-target:module")]),
  ).toBeGreaterThan(300);
});

test("a ReadyToRun build has the IL and tables of the build that it was made from", { timeout: 300_000 }, async () => {
  const [plain, native] = (await publishReadyToRun(modern, join(folder, "r2r"))).map((file) =>
    openFile(file, resolver),
  );
  expect([plain, native].map(({ image }) => image.cli.managedNativeHeader.size > 0)).toEqual([false, true]);
  expect(listModule(native)).toEqual(listModule(plain));
  expect(decodeAll(native)).toEqual(decodeAll(plain));
  const data = (module) => module.all("Field").map(({ initialValue }) => initialValue);
  expect(data(native)).toEqual(data(plain));
});
