// Kinds of fault that users of other readers have reported.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CliFlags, decodeAll, folderResolver, openModule } from "cilvm/metadata";
import { compileText, runTool } from "../support/index.js";
import { classLibrary, compileFeatures, openFile, readIfPresent } from "./support/fixtures.js";
import { listModule } from "./support/listing.js";
import { uncompressedTwin } from "./support/rewrite.js";

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const widthOf = (table, column) => table.columns.find(({ name }) => name === column).width;

test.each([65_534, 65_535, 65_536])("every method's parameters are read with %i Param rows", async (rows) => {
  const lists = numbered(Math.ceil(rows / 128), (m) => numbered(Math.min(128, rows - m * 128), (p) => `p${m + p}`));
  // The last method's list starts past the end of the table, which two bytes cannot say for 65,535 rows.
  lists.push([]);
  const methods = lists.map((names, m) => `void M${m}(${names.map((name) => `int ${name}`)});`);
  const module = openFile(
    await compileText("params.cs", `public interface I { ${methods.join("\n")} }`, { library: true }),
  );
  const { Param, MethodDef } = module.image.tables;
  expect([Param.count, widthOf(MethodDef, "paramList")]).toEqual([rows, rows > 65_535 ? 4 : 2]);
  const read = module.findType("I").methods.map(({ parameters }) => parameters.map(({ name }) => name).join());
  expect(read).toEqual(lists.map(String));
  expect(module.get("Param", rows).method.name).toBe(`M${lists.length - 2}`);
});

describe.each([
  ["CustomAttribute", 2048],
  ["FieldMarshal", 32_768],
])("%s.parent grows at %i Field rows", (table, threshold) => {
  test.each([threshold - 1, threshold])("later columns and tables stay aligned with %i", async (rows) => {
    const source = `using System.Runtime.InteropServices;
      public class Outer { public class Inner<T> {
        public int ${numbered(rows - 2, (index) => `f${index}`)};
        [MarshalAs(UnmanagedType.LPWStr)] public string Marshalled;
        [System.Obsolete("gone")] public const int Last = 77;
      } }`;
    const module = openFile(await compileText("wide.cs", source, { library: true }));
    const { tables } = module.image;
    expect([tables.Field.count, widthOf(tables[table], "parent")]).toEqual([rows, rows < threshold ? 2 : 4]);
    const inner = module.findType("Outer/Inner`1");
    expect(inner.findField("Marshalled").marshal).toEqual({ nativeType: 0x15 });
    expect(inner.findField("Last").constant.value).toBe(77);
    expect(inner.findField("Last").customAttributes[0].readValue().fixed[0].value).toBe("gone");
    expect([inner.genericParams[0].name, module.assembly.name]).toEqual(["T", "wide"]);
  });
});

test.each([
  ["x86", { machine: 0x14c, is64Bit: false }, CliFlags.ILOnly | CliFlags.Requires32Bit],
  ["x64", { machine: 0x8664, is64Bit: true }, CliFlags.ILOnly],
])("a program built for %s has the IL and tables of its AnyCPU build", async (platform, pe, flags) => {
  const anyCpu = openFile(await compileFeatures());
  const built = openFile(await compileFeatures(`-platform:${platform}`));
  expect(built.image).toMatchObject({ pe, cli: { flags } });
  expect(listModule(built)).toEqual(listModule(anyCpu));
  expect(decodeAll(built)).toEqual(decodeAll(anyCpu));
});

describe("facades", () => {
  const folder = classLibrary("Facades");

  test.each(["netstandard.dll", "System.Runtime.dll"])(
    "%s has monodis's name, version and forwarders",
    async (name) => {
      const monodis = async (table) => (await runTool("monodis", [table, join(folder, name)])).stdout;
      const { assembly, exportedTypes, types } = openFile(join(folder, name));
      const manifest = await monodis("--assembly");
      expect(assembly.name).toBe(/Name: +(.*)/.exec(manifest)[1]);
      expect(assembly.identity.version.join(".")).toBe(/Version: +(.*)/.exec(manifest)[1]);
      expect(types.map(String)).toEqual(["<Module>"]);
      const names = Array.from((await monodis("--exported")).matchAll(/^\d+: (\S+) is in/gm), (match) => match[1]);
      expect(exportedTypes.map(({ fullName }) => fullName.split("/").at(-1))).toEqual(names);
    },
  );

  test("each one is named as its file, and its forwarders into mscorlib lead to definitions", () => {
    const resolver = folderResolver([classLibrary("")], readIfPresent);
    const modules = readdirSync(folder).map((name) => openFile(join(folder, name), resolver));
    expect(modules.map(({ assembly }) => `${assembly.name}.dll`)).toEqual(readdirSync(folder));
    const forwarders = modules
      .flatMap((module) => module.exportedTypes)
      .filter(({ scope }) => scope.name === "mscorlib");
    expect(forwarders.length).toBeGreaterThan(1000);
    expect(forwarders.filter((type) => type.resolve()?.fullName !== type.fullName).map(String)).toEqual([]);
  });
});

test("a #- stream with pointer tables reads as its plain twin", async () => {
  const bytes = readFileSync(await compileFeatures());
  const [plain, twin] = [openModule(bytes), openModule(uncompressedTwin(bytes))];
  expect(twin.image.streams.map(({ name }) => name)).toContain("#-");
  expect(twin.image.tables.MethodPtr.get(1, "method")).toBe(plain.image.tables.MethodDef.count);
  const withoutTokens = (module) => listModule(module).map((line) => line.replace(/^[0-9a-f]{7,8} /, ""));
  expect(withoutTokens(twin)).toEqual(withoutTokens(plain));
  expect(twin.entryPoint.fullName).toBe(plain.entryPoint.fullName);
  const owners = (module) => module.all("Param").map(({ name, method }) => `${name} of ${method}`);
  expect(owners(twin).reverse()).toEqual(owners(plain));
  expect(decodeAll(twin).instructions).toBe(decodeAll(plain).instructions);
});

test("types are found by names that are short, alike or not ASCII, however many lookups come first", async () => {
  const names = ["A", "Ab", "Abcd", "Abcde", "Abcdé", "Aé", "É", ...numbered(150, (index) => `Abcd${index}`)];
  const source = `namespace N { ${names.map((name) => `public class ${name} {}`).join("\n")} }`;
  const module = openFile(await compileText("names.cs", source, { library: true }));
  for (let round = 0; round < 2; round++) {
    for (const absent of ["", "Abc", "A\0", "Aè"]) expect(module.resolveType("N", absent)).toBeUndefined();
    expect(names.map((name) => module.resolveType("N", name)?.name)).toEqual(names);
  }
});
