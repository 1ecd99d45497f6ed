import { describe, expect, test } from "vitest";
import { mono, thrownBy, withSubject } from "../support.js";

describe("misuse", () => {
  test("gets an error that names the function and the argument", () =>
    withSubject({}, async ({ domain, image, type, method, field, invoke, call, create }) => {
      const [animal, line] = [create("Animal"), invoke("Calls:Line", null, 2)];
      const animals = mono.mono_array_new(domain, type("Animal"), 1);
      const other = mono.mono_jit_init("other");
      const [foreign, foreignClass] = [mono.mono_string_new(other, "s"), mono.mono_get_object_class()];
      mono.mono_domain_set(domain, false);
      const cases = [
        [() => call("Calls:Add", 1), TypeError, "mono_runtime_invoke: params has 1 values, but Zoo.Calls:Add takes 2"],
        [() => call("Calls:Add", 1, "2"), TypeError, 'params[1] must be a number, not "2"'],
        [() => call("Calls:Add", 1, null), TypeError, "params[1] must be a number, not null"],
        [
          () => call("Calls:Add", 2 ** 31, 0),
          RangeError,
          "params[0] must be an integer from -2147483648 to 2147483647",
        ],
        [() => call("Calls:Fail", animal), TypeError, "params[0] must be a System.String, not a Zoo.Animal"],
        [() => call("Calls:Fail", foreign), TypeError, "params[0] belongs to another runtime"],
        [() => call("Calls:Swap", 1), TypeError, "params[0] must be a { value } holder"],
        [() => call("Animal:Speak", "x"), TypeError, "obj must be a Zoo.Animal, since Speak is not static, not null"],
        [() => invoke("INamed:get_Name", animal), TypeError, "is abstract"],
        [() => invoke("Box`1:Get", animal), TypeError, "has generic parameters"],
        [() => mono.mono_runtime_invoke(null), TypeError, "method must be a MonoMethod, not null"],
        [
          () => mono.mono_runtime_invoke(method("Calls:Add"), null, [1, 2], animal),
          TypeError,
          "exc must be a { value } holder",
        ],
        [() => mono.mono_array_get(line, 2), RangeError, "mono_array_get: index must be an integer from 0 to 1, not 2"],
        [() => mono.mono_array_get(animal, 0), TypeError, "array must be an array, not a Zoo.Animal"],
        [() => mono.mono_array_set(line, 0, animal), TypeError, "value must be a Zoo.Point, not a Zoo.Animal"],
        [() => mono.mono_array_setref(animals, 0, line), TypeError, "value must be a Zoo.Animal, not a Zoo.Point[]"],
        [() => mono.mono_array_new(domain, type("Animal"), -1), RangeError, "n must be"],
        [() => mono.mono_value_copy_array(line, 1, line, 2), RangeError, "count must be an integer from 0 to 1"],
        [() => mono.setArrayBytes(line, new Uint8Array(4)), TypeError, "holds references"],
        [
          () => mono.mono_field_get_value(line, field("Animal", "Legs")),
          TypeError,
          "obj is a Zoo.Point[], but Legs is a member of Zoo.Animal",
        ],
        [
          () => mono.mono_field_set_value(animal, field("Animal", "Id"), 2n ** 63n),
          RangeError,
          "must fit in a signed 64-bit integer",
        ],
        [() => mono.mono_field_set_value(animal, field("Animal", "Count"), 1), TypeError, "is static"],
        [() => mono.mono_object_new(domain, type("INamed")), TypeError, "abstract"],
        [() => mono.mono_object_new(domain, foreignClass), TypeError, "klass belongs to another runtime"],
        [() => mono.mono_object_new(domain, mono.mono_get_string_class()), TypeError, "mono_string_new"],
        [() => mono.mono_object_unbox(animal), TypeError, "obj must be a boxed value"],
        [() => mono.mono_class_get(image, 0x0200ffff), RangeError, "type_token 0x0200ffff is out of range"],
        [
          () => mono.mono_class_get_name(method("Calls:Add")),
          TypeError,
          "klass must be a MonoClass, not MonoMethod(Zoo.Calls:Add)",
        ],
        [() => mono.mono_jit_init("", { timeout: 0 }), RangeError, "mono_jit_init: options.timeout must be"],
        [() => mono.createRuntime({ stress: "gc" }), TypeError, 'options.stress must be an array, not "gc"'],
        [() => mono.createRuntime({ host: {} }), TypeError, "options.host must be an object with some of"],
        [() => mono.createRuntime({ sandbox: { read: [] } }), TypeError, "options.sandbox.read is not an option"],
        [() => mono.prepareRuntime({ interpeter: true }), TypeError, "options.interpeter is not an option"],
        [
          () => (mono.mono_jit_cleanup(other), mono.mono_string_length(foreign)),
          TypeError,
          "s belongs to a runtime that has been cleaned up",
        ],
      ];
      for (const [work, kind, text] of cases) {
        const error = thrownBy(work);
        expect([error.constructor, error.message]).toEqual([kind, expect.stringContaining(text)]);
      }
      expect(mono.mono_domain_get()).toBe(domain);
      mono.mono_add_internal_call("Zoo.Host::Step", () => mono.mono_jit_cleanup(domain));
      expect(call("Host:Catch", 0)).toMatch(/mono_jit_cleanup: it cannot be called while/);
      expect(thrownBy(() => mono.mono_array_new(domain, mono.mono_get_double_class(), 2 ** 31 - 1)).className).toBe(
        "System.OutOfMemoryException",
      );
    }));

  test("cannot start from a handle's properties, which lead nowhere", () =>
    withSubject({}, ({ domain, method, invoke }) => {
      const line = invoke("Calls:Line", null, 2);
      const namesOf = (value) =>
        value === Object.prototype
          ? []
          : [...Object.getOwnPropertyNames(value), ...namesOf(Object.getPrototypeOf(value))];
      const handles = [
        domain,
        method("Calls:Add"),
        mono.mono_assembly_name_new("A"),
        line,
        mono.mono_array_addr(line, 0),
      ];
      expect(new Set(handles.flatMap(namesOf))).toEqual(new Set(["kind", "constructor", "toString", "then", "value"]));
      expect(line).not.toEqual(invoke("Calls:Line", null, 2));
    }));

  test("with any mix of handles and values never spoils the heap, and never fails without a name", () =>
    withSubject(
      { stdout() {}, stderr() {} },
      async ({ domain, assembly, image, type, method, field, invoke, create }) => {
        const api = await import("../../../dist/index.js");
        const line = invoke("Calls:Line", null, 2);
        const pool = [
          null,
          undefined,
          0,
          1,
          -1,
          1.5,
          0x02000002,
          true,
          "Zoo",
          [],
          [1, 2],
          {},
          Uint8Array.of(1, 2),
          domain,
          assembly,
          image,
          type("Point"),
          type("Animal"),
          type("Box`1"),
          method("Calls:Add"),
          method("Animal:Speak"),
          field("Animal", "Toy"),
          create("Animal"),
          create("Point"),
          line,
          mono.mono_array_addr(line, 1),
          mono.mono_class_get_type(type("Box`1")),
          mono.mono_class_vtable(domain, type("Animal")),
          mono.mono_class_get_properties(type("Animal"))[0],
          mono.mono_method_signature(method("Calls:Add")),
        ];
        // These start or end runtimes and programs, or read the host's files.
        const skipped =
          /profiler|_init(_\w+)?$|cleanup|_async$|_main$|jit_|debug_|manage|config_parse$|_open|set_.*(dirs?|path|config)$/;
        const unnamed = new Set();
        let seed = 1;
        const pick = () => pool[(seed = (seed * 48271) % 0x7fffffff) % pool.length];
        for (const name of Object.keys(api).filter((key) => key.startsWith("mono_") && !skipped.test(key))) {
          // An argument that is not blamed is kept, so that later ones get their turn.
          let args = Array.from({ length: 6 }, pick);
          for (let round = 0, at = 0, last = ""; round < 150; round++) {
            try {
              api[name](...args);
              [args, at] = [Array.from({ length: 6 }, pick), 0];
            } catch (error) {
              const isClear =
                error.message?.startsWith(`${name}: `) ||
                /^(ManagedException|BadImageError|SyntaxError)$/.test(error.name);
              if (!isClear) unnamed.add(`${name}: ${error}`);
              const blamed = error.message?.split(" ")[1];
              if (last && blamed !== last) at = (at + 1) % 6;
              [args[at], last] = [pick(), blamed];
            }
          }
        }
        expect([...unnamed]).toEqual([]);
        mono.mono_gc_collect(1);
      },
    ));
});
