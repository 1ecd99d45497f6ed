import type { NativeTable } from "../../../common/native-tables.ts";
import type { NetParts } from "../../state/parts.ts";
import { driveCalls } from "./drives.ts";
import { watcherCalls } from "./file-watcher.ts";
import { mappingCalls } from "./mapped-files.ts";
import { processCalls } from "./own-process.ts";

export { processFacts } from "./own-process.ts";
export { zoneNames } from "./zone-names.ts";

export const rareNatives = (rt: NetParts): NativeTable => ({
  ...mappingCalls(rt),
  ...watcherCalls(rt),
  ...driveCalls(rt),
  ...processCalls(rt),
});
