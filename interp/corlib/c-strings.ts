// Zero-terminated UTF-8 in linear memory.
import { internalCalls } from "../run/natives.ts";
import type { Runtime } from "../runtime.ts";

export function readUtf8({ memory: { u8 } }: Runtime, address: number): string | null {
  return address === 0
    ? null
    : new TextDecoder("utf-8", { ignoreBOM: true }).decode(u8.subarray(address, u8.indexOf(0, address)));
}

/** Free it with `rt.raw.free`. */
export function allocateUtf8(rt: Runtime, text: string | null): number {
  if (text === null) return 0;
  const bytes = new TextEncoder().encode(text);
  const address = rt.raw.allocate(bytes.length + 1);
  rt.memory.u8.set(bytes, address);
  return address;
}

export const safeStrings = internalCalls("Mono.SafeStringMarshal", (rt) => ({
  StringToUtf8: (text: string | null) => allocateUtf8(rt, text),
  GFree: (address: number) => rt.raw.free(address),
}));
