// System.Globalization.Native, over JavaScript's Intl in place of ICU.
import { internalCalls, type NativeGroup, nativeLibrary } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import type { NetParts } from "../state/parts.ts";
import { browserLocaleCalls, localeNatives } from "./locale-natives.ts";
import { collationNatives, textNatives } from "./text-natives.ts";

const library = "libSystem.Globalization.Native";

export const netGlobalization: NativeGroup<NetParts>[] = [
  nativeLibrary(library, {
    GlobalizationNative_LoadICU: () => 1,
    // Zero is the library's "not known": Intl does not tell.
    GlobalizationNative_GetICUVersion: () => 0,
    GlobalizationNative_InitICUFunctions: refusal("an app-local ICU"),
  }),
  nativeLibrary(library, localeNatives),
  nativeLibrary(library, collationNatives),
  nativeLibrary(library, textNatives),
  internalCalls("Interop+JsGlobalization", browserLocaleCalls),
];
