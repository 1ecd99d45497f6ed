import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { className, modes, mono, plain, withSubject } from "../support.js";

describe.each(Object.entries(modes))("asynchronous calls, %s", (_, options) => {
  test("an internal call's promise parks only its own thread", () =>
    withSubject(options, async ({ method, call }) => {
      const gates = [];
      mono.mono_add_internal_call(
        "Zoo.Host::Step",
        (n) => new Promise((resolve, reject) => (gates[n] = { resolve, reject })),
      );
      const [first, second] = [0, 1].map((n) => mono.mono_runtime_invoke_async(method("Host:Catch"), null, [n]));
      expect(plain(await mono.mono_runtime_invoke_async(method("Calls:Nap"), null, [2]))).toBe(2);
      while (!gates[0] || !gates[1]) await delay(1);
      mono.mono_gc_collect(1);
      gates[1].reject(new Error("refused"));
      expect(plain(await second)).toBe("Exception: refused");
      expect(call("Host:Catch", 2)).toMatch(
        /^InvalidOperationException: .* returned a promise during a synchronous call/,
      );
      gates[0].resolve(5);
      expect(plain(await first)).toBe("5");
    }));
});

describe("asynchronous calls", () => {
  test("a Task can be awaited", () =>
    withSubject({}, async ({ method, invoke }) => {
      const results = await Promise.all(Array.from({ length: 200 }, (_, n) => invoke("Calls:Later", null, n)));
      expect(results.map(plain)).toEqual(results.map((_, n) => n + 1));
      expect(await invoke("Calls:Nothing", null)).toBe(null);
      await expect(mono.mono_runtime_invoke_async(method("Calls:Later"), null, [-1])).rejects.toThrow(
        "System.InvalidOperationException: negative",
      );
      const exc = {};
      expect([
        await mono.mono_runtime_invoke_async(method("Calls:Later"), null, [-1], exc),
        className(exc.value),
      ]).toEqual([null, "InvalidOperationException"]);
      await expect(mono.mono_runtime_invoke_async(method("Calls:Add"), null, [1])).rejects.toThrow(
        /^mono_runtime_invoke_async: params has 1/,
      );
    }));

  test("a program runs while the event loop does", () =>
    withSubject({ stdout: () => {} }, async ({ domain, assembly }) => {
      expect(await mono.mono_jit_exec_async(domain, assembly, ["subject", "thread"])).toBe(1);
      await mono.mono_thread_manage_async();
      expect(mono.mono_environment_exitcode_get()).toBe(9);
    }));

  test("cleaning up rejects the calls in progress", async () => {
    let pending;
    await withSubject({}, async ({ method }) => {
      pending = mono.mono_runtime_invoke_async(method("Calls:Nap"), null, [1e6]);
      await mono.mono_runtime_invoke_async(method("Calls:Add"), null, [1, 1]);
    });
    await expect(pending).rejects.toBeInstanceOf(mono.RuntimeTerminated);
  });
});
