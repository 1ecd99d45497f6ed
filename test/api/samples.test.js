import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as api from "../../dist/index.js";
import { apiTable, headers, tablePath } from "../../scripts/api-table.js";
import { compile, runNode } from "../support/index.js";

const shapes = await compile("samples/embedding/Shapes.cs", { library: true });
const area = Math.PI * 4;

test.each([
  ["plain", `${area}\n`],
  ["handles", `${area}\nArgumentException\n${area}\n`],
  ["callbacks", "sun: 28.27\n"],
])("the sample %s runs, and the manual shows it as it is", async (name, stdout) => {
  const path = `samples/embedding/${name}.mjs`;
  expect(await runNode([path, shapes])).toMatchObject({ status: 0, stdout, stderr: "" });
  expect(readFileSync("docs/embedding.md", "utf8")).toContain(readFileSync(path, "utf8"));
});

test.skipIf(!existsSync(headers))("the table of Mono's functions is up to date", () => {
  expect(readFileSync(tablePath, "utf8")).toBe(apiTable(api));
});

test("JavaScript's collector frees the objects whose handles it finds dead, and the runtimes that were cleaned up", async () => {
  const script = `
    import { setTimeout } from "node:timers/promises";
    import * as mono from "cilvm";
    const settle = async () => { for (let i = 0; i < 3; i++) await setTimeout(5).then(() => gc()); };
    let memory;
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Memory, args) => (memory = new WeakRef(new Memory(...args))).deref() });
    const domain = mono.mono_jit_init("weak");
    const held = mono.mono_string_new(domain, "held");
    const weak = [() => held, () => mono.mono_string_new(domain, "dropped")].map((get) => mono.mono_gchandle_new_weakref(get(), false));
    await settle();
    mono.mono_gc_collect(1);
    console.log(...weak.map((handle) => mono.mono_string_to_utf8(mono.mono_gchandle_get_target(handle))));
    const klass = mono.mono_object_get_class(held);
    mono.mono_jit_cleanup(domain);
    await settle();
    console.log(memory.deref(), String(held), String(klass));`;
  const { stdout, stderr } = await runNode(["--expose-gc", "--input-type=module", "-e", script]);
  expect(stdout + stderr).toBe("held null\nundefined MonoObject(stale) MonoClass(freed)\n");
});
