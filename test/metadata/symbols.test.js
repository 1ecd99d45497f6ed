import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSymbols, openSymbols, sequencePointAt, symbolsMatch } from "cilvm/metadata";
import { root, withTemporaryFolder } from "../support/index.js";
import { badImage, compileFeatures, featuresSource, openFile, readIfPresent, runCecil } from "./support/fixtures.js";
import { firstDifference, listModule } from "./support/listing.js";

async function expectSymbols(file, format) {
  const module = openFile(file);
  const symbols = loadSymbols(module.image, readIfPresent);
  const source = join(root, featuresSource);
  expect([symbols.format, symbols.documents()]).toEqual([format, [source]]);

  const [guarded] = module.findType("Sample.Program").findMethods("Guarded");
  const { offset } = guarded.readBody().instructions.find(({ operand }) => operand === "one");
  const { line } = sequencePointAt(symbols.sequencePoints(guarded.token), offset + 1);
  expect(readFileSync(source, "utf8").split("\n")[line - 1]).toContain('FormatException("one")');
  expect(symbols.locals(guarded.token).map(({ name }) => name)).toEqual(["result", "error"]);
  expect(firstDifference(listModule(module, symbols), await runCecil("list", file, "symbols"))).toBeUndefined();
}

test("an .mdb gives the lines of the source, and agrees with Cecil", async () => {
  await expectSymbols(await compileFeatures(), "mdb");
});

test.each([
  ["beside the assembly", []],
  ["embedded", ["embedded"]],
])("a portable PDB, %s, gives the lines of the source, and agrees with Cecil", (_, options) =>
  withTemporaryFolder(async (folder) => {
    const file = join(folder, "features.exe");
    await runCecil("pdb", await compileFeatures(), file, ...options);
    expect(readIfPresent(join(folder, "features.pdb")) === undefined).toBe(options.length > 0);
    await expectSymbols(file, "portable-pdb");
  }),
);

test("symbols of another build, and Windows PDBs, are passed over", () =>
  withTemporaryFolder(async (folder) => {
    const file = join(folder, "features.exe");
    copyFileSync(await compileFeatures(), file);
    const stale = readFileSync(`${await compileFeatures()}.mdb`);
    stale[16] ^= 1;
    writeFileSync(`${file}.mdb`, stale);
    const windowsPdb = Buffer.from("Microsoft C/C++ MSF 7.00\r\n");
    writeFileSync(join(folder, "features.pdb"), windowsPdb);
    const { image } = openFile(file);
    expect(symbolsMatch(openSymbols(stale), image)).toBe(false);
    expect(loadSymbols(image, readIfPresent)).toBeUndefined();
    expect(badImage(() => openSymbols(windowsPdb, "a.pdb")).message).toMatch(/^a\.pdb.*Windows PDBs are not supported/);
  }));
