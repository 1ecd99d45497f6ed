// The C structures that Mono's class library reads from its runtime.
import type { LibraryParts } from "../../class-library.ts";

/** Sets fields, by name, of a corlib struct at an address. */
export function fillStruct(
  rt: LibraryParts,
  address: number,
  className: string,
  values: Record<string, unknown>,
): number {
  const type = rt.types.core(className);
  for (const name in values) {
    const field = type.field(name);
    rt.objects.write(address + field.offset, field.storage === "ref" ? rt.types.object : field.type, values[name]);
  }
  return address;
}

/** A GPtrArray, which is a pointer and a length, with its words in the same block. */
export function pointerArray(
  { raw, memory }: LibraryParts,
  words: readonly number[],
  lifetime: "until freed" | "permanent" = "until freed",
): number {
  const size = 8 + 4 * words.length;
  const address = lifetime === "permanent" ? raw.permanent(size) : raw.allocate(size, 0);
  memory.setWord(address, address + 8);
  memory.setWord(address + 4, words.length);
  memory.i32.set(words, (address >> 2) + 2);
  return address;
}

/** A copy in memory that is never freed. */
export function permanentBytes({ raw, memory }: LibraryParts, bytes: Uint8Array): number {
  const address = raw.permanent(bytes.length + 1);
  memory.u8.set(bytes, address);
  return address;
}
