import { readUtf16, writeUtf16 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";

/** The pointer may be null if the length is zero. */
export const textAt = (rt: LibraryParts, address: number, length?: number): string =>
  readUtf16(rt, address, length) ?? "";

/** Writes the text if it fits, with no terminator. Returns its length either way. */
export function offerText(rt: LibraryParts, text: string, buffer: number, capacity: number): number {
  if (text.length <= capacity) writeUtf16(rt, buffer, text);
  return text.length;
}

/** Returns whether there was a text, and room for it and a terminator. */
export function putText(rt: LibraryParts, text: string | undefined, buffer: number, capacity: number): boolean {
  return text !== undefined && offerText(rt, `${text}\0`, buffer, capacity) <= capacity;
}
