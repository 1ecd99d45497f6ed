// Text and bytes behind pointers that a program gave. A bad pointer fails as it would in managed code.
import { nullReference } from "../../errors.ts";
import type { LibraryParts } from "./class-library.ts";

/** A view, not a copy. */
export function bytesAt({ memory }: LibraryParts, address: number, size: number): Uint8Array {
  if (size !== 0 && !memory.holds(address, size)) throw nullReference();
  return memory.bytes(address, size);
}

export const decodeUtf8 = (bytes: Uint8Array): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

export const encodeUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Up to this length, a loop over ASCII is quicker than a `TextDecoder` or a `TextEncoder`. */
const shortText = 64;

/** Without a length, up to a zero. */
export function readUtf8(rt: LibraryParts, address: number, length?: number): string | null {
  if (address === 0) return null;
  const { u8 } = rt.memory;
  if (length === undefined && rt.memory.holds(address, shortText)) {
    let text = "";
    for (let at = address; at < address + shortText && u8[at] < 0x80; at++) {
      if (u8[at] === 0) return text;
      text += String.fromCharCode(u8[at]);
    }
  }
  return decodeUtf8(bytesAt(rt, address, length ?? u8.indexOf(0, address) - address));
}

/** Without a length, up to a zero. The address may be odd. */
export function readUtf16(rt: LibraryParts, address: number, length?: number): string | null {
  if (address === 0) return null;
  const { view } = rt.memory;
  bytesAt(rt, address, 2 * (length ?? 1));
  if (address % 2 === 0) return rt.objects.readChars(address, length);
  let text = "";
  for (let at = address; length === undefined ? view.getUint16(at) !== 0 : text.length < length; at += 2)
    text += String.fromCharCode(view.getUint16(at, true));
  return text;
}

/** Writes no terminator. */
export function writeUtf16(rt: LibraryParts, address: number, text: string): void {
  bytesAt(rt, address, 2 * text.length);
  for (let i = 0; i < text.length; i++) rt.memory.view.setUint16(address + 2 * i, text.charCodeAt(i), true);
}

/** Zero-terminated. Free it with `rt.raw.free`. */
export function allocateUtf8(rt: LibraryParts, text: string | null): number {
  if (text === null) return 0;
  if (text.length <= shortText && !/[\x80-\uffff]/.test(text)) {
    const address = rt.raw.allocate(text.length + 1, 0);
    for (let i = 0; i < text.length; i++) rt.memory.u8[address + i] = text.charCodeAt(i);
    rt.memory.u8[address + text.length] = 0;
    return address;
  }
  const bytes = encodeUtf8(text);
  const address = rt.raw.allocate(bytes.length + 1);
  rt.memory.u8.set(bytes, address);
  return address;
}

/** Zero-terminated. Free it with `rt.raw.free`. */
export function allocateUtf16(rt: LibraryParts, text: string | null): number {
  if (text === null) return 0;
  const address = rt.raw.allocate(2 * text.length + 2);
  writeUtf16(rt, address, text);
  return address;
}

/** A BSTR points past its length in bytes. Free it with `freeBstr`. */
export function allocateBstr(rt: LibraryParts, text: string | null): number {
  if (text === null) return 0;
  const address = rt.raw.allocate(2 * text.length + 6);
  rt.memory.setWord(address, 2 * text.length);
  writeUtf16(rt, address + 4, text);
  return address + 4;
}

export function readBstr(rt: LibraryParts, address: number): string | null {
  if (address === 0) return null;
  bytesAt(rt, address - 4, 4);
  return readUtf16(rt, address, rt.memory.view.getUint32(address - 4, true) >>> 1);
}

export const freeBstr = (rt: LibraryParts, address: number): boolean => rt.raw.free(address - 4);
