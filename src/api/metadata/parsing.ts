// mono/metadata/metadata.h: decoding blobs. `ptr` is bytes, and `rptr` gets those that follow what was read.
import type { GenericContext } from "../../../interp/types/definitions.ts";
import { Type } from "../../../interp/types/type.ts";
import {
  ByteReader,
  CallingConvention,
  decodeMarshalDescriptor,
  ElementType,
  type MethodSig,
  parseLocalsSig,
  readMethodBody,
  tokenRow,
} from "../../../metadata/index.ts";
import { readArray, readMethod, readType, readTypeToken } from "../../../metadata/signatures/signatures.ts";
import { bytes, integer, out } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoClass, type MonoImage, MonoMethodHeader, MonoMethodSignature, MonoType } from "../core/handle-kinds.ts";
import { checkToken, imageModuleOf, metadataOf } from "../core/images.ts";
import { marshalSpec } from "../core/method-parts.ts";
import { mismatch, rangeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import type { MonoArrayType, MonoMarshalSpec, Out } from "../core/types.ts";
import { fresh, reach } from "../core/wrapping.ts";

function reading<Result>(ptr: Uint8Array, rptr: Out<Uint8Array>, read: (reader: ByteReader) => Result): Result {
  const reader = new ByteReader(bytes(ptr, "ptr"));
  const result = read(reader);
  out(rptr, "rptr").value = ptr.subarray(reader.position);
  return result;
}

const decodeValue = (ptr: Uint8Array, rptr?: Out<Uint8Array>): number =>
  reading(ptr, rptr, (reader) => reader.compressed());

export const mono_metadata_decode_value = checked("mono_metadata_decode_value", decodeValue);
export const mono_metadata_decode_blob_size = checked("mono_metadata_decode_blob_size", decodeValue);

export const mono_metadata_decode_signed_value = checked(
  "mono_metadata_decode_signed_value",
  (ptr: Uint8Array, rptr?: Out<Uint8Array>): number => reading(ptr, rptr, (reader) => reader.compressedSigned()),
);

/** Gives the bytes of a compressed integer (ECMA-335 II.23.2), and also writes them to `buf` if there is one. */
export const mono_metadata_encode_value = checked(
  "mono_metadata_encode_value",
  (value: number, buf?: Uint8Array | null, endbuf?: Out<Uint8Array>): Uint8Array => {
    const size = integer(value, "value", 0, 0x1fffffff) < 0x80 ? 1 : value < 0x4000 ? 2 : 4;
    const encoded = Uint8Array.from({ length: size }, (_, i) => value >>> (8 * (size - 1 - i)));
    encoded[0] |= size === 1 ? 0 : size === 2 ? 0x80 : 0xc0;
    if (!buf) return encoded;
    if (bytes(buf, "buf").length < size) throw rangeError(`buf has room for ${buf.length} bytes, not ${size}`);
    buf.set(encoded);
    out(endbuf, "endbuf").value = buf.subarray(size);
    return encoded;
  },
);

/** What "!0" and "!!0" stand for in a blob that is read apart from its class and method. */
class Placeholders implements GenericContext {
  readonly typeArgs: readonly Type[];
  readonly methodArgs: readonly Type[];

  constructor({ rt: { types } }: Session) {
    const make = (kind: "var" | "mvar", prefix: string): Type[] =>
      Array.from({ length: 64 }, (_, index) => {
        const parameter = {
          name: prefix + index,
          index,
          flags: 0,
          token: 0,
          owner: types.object,
          constraints: () => [],
        };
        return new Type(types, kind, { parameter });
      });
    this.typeArgs = make("var", "!");
    this.methodArgs = make("mvar", "!!");
  }
}

const placeholders = (image: MonoImage): GenericContext => sessionOf(image).service(Placeholders);

function parseType(m: MonoImage, ptr: Uint8Array, rptr: Out<Uint8Array>): MonoType {
  const module = imageModuleOf(m, "m");
  return reach(
    MonoType,
    module.typeOf(
      reading(ptr, rptr, (reader) => readType(reader, 0)),
      placeholders(m),
    ),
    m,
  );
}

/** Types here carry no attributes or modifiers, so `mode` and `opt_attrs` change nothing. */
export const mono_metadata_parse_type = checked(
  "mono_metadata_parse_type",
  (m: MonoImage, _mode: number, _opt_attrs: number, ptr: Uint8Array, rptr?: Out<Uint8Array>): MonoType =>
    parseType(m, ptr, rptr),
);

export const mono_metadata_parse_param = checked(
  "mono_metadata_parse_param",
  (m: MonoImage, ptr: Uint8Array, rptr?: Out<Uint8Array>): MonoType => parseType(m, ptr, rptr),
);

/** `ptr` is just after the first byte of a field's signature. */
export const mono_metadata_parse_field_type = checked(
  "mono_metadata_parse_field_type",
  (m: MonoImage, _field_flags: number, ptr: Uint8Array, rptr?: Out<Uint8Array>): MonoType => parseType(m, ptr, rptr),
);

export const mono_type_create_from_typespec = checked(
  "mono_type_create_from_typespec",
  (image: MonoImage, type_spec: number): MonoType => {
    const module = imageModuleOf(image);
    return reach(
      MonoType,
      module.resolveType(checkToken(module.image, type_spec, "type_spec", ["TypeSpec"]), placeholders(image)),
      image,
    );
  },
);

export const mono_metadata_parse_typedef_or_ref = checked(
  "mono_metadata_parse_typedef_or_ref",
  (m: MonoImage, ptr: Uint8Array, rptr?: Out<Uint8Array>): number => {
    metadataOf(m, "m");
    return reading(ptr, rptr, readTypeToken);
  },
);

export interface MonoCustomMod {
  readonly required: boolean;
  readonly token: number;
}

/** Whether a custom modifier starts at `ptr`. */
export const mono_metadata_parse_custom_mod = checked(
  "mono_metadata_parse_custom_mod",
  (m: MonoImage, dest: Out<MonoCustomMod>, ptr: Uint8Array, rptr?: Out<Uint8Array>): boolean => {
    metadataOf(m, "m");
    const required = bytes(ptr, "ptr")[0] === ElementType.CModReqd;
    if (!required && ptr[0] !== ElementType.CModOpt) return false;
    out(dest, "dest").value = { required, token: reading(ptr.subarray(1), rptr, readTypeToken) };
    return true;
  },
);

/** `ptr` is just after MONO_TYPE_ARRAY. */
export const mono_metadata_parse_array = checked(
  "mono_metadata_parse_array",
  (m: MonoImage, ptr: Uint8Array, rptr?: Out<Uint8Array>): MonoArrayType => {
    const module = imageModuleOf(m, "m");
    const sig = reading(ptr, rptr, (reader) => readArray(reader, 0));
    const { element, rank } = module.typeOf(sig, placeholders(m));
    const { sizes, lowerBounds } = sig as Extract<typeof sig, { kind: "array" }>;
    return { eklass: reach(MonoClass, element!, m), rank, sizes, lobounds: lowerBounds };
  },
);

function signatureHandle(image: MonoImage, sig: MethodSig): MonoMethodSignature {
  const module = imageModuleOf(image);
  const signature = module.signatureOf({ ...sig, sentinel: -1, explicitThis: false }, placeholders(image));
  return fresh(MonoMethodSignature, sessionOf(image), {
    ...signature,
    explicitThis: sig.explicitThis,
    sentinel: sig.sentinel < 0 ? undefined : sig.sentinel,
  });
}

/** `ptr` is just after the blob's length. */
export const mono_metadata_parse_method_signature = checked(
  "mono_metadata_parse_method_signature",
  (m: MonoImage, _def: number, ptr: Uint8Array, rptr?: Out<Uint8Array>): MonoMethodSignature => {
    metadataOf(m, "m");
    return signatureHandle(
      m,
      reading(ptr, rptr, (reader) => readMethod(reader, 0)),
    );
  },
);

export const mono_metadata_parse_signature = checked(
  "mono_metadata_parse_signature",
  (image: MonoImage, token: number): MonoMethodSignature => {
    const metadata = metadataOf(image);
    const row = tokenRow(checkToken(metadata, token, "token", ["StandAloneSig"]));
    const blob = metadata.blob(metadata.tables.StandAloneSig.get(row, "signature"));
    if (blob[0] === CallingConvention.Locals)
      throw rangeError("token names a list of local variables, not a method's signature");
    return signatureHandle(image, readMethod(new ByteReader(blob), 0));
  },
);

/** `ptr` comes from mono_image_rva_map, for the RVA of a MethodDef row. */
export const mono_metadata_parse_mh = checked(
  "mono_metadata_parse_mh",
  (m: MonoImage, ptr: Uint8Array): MonoMethodHeader => {
    const module = imageModuleOf(m, "m");
    const { image } = module;
    const offset = bytes(ptr, "ptr").buffer === image.bytes.buffer ? ptr.byteOffset - image.bytes.byteOffset : -1;
    const section = image.pe.sections.find(
      ({ rawOffset, rawSize }) => offset >= rawOffset && offset < rawOffset + rawSize,
    );
    if (!section) throw rangeError("ptr must point into the image, as what mono_image_rva_map gives does");
    const body = readMethodBody(image, offset - section.rawOffset + section.virtualAddress);
    const context = placeholders(m);
    const localsBlob = (): Uint8Array =>
      image.blob(image.tables.StandAloneSig.get(tokenRow(body.localsToken), "signature"));
    const locals = (): Type[] => (body.localsToken ? module.typesOf(parseLocalsSig(localsBlob()), context) : []);
    return fresh(MonoMethodHeader, sessionOf(m), { body, scope: module, context, locals });
  },
);

/** `ptr` is at the blob's length, as mono_metadata_get_marshal_info gives it. */
export const mono_metadata_parse_marshal_spec = checked(
  "mono_metadata_parse_marshal_spec",
  (image: MonoImage, ptr: Uint8Array): MonoMarshalSpec => {
    metadataOf(image);
    return reading(ptr, null, (reader) => marshalSpec(decodeMarshalDescriptor(reader.bytes(reader.compressed()))));
  },
);

// What these two take is plain data, which JavaScript frees.
export const mono_metadata_free_marshal_spec = checked(
  "mono_metadata_free_marshal_spec",
  (spec: MonoMarshalSpec | null): void => {
    if (spec !== null && typeof spec?.native !== "number") throw mismatch("spec", "a MonoMarshalSpec", spec);
  },
);

export const mono_metadata_free_array = checked("mono_metadata_free_array", (array: MonoArrayType): void => {
  if (typeof array?.rank !== "number") throw mismatch("array", "a MonoArrayType", array);
});
