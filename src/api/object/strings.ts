// mono/metadata/object.h: strings.
import { decodeUtf8, encodeUtf8 } from "../../../interp/library/common/c-strings.ts";
import { tokenRow, userStringTag } from "../../../metadata/index.ts";
import { integer, text as checkText } from "../core/arguments.ts";
import { callCore } from "../core/calls/invocation.ts";
import { checked } from "../core/checked.ts";
import type { MonoDomain, MonoImage } from "../core/handle-kinds.ts";
import { moduleOf } from "../core/images.ts";
import { mismatch } from "../core/misuse.ts";
import type { MonoString } from "../core/mono-object.ts";
import { addressOf, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession } from "../core/session.ts";
import { newString, stringFrom } from "../core/values/instances.ts";
import { checkDomain } from "../core/wrapping.ts";

export const mono_string_new = checked("mono_string_new", (domain: MonoDomain, text: string): MonoString =>
  newString(checkDomain(domain), checkText(text, "text")),
);

export const mono_string_new_wrapper = checked("mono_string_new_wrapper", (text: string | null): MonoString | null =>
  text === null ? null : newString(currentSession(), checkText(text, "text")),
);

/** `length` counts bytes of UTF-8, as in C. */
export const mono_string_new_len = checked(
  "mono_string_new_len",
  (domain: MonoDomain, text: string | Uint8Array, length: number): MonoString => {
    const bytes = text instanceof Uint8Array ? text : encodeUtf8(checkText(text, "text"));
    return newString(checkDomain(domain), decodeUtf8(bytes.subarray(0, integer(length, "length", 0, bytes.length))));
  },
);

/** The text of a string or of its code units. Without a length it ends at a zero. */
function unitsText(
  given: string | Uint16Array | Uint32Array,
  width: 16 | 32,
  argument: string,
  length?: number,
): string {
  const isUnits = given instanceof (width === 16 ? Uint16Array : Uint32Array);
  if (!isUnits && typeof given !== "string") throw mismatch(argument, `a string or a Uint${width}Array`, given);
  const units =
    typeof given === "string"
      ? width === 16
        ? given.split("")
        : [...given]
      : Array.from(given, (unit) => String.fromCodePoint(integer(unit, argument, 0, 0x10ffff)));
  const end = length === undefined ? [...units, "\0"].indexOf("\0") : integer(length, "len", 0, units.length);
  return units.slice(0, end).join("");
}

export const mono_string_new_utf16 = checked(
  "mono_string_new_utf16",
  (domain: MonoDomain, text: string | Uint16Array, len: number = text?.length): MonoString =>
    newString(checkDomain(domain), unitsText(text, 16, "text", len)),
);

export const mono_string_new_utf32 = checked(
  "mono_string_new_utf32",
  (domain: MonoDomain, text: string | Uint32Array, len?: number): MonoString =>
    newString(checkDomain(domain), unitsText(text, 32, "text", len)),
);

export const mono_string_from_utf16 = checked(
  "mono_string_from_utf16",
  (data: string | Uint16Array | null): MonoString | null =>
    data === null ? null : newString(currentSession(), unitsText(data, 16, "data")),
);

export const mono_string_from_utf32 = checked(
  "mono_string_from_utf32",
  (data: string | Uint32Array | null): MonoString | null =>
    data === null ? null : newString(currentSession(), unitsText(data, 32, "data")),
);

/** A string of zeros. */
export const mono_string_new_size = checked("mono_string_new_size", (domain: MonoDomain, len: number): MonoString => {
  const { heap, vtables, types } = checkDomain(domain).unrestricted;
  return rooted(sessionOf(domain), heap.newSequence(vtables.of(types.string), integer(len, "len", 0, 0x7fffffff)))!;
});

export const mono_string_empty = checked("mono_string_empty", (domain: MonoDomain): MonoString =>
  rooted(checkDomain(domain), sessionOf(domain).rt.objects.literal(""))!,
);

export const mono_string_empty_wrapper = checked("mono_string_empty_wrapper", (): MonoString =>
  rooted(currentSession(), currentSession().rt.objects.literal(""))!,
);

/** `str_index` is an offset in the #US heap, or the token of an `ldstr`. */
export const mono_ldstr = checked(
  "mono_ldstr",
  (domain: MonoDomain, image: MonoImage, str_index: number): MonoString => {
    const session = checkDomain(domain);
    const module = moduleOf(image, "image", session);
    const size = module.image?.stream("#US")?.remaining ?? Infinity;
    const index = integer(str_index, "str_index") >>> 24 === userStringTag ? tokenRow(str_index) : str_index;
    const literal = module.resolveString((userStringTag << 24) | integer(index, "str_index", 0, size - 1));
    return rooted(session, session.unrestricted.objects.literal(literal))!;
  },
);

export const mono_string_intern = checked("mono_string_intern", (str: MonoString): MonoString => {
  stringFrom(str, "str");
  return rooted(
    sessionOf(str),
    callCore(sessionOf(str), "System.String", "Intern", ["String"], addressOf(str)) as number,
  )!;
});

/** The interned string with the same text, or null. */
export const mono_string_is_interned = checked("mono_string_is_interned", (str: MonoString): MonoString | null => {
  const content = stringFrom(str, "str");
  return rooted(sessionOf(str), sessionOf(str).rt.objects.findInterned(content));
});

function toText(string_obj: MonoString): string;
function toText(string_obj: MonoString | null): string | null;
function toText(string_obj: MonoString | null): string | null {
  return string_obj === null ? null : stringFrom(string_obj, "string_obj");
}

export const mono_string_to_utf8 = checked("mono_string_to_utf8", toText);

function codeUnits(string: MonoString, argument: string): Uint16Array {
  const content = stringFrom(string, argument);
  return Uint16Array.from({ length: content.length }, (_, i) => content.charCodeAt(i));
}

/** A copy, since the string itself may move. */
export const mono_string_chars = checked("mono_string_chars", (s: MonoString): Uint16Array => codeUnits(s, "s"));

export const mono_string_to_utf16 = checked(
  "mono_string_to_utf16",
  (string_obj: MonoString | null): Uint16Array | null =>
    string_obj === null ? null : codeUnits(string_obj, "string_obj"),
);

export const mono_string_to_utf32 = checked(
  "mono_string_to_utf32",
  (string_obj: MonoString | null): Uint32Array | null =>
    string_obj === null
      ? null
      : Uint32Array.from(stringFrom(string_obj, "string_obj"), (character) => character.codePointAt(0)!),
);

export const mono_string_length = checked("mono_string_length", (s: MonoString): number => stringFrom(s, "s").length);

export const mono_string_equal = checked(
  "mono_string_equal",
  (s1: MonoString, s2: MonoString): boolean => stringFrom(s1, "s1") === stringFrom(s2, "s2", sessionOf(s1)),
);

export const mono_string_hash = checked("mono_string_hash", (s: MonoString): number =>
  codeUnits(s, "s").reduce((hash, unit) => (Math.imul(hash, 31) + unit) >>> 0, 0),
);
