import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { className, mono, subjectPath, thrownBy } from "../support.js";

describe.each([[[]], [["gc"]]])("the high-level layer, with stress %j", (stress) => {
  test("takes and gives ordinary values", async () => {
    let output = "";
    const runtime = mono.createRuntime({ stress, stdout: (text) => (output += text) });
    const zoo = runtime.load(stress.length > 0 ? readFileSync(subjectPath) : subjectPath);
    const [Animal, Dog, Calls] = ["Animal", "Dog", "Calls"].map((name) => zoo.type(`Zoo.${name}`));
    const bird = new Animal("bird");
    expect([bird.Speak("hi"), bird.Legs, `${bird}`, bird.Toy, bird.Missing, Animal.Limit]).toEqual([
      "bird: hi",
      2,
      "Animal bird",
      null,
      undefined,
      2n ** 40n,
    ]);
    Object.assign(bird, { Name: "owl", Home: { X: 1, Y: 2 }, Age: 3, Toy: bird });
    expect([
      bird.Name,
      bird.Home.Sum,
      bird.Age,
      bird.Toy === bird,
      new Dog().Speak(""),
      new Dog() instanceof Animal,
    ]).toEqual(["owl", 3, 3, true, "woof", true]);
    expect([1, 1.5, "s", bird].map((value) => Calls.Pick(value))).toEqual(["int", "double", "string", "named"]);
    expect([Calls.Total(1, 2, 3), Calls.Total([4, 5]), Calls.Total(Int32Array.of(6)), Calls.Total()]).toEqual([
      6, 9, 6, 0,
    ]);
    expect(Calls.Show(1, 2, 3, 4, 5, 6, 7, false, "c", "Green", "s", 1.5)).toBe("1 2 3 4 5 6 7 False c Green s 1.5");
    expect([Calls.Apply((a, b) => a * b), Calls.Adder()(1, 2), [...Calls.Upto(3)], Calls.Line(2)[1].Y]).toEqual([
      12,
      3,
      [0, 1, 2],
      2,
    ]);
    const heard = [];
    const listen = (word) => heard.push(word);
    for (const change of ["add_Spoke", "remove_Spoke"]) {
      bird[change](listen);
      bird.Speak(change);
    }
    expect(heard).toEqual(["add_Spoke"]);
    const [count, text] = [{ value: 2 }, {}];
    Calls.Refs(count, text, {});
    expect([count.value, text.value]).toEqual([4, "out"]);
    const list = new (runtime.type("System.Collections.Generic.List", Animal))([bird]);
    expect([list.Count, list.get_Item(0).Name, zoo.type("Zoo.Box", Dog).Names.of(Animal)(bird)]).toEqual([
      1,
      "owl",
      "Dog Animal",
    ]);
    expect([await Calls.Later(1), await Calls.Nap.async(1)]).toEqual([2, 1]);
    runtime.provide("calc", { square: async (n) => n * n });
    expect(await zoo.type("Zoo.Native").Square.async(5)).toBe(25);
    expect([className(mono.handleOf(bird)), runtime.wrap(mono.handleOf(bird)) === bird]).toEqual(["Animal", true]);
    expect([await zoo.run("a", "b"), output]).toEqual([2, "a|b"]);

    expect(() => Calls.Pick(true)).toThrow(
      "Zoo.Calls.Pick: it takes (int) or (double) or (string) or (Zoo.INamed), not (true)",
    );
    expect(() => Calls.Add(1, 0.5)).toThrow(/^Zoo.Calls.Add: argument 2 must be an integer/);
    expect(() => Calls.Fail("no")).toThrow(mono.ManagedException);
    expect(() => (bird.Wings = 2)).toThrow(/no such public field or property/);
    expect(() => zoo.type("Zoo.Unicorn")).toThrow(/no class Zoo.Unicorn in Subject/);
    expect(() => runtime.load("Missing.dll")).toThrow("load: cannot read Missing.dll");
    expect(() => zoo.type("dog")).toThrow("no class dog in Subject; there is Zoo.Dog");
    expect(() => Calls.Show(1, 2, 3, 4, 5, 6, 7, false, "c", "Blue", "s", 0)).toThrow("a number or one of Red, Green");
    expect(() => mono.mono_object_get_class(bird)).toThrow(/not the proxy of MonoObject\(Zoo.Animal\) \(handleOf/);
    list[0] = mono.withHandleScope(() => new Animal("kept"));
    expect(list[0].Name).toBe("kept");
    expect(() => mono.withHandleScope(async () => {})).toThrow("must not be async");
    const waiting = () => Calls.Later(-1).Wait();
    if (stress.length === 0) expect(thrownBy(waiting).cause).toMatchObject({ managedMessage: "negative" });
    mono.verifyHeap();
    runtime.dispose();
    runtime.dispose();
    expect(() => bird.Name).toThrow(/cleaned up/);
  });
});

test("a decimal is given as a number or as its digits, and counts as a number", () => {
  const runtime = mono.createRuntime();
  const Decimal = runtime.type("System.Decimal");
  const most = "79228162514264337593543950335";
  const sums = [
    [0.1, 0.2],
    ["1.10", -3n],
    [most, 0],
    [1e-7, 1e21],
  ].map(([a, b]) => Decimal.Add(a, b));
  const expected = ["0.3", "-1.90", most, "1000000000000000000000.0000001"];
  expect([sums.map(String), sums.map((sum) => sum.ToString())]).toEqual([expected, expected]);
  expect([sums[1] + 1, runtime.type("System.Math").Abs(-0.5)]).toEqual([-1.9 + 1, 0.5]);
  for (const bad of ["1,5", NaN, 2n ** 96n, 1e-29]) expect(() => Decimal.Negate(bad)).toThrow(/holds exactly/);
  runtime.dispose();
});
