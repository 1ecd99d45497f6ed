// Writes small logs by hand, for what a run of Mono does not produce on demand.
import { BUFFER_MAGIC, FILE_MAGIC, MetadataKind, Tag } from "../../src/report/log/format.ts";

function leb(number, signed) {
  const bytes = [];
  for (let value = signed ? BigInt(number) : BigInt.asUintN(64, BigInt(number)); ;) {
    const low = Number(value & 0x7fn);
    value >>= 7n;
    if (value === (signed && low & 0x40 ? -1n : 0n)) return [...bytes, low];
    bytes.push(low | 0x80);
  }
}

const fixed = (size, value) => Array.from({ length: size }, (_, i) => Number((BigInt(value) >> BigInt(8 * i)) & 0xffn));

export const uint = (value) => leb(value, false);
export const int = (value) => leb(value, true);
export const text = (string) => [...Buffer.from(string), 0];
export const object = (address) => int(address / 8);

/** A buffer whose bases are all 0. Each method appends an event, `after` nanoseconds since the last. */
export class Events {
  bytes = [];
  #lastMethod = 0n;

  constructor({ thread = 0x10, clock = 1000 } = {}) {
    Object.assign(this, { thread, clock });
  }

  add(tag, after, ...fields) {
    this.bytes.push(tag, ...uint(after), ...fields.flat());
    return this;
  }

  #method(pointer) {
    const step = BigInt(pointer) - this.#lastMethod;
    this.#lastMethod = BigInt(pointer);
    return int(step);
  }

  name = (method, name) => this.add(Tag.jit, 0, this.#method(method), int(0), uint(0), text(name));
  enter = (method, after = 0) => this.add(Tag.enter, after, this.#method(method));
  leave = (method, after = 0) => this.add(Tag.leave, after, this.#method(method));
  alloc = (vtable, address, size) => this.add(Tag.alloc, 1, int(vtable), object(address), uint(size));

  /** A class and its vtable, both at `pointer`. */
  type(pointer, name) {
    this.add(Tag.metadataLoad, 0, MetadataKind.class, int(pointer), int(0), text(name));
    return this.add(Tag.metadataLoad, 0, MetadataKind.vtable, int(pointer), int(0), int(pointer));
  }

  heapObject(address, vtable, size, references = []) {
    const slots = references.flatMap((target) => [8, ...object(target)]);
    return this.add(Tag.heapObject, 0, object(address), int(vtable), uint(size), 0, uint(references.length), slots);
  }
}

export function writeLog(buffers, { dataVersion = 17 } = {}) {
  const strings = ["log", "wasm", "test"].flatMap((string) => [...fixed(4, string.length + 1), ...text(string)]);
  const header = [...fixed(4, FILE_MAGIC), 3, 0, dataVersion, 8, ...fixed(8, 1e12), ...fixed(22, 0), ...strings];
  const parts = buffers.flatMap(({ bytes, clock, thread }) => [
    [...fixed(4, BUFFER_MAGIC), ...fixed(4, bytes.length), ...[clock, 0, 0, thread, 0].flatMap((n) => fixed(8, n))],
    bytes,
  ]);
  return Buffer.concat([header, ...parts].map((part) => Buffer.from(part)));
}
