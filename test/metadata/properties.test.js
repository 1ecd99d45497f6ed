// Encoders written from ECMA-335 II.23.2, against the package's decoders.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as metadata from "cilvm/metadata";
import { ByteReader } from "../../metadata/byte-reader.ts";
import { badImage } from "./support/fixtures.js";

const { BadImageError, formatTypeName, limits, parseMethodSig, parseTypeName, parseTypeSpec } = metadata;
const check = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), { numRuns: 300 });

function ofWidth(width, value) {
  if (width === 1) return [value];
  if (width === 2) return [0x80 | (value >> 8), value & 0xff];
  return [0xc0 | (value >> 24), (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
}

const unsigned = (value) => ofWidth(value < 0x80 ? 1 : value < 0x4000 ? 2 : 4, value);

function signed(value) {
  const [width, bits] = [
    [1, 7],
    [2, 14],
    [4, 29],
  ].find(([, bits]) => value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1));
  return ofWidth(width, ((value << 1) & (2 ** bits - 1)) | (value < 0 ? 1 : 0));
}

const anyUnsigned = fc.oneof(...[0x80, 0x4000, 0x1fffffff].map((max) => fc.nat(max)));
const anySigned = fc.oneof(...[0x41, 0x2001, 0xfffffff].map((max) => fc.integer({ min: -max - 1, max })));

describe("compressed integers", () => {
  const read = (method, bytes) => {
    const reader = new ByteReader(Uint8Array.from(bytes));
    return [reader[method](), reader.remaining];
  };

  test.each([
    ["compressed", "7f", 0x7f],
    ["compressed", "8080", 0x80],
    ["compressed", "ae57", 0x2e57],
    ["compressed", "c0004000", 0x4000],
    ["compressed", "dfffffff", 0x1fffffff],
    ["compressedSigned", "7b", -3],
    ["compressedSigned", "8080", 64],
    ["compressedSigned", "01", -64],
    ["compressedSigned", "8001", -8192],
    ["compressedSigned", "dffffffe", 268435455],
    ["compressedSigned", "c0000001", -268435456],
  ])("the standard's example: %s %s is %i", (method, hex, value) => {
    expect(read(method, Buffer.from(hex, "hex"))).toEqual([value, 0]);
  });

  test("unsigned ones read back", () => {
    check(anyUnsigned, (value) => void expect(read("compressed", [...unsigned(value), 0xff])).toEqual([value, 1]));
  });

  test("signed ones read back", () => {
    check(anySigned, (value) => void expect(read("compressedSigned", [...signed(value), 0xff])).toEqual([value, 1]));
  });

  test("one that is cut off is a bad image", () => {
    // The package does not export the reader, so this one is the source's, with an error class of its own.
    const failure = expect.objectContaining({ name: "BadImageError", offset: expect.toBeOneOf([0, 1]) });
    check(anyUnsigned, (value) => void expect(() => read("compressed", unsigned(value).slice(0, -1))).toThrow(failure));
  });
});

const record = (shape) => fc.record(shape, { noNullPrototype: true });
const kind = (...kinds) => fc.constantFrom(...kinds);
const token = fc
  .tuple(kind(0x02, 0x01, 0x1b), fc.integer({ min: 1, max: 0xffffff }))
  .map(([table, row]) => (table << 24) | row);
const { type, method } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 4 },
    record({
      kind: kind("primitive"),
      element: fc.oneof(fc.integer({ min: 1, max: 0x0e }), kind(0x16, 0x18, 0x19, 0x1c)),
    }),
    record({ kind: kind("named"), token, valueType: fc.boolean() }),
    record({ kind: kind("var", "mvar"), index: anyUnsigned }),
    record({ kind: kind("szarray", "ptr", "byref", "pinned"), element: tie("type") }),
    record({
      kind: kind("generic"),
      token,
      valueType: fc.boolean(),
      args: fc.array(tie("type"), { minLength: 1, maxLength: 3 }),
    }),
    record({ kind: kind("modified"), required: fc.boolean(), modifier: token, element: tie("type") }),
    record({ kind: kind("fnptr"), method: tie("method") }),
    record({
      kind: kind("array"),
      element: tie("type"),
      rank: fc.integer({ min: 3, max: 32 }),
      sizes: fc.array(anyUnsigned, { maxLength: 3 }),
      lowerBounds: fc.array(anySigned, { maxLength: 3 }),
    }),
  ),
  method: record({
    hasThis: fc.boolean(),
    explicitThis: fc.boolean(),
    callingConvention: kind(0, 1, 2, 3, 4, 5, 9),
    genericArity: fc.nat(300),
    returnType: tie("type"),
    params: fc.array(tie("type"), { maxLength: 3 }),
    sentinel: fc.integer({ min: -1, max: 2 }),
  }).map((it) => ({ ...it, sentinel: Math.min(it.sentinel, it.params.length - 1) })),
}));

