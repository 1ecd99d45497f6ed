import Long from "long";
import { describe, expect, test } from "vitest";
import { byLibrary } from "../recording.js";
import { className, elements, fieldOf, modes, mono, plain, property, thrownBy, withSubject } from "../support.js";

describe.each(Object.entries(modes))("objects, %s", (_, options) => {
  test("values of every kind arrive as sent, and results come back boxed", () =>
    withSubject(options, ({ domain, type, method, invoke, call }) => {
      const boxed = mono.mono_value_box(domain, type("Colour"), 2);
      const args = [-1, 65535, 2 ** 32 - 1, Long.MIN_VALUE, 2n ** 64n - 1n, 0.5, 1e100, true, 65, 1, "text", boxed];
      expect(call("Calls:Show", ...args)).toBe(
        "-1 65535 4294967295 -9223372036854775808 18446744073709551615 0.5 1E+100 True A Red text Green",
      );
      const sum = invoke("Calls:Add", null, 2, 3);
      expect([className(sum), mono.mono_object_unbox(sum), call("Calls:Add", sum, sum)]).toEqual(["Int32", 5, 10]);
      expect(mono.mono_method_get_unmanaged_thunk(method("Calls:Add"))(20, 22)).toBe(42);
    }));

  test("null and a value for T? and ref T?, and ref and out parameters", () =>
    withSubject(options, ({ domain, type, field, call, create }) => {
      expect([call("Calls:Maybe", null), call("Calls:Maybe", 0)]).toEqual(["none", "0"]);
      const holder = { value: null };
      expect([call("Calls:Swap", holder), holder.value, call("Calls:Swap", holder), holder.value]).toEqual([
        "none",
        7,
        "7",
        null,
      ]);
      const [a, b, c] = [{ value: 4 }, {}, { value: create("Point") }];
      call("Calls:Refs", a, b, c);
      expect([a.value, plain(b.value), fieldOf(c.value, "Y")]).toEqual([8, "out", 1]);
      call("Calls:Refs", a, b, c.value);
      expect(fieldOf(c.value, "Y")).toBe(2);
      const nullable = mono.mono_class_from_mono_type(mono.mono_field_get_type(field("Animal", "Age")));
      expect([mono.mono_nullable_box(null, nullable), plain(mono.mono_value_box(domain, nullable, 6))]).toEqual([
        null,
        6,
      ]);
      expect(mono.mono_class_get_nullable_param(nullable)).toBe(mono.mono_get_int32_class());
      expect([nullable, type("Point")].map((klass) => mono.mono_class_is_nullable(klass))).toEqual([true, false]);
    }));

  test("a property getter on a struct, and an array of structs", () =>
    withSubject(options, ({ domain, type, invoke }) => {
      const line = invoke("Calls:Line", null, 3);
      const sum = mono.mono_class_get_property_from_name(type("Point"), "Sum");
      const sums = (array) =>
        elements(array).map((point) =>
          plain(mono.mono_property_get_value(sum, mono.mono_object_unbox(point), null, null)),
        );
      expect(sums(line)).toEqual([0, 3, 6]);
      const point = mono.mono_array_get(line, 2);
      invoke("Point:Move", point, 10);
      expect(sums(line)).toEqual([0, 3, 6]);
      const second = mono.mono_array_addr(line, 1);
      mono.mono_gc_collect(1);
      mono.mono_array_set(line, 0, point);
      mono.mono_value_copy(second, point, type("Point"));
      expect([sums(line), plain(fieldOf(second.value, "Label"))]).toEqual([[16, 16, 6], "p"]);
      const copy = mono.mono_array_new(domain, type("Point"), 3);
      mono.mono_value_copy_array(copy, 0, mono.mono_array_addr_with_size(line, 12, 1), 2);
      mono.mono_gc_wbarrier_value_copy(mono.mono_array_addr(copy, 2), line, 1, type("Point"));
      expect(sums(copy)).toEqual([16, 6, 16]);
      mono.mono_array_full_copy(line, copy);
      expect([copy, mono.mono_array_clone(line), mono.mono_array_clone_in_domain(domain, line)].map(sums)).toEqual(
        Array(3).fill([16, 16, 6]),
      );
    }));

  test("invoking a method on an object of another class names both classes", () =>
    withSubject(options, ({ invoke, create }) => {
      const error = thrownBy(() => invoke("Animal:Speak", create("Rock"), "hi"));
      expect(error).toEqual(
        new TypeError("mono_runtime_invoke: obj is a Zoo.Rock, but Speak is a member of Zoo.Animal"),
      );
    }));

  test("a handle follows its object when a collection moves it, and stays the only handle to it", () =>
    withSubject(options, ({ field, create }) => {
      const [owner, toy] = [create("Animal"), create("Dog")];
      const fresh = mono.mono_object_clone(toy);
      const [address, hash] = [mono.mono_object_get_address(fresh), mono.mono_object_hash(fresh)];
      expect(mono.mono_gc_get_generation(fresh)).toBe(0);
      mono.mono_field_set_value(owner, field("Animal", "Toy"), fresh);
      for (const generation of [0, 0, mono.mono_gc_max_generation()]) mono.mono_gc_collect(generation);
      expect(mono.mono_object_get_address(fresh)).not.toBe(address);
      expect([mono.mono_object_hash(fresh), mono.mono_gc_get_generation(fresh), property(fresh, "Name")]).toEqual([
        hash,
        1,
        "animal",
      ]);
      expect(fieldOf(owner, "Toy")).toBe(fresh);
    }));
});

