// No id or address may hide in the IR as a plain number. One that did would differ between two runtimes that have met
// things in another order, and so show in a listing that names everything else by its stable key.
import { describe, expect, test } from "vitest";
import { printBody } from "../../interp/ir/print.ts";
import { Assembler } from "../../interp/types/assembler.ts";
import { stableKey } from "../../interp/types/keys.ts";
import { Method } from "../../interp/types/method.ts";
import { signatureOf, SyntheticDefinition } from "../../interp/types/synthetic.ts";
import { baselineOf, openFixture, optimisedOf } from "./fixture.js";

function methodsOf({ rt, module }) {
  const { types } = rt;
  const generic = (name, ...args) => types.instantiate(types.core(`System.Collections.Generic.${name}`), args);
  const plain = ["Array", "Delegate", "Enum", "Threading.Monitor", "Threading.SemaphoreSlim", "Threading.Interlocked"];
  return [
    ...module.types(),
    generic("List`1", types.int32),
    generic("Dictionary`2", types.string, types.object),
    ...plain.map((name) => types.core(`System.${name}`)),
  ]
    .flatMap((type) => type.methods)
    .filter((method) => !method.isOpen && !method.isAbstract && baselineOf(rt, method));
}

const fresh = openFixture();
const shifted = openFixture({ isShifted: true });

for (const { rt, type } of [fresh, shifted]) rt.invoke(type("Profiled").method("Run"));

function translate(fixture, bodyOf) {
  const { rt } = fixture;
  return methodsOf(fixture).map((method) => {
    const body = bodyOf(rt, method);
    return { listing: printBody(rt, body, stableKey), words: rt.code.words.slice(body.start, body.end).join() };
  });
}

test("the two runtimes give a type different ids and addresses", () => {
  const [one, other] = [fresh, shifted].map(({ rt, type }) => {
    const shape = type("Shape");
    return [shape.id, shape.method("Sides").id, rt.vtables.of(shape), rt.objects.literal("text")];
  });
  expect(one.filter((number, i) => number === other[i])).toEqual([]);
});

test("a profile puts its targets into an optimised body", () => {
  const { rt, type } = fresh;
  expect(printBody(rt, optimisedOf(rt, type("Profiled").method("Guided")))).toMatch(/if_(eq|ne)_(vtable|method)/);
});

describe.each([
  ["baseline", baselineOf],
  ["optimised", optimisedOf],
])("%s bodies in two runtimes", (_, bodyOf) => {
  const ones = translate(fresh, bodyOf);
  const others = translate(shifted, bodyOf);

  test("mostly differ in their words", () => {
    expect(ones.filter(({ words }, i) => words !== others[i].words).length).toBeGreaterThan(300);
  });

  test("have equal listings", () => {
    const differences = ones.flatMap(({ listing }, i) => {
      const [lines, otherLines] = [listing.split("\n"), others[i].listing.split("\n")];
      const at = lines.findIndex((line, k) => line !== otherLines[k]);
      return listing === others[i].listing ? [] : [`${lines[0]}: ${lines[at]} | ${otherLines[at]}`];
    });
    expect(differences).toEqual([]);
  });

  test("name nothing that lacks a key", () => {
    expect(ones.map(({ listing }) => listing).filter((listing) => listing.includes("=undefined"))).toEqual([]);
  });
});

test("an id that is planted as a plain number shows in the listings", () => {
  const [one, other] = [fresh, shifted].map(({ rt, type }) => {
    const il = new Assembler().add("ldc.i4", type("Shape").id).add("ret");
    const def = new SyntheticDefinition("planted", signatureOf(false, rt.types.int32, []), () => il.finish());
    return printBody(rt, baselineOf(rt, new Method(rt.types.object, def)), stableKey);
  });
  expect(one).not.toBe(other);
});
