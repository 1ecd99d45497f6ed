import { allocateUtf8 } from "../c-strings.ts";
import { internalCalls } from "../native-tables.ts";

export const safeStrings = internalCalls("Mono.SafeStringMarshal", (rt) => ({
  StringToUtf8: (text: string | null) => allocateUtf8(rt, text),
  StringToUtf8_icall: (slot: number) => allocateUtf8(rt, rt.objects.readString(rt.memory.word(slot))),
  GFree: (address: number) => rt.raw.free(address),
}));
