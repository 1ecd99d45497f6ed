import { expect, test } from "vitest";
import { classLibrary, compileFeatures, compileOddities } from "../metadata/support/fixtures.js";
import { compileText, runMono } from "../support/index.js";
import { dis, disJson } from "./run.js";

test.each([
  ["features", compileFeatures],
  ["oddities", compileOddities],
])("the IL of %s assembles into a program that behaves the same", async (name, build) => {
  const original = await build();
  // Mono's assembler cannot write a type forwarder.
  const text = (await dis(original)).replace(/^\.class extern[^}]*}/m, "");
  const expected = await runMono([original]);
  expect(expected.status).toBe(0);
  expect(await runMono([await compileText(`${name}.il`, text)])).toEqual(expected);
});

test("clauses that nest become blocks, and others stay ranges", async () => {
  const text = await dis(await compileOddities());
  expect(text).toMatch(/\.try\s+{\s+\.try\s+{[^}]+}\s+fault\s+{[^}]+}\s+}\s+catch \[mscorlib\]System.Exception\s+{/);
  expect(text).toContain(".try IL_0000 to IL_0006 catch [mscorlib]System.Exception handler IL_0007 to IL_0014");
  expect(text).toContain("'line\\nbreak'");
});

test("one method, with its tokens, lines and local names", async () => {
  const text = await dis(await compileFeatures(), "--method", "Program::First", "--lines", "--show-tokens");
  expect(text.match(/\.method.*/g)).toEqual([
    expect.stringMatching(
      /^\.method \/\* 0x06\w{6} \*\/ private hidebysig static int32 First\(int32\[\] values\) cil managed$/,
    ),
  ]);
  expect(text).toContain("int32& pinned V_0, // first");
  expect(text).toMatch(/\/\/ .*features\.cs:\d+:\d+\n +IL_0000:/);
});

test("types and methods are selected by name, overload or token", async () => {
  const { types, members } = await disJson(
    classLibrary("mscorlib.dll"),
    "--type=Generic.Stack",
    "--method=Math::Abs(int32)",
    "--method=System.Math::Max(System.Int64, System.Int64)",
    "--token=0x02000001",
  );
  const stack = "System.Collections.Generic.Stack`1";
  expect(types.map(({ fullName }) => fullName)).toEqual([stack, `${stack}/Enumerator`, "<Module>"]);
  expect(members.map(({ fullName }) => fullName)).toEqual([
    "System.Int32 System.Math::Abs(System.Int32)",
    "System.Int64 System.Math::Max(System.Int64,System.Int64)",
  ]);
});

test("JSON holds the whole module, and values that JSON's numbers cannot", async () => {
  const { assembly, types, exportedTypes } = await disJson(await compileFeatures());
  expect(assembly).toMatchObject({ name: "features", version: "1.2.3.4" });
  expect(exportedTypes).toEqual([{ fullName: "System.Uri", isForwarder: true, scope: "System" }]);
  const box = types.find(({ name }) => name === "Box`1");
  expect(box.fields.slice(0, 6).map(({ constant }) => constant)).toEqual([
    'hi\n"there"',
    "18446744073709551615",
    Math.fround(0.1),
    "NaN",
    0xe9,
    null,
  ]);
  expect(box.customAttributes[0].named[0]).toEqual({
    member: "field",
    name: "Wide",
    type: "Sample.Wide",
    value: "-5000000000",
  });
  const { body } = types.flatMap(({ methods }) => methods).find(({ name }) => name === "Guarded");
  expect(body.clauses.map(({ kind, catchType }) => catchType ?? kind)).toEqual([
    "filter",
    "System.FormatException",
    "System.OverflowException",
    "finally",
  ]);
  expect(body.instructions).toContainEqual({ offset: 1, opcode: "ldstr", operand: "none" });
});
