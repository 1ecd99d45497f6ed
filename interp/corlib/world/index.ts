import { internalCalls, type NativeGroup } from "../../run/natives.ts";
import { safeStrings } from "../c-strings.ts";
import { marshalMemory } from "../marshal/memory.ts";
import { clocks, entropy } from "./clocks.ts";
import { consoleIo } from "./console.ts";
import { environment } from "./environment.ts";
import { fileStreams } from "./file-streams.ts";
import { fileSystem } from "./file-system.ts";

export const world: NativeGroup[] = [
  ...clocks,
  ...consoleIo,
  ...entropy,
  ...environment,
  fileStreams,
  fileSystem,
  marshalMemory,
  safeStrings,
  internalCalls("System.Globalization.CultureInfo", { get_current_locale_name: () => null }),
];
