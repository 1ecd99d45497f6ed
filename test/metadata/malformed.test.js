import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { decodeAll, DirectoryId, openImage, openModule } from "cilvm/metadata";
import { badImage, compileFeatures } from "./support/fixtures.js";
import { setCell } from "./support/rewrite.js";

let original;
beforeAll(async () => (original = readFileSync(await compileFeatures())));

/** A module of its own bytes. It reads nothing until asked, so they can still be damaged. */
const fresh = (resolver) => openModule(Uint8Array.from(original), { file: "bad.exe", resolver });
const viewOf = ({ bytes }) => new DataView(bytes.buffer);

test("files that are not assemblies say what they are", () => {
  const reason = (bytes) => badImage(() => openImage(bytes, "x")).reason;
  const { image } = fresh();
  viewOf(image).setUint32(image.pe.directoriesOffset + 8 * DirectoryId.Cli, 0);
  expect([new Uint8Array(0), Buffer.from("\x7fELF"), image.bytes].map(reason)).toEqual(["not-pe", "not-pe", "native"]);
  for (let length = 2; length < original.length; length += 61)
    expect(reason(original.subarray(0, length))).toBe("truncated");
});

test("an error gives the file, the offset and what was expected", () => {
  const module = fresh();
  const offset = setCell(module.image, "TypeDef", 2, "extends", 0x01000fff);
  const expected = "a row that exists, not 0x01000fff (TypeDef row 2, extends)";
  const error = badImage(() => module.get("TypeDef", 2).baseType);
  expect(error).toMatchObject({ file: "bad.exe", offset, expected, reason: "malformed" });
  expect(error.message).toBe(`bad.exe: bad image: expected ${expected} at offset 0x${offset.toString(16)}`);
});

test("damage in a body is blamed on its byte, and leaves the rest readable", () => {
  const module = fresh();
  const { code } = module.entryPoint.readBody();
  code[0] = 0xf0;
  expect(badImage(() => module.entryPoint.readBody())).toMatchObject({
    offset: code.byteOffset,
    expected: "a CIL opcode, not 0xf0",
  });
  expect(module.get("MethodDef", 1).readBody().instructions.at(-1).opcode.name).toBe("ret");
});

test.each([
  [0xffffff, /room for 16777215 Module rows/],
  [0xffffffff, /at most 16777215 rows/],
])("a row count of %i is refused on opening", (count, expected) => {
  const { image } = fresh();
  viewOf(image).setUint32(image.stream("#~").baseOffset + 24, count, true);
  expect(badImage(() => openImage(image.bytes)).expected).toMatch(expected);
});

describe("a cycle ends in an error", () => {
  const expectCycle = (action) => expect(badImage(action).expected).toMatch(/no cycle/);

  test("of nested types", () => {
    const module = fresh();
    const { nestedClass } = module.image.tables.NestedClass.row(1);
    setCell(module.image, "NestedClass", 1, "enclosingClass", nestedClass);
    expectCycle(() => module.get("TypeDef", nestedClass).fullName);
    expectCycle(() => decodeAll(module));
  });

  test("of type references", () => {
    const module = fresh();
    setCell(module.image, "TypeRef", 1, "resolutionScope", 0x01000002);
    setCell(module.image, "TypeRef", 2, "resolutionScope", 0x01000001);
    expectCycle(() => module.get("TypeRef", 1).resolve());
  });

  test("of TypeSpec rows, even one that doubles at each turn", () => {
    const { row } = fresh()
      .all("TypeSpec")
      .find(({ type }) => type.kind === "generic");
    const module = fresh();
    const { image } = module;
    const self = row * 4 + 2;
    image.blob(image.tables.TypeSpec.get(row, "signature")).set([0x20, self, 0x12, self]);
    expectCycle(() => module.get("TypeSpec", row).type);
  });

  test("of base types", () => {
    const module = fresh();
    const { token, row } = module.findType("Sample.Program");
    setCell(module.image, "TypeDef", row, "extends", token);
    setCell(module.image, "MemberRef", 1, "class", token);
    expectCycle(() => module.get("MemberRef", 1).resolve());
  });

  test("of forwarders", () => {
    const module = fresh({ assembly: () => module });
    expectCycle(() => module.exportedTypes[0].resolve());
  });
});
