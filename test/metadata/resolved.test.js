// Expected values are what the samples' sources say.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  decodeCustomAttribute,
  ElementType,
  folderResolver,
  formatType,
  NativeType,
  openModule,
  PInvokeAttributes,
} from "cilvm/metadata";
import { runTool, withTemporaryFolder } from "../support/index.js";
import { classLibrary, compileFeatures, compileOddities, openFile, readIfPresent } from "./support/fixtures.js";

const resolver = folderResolver([classLibrary("")], readIfPresent);
let module, alone;
beforeAll(async () => {
  module = openFile(await compileFeatures(), resolver);
  alone = openFile(await compileFeatures());
});
const method = (type, name, from = module) => from.findType(type).findMethods(name)[0];

test("types are found by name, and are the same object each time", () => {
  const inner = module.findType("Sample.Box`1/Inner`1");
  expect(module.findType("Sample.Box`1+Inner`1")).toBe(inner);
  expect(module.entity(inner.token)).toBe(inner);
  expect(inner.declaringType.nestedTypes).toEqual([inner]);
  expect([module.findType("Inner`1"), module.findType(""), module.entity(0x02ffffff)]).toEqual(
    Array(3).fill(undefined),
  );
  expect(module.findType("Sample.Small")).toMatchObject({
    isEnum: true,
    isValueType: true,
    enumElement: ElementType.U1,
  });
});

test("layout, field data, accessors and overrides", () => {
  const union = module.findType("Sample.Union");
  expect([union.layout, union.fields.map(({ offset }) => offset)]).toEqual([{ packingSize: 4, classSize: 16 }, [0, 2]]);
  const { initialValue } = module.findType("<PrivateImplementationDetails>").fields[0];
  expect([...new Int32Array(initialValue.slice().buffer)]).toEqual([2, 3, 5, 7, 11]);
  const { properties, events, methodImpls } = module.findType("Sample.Box`1");
  expect(
    [properties[0].getter, properties[0].setter, events[0].adder, events[0].remover].map(({ name }) => name),
  ).toEqual(["get_Item", "set_Item", "add_Changed", "remove_Changed"]);
  expect(methodImpls[0].body.overrides.map(String)).toEqual(["!0 Sample.IShape`1<System.Double>::Area()"]);
});

test("marshalling and P/Invoke", () => {
  expect(module.findType("Sample.Native").fields.map(({ marshal }) => marshal)).toEqual([
    { nativeType: NativeType.ByValTStr, sizeConst: 12 },
    { nativeType: NativeType.ByValArray, sizeConst: 3 },
  ]);
  const { pinvoke, parameters, returnParameter, hasBody } = method("Sample.Native", "Write");
  expect([pinvoke.library.name, pinvoke.entryPoint, hasBody]).toEqual(["libc", "write", false]);
  expect(pinvoke.flags).toBe(PInvokeAttributes.SupportsLastError | PInvokeAttributes.CallConvCdecl);
  expect(parameters[1].param.marshal).toEqual({
    nativeType: NativeType.LPArray,
    arraySubType: NativeType.U1,
    sizeParamIndex: 2,
  });
  expect(returnParameter.param.marshal).toEqual({ nativeType: NativeType.I4 });
});

