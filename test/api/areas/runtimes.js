import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { lib } from "../../support/index.js";
import { byLibrary } from "../recording.js";
import { elements, helperPath, mono, plain, property, subjectPath, thrownBy, withSubject } from "../support.js";

describe("runtimes", () => {
  test("live side by side, each with its own statics, internal calls and current domain", async () => {
    mono.mono_add_internal_call("Zoo.Host::Step", () =>
      Number(mono.mono_domain_get_friendly_name(mono.mono_domain_get()) === "subject"),
    );
    await withSubject({}, async (first) => {
      mono.prepareRuntime({ interpreter: true });
      expect(mono.mono_domain_get()).toBe(null);
      mono.mono_add_internal_call("Zoo.Host::Step", () => 10 + first.call("Host:Nest", 1));
      await withSubject({}, (second) => {
        expect([first.call("Host:Nest", 1), second.call("Host:Nest", 1)]).toEqual([2, 13]);
        expect(mono.mono_get_root_domain()).toBe(second.domain);
        const vtables = [first, second].map(({ domain, type }) => mono.mono_class_vtable(domain, type("Animal")));
        mono.mono_field_static_set_value(vtables[0], first.field("Animal", "Count"), 1);
        expect(mono.mono_field_static_get_value(vtables[1], second.field("Animal", "Count"))).toBe(3);
      });
      expect(first.call("Calls:Add", 1, 2)).toBe(3);
    });
  });

  test("start in five ways, and have one domain and context", () => {
    const starts = [
      () => mono.mono_jit_init_version("a", "v4.0.30319"),
      () => mono.mono_init("/x/a"),
      () => mono.mono_init_version("a", "v4.0"),
      () => mono.mono_init_from_assembly("a", subjectPath),
    ];
    for (const start of starts) {
      const domain = start();
      const seen = [];
      mono.mono_domain_foreach((each, list) => list.push(each === mono.mono_domain_get_by_id(0)), seen);
      const context = mono.mono_context_get();
      expect([
        seen,
        mono.mono_domain_get_friendly_name(domain),
        mono.mono_domain_get_id(domain),
        mono.mono_context_get_id(context),
        mono.mono_context_get_domain_id(context),
      ]).toEqual([[true], "a", 0, 0, 0]);
      expect(mono.mono_assembly_load_with_partial_name("Helper") !== null).toBe(start === starts[3]);
      mono.mono_domain_set_config(domain, dirname(helperPath), "a.config");
      expect(mono.mono_assembly_load_with_partial_name("Helper")).not.toBe(null);
      mono.mono_jit_cleanup(domain);
    }
    expect(() => mono.mono_get_corlib()).toThrow("mono_get_corlib: no runtime is running: call mono_jit_init first");
  });

  test("run programs, with redirected streams", async () => {
    const seen = { stdout: "", stderr: "" };
    const streams = {
      stdin: "one\ntwo\n",
      stdout: (text) => (seen.stdout += text),
      stderr: (text) => (seen.stderr += text),
    };
    await withSubject(streams, ({ domain, assembly, method, call }) => {
      expect([call("Calls:Echo"), seen]).toEqual(["two", { stdout: "éone", stderr: "e" }]);
      expect([mono.mono_jit_exec(domain, assembly, ["subject", "a", "b"]), seen.stdout]).toEqual([2, "éonea|b"]);
      expect(mono.mono_assembly_get_main()).toBe(assembly);
      expect(mono.mono_runtime_run_main(method("Calls:Main"), ["name", "c"], null)).toBe(1);
      expect(mono.mono_runtime_set_main_args(["throw"])).toBe(0);
      const [args, exc] = [mono.mono_runtime_get_main_args(), {}];
      expect([elements(args).map(plain), mono.mono_runtime_exec_main(method("Calls:Main"), args, exc)]).toEqual([
        ["throw"],
        -1,
      ]);
      mono.mono_print_unhandled_exception(exc.value);
      expect(seen.stderr).toContain(
        `${byLibrary("Unhandled Exception:\n", "Unhandled exception. ")}System.InvalidOperationException: unhandled`,
      );
      mono.mono_environment_exitcode_set(4);
      expect(mono.mono_environment_exitcode_get()).toBe(4);
      mono.mono_runtime_exec_managed_code(
        domain,
        (word) => mono.mono_jit_exec(domain, assembly, ["subject", word]),
        "thread",
      );
      expect(mono.mono_environment_exitcode_get()).toBe(9);
    });
    await withSubject(streams, ({ domain, assembly }) => {
      mono.mono_jit_exec(domain, assembly, ["subject", "thread"]);
      mono.mono_thread_manage();
      expect(mono.mono_environment_exitcode_get()).toBe(9);
    });
  });

  test("start from a command line, or from its options", async () => {
    let output = "";
    const stdout = (text) => (output += text);
    mono.prepareRuntime({ stdout });
    expect([mono.mono_main(["cilvm", "--interpreter", subjectPath, "a", "b"]), output]).toEqual([2, "a|b"]);
    expect(mono.mono_debug_enabled()).toBe(false);
    mono.mono_jit_parse_options(["--debug"]);
    expect(mono.mono_jit_set_trace_options("M:Zoo.Calls:Add")).toBe(true);
    await withSubject({ stdout }, ({ call }) => {
      expect([mono.mono_debug_enabled(), call("Calls:Add", 1, 2)]).toEqual([true, 3]);
      expect(output).toMatch(/ENTER.*Calls:Add/);
    });
  });

  test("end with Environment.Exit, and the host goes on", () =>
    withSubject({}, ({ call }) => {
      mono.mono_add_internal_call("Zoo.Host::Step", (n) => call("Calls:Exit", n));
      expect(thrownBy(() => call("Host:Catch", 7))).toMatchObject({ name: "RuntimeTerminated", exitCode: 7 });
      expect(() => call("Calls:Add", 1, 2)).toThrow(mono.RuntimeTerminated);
      expect(mono.mono_environment_exitcode_get()).toBe(7);
    }));

  test("can be sandboxed, and still load what the host names", () =>
    withSubject({ sandbox: { allowRead: ["LICENSE"] } }, ({ call }) => {
      expect([call("Calls:Helped"), call("Calls:Read", "LICENSE")]).toEqual(["helper", expect.stringContaining("MIT")]);
      expect(thrownBy(() => call("Calls:Read", "package.json")).className).toBe("System.UnauthorizedAccessException");
    }));

  test("know their threads", () =>
    withSubject({}, ({ domain }) => {
      const thread = mono.mono_thread_attach(domain);
      expect(mono.mono_thread_current()).toBe(thread);
      mono.mono_property_set_value(
        mono.mono_class_get_property_from_name(mono.mono_get_thread_class(), "Name"),
        thread,
        ["host"],
      );
      mono.mono_thread_detach(thread);
      expect([
        mono.mono_thread_get_managed_id(thread),
        mono.mono_thread_get_name_utf8(thread),
        property(thread, "IsAlive"),
      ]).toEqual([1, "host", true]);
    }));

  test("have folders", () => {
    const root = mono.mono_assembly_getrootdir();
    expect(lib.startsWith(root)).toBe(true);
    mono.mono_set_dirs("/a", "/b");
    expect([mono.mono_assembly_getrootdir(), mono.mono_get_config_dir()]).toEqual(["/a", "/b"]);
    mono.mono_assembly_setrootdir("/c");
    mono.mono_set_config_dir("/d");
    expect([mono.mono_assembly_getrootdir(), mono.mono_get_config_dir()]).toEqual(["/c", "/d"]);
    mono.mono_set_rootdir();
    expect(mono.mono_assembly_getrootdir()).toBe(root);
  });
});
