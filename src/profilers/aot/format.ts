// The .aotprofile format, version 1.0: a magic text and a version, then records of a kind byte, an id and fields.
// Integers have four bytes, little-endian, and a text is its length and its UTF-8. A record refers only to earlier ones.

/** In place of the id of type arguments, where there are none. */
export const none = -1;

export type AotRecord =
  | { readonly kind: "image"; readonly name: string; readonly mvid: string }
  | { readonly kind: "type"; readonly image: number; readonly args: number; readonly name: string }
  | { readonly kind: "args"; readonly types: readonly number[] }
  | MethodRecord;

export interface MethodRecord {
  readonly kind: "method";
  readonly type: number;
  readonly args: number;
  readonly parameterCount: number;
  readonly name: string;
  /** Such as "void(int,string)". */
  readonly signature: string;
}

const magic = "AOTPROFILE";
const version = 0x0001_0000;
/** By the byte that starts a record. */
const kinds = ["end", "image", "type", "args", "method"] as const;
/** MONO_TYPE_CLASS, the one kind of type that there is. */
const classType = 0x12;

/** A record's id is its index. */
export function encodeAotProfile(records: readonly AotRecord[]): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = [...encoder.encode(magic)];
  const integers = (...values: number[]): void => {
    for (const value of values) bytes.push(value, value >> 8, value >> 16, value >> 24);
  };
  const texts = (...values: string[]): void => {
    for (const utf8 of values.map((value) => encoder.encode(value))) {
      integers(utf8.length);
      for (const byte of utf8) bytes.push(byte);
    }
  };
  integers(version);
  for (const [id, record] of records.entries()) {
    bytes.push(kinds.indexOf(record.kind));
    integers(id);
    if (record.kind === "image") texts(record.name, record.mvid);
    else if (record.kind === "args") integers(record.types.length, ...record.types);
    else if (record.kind === "type") {
      bytes.push(classType);
      integers(record.image, record.args);
      texts(record.name);
    } else {
      integers(record.type, record.args, record.parameterCount);
      texts(record.name, record.signature);
    }
  }
  bytes.push(kinds.indexOf("end"));
  integers(0);
  return Uint8Array.from(bytes);
}

/** The records by id. Throws an Error that says what is wrong with the file. */
export function decodeAotProfile(bytes: Uint8Array): Map<number, AotRecord> {
  const decoder = new TextDecoder();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const records = new Map<number, AotRecord>();
  let at = magic.length;
  const take = (size: number): number => {
    if (size > bytes.length - at) throw new Error(`it is cut off at byte ${bytes.length}`);
    return (at += size) - size;
  };
  const damaged = (): Error => new Error(`it is damaged before byte ${at}`);
  const integer = (): number => view.getInt32(take(4), true);
  const text = (): string => decoder.decode(bytes.subarray(take(integer() >>> 0), at));
  const reference = (kind: AotRecord["kind"]): number => {
    const id = integer();
    if (records.get(id)?.kind !== kind && !(kind === "args" && id === none)) throw damaged();
    return id;
  };
  const fields = (kind: string | undefined): AotRecord => {
    if (kind === "image") return { kind, name: text(), mvid: text() };
    if (kind === "method")
      return {
        kind,
        type: reference("type"),
        args: reference("args"),
        parameterCount: integer(),
        name: text(),
        signature: text(),
      };
    if (kind === "type" && bytes[take(1)] === classType)
      return { kind, image: reference("image"), args: reference("args"), name: text() };
    if (kind !== "args") throw damaged();
    const types: number[] = [];
    for (let count = integer(); count > 0; count--) types.push(reference("type"));
    return { kind, types };
  };

  if (decoder.decode(bytes.subarray(0, at)) !== magic) throw new Error("it is not an AOT profile");
  const found = integer();
  if (found >>> 16 !== version >>> 16)
    throw new Error(`it has version ${found >>> 16}.${found & 0xffff}, and only 1 is known`);
  for (let kind; (kind = kinds[bytes[take(1)]]) !== "end";) {
    const id = integer();
    if (records.has(id)) throw damaged();
    records.set(id, fields(kind));
  }
  return records;
}
