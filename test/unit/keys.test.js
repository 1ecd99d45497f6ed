import { describe, expect, test } from "vitest";
import { stableKey } from "../../interp/types/keys.ts";
import { Method } from "../../interp/types/method.ts";
import { signatureOf, SyntheticDefinition } from "../../interp/types/synthetic.ts";
import { openFixture } from "./fixture.js";

function membersOf({ rt: { types, wrappers }, type }) {
  const { int32, string } = types;
  const [box, point] = [type("Box`1"), type("Point")];
  const boxOf = (argument) => types.instantiate(box, [argument]);
  const put = boxOf(int32).method("Put");
  const sides = type("Shape").method("Sides");
  return {
    "a type": point,
    "a type of the class library": int32,
    "a generic definition": box,
    "a type's parameter": box.typeArgs[0],
    "a method's parameter": box.method("Put").methodArgs[0],
    "Box<int>": boxOf(int32),
    "Box<string>": boxOf(string),
    "Box<int[]>": boxOf(types.vectorOf(int32)),
    "Box<int>[]": types.vectorOf(boxOf(int32)),
    "a vector": types.vectorOf(point),
    "an array of rank 1": types.arrayOf(point, 1),
    "an array of rank 2": types.arrayOf(point, 2),
    "a pointer": types.pointerTo(point),
    "a byref": types.byrefTo(point),
    "a function pointer": types.functionPointer(signatureOf(false, int32, [point])),
    "a field of Box<int>": boxOf(int32).field("Value"),
    "a field of Box<string>": boxOf(string).field("Value"),
    "a method": sides,
    "a generic method": put,
    "Box<int>.Put<int>": put.instantiate([int32]),
    "Box<int>.Put<string>": put.instantiate([string]),
    "Box<string>.Put<int>": boxOf(string).method("Put").instantiate([int32]),
    "an array's constructor with lengths": types.arrayOf(point, 2).method(".ctor", 2),
    "an array's constructor with bounds": types.arrayOf(point, 2).method(".ctor", 4),
    "an unboxing wrapper": wrappers.unboxing(int32.method("GetHashCode")),
    "another method's unboxing wrapper": wrappers.unboxing(int32.method("ToString", 0)),
    "one wrapper of a method": wrappers.make("one", sides, sides.signature),
    "another wrapper of that method": wrappers.make("other", sides, sides.signature),
  };
}

const fresh = openFixture();
const members = membersOf(fresh);
const shifted = membersOf(openFixture({ isShifted: true }));

test.each(Object.keys(members))("%s has the same key in two runtimes", (name) => {
  expect(stableKey(members[name])).toBeTypeOf("string");
  expect(stableKey(members[name])).toBe(stableKey(shifted[name]));
});

test("no two members share a key", () => {
  const keys = Object.values(members).map(stableKey);
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
});

test("a type's key is its module's MVID and its token", () => {
  expect(stableKey(fresh.type("Point"))).toMatch(/^[\da-f-]{36}\/02000002$/i);
});

describe("there is no key for", () => {
  const { rt, type } = fresh;
  const { types } = rt;

  const emitted = rt.objects.typeFromObject(rt.invoke(type("Emits").method("MakeType")));

  test("an emitted type", () => expect(stableKey(emitted)).toBeUndefined());
  test("an emitted method", () => expect(stableKey(emitted.method(".ctor"))).toBeUndefined());
  test("an array of an emitted type", () => expect(stableKey(types.vectorOf(emitted))).toBeUndefined());

  test("an instantiation over an emitted type", () => {
    expect(stableKey(types.instantiate(type("Box`1"), [emitted]))).toBeUndefined();
  });

  test("a wrapper of an emitted method", () => {
    const target = emitted.method(".ctor");
    expect(stableKey(rt.wrappers.make("wrapper", target, target.signature))).toBeUndefined();
  });

  test("a wrapper that leads to no method", () => {
    const def = new SyntheticDefinition("callback", signatureOf(false, types.int32, []));
    expect(stableKey(new Method(types.object, def))).toBeUndefined();
  });
});