const encodeToken = (value) => unsigned((value & 0xffffff) * 4 + [0x02, 0x01, 0x1b].indexOf(value >>> 24));
const encodeList = (items, encode) => [...unsigned(items.length), ...items.flatMap(encode)];

function encodeType(it) {
  switch (it.kind) {
    case "primitive":
      return [it.element];
    case "named":
      return [it.valueType ? 0x11 : 0x12, ...encodeToken(it.token)];
    case "generic":
      return [0x15, ...encodeType({ ...it, kind: "named" }), ...encodeList(it.args, encodeType)];
    case "var":
    case "mvar":
      return [it.kind === "var" ? 0x13 : 0x1e, ...unsigned(it.index)];
    case "modified":
      return [it.required ? 0x1f : 0x20, ...encodeToken(it.modifier), ...encodeType(it.element)];
    case "fnptr":
      return [0x1b, ...encodeMethod(it.method)];
    case "array":
      return [
        0x14,
        ...encodeType(it.element),
        it.rank,
        ...encodeList(it.sizes, unsigned),
        ...encodeList(it.lowerBounds, signed),
      ];
    default:
      return [{ ptr: 0x0f, byref: 0x10, szarray: 0x1d, pinned: 0x45 }[it.kind], ...encodeType(it.element)];
  }
}

function encodeMethod({ hasThis, explicitThis, callingConvention, genericArity, returnType, params, sentinel }) {
  return [
    callingConvention | (genericArity ? 0x10 : 0) | (hasThis ? 0x20 : 0) | (explicitThis ? 0x40 : 0),
    ...(genericArity ? unsigned(genericArity) : []),
    ...unsigned(params.length),
    ...encodeType(returnType),
    ...params.flatMap((param, index) => [...(index === sentinel ? [0x41] : []), ...encodeType(param)]),
  ];
}

describe.each([
  ["parseTypeSpec", type, encodeType],
  ["parseMethodSig", method, encodeMethod],
  ["parseFieldSig", type, (it) => [0x06, ...encodeType(it)]],
  ["parseLocalsSig", fc.array(type, { maxLength: 4 }), (types) => [0x07, ...encodeList(types, encodeType)]],
  ["parseMethodSpec", fc.array(type, { maxLength: 4 }), (types) => [0x0a, ...encodeList(types, encodeType)]],
  ["parsePropertySig", method.map((it) => ({ ...it, callingConvention: 8 })), encodeMethod],
])("%s", (name, signatures, encode) => {
  const parse = (bytes) => metadata[name](Uint8Array.from(bytes));

  test("reads back what was encoded, and refuses it when cut off", () => {
    check(fc.tuple(signatures, fc.nat()), ([signature, cut]) => {
      const bytes = encode(signature);
      expect(parse(bytes)).toEqual(signature);
      expect(() => parse(bytes.slice(0, cut % bytes.length))).toThrow(BadImageError);
    });
  });

  test("gives a result or a BadImageError for any bytes", () => {
    check(fc.array(fc.oneof(fc.nat(0x21), fc.nat(0xff)), { maxLength: 40 }), (bytes) => {
      try {
        return parse(bytes) !== undefined;
      } catch (error) {
        return error instanceof BadImageError && error.offset <= bytes.length;
      }
    });
  });
});

test("nesting and counts are checked against their limits", () => {
  const nested = (depth) => Uint8Array.from([...Array(depth).fill(0x1d), 0x08]);
  expect(parseTypeSpec(nested(limits.nesting)).kind).toBe("szarray");
  expect(badImage(() => parseTypeSpec(nested(100_000))).expected).toMatch(/nested at most 256/);
  expect(badImage(() => parseMethodSig(Uint8Array.of(0, ...unsigned(0x1fffffff), 1))).expected).toMatch(/room for/);
  expect(badImage(() => parseTypeSpec(Uint8Array.of(0x14, 8, 33, 0, 0))).expected).toMatch(/rank from 1 to 32/);
});

test("reflection's type names read back, whatever they must escape", () => {
  const name = fc.stringMatching(/^[a-c,+&*[\]\\]{1,4}$/);
  const { typeName } = fc.letrec((tie) => ({
    typeName: record({
      namespace: kind("", "N", "N.S"),
      name,
      nested: fc.array(name, { maxLength: 2 }),
      args: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie("typeName"), { maxLength: 2 })),
      suffixes: fc.array(
        kind({ kind: "szarray" }, { kind: "ptr" }, { kind: "array", rank: 1 }, { kind: "array", rank: 3 }),
      ),
      assembly: kind(undefined, { name: "a,]" }, { name: "A", version: [1, 2, 3, 4], culture: "" }),
    }),
  }));
  check(typeName, (it) => void expect(parseTypeName(formatTypeName(it))).toEqual(it));
});
