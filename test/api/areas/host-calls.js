import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withTemporaryFolder } from "../../support/index.js";
import { className, fieldOf, modes, mono, plain, subjectPath, thrownBy, withSubject } from "../support.js";

const onStep = (step) => mono.mono_add_internal_call("Zoo.Host::Step", step);

describe.each(Object.entries(modes))("calls to the host, %s", (_, options) => {
  test("internal calls on generic and nested classes, and overloads, each reach their own function", () =>
    withSubject(options, ({ method, call }) => {
      const names = [
        "Zoo.Host::Which(int)",
        "Zoo.Host::Which",
        "Zoo.Animal/Cub::Which",
        "Zoo.Box`1::Which",
        "Zoo.Box`1::Which(string)",
      ];
      names.forEach((name, i) => mono.mono_add_internal_call(name, () => i));
      expect(call("Host:All")).toBe("0 1 2 3 4");
      const replacement = () => 9;
      mono.mono_dangerous_add_raw_internal_call("Zoo.Animal+Cub::Which", replacement);
      expect(call("Host:All")).toBe("0 1 9 3 4");
      expect(mono.mono_lookup_internal_call(method("Animal/Cub:Which"))).toBe(replacement);
    }));

  test("arguments are borrowed, and survive collections during the call", () =>
    withSubject(options, ({ field, call }) => {
      let stale, pointer, kept;
      mono.mono_add_internal_call("Zoo.Point::Flip", (self) =>
        mono.mono_field_set_value(self, field("Point", "X"), -1),
      );
      mono.mono_add_internal_call("Zoo.Host::Mixed", (self, text, point, count, maybe, big) => {
        mono.mono_gc_collect(1);
        [stale, pointer, kept] = [text, count, mono.mono_gchandle_new(text, false)];
        count.value += 5;
        return [
          className(self),
          plain(text),
          fieldOf(point, "X"),
          plain(fieldOf(point, "Label")),
          `${maybe}`,
          big,
          "",
        ].join(" ");
      });
      expect(call("Host:CallMixed")).toBe("Host a -1 p null 5 6");
      expect(() => mono.mono_string_to_utf8(stale)).toThrow(/string_obj was borrowed by a callback that has returned/);
      expect(() => pointer.value).toThrow(/borrowed/);
      expect(plain(mono.mono_gchandle_get_target(kept))).toBe("a");
    }));

  test("calls nest both ways, up to a limit", () =>
    withSubject(options, ({ method, call }) => {
      const nest = method("Host:Nest");
      onStep((n) => {
        if (n % 10 === 0) mono.mono_gc_collect(0);
        return mono.mono_runtime_invoke(nest, null, [n]);
      });
      expect(call("Host:Nest", 50)).toBe(50);
      expect(mono.mono_gc_collection_count(0)).toBeGreaterThanOrEqual(5);
      expect(() => call("Host:Nest", 1e6)).toThrow(/nested over 200 deep/);
      expect(call("Host:Nest", 2)).toBe(2);
    }));

  test("exceptions cross both ways", () =>
    withSubject(options, ({ method, call }) => {
      const failure = new RangeError("from JavaScript");
      const steps = [
        () => mono.mono_raise_exception(mono.mono_get_exception_io("raised")),
        () => call("Calls:Fail", "passed through"),
        () => {
          throw failure;
        },
        () => "no number",
        () => Number(mono.mono_runtime_set_pending_exception(mono.mono_get_exception_not_supported("pending"), true)),
        () => mono.mono_reraise_exception(thrownBy(steps[1]).exception),
      ];
      expect(call("Host:Catch", 0)).toMatch(/^MissingMethodException/);
      onStep((n) => steps[n]());
      expect(steps.map((_, n) => call("Host:Catch", n))).toEqual([
        "IOException: raised",
        "InvalidOperationException: passed through",
        "Exception: RangeError: from JavaScript",
        'Exception: TypeError: Zoo.Host::Step: its result must be a number, not "no number"',
        "NotSupportedException: pending",
        "InvalidOperationException: passed through",
      ]);
      expect(thrownBy(() => call("Host:Nest", 3)).cause).toBe(failure);
      const error = thrownBy(() => call("Host:Nest", 2));
      expect(error).toBeInstanceOf(mono.ManagedException);
      expect(error.managedStackTrace).toMatch(/Calls:Fail.*Host:Nest/s);
      const exc = {};
      expect([mono.mono_runtime_invoke(method("Calls:Fail"), null, ["x"], exc), className(exc.value)]).toEqual([
        null,
        "InvalidOperationException",
      ]);
      mono.mono_runtime_invoke(method("Calls:Add"), null, [1, 2], exc);
      expect(exc.value).toBe(null);
    }));

  test("P/Invokes get strings, arrays, structs and delegates", () =>
    withSubject(options, ({ domain, call }) => {
      mono.mono_dl_register_library("__Internal", {
        greet(name, values) {
          values.reverse();
          return `${name} ${values.constructor.name} `;
        },
        turn(point, other, all, record) {
          [other.value.X, all[1].Y, record.Size] = [30, all[1].Y + 5, 8];
          return { X: point.Y, Y: point.X, Label: `${point.Label}!` };
        },
        visit(combine, text, ratio, raw) {
          [text.value, ratio.value] = [`${text.value}/${text.capacity}`, 0.5];
          mono.writeMemory(domain, raw, Uint8Array.of(mono.readMemory(domain, raw, 1)[0] + 1));
          return combine(6, 7);
        },
      });
      expect(["Strings", "Structs", "Callbacks"].map((name) => call(`Native:${name}`))).toEqual([
        "x Int32Array 321",
        "2 1 p! 30 7 8",
        "42 in/20 0.5 6",
      ]);
    }));
});

