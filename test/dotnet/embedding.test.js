// createRuntime on .NET's class library, with an assembly in current C#.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as mono from "../../dist/index.js";
import { root, runCilvm, withTemporaryFolder } from "../support/index.js";
import { build, stopServer } from "./roslyn.js";

let path, runtime, shop, Calls;
beforeAll(async () => {
  path = await build(join(root, "test/dotnet/subjects/shop.cs"), "Release");
  runtime = mono.createRuntime({ library: "net" });
  shop = runtime.load(path);
  Calls = shop.type("Shop.Calls");
});
afterAll(() => (runtime?.dispose(), stopServer()));

const system = (name) => runtime.type(`System.${name}`);

test("records take decimals and nullable values", () => {
  const Item = shop.type("Shop.Item");
  const items = [new Item("tea", "1.10", 3), new Item("cup", 2)];
  expect([items[0].Stock, items[1].Stock, `${Calls.Total(items)}`]).toEqual([3, null, "5.30"]);
  expect(`${items[1]}`).toBe("Item { Name = cup, Price = 2, Stock =  }");
});

test("a record struct is given by its properties, and a tuple has its items", () => {
  const { Item1: area, Item2: turned } = Calls.Measure({ Width: 2, Height: 3 });
  expect([area, turned.Width]).toEqual([6, 3]);
});

test("a default interface method is a member of the class", () => {
  expect(new (shop.type("Shop.Greeter"))().Greet()).toBe("hello");
});

test("generic math takes its type argument, and fails for one that has no operator", () => {
  expect([Calls.Twice.of(system("Int64"))(4), Calls.Twice.of(system("Double"))(0.25)]).toEqual([8n, 0.5]);
  expect(() => Calls.Twice.of(system("String"))("a")).toThrow(/String does not implement/);
});

test("an argument that is left out is the default of its value type", () => {
  const defaults = ["Int64", "Boolean", "String", "TimeSpan"].map((name) => Calls.Defaults.of(system(name))());
  expect(defaults).toEqual(["0 0 0", "False 0 0", " 0 0", "00:00:00 0 0"]);
});

test("a decimal's default, which only an attribute gives, is not taken for zero", () => {
  expect(() => Calls.Taxed()).toThrow("it takes (System.Decimal), not ()");
});

test("overloads that take spans are passed over", () => {
  expect([Calls.Join("a", "b"), system("Int32").Parse("12"), system("Math").Max(1, 2.5)]).toEqual(["a+b", 12, 2.5]);
});

test("a function becomes a delegate", () => {
  expect(Calls.Apply((value) => value + 1)).toBe(21);
});

test("a ValueTask is awaited, whether it is complete, pending or faulted", async () => {
  expect([await Calls.Later(0), await Calls.Later(1)]).toEqual([1, 2]);
  await expect(Calls.Later(-1).then()).rejects.toMatchObject({ className: "System.ArgumentOutOfRangeException" });
});

test("an asynchronous stream is iterated, and disposed of when the loop is left", async () => {
  const seen = [];
  for await (const value of Calls.Upto(9)) if (seen.push(value) === 3) break;
  expect([seen, Calls.Disposals]).toEqual([[1, 2, 3], 1]);
});

test("a host function answers, throws or makes the caller wait", async () => {
  const answer = (ask) => (runtime.provide("host", { ask }), Calls.Ask.async());
  expect(await answer((question) => question.length)).toBe("15");
  expect(await answer(async () => 42)).toBe("42");
  expect(await answer(() => Promise.reject(new Error("no idea")))).toBe("no idea");
});

test("an internal call reaches the host", () => {
  mono.mono_domain_set(runtime.domain);
  mono.mono_add_internal_call("Shop.Calls::Scale", (value) => 6n * value);
  expect(Calls.Scaled()).toBe(42n);
});

test("an assembly of the class library is loaded by name, also through a facade", () => {
  const Stack = runtime.load("System.Collections").type("System.Collections.Generic.Stack", system("Int32"));
  expect([...new Stack([1, 2])]).toEqual([2, 1]);
  expect(new (runtime.load("System.Runtime").type("System.Uri"))("http://example.invalid/a").Host).toBe(
    "example.invalid",
  );
});

test("JavaScript interop of .NET's own runtime is refused by name", () => {
  const interop = runtime.load("System.Runtime.InteropServices.JavaScript");
  expect(() => interop.type("Interop+Runtime").BindAssemblyExports(0)).toThrow(
    "PlatformNotSupportedException: cilvm does not support System.Runtime.InteropServices.JavaScript",
  );
});

test("a class that would decide its own casts is refused by name", async () => {
  const { stdout, stderr } = await runCilvm([
    await build(join(root, "test/dotnet/subjects/dynamic-cast.cs"), "Release"),
  ]);
  expect([stdout, stderr]).toEqual(["", expect.stringContaining("does not support IDynamicInterfaceCastable")]);
});

test("mono_domain_set_config gives the base folder and the configuration file", () => {
  mono.mono_domain_set_config(runtime.domain, root, "shop.config");
  expect(Calls.Configuration()).toBe(`${root}/ shop.config`);
});

test("mono_runtime_run_main reads the program's runtimeconfig.json", () =>
  withTemporaryFolder((folder) => {
    copyFileSync(path, join(folder, "shop.dll"));
    const runtimeOptions = { configProperties: { "Shop.IsOpen": true } };
    writeFileSync(join(folder, "shop.runtimeconfig.json"), JSON.stringify({ runtimeOptions }));
    const domain = mono.mono_jit_init("shop", { library: "net" });
    const image = mono.mono_assembly_get_image(mono.mono_domain_assembly_open(domain, join(folder, "shop.dll")));
    const main = mono.mono_get_method(image, mono.mono_image_get_entry_point(image), null);
    expect(mono.mono_runtime_run_main(main, ["shop"], null)).toBe(5);
    mono.mono_jit_cleanup(domain);
  }));

test("both libraries run side by side, and call each other through the host", () => {
  const [older, second] = ["mono", "net"].map((library) => mono.createRuntime({ library }));
  const print = (each) => each.type("System.Convert").ToString(0.1 + 0.2);
  expect([older, runtime, second].map(print)).toEqual(["0.3", "0.30000000000000004", "0.30000000000000004"]);
  expect(Calls.Apply((value) => older.type("System.Math").Max(value, 30))).toBe(30);
  Calls.Count = 1;
  expect(second.load(path).type("Shop.Calls").Count).toBe(0);
  for (const each of [older, second]) each.dispose();
  expect(Calls.Count).toBe(1);
});
