import { safeStrings } from "../../common/marshal/safe-strings.ts";
import type { NativeGroup } from "../../common/native-tables.ts";
import { cultures } from "../cultures/index.ts";
import type { MonoParts } from "../state/parts.ts";
import { clocks, entropy } from "./clocks.ts";
import { compression } from "./compression.ts";
import { consoleIo } from "./console.ts";
import { environment } from "./environment.ts";
import { fileStreams } from "./file-streams.ts";
import { fileSystem } from "./file-system.ts";
import { fileVersion } from "./file-version.ts";
import { mappedFiles } from "./mapped-files.ts";
import { marshalMemory } from "./marshal-memory.ts";
import { marshalStructures } from "./marshal-structures.ts";
import { ownProcess } from "./process.ts";
import { unsupported } from "./unsupported.ts";

export const system: NativeGroup<MonoParts>[] = [
  ...clocks,
  compression,
  ...consoleIo,
  ...cultures,
  ...entropy,
  ...environment,
  fileStreams,
  fileSystem,
  fileVersion,
  mappedFiles,
  marshalMemory,
  marshalStructures,
  ...ownProcess,
  safeStrings,
  // Last, because some of these take whatever is left of a class.
  ...unsupported,
];
