import { describe, expect, test } from "vitest";
import { byLibrary } from "../recording.js";
import { className, elements, fieldOf, mono, oddPath, plain, property, withSubject } from "../support.js";

const typeOf = (klass) => mono.mono_class_get_type(klass);

describe("classes", () => {
  test("are found by name and by token, and know their relatives", () =>
    withSubject({}, ({ image, type, method, field }) => {
      const [animal, dog, named, int] = [type("Animal"), type("Dog"), type("INamed"), mono.mono_get_int32_class()];
      const token = mono.mono_class_get_type_token(dog);
      for (const same of [
        mono.mono_class_from_name_case(image, "zoo", "DOG"),
        mono.mono_class_get_full(image, token, null),
      ])
        expect(same).toBe(dog);
      expect([type("Cat"), mono.mono_class_name_from_token(image, token), mono.mono_class_init(dog)]).toEqual([
        null,
        "Zoo.Dog",
        true,
      ]);
      expect(mono.mono_class_get_image(mono.mono_class_from_typeref(image, 0x01000001))).toBe(mono.mono_get_corlib());
      expect([
        mono.mono_class_is_subclass_of(dog, animal, false),
        mono.mono_class_is_subclass_of(dog, named, false),
        mono.mono_class_is_subclass_of(dog, named, true),
        mono.mono_class_is_assignable_from(animal, dog),
        mono.mono_class_is_assignable_from(dog, animal),
        mono.mono_class_implements_interface(dog, named),
      ]).toEqual([true, false, true, true, false, true]);
      expect([
        mono.mono_class_get_method_from_name(dog, "ToString", 0),
        mono.mono_class_get_method_from_name_flags(animal, "Speak", -1, mono.MONO_METHOD_ATTR_STATIC),
      ]).toEqual([null, null]);
      expect(mono.mono_class_get_method_from_name_flags(animal, "Speak", 1, mono.MONO_METHOD_ATTR_VIRTUAL)).toBe(
        method("Animal:Speak"),
      );
      const [legs, holder] = [field("Animal", "Legs"), {}];
      const fieldToken = mono.mono_class_get_field_token(legs);
      for (const same of [
        mono.mono_class_get_field(dog, fieldToken),
        mono.mono_field_from_token(image, fieldToken, holder, null),
        mono.mono_ldtoken(image, fieldToken, holder, null),
      ])
        expect(same).toBe(legs);
      expect(mono.mono_class_get_name(holder.value)).toBe("RuntimeFieldHandle");
      const speak = mono.mono_method_get_token(method("Animal:Speak"));
      expect(mono.mono_get_method_constrained(image, speak, dog, null, holder)).toBe(method("Dog:Speak"));
      mono.mono_free_method(holder.value);
      for (const same of [
        mono.mono_get_method(image, speak, null),
        mono.mono_get_method_full(image, speak, null, null),
      ])
        expect(same).toBe(holder.value);
      expect(
        [mono.mono_bounded_array_class_get(int, 1, true), mono.mono_ptr_class_get(typeOf(int))].map((klass) =>
          mono.mono_type_get_name(typeOf(klass)),
        ),
      ).toEqual(["System.Int32[*]", "System.Int32*"]);
      for (const name of Object.keys(mono).filter((key) => /^mono_get_[a-z0-9]+_class$/.test(key)))
        expect(`mono_get_${mono.mono_class_get_name(mono[name]()).toLowerCase()}_class`).toBe(name);
    }));

  test("have the sizes of a 32-bit runtime", () =>
    withSubject({}, ({ type, field }) => {
      const [point, align] = [type("Point"), {}];
      expect([
        mono.mono_class_value_size(point, align),
        align.value,
        mono.mono_class_min_align(point),
        mono.mono_class_instance_size(point),
        mono.mono_class_array_element_size(type("Dog")),
        mono.mono_array_element_size(mono.mono_array_class_get(point, 1)),
      ]).toEqual([12, 4, 4, 20, 4, 12]);
      expect([
        mono.mono_class_data_size(type("Animal")),
        mono.mono_field_get_offset(field("Packed", "A")),
        mono.mono_type_size(typeOf(type("Colour"))),
        mono.mono_type_stack_size(typeOf(type("Colour"))),
      ]).toEqual([4, 12, 1, 4]);
      expect([...mono.mono_field_get_data(field("Animal", "Limit"))]).toEqual([0, 0, 0, 0, 0, 1, 0, 0]);
    }));

  test("that are generic take type arguments", () =>
    withSubject({}, ({ domain, image, type, method }) => {
      const context = {
        class_inst: [typeOf(mono.mono_get_int32_class())],
        method_inst: [typeOf(mono.mono_get_string_class())],
      };
      const closed = mono.mono_class_inflate_generic_type(typeOf(type("Box`1")), context);
      const names = mono.mono_class_inflate_generic_method(method("Box`1:Names"), context);
      expect(plain(mono.mono_runtime_invoke(names, null, ["s"]))).toBe("Int32 String");
      expect(mono.mono_method_get_context(names)).toEqual(context);
      expect(mono.mono_class_get_context(mono.mono_method_get_class(names)).class_inst).toEqual(context.class_inst);
      expect(mono.compileMethods([method("Calls:Add"), method("INamed:get_Name")])).toBe(1);
      expect(mono.mono_method_full_name(names, true)).toBe("Zoo.Box`1<int>:Names<string> (string)");
      expect(mono.mono_reflection_type_from_name("Zoo.Box`1[System.Int32]", image)).toBe(closed);
      expect(mono.mono_reflection_type_get_type(mono.mono_type_get_object(domain, closed))).toBe(closed);
      expect([
        mono.mono_type_generic_inst_is_valuetype(closed),
        mono.mono_metadata_generic_class_is_valuetype(mono.mono_method_get_class(names)),
      ]).toEqual([false, false]);
      const token = mono.mono_class_get_type_token(type("Box`1"));
      expect([
        mono.mono_metadata_has_generic_params(image, token),
        mono.mono_metadata_load_generic_params(image, token).map((each) => mono.mono_type_get_name(each)),
      ]).toEqual([true, ["T"]]);
    }));

  test("have methods that descriptions match", () =>
    withSubject({}, ({ type, method }) => {
      const pick = method("Calls:Pick(INamed)");
      const matches = (text, withNamespace) => {
        const desc = mono.mono_method_desc_new(text, withNamespace);
        return [
          mono.mono_method_desc_is_full(desc),
          mono.mono_method_desc_match(desc, pick),
          mono.mono_method_desc_full_match(desc, pick),
        ];
      };
      expect(matches("Zoo.Calls:Pick(Zoo.INamed)", true)).toEqual([true, true, true]);
      expect(matches("Calls::P*", false)).toEqual([true, true, true]);
      expect(matches("Dog:Pick", false)).toEqual([true, true, false]);
      expect(matches(":Pick()", false)).toEqual([false, false, false]);
      expect(mono.mono_method_desc_new("Pick", false)).toBe(null);
      const desc = mono.mono_method_desc_from_method(method("Animal:Speak"));
      expect(mono.mono_method_desc_search_in_class(desc, type("Dog"))).toBe(method("Dog:Speak"));
      mono.mono_method_desc_free(desc);
      expect(() => mono.mono_method_desc_match(desc, pick)).toThrow("desc has been freed");
    }));

  test("have reflection objects and attributes", () =>
    withSubject({}, ({ domain, assembly, image, type, method, field }) => {
      const [animal, tag, speak] = [type("Animal"), type("TagAttribute"), method("Animal:Speak")];
      const [[name], [spoke], legs] = [
        mono.mono_class_get_properties(animal),
        mono.mono_class_get_events(animal),
        field("Animal", "Legs"),
      ];
      const objects = [
        mono.mono_method_get_object(domain, speak, null),
        mono.mono_field_get_object(domain, animal, legs),
        mono.mono_property_get_object(domain, animal, name),
        mono.mono_event_get_object(domain, animal, spoke),
        ...elements(mono.mono_param_get_objects(domain, speak)),
      ];
      expect(objects.map((object) => property(object, "Name"))).toEqual(["Speak", "Legs", "Name", "Spoke", "word"]);
      expect(mono.mono_reflection_get_token(objects[0])).toBe(mono.mono_method_get_token(speak));
      expect(mono.mono_reflection_assembly_get_assembly(mono.mono_assembly_get_object(domain, assembly))).toBe(
        assembly,
      );
      expect(
        [mono.mono_method_body_get_object(domain, speak), mono.mono_get_dbnull_object(domain)].map(className),
      ).toEqual([byLibrary("MethodBody", "RuntimeMethodBody"), "DBNull"]);
      const coded =
        ((mono.mono_class_get_type_token(animal) & 0xffffff) << mono.MONO_CUSTOM_ATTR_BITS) |
        mono.MONO_CUSTOM_ATTR_TYPEDEF;
      const lists = [
        mono.mono_custom_attrs_from_assembly(assembly),
        mono.mono_custom_attrs_from_class(animal),
        mono.mono_custom_attrs_from_index(image, coded),
        mono.mono_custom_attrs_from_method(speak),
        mono.mono_custom_attrs_from_field(animal, legs),
        mono.mono_custom_attrs_from_property(animal, name),
        mono.mono_custom_attrs_from_event(animal, spoke),
        mono.mono_custom_attrs_from_param(speak, 1),
      ];
      const textOf = (attribute) => plain(fieldOf(attribute, "Text"));
      expect(lists.map((list) => textOf(mono.mono_custom_attrs_get_attr(list, tag)))).toEqual([
        "assembly",
        "class",
        "class",
        "method",
        "field",
        "property",
        "event",
        "parameter",
      ]);
      const arrays = [
        mono.mono_custom_attrs_construct(lists[3]),
        mono.mono_reflection_get_custom_attrs(objects[0]),
        mono.mono_reflection_get_custom_attrs_by_type(objects[0], tag),
      ];
      expect(arrays.flatMap(elements).map(textOf)).toEqual(["method", "method", "method"]);
      expect([
        lists[1].num_attrs,
        mono.mono_custom_attrs_has_attr(lists[1], tag),
        mono.mono_custom_attrs_has_attr(lists[1], animal),
        mono.mono_custom_attrs_from_class(type("Dog")),
      ]).toEqual([1, true, false, null]);
      mono.mono_custom_attrs_free(lists[1]);
      expect(() => mono.mono_custom_attrs_has_attr(lists[1], tag)).toThrow("ainfo has been freed");
    }));

  test("have methods that can be verified", () =>
    withSubject({}, ({ method }) => {
      const odd = mono.mono_class_from_name(mono.mono_assembly_get_image(mono.mono_assembly_open(oddPath)), "", "Odd");
      const statuses = (target, level = mono.MONO_VERIFY_ALL) =>
        mono.mono_method_verify(target, level).map(({ status }) => status);
      expect([statuses(method("Calls:Guarded")), statuses(method("Box`1:Names"))]).toEqual([[], []]);
      expect(statuses(method("Calls:Stack"), mono.MONO_VERIFY_FAIL_FAST)).toEqual([mono.MONO_VERIFY_NOT_VERIFIABLE]);
      const problems = mono.mono_method_verify(
        mono.mono_class_get_method_from_name(odd, "Underflow", 0),
        mono.MONO_VERIFY_ALL,
      );
      mono.mono_free_verify_list(problems);
      expect(problems).toEqual([{ status: mono.MONO_VERIFY_ERROR, message: expect.stringContaining("IL_0000") }]);
    }));
});