describe("objects", () => {
  test("are made, cast and compared", () =>
    withSubject({}, ({ domain, image, type, method, invoke, create }) => {
      const vtable = mono.mono_class_vtable(domain, type("Dog"));
      const made = [
        mono.mono_object_new_specific(vtable),
        mono.mono_object_new_fast(vtable),
        mono.mono_object_new_alloc_specific(vtable),
        mono.mono_object_new_from_token(domain, image, mono.mono_class_get_type_token(type("Dog"))),
      ];
      expect(made.map((dog) => [className(dog), fieldOf(dog, "Legs")])).toEqual(Array(4).fill(["Dog", 0]));
      const dog = create("Dog");
      expect(mono.mono_object_get_vtable(dog)).toBe(vtable);
      expect(mono.mono_vtable_class(vtable)).toBe(type("Dog"));
      for (const own of [mono.mono_object_get_domain(dog), mono.mono_vtable_domain(vtable)]) expect(own).toBe(domain);
      expect(mono.mono_object_get_size(dog)).toBe(Math.ceil(mono.mono_class_instance_size(type("Dog")) / 8) * 8);
      for (const cast of [mono.mono_object_isinst, mono.mono_object_isinst_mbyref, mono.mono_object_castclass_mbyref])
        expect(cast(dog, type("INamed"))).toBe(dog);
      expect(mono.mono_object_isinst(dog, type("Rock"))).toBe(null);
      expect(thrownBy(() => mono.mono_object_castclass_mbyref(dog, type("Rock"))).className).toBe(
        "System.InvalidCastException",
      );
      expect(plain(invoke("Animal:Speak", dog, "hi"))).toBe("animal: hi");
      expect(mono.mono_object_get_virtual_method(dog, method("Animal:Speak"))).toBe(method("Dog:Speak"));
      mono.mono_gc_wbarrier_object_copy(made[0], dog);
      expect(plain(mono.mono_object_to_string(made[0], null))).toBe("Animal animal");
      expect([mono.mono_monitor_enter(dog), mono.mono_monitor_try_enter(dog, 0)]).toEqual([true, true]);
      for (let i = 0; i < 2; i++) mono.mono_monitor_exit(dog);
      expect(thrownBy(() => mono.mono_monitor_exit(dog)).className).toBe(
        "System.Threading.SynchronizationLockException",
      );
    }));

  test("have fields, properties, events and delegates", () =>
    withSubject({}, ({ domain, type, field, method, invoke, create }) => {
      const animal = create("Animal");
      const vtable = mono.mono_class_vtable(domain, type("Animal"));
      mono.mono_field_set_value(animal, field("Animal", "Id"), 2n ** 60n);
      mono.mono_field_set_value(animal, field("Animal", "Age"), 3);
      expect(["Legs", "Id", "Age", "Toy"].map((name) => fieldOf(animal, name))).toEqual([4, 2n ** 60n, 3, null]);
      mono.mono_runtime_class_init(vtable);
      expect(["Count", "Limit"].map((name) => mono.mono_field_static_get_value(vtable, field("Animal", name)))).toEqual(
        [3, 2n ** 40n],
      );
      mono.mono_field_static_set_value(vtable, field("Animal", "Count"), 8);
      expect(plain(mono.mono_field_get_value_object(domain, field("Animal", "Count"), null))).toBe(8);
      mono.mono_property_set_value(mono.mono_class_get_property_from_name(type("Dog"), "Name"), animal, ["cat"], null);
      expect(plain(mono.mono_property_get_value(mono.mono_class_get_properties(type("INamed"))[0], animal))).toBe(
        "cat",
      );
      expect(plain(mono.mono_runtime_delegate_invoke(invoke("Calls:Adder", null), [1, 2], null))).toBe(3);
      const delegate = mono.mono_object_new(domain, type("Combine"));
      const pointer = mono.mono_create_ftnptr(domain, mono.mono_compile_method(method("Calls:Add")));
      invoke("Combine:.ctor", delegate, null, pointer);
      expect(plain(invoke("Calls:Apply", null, delegate))).toBe(7);
      const getters = [
        mono.mono_get_delegate_invoke,
        mono.mono_get_delegate_begin_invoke,
        mono.mono_get_delegate_end_invoke,
      ];
      expect(getters.map((get) => mono.mono_method_get_name(get(type("Combine"))))).toEqual([
        "Invoke",
        "BeginInvoke",
        "EndInvoke",
      ]);
    }));

  test("are passed in arrays to mono_runtime_invoke_array", () =>
    withSubject({}, ({ domain, method }) => {
      const args = mono.mono_array_new(domain, mono.mono_get_object_class(), 3);
      mono.mono_array_setref(args, 0, mono.mono_value_box(domain, mono.mono_get_int32_class(), 21));
      mono.mono_runtime_invoke_array(method("Calls:Refs"), null, args, null);
      const [a, b, c] = elements(args);
      expect([plain(a), plain(b), fieldOf(c, "Y")]).toEqual([42, "out", 1]);
      expect(property(mono.mono_runtime_invoke_array(method("Dog:.ctor"), null, null, null), "Name")).toBe("animal");
    }));

  test("arrays have ranks, bounds and bytes", () =>
    withSubject({}, ({ domain, call }) => {
      const int = mono.mono_get_int32_class();
      const grid = mono.mono_array_new_full(domain, mono.mono_array_class_get(int, 2), [2, 3], [1, 0]);
      mono.mono_array_set(grid, 5, 9);
      const get = mono.mono_class_get_method_from_name(mono.mono_object_get_class(grid), "Get", 2);
      expect([mono.mono_array_length(grid), plain(mono.mono_runtime_invoke(get, grid, [2, 2]))]).toEqual([6, 9]);
      const vector = mono.mono_array_new_specific(mono.mono_class_vtable(domain, mono.mono_array_class_get(int, 1)), 3);
      mono.setArrayBytes(vector, Int32Array.of(5, 6), 4);
      expect([call("Calls:Total", vector), new Int32Array(mono.getArrayBytes(vector).buffer)]).toEqual([
        11,
        Int32Array.of(0, 5, 6),
      ]);
      const strings = mono.mono_array_new(domain, mono.mono_get_string_class(), 5);
      mono.mono_gc_wbarrier_generic_store(mono.mono_array_addr(strings, 0), mono.mono_string_new(domain, "s"));
      mono.mono_gc_wbarrier_generic_store_atomic(mono.mono_array_addr(strings, 1), "t");
      mono.mono_gc_wbarrier_set_arrayref(strings, mono.mono_array_addr(strings, 2), "u");
      mono.mono_gc_wbarrier_arrayref_copy(mono.mono_array_addr(strings, 3), mono.mono_array_addr(strings, 0), 2);
      expect(elements(strings).map(plain).join("")).toBe("stust");
    }));

  test("strings convert from and to every encoding", () =>
    withSubject({}, ({ domain, image }) => {
      const [text, units, points] = ["é😀", Uint16Array.of(0xe9, 0xd83d, 0xde00), Uint32Array.of(0xe9, 0x1f600)];
      const made = [
        mono.mono_string_new(domain, text),
        mono.mono_string_new_wrapper(text),
        mono.mono_string_new_len(domain, `${text}x`, 6),
        mono.mono_string_new_utf16(domain, units, 3),
        mono.mono_string_new_utf32(domain, points, 2),
        mono.mono_string_from_utf16(Uint16Array.of(...units, 0, 1)),
        mono.mono_string_from_utf32(points),
      ];
      expect(made.map(plain)).toEqual(Array(7).fill(text));
      const [first, second] = made;
      expect([
        mono.mono_string_chars(first),
        mono.mono_string_to_utf16(first),
        mono.mono_string_to_utf32(first),
      ]).toEqual([units, units, points]);
      expect([mono.mono_string_length(first), mono.mono_string_equal(first, second), `${first}`]).toEqual([
        3,
        true,
        text,
      ]);
      expect(mono.mono_string_hash(mono.mono_string_new(domain, "ab"))).toBe(97 * 31 + 98);
      expect(mono.mono_string_is_interned(first)).toBe(null);
      const interned = mono.mono_string_intern(first);
      expect(mono.mono_string_is_interned(second)).toBe(interned);
      expect(
        [mono.mono_string_empty(domain), mono.mono_string_empty_wrapper(), mono.mono_string_new_size(domain, 2)].map(
          plain,
        ),
      ).toEqual(["", "", "\0\0"]);
      expect(mono.mono_string_is_interned(mono.mono_ldstr(domain, image, 1))).toBe(
        mono.mono_ldstr(domain, image, 0x70000001),
      );
    }));

  test("live while a handle scope, a GC handle or JavaScript holds them", () =>
    withSubject({}, async ({ domain, type, field, create }) => {
      const dead = [];
      const queue = mono.mono_gc_reference_queue_new((data) => dead.push(data));
      let strong, weak, dropped;
      const kept = mono.withHandleScope(() => {
        dropped = create("Rock");
        strong = mono.mono_gchandle_new(create("Dog"), false);
        weak = mono.mono_gchandle_new_weakref(dropped, false);
        expect(mono.mono_gc_reference_queue_add(queue, create("Animal"), "gone")).toBe(true);
        return create("Animal");
      });
      const [collections, used] = [mono.mono_gc_collection_count(1), mono.mono_gc_get_used_size()];
      mono.withHandleScope(() => void mono.mono_array_new(domain, mono.mono_get_byte_class(), 1e6));
      expect(mono.mono_gc_get_used_size()).toBeGreaterThan(used + 9e5);
      expect(mono.mono_gc_get_heap_size()).toBeGreaterThan(used + 9e5);
      mono.mono_gc_collect(1);
      expect([mono.mono_gc_collection_count(1), mono.mono_gc_get_used_size() < used + 9e5]).toEqual([
        collections + 1,
        true,
      ]);
      mono.mono_gc_invoke_finalizers();
      expect(mono.mono_gc_pending_finalizers()).toBe(false);
      expect(plain(mono.mono_field_get_value_object(domain, field("Rock", "Finalized"), null))).toBe(1);
      expect([kept, dropped].map((object) => mono.mono_object_is_alive(object))).toEqual([true, false]);
      expect(mono.mono_gchandle_get_target(weak)).toBe(null);
      expect(mono.mono_object_get_class(mono.mono_gchandle_get_target(strong))).toBe(type("Dog"));
      mono.mono_gchandle_free(strong);
      expect(() => mono.mono_gchandle_get_target(strong)).toThrow(/has been freed/);
      await null;
      expect(dead).toEqual(["gone"]);
      mono.mono_gc_reference_queue_free(queue);
      expect(() => mono.mono_gc_reference_queue_add(queue, kept)).toThrow(/queue has been freed/);
    }));

  test("exceptions are made by name, by token and by their own functions", () =>
    withSubject({}, ({ domain, image, type, create }) => {
      const token = mono.mono_class_get_type_token(type("Oops"));
      const text = (value) => mono.mono_string_new(domain, value);
      const plainOnes = [
        mono.mono_exception_from_name(image, "Zoo", "Oops"),
        mono.mono_exception_from_name_domain(domain, image, "Zoo", "Oops"),
        mono.mono_exception_from_token(image, token),
      ];
      expect(plainOnes.map(className)).toEqual(["Oops", "Oops", "Oops"]);
      const worded = [
        mono.mono_exception_from_name_msg(image, "Zoo", "Oops", "ab"),
        mono.mono_exception_from_name_two_strings(image, "Zoo", "Oops", text("a"), text("b")),
        mono.mono_exception_from_token_two_strings(image, token, text("ab"), null),
      ];
      expect(worded.map((exception) => property(exception, "Message"))).toEqual(["ab", "ab", "ab"]);
      const none = (name) =>
        mono.mono_array_new(domain, mono.mono_class_from_name(mono.mono_get_corlib(), "System", name), 0);
      const special = {
        type_initialization: ["word", worded[0]],
        reflection_type_load: [none("Type"), none("Exception")],
        runtime_wrapped: [create("Dog")],
      };
      for (const name of Object.keys(mono).filter((key) => /^mono_get_exception_(?!class)/.test(key))) {
        const kind = name.slice("mono_get_exception_".length);
        const exception = mono[name](...(special[kind] ?? ["word", "word"]));
        expect(className(exception).toLowerCase()).toBe(`${kind.replace(/[_2]/g, "")}exception`);
      }
      const argument = mono.mono_get_exception_argument("size", "too big");
      expect([property(argument, "ParamName"), property(argument, "Message")]).toEqual([
        "size",
        byLibrary("too big\nParameter name: size", "too big (Parameter 'size')"),
      ]);
    }));
});