describe("calls to the host", () => {
  test("can walk the stack", () =>
    withSubject({}, ({ method, call }) => {
      const seen = [];
      onStep(() => {
        mono.mono_stack_walk(
          (frame, _, il, managed, list) => void list.push([mono.mono_method_get_name(frame), il >= 0, managed]),
          seen,
        );
        mono.mono_stack_walk_no_il((frame, _, il) => seen.push([mono.mono_method_get_name(frame), il]) === 4);
        return Number(mono.mono_method_get_last_managed() === method("Host:Nest"));
      });
      expect(call("Host:Nest", 1)).toBe(2);
      expect(seen).toEqual([
        ["Step", false, false],
        ["Nest", true, true],
        ["Step", -1],
        ["Nest", -1],
      ]);
    }));

  const libraries = () => {
    mono.mono_dl_register_library("calc", [{ name: "square", addr: (n) => n * n }]);
    mono.mono_dl_register_library("other", { Mapped: (n) => -n, twice: (n) => 2 * n });
  };

  test("follow dllmap entries, the latest first", () =>
    withTemporaryFolder((folder) =>
      withSubject({}, ({ image, method, call }) => {
        expect(thrownBy(() => call("Native:Square", 3)).className).toBe("System.DllNotFoundException");
        libraries();
        expect(call("Native:Square", 3)).toBe(9);
        const [kind, detail] = [{}, {}];
        expect([
          mono.mono_lookup_pinvoke_call(method("Native:Mapped"), kind, detail),
          kind.value,
          detail.value,
        ]).toEqual([null, "DllNotFoundException", "windows.dll"]);
        mono.mono_config_parse_memory(
          `<configuration><!-- <dllmap --> <dllmap dll="i:WINDOWS.dll" target="libcalc.so"/></configuration>`,
        );
        expect(thrownBy(() => call("Native:Mapped", 3)).className).toBe("System.EntryPointNotFoundException");
        const platform = `os="${mono.mono_config_get_os()}" cpu="${mono.mono_config_get_cpu()}" wordsize="${mono.mono_config_get_wordsize()}"`;
        const xml = `\ufeff<c>\r\n<dllmap dll="windows.dll" target="other" ${platform}/><dllmap dll="windows.dll" target="no" wordsize="!32"/></c>`;
        writeFileSync(join(folder, "config"), xml, "utf16le");
        mono.mono_config_parse(join(folder, "config"));
        expect(call("Native:Mapped", 3)).toBe(-3);
        mono.mono_config_parse_memory(
          `<dllmap dll="windows.dll"><dllentry dll="other" name="Mapped" target="twice"/></dllmap>`,
        );
        expect(call("Native:Mapped", 3)).toBe(6);
        mono.mono_dllmap_insert(image, "windows.dll", "Mapped", "calc", "square");
        expect(call("Native:Mapped", 3)).toBe(9);
        expect(() => mono.mono_config_parse_memory("<a>\n<dllmap dll=x>")).toThrow(/line 2: malformed XML/);
        expect(() => mono.mono_config_parse(join(folder, "none"))).toThrow(/cannot read .*none/);
      }),
    ));

  test("follow an assembly's own configuration", () =>
    withTemporaryFolder(async (folder) => {
      const xml = `<configuration><dllmap dll="windows.dll" target="other"/></configuration>`;
      mono.mono_register_config_for_assembly("Subject.exe", xml);
      expect(mono.mono_config_string_for_assembly_file("Subject.exe")).toBe(xml);
      libraries();
      await withSubject({}, ({ call }) => expect(call("Native:Mapped", 3)).toBe(-3));
      copyFileSync(subjectPath, join(folder, "Subject.exe"));
      writeFileSync(join(folder, "Subject.exe.config"), xml);
      libraries();
      const runtime = mono.createRuntime();
      const subject = runtime.load(join(folder, "Subject.exe"));
      mono.mono_config_for_assembly(mono.mono_assembly_get_image(subject.handle));
      writeFileSync(join(folder, "Subject.exe.config"), "");
      expect(subject.type("Zoo.Native").Mapped(4)).toBe(-4);
      runtime.dispose();
    }));
});