test("attribute arguments of every kind", () => {
  const { fixed, named, inferredEnums } = module.findType("Sample.Box`1").customAttributes[0].readValue();
  const plain = ({ value }) => (Array.isArray(value) ? value.map(plain) : value);
  const list = expect.stringMatching(/^System.Collections.Generic.List`1\[\[System.Int32,/);
  expect(fixed.map(plain)).toEqual(["héllo", 200, list, [1.5, 99, null, -5000000000n, ["a"]]]);
  expect(named.map((it) => [it.member, it.name, plain(it)])).toEqual([
    ["field", "Wide", -5000000000n],
    ["property", "Numbers", [1, -2]],
  ]);
  expect(inferredEnums).toEqual([]);
});

test("the width of an enum from an absent assembly is inferred, and said to be", () => {
  const read = (from) => method("Sample.Program", "Count", from).customAttributes[0].readValue();
  expect(read(module)).toMatchObject({ fixed: [{ value: 2 }, { value: 7 }], inferredEnums: [] });
  expect(read(alone)).toEqual({ ...read(module), inferredEnums: ["System.Security.SecurityRuleSet"] });
});

test("an attribute may leave out its count of named arguments, or its whole blob", () => {
  const int32 = { kind: "primitive", element: ElementType.I4 };
  expect(decodeCustomAttribute(Uint8Array.of(1, 0, 7, 0, 0, 0), [int32])).toMatchObject({
    fixed: [{ value: 7 }],
    named: [],
  });
  expect(decodeCustomAttribute(new Uint8Array(0), [])).toEqual({ fixed: [], named: [] });
});

test("a permission set", () => {
  const [{ type, named }] = module.assembly.security[0].readValue().attributes;
  expect(type).toMatch(/^System.Security.Permissions.SecurityPermissionAttribute,/);
  expect(named).toMatchObject([{ name: "SkipVerification", value: true }]);
});

describe("references", () => {
  test("every one leads to its definition", () => {
    for (const reference of [...module.all("TypeRef"), ...module.exportedTypes]) {
      expect(reference.resolve().fullName).toBe(reference.fullName);
    }
    // An array's methods are the runtime's, and have no definition.
    const members = module.all("MemberRef").filter(({ parent }) => parent.type?.kind !== "array");
    expect(members.map((member) => member.resolve().name)).toEqual(members.map(({ name }) => name));
    const writeLines = members.filter(({ name }) => name === "WriteLine");
    expect(writeLines.map((member) => member.resolve().fullName)).toEqual(writeLines.map(String));
  });

  test("without a resolver, those to other files lead to undefined", () => {
    expect(alone.exportedTypes.map((type) => [type.fullName, type.isForwarder, type.resolve()])).toEqual([
      ["System.Uri", true, undefined],
    ]);
  });

  test("a name from the file cannot lead out of the resolver's folders", () => {
    const asked = [];
    const guarded = folderResolver(["folder"], (path) => void asked.push(path));
    for (const name of ["../up", "/root", "a\\b", "fine"]) guarded.assembly({ name });
    guarded.module("..");
    expect(asked).toEqual(["folder/fine.dll", "folder/fine.exe"]);
  });
});

test("global members, bounded arrays and function pointers", async () => {
  const oddities = openFile(await compileOddities());
  expect(oddities.entryPoint.fullName).toBe("System.Void <Module>::Main()");
  expect([...oddities.findType("<Module>").findField("seed").initialValue]).toEqual([41, 0, 0, 0]);
  expect(oddities.findType("odd name.class").fields.map(({ type }) => formatType(type))).toEqual([
    "System.Int32[1...5,-2...]",
    "method System.Int32 *(System.Int32)",
    "System.Int32 modopt(System.Runtime.CompilerServices.IsLong)",
    "System.UIntPtr*",
  ]);
});

test("an assembly of two modules, with embedded and linked resources", () =>
  withTemporaryFolder(async (cwd) => {
    const files = {
      "part.cs": "public class Part {}",
      "whole.cs": "class Whole : Part {}",
      "in.txt": "inside",
      "out.txt": "",
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    await runTool("mcs", ["-t:module", "part.cs"], { cwd });
    const options = [
      "-t:library",
      "-addmodule:part.netmodule",
      "-resource:in.txt",
      "-linkresource:out.txt,linked,private",
    ];
    await runTool("mcs", [...options, "whole.cs"], { cwd });
    const file = join(cwd, "whole.dll");
    const whole = openFile(file, folderResolver([dirname(file)], readIfPresent));
    const part = whole.findType("Whole").baseType.resolve();
    expect([part.module.name, part.module.assembly]).toEqual(["part.netmodule", undefined]);
    expect(whole.resolveType("", "Part")).toBe(part);
    const resources = whole.resources.map((it) => [
      it.name,
      it.isPublic,
      it.scope?.name ?? Buffer.from(it.data).toString(),
    ]);
    expect(resources.sort()).toEqual([
      ["in.txt", true, "inside"],
      ["linked", false, "out.txt"],
    ]);
  }));

test("misuse is not taken for a bad image", () => {
  expect(() => openModule("file.dll")).toThrow(new TypeError("openModule: bytes must be a Uint8Array"));
  expect(() => module.all("Nonsense")).toThrow(RangeError);
  expect(() => module.image.tables.TypeDef.get(1, "nonsense")).toThrow(RangeError);
});
