import { describe, expect, test } from "vitest";
import { run } from "../../support/index.js";
import { canEmbedMono, compileEmbedder, monoLibraries } from "../../support/libmono.js";
import { describeImage } from "../fixtures/describe.js";
import { byLibrary } from "../recording.js";
import { mono, oddPath, subjectPath, withSubject } from "../support.js";

const fullName = (type) => mono.mono_type_full_name(type);

/** A blob's content, after its length. */
function blob(image, index) {
  const rest = {};
  const size = mono.mono_metadata_decode_blob_size(mono.mono_metadata_blob_heap(image, index), rest);
  return rest.value.subarray(0, size);
}

describe("metadata", () => {
  test("classes, members, signatures, headers and tables read as they do in libmono", () =>
    withSubject({}, async ({ image }) => {
      const ours = describeImage(mono, image);
      expect(ours).toContain(" interface INamed");
      if (!canEmbedMono()) return;
      const { stdout, status } = await run(await compileEmbedder("test/api/fixtures/describe.c"), [
        subjectPath,
        monoLibraries,
      ]);
      expect([status, ...ours]).toEqual([0, ...stdout.trimEnd().split("\n")]);
    }));

  // The examples of ECMA-335 II.23.2.
  test("compressed integers", () => {
    for (const [value, ...bytes] of [
      [0x7f, 0x7f],
      [0x2e57, 0xae, 0x57],
      [0x4000, 0xc0, 0, 0x40, 0],
    ]) {
      const rest = {};
      expect([...mono.mono_metadata_encode_value(value)]).toEqual(bytes);
      expect([mono.mono_metadata_decode_value(Uint8Array.of(...bytes, 9), rest), ...rest.value]).toEqual([value, 9]);
    }
    expect(mono.mono_metadata_decode_signed_value(Uint8Array.of(0x7b))).toBe(-3);
    expect(mono.mono_metadata_token_from_dor(0x49)).toBe(0x01000012);
    expect(mono.mono_opcode_value(Uint8Array.of(0xfe, 1))).toBe(mono.MONO_CEE_CEQ);
  });

  test("heaps and rows", () =>
    withSubject({}, ({ domain, image, type }) => {
      const module = mono.mono_metadata_decode_table_row(image, mono.MONO_TABLE_MODULE, 0);
      const guid = mono.mono_metadata_guid_heap(image, module[mono.MONO_MODULE_MVID]);
      expect(mono.mono_metadata_string_heap(image, module[mono.MONO_MODULE_NAME])).toBe("Subject.exe");
      expect([mono.mono_guid_to_string(guid), mono.mono_guid_to_string_minimal(guid)]).toEqual([
        mono.mono_image_get_guid(image),
        mono.mono_image_get_guid(image).replaceAll("-", ""),
      ]);
      const literal = mono.mono_metadata_user_string(image, 1);
      expect(Buffer.from(literal.subarray(1, literal[0])).toString("utf16le")).toBe(
        `${mono.mono_ldstr(domain, image, 1)}`,
      );
      const token = mono.mono_class_get_type_token(type("Animal"));
      expect(Buffer.from(mono.mono_metadata_locate_token(image, token)).readUInt32LE()).toBe(
        mono.mono_class_get_flags(type("Animal")),
      );
      expect(mono.mono_metadata_interfaces_from_typedef(image, token)[0]).toBe(type("INamed"));
      expect([
        mono.mono_meta_table_name(6),
        mono.mono_metadata_get_table(4).map(({ kind }) => kind),
        mono.mono_metadata_translate_token_index(image, 4, 2),
      ]).toEqual(["Method", ["number", "string", "blob"], 2]);
      const references = [0, 1].map((i) =>
        mono.mono_assembly_name_get_name(mono.mono_assembly_get_assemblyref(image, i)),
      );
      expect(references.sort()).toEqual(["Helper", "mscorlib"]);
    }));

  test("signatures, headers and marshalling descriptors are parsed from their bytes", () =>
    withSubject({}, ({ image, method, field }) => {
      const target = method("Calls:Guarded");
      const cell = (column) =>
        mono.mono_metadata_decode_table_row_col(
          image,
          mono.MONO_TABLE_METHOD,
          mono.mono_method_get_index(target) - 1,
          column,
        );
      const parsed = mono.mono_metadata_parse_method_signature(
        image,
        0,
        blob(image, cell(mono.MONO_METHOD_SIGNATURE)),
        null,
      );
      const own = mono.mono_metadata_signature_dup(mono.mono_method_signature(target));
      mono.mono_metadata_free_method_signature(own);
      expect(
        [own, mono.mono_method_signature(method("Calls:Add"))].map((other) => [
          mono.mono_metadata_signature_equal(parsed, other),
          mono.mono_signature_hash(parsed) === mono.mono_signature_hash(other),
        ]),
      ).toEqual([
        [true, true],
        [false, false],
      ]);
      const header = mono.mono_metadata_parse_mh(image, mono.mono_image_rva_map(image, cell(mono.MONO_METHOD_RVA)));
      expect(mono.mono_method_header_get_code(header)).toEqual(
        mono.mono_method_header_get_code(mono.mono_method_get_header(target)),
      );
      expect(mono.mono_method_header_get_locals(header).map(fullName)).toContain("int");
      mono.mono_metadata_free_mh(header);
      expect(() => mono.mono_method_header_get_code(header)).toThrow("header has been freed");
      const code = Buffer.from(
        mono.mono_method_header_get_code(mono.mono_method_get_header(method("Calls:CallVararg"))),
      );
      const site = [method("Calls:Vararg"), image, code.readUInt32LE(code.indexOf(mono.MONO_CEE_CALL, 7) + 1)];
      for (const sig of [mono.mono_method_get_signature(...site), mono.mono_method_get_signature_full(...site, null)])
        expect([mono.mono_signature_get_desc(sig, true), mono.mono_signature_vararg_start(sig)]).toEqual([
          "int,string",
          1,
        ]);
      const array = {
        native: mono.MONO_NATIVE_LPARRAY,
        data: { array_data: { elem_type: mono.MONO_NATIVE_MAX, num_elem: 3, param_num: -1 } },
      };
      expect(mono.mono_method_get_marshal_info(method("Native:greet"))).toEqual([null, null, array]);
      const row = mono.mono_class_get_field_token(field("Packed", "B")) & 0xffffff;
      const spec = mono.mono_metadata_parse_marshal_spec(
        image,
        mono.mono_metadata_get_marshal_info(image, row - 1, true),
      );
      mono.mono_metadata_free_marshal_spec(spec);
      expect(spec.native).toBe(mono.MONO_NATIVE_I1);
      expect(mono.mono_type_get_type(mono.mono_type_create_from_typespec(image, 0x1b000001))).toBeGreaterThanOrEqual(
        mono.MONO_TYPE_VAR,
      );
    }));

  test("types are parsed from their bytes", () =>
    withSubject({}, () => {
      const image = mono.mono_assembly_get_image(mono.mono_assembly_open(oddPath));
      const [modified, shaped, pointer] = [0, 1, 2].map((i) =>
        blob(
          image,
          mono.mono_metadata_decode_table_row_col(image, mono.MONO_TABLE_FIELD, i, mono.MONO_FIELD_SIGNATURE),
        ).subarray(1),
      );
      const [modifier, rest] = [{}, {}];
      expect(
        [shaped, modified].map((bytes) => mono.mono_metadata_parse_custom_mod(image, modifier, bytes, rest)),
      ).toEqual([false, true]);
      expect(modifier.value).toEqual({
        required: true,
        token: mono.mono_metadata_parse_typedef_or_ref(image, modified.subarray(1), null),
      });
      expect(mono.mono_class_name_from_token(image, modifier.value.token)).toBe(
        "System.Runtime.CompilerServices.IsVolatile",
      );
      const [int, same] = [
        mono.mono_metadata_parse_param(image, rest.value, null),
        mono.mono_metadata_parse_field_type(image, 0, modified, null),
      ];
      mono.mono_metadata_free_type(same);
      const grid = mono.mono_metadata_parse_type(image, mono.MONO_PARSE_FIELD, 0, shaped, rest);
      expect([fullName(grid), rest.value.length, mono.mono_type_get_array_type(grid).rank]).toEqual(["int[,]", 0, 2]);
      expect(
        [same, grid].map((other) => [
          mono.mono_metadata_type_equal(int, other),
          mono.mono_metadata_type_hash(int) === mono.mono_metadata_type_hash(other),
        ]),
      ).toEqual([
        [true, true],
        [false, false],
      ]);
      const shape = mono.mono_metadata_parse_array(image, shaped.subarray(1), null);
      mono.mono_metadata_free_array(shape);
      expect([shape.eklass === mono.mono_type_get_class(int), shape.sizes[0], shape.lobounds[0]]).toEqual([true, 4, 1]);
      expect(
        mono.mono_signature_get_desc(
          mono.mono_type_get_signature(mono.mono_metadata_parse_param(image, pointer, null)),
          true,
        ),
      ).toBe("string");
      expect(
        mono.mono_type_get_ptr_type(
          mono.mono_metadata_parse_param(image, Uint8Array.of(mono.MONO_TYPE_PTR, mono.MONO_TYPE_I4), null),
        ),
      ).toBe(int);
      expect(mono.mono_signature_get_desc(mono.mono_metadata_parse_signature(image, 0x11000001), true)).toBe("int");
      expect(mono.mono_type_get_name_full(int, mono.MONO_TYPE_NAME_FORMAT_ASSEMBLY_QUALIFIED)).toMatch(
        byLibrary(
          /^System.Int32, mscorlib, Version=4.0.0.0/,
          /^System.Int32, System.Private.CoreLib, Version=10.0.0.0/,
        ),
      );
    }));
});
