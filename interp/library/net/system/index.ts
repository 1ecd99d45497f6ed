import { type NativeGroup, nativeLibrary, replacements } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { clockCalls } from "./basics/clocks.ts";
import { environmentCalls, environmentInternals } from "./basics/environment.ts";
import { terminalCalls } from "./console.ts";
import { descriptorCalls } from "./descriptor-calls.ts";
import { fileTimeCalls } from "./file-times.ts";
import { loadRareCalls } from "./late.ts";
import { cHeap } from "./memory.ts";
import { pathCalls } from "./path-calls.ts";
import { unsupportedSystem } from "./unsupported.ts";
import { zoneCalls } from "./zones.ts";

export const netSystem: NativeGroup<NetParts>[] = [
  cHeap,
  descriptorCalls,
  clockCalls,
  terminalCalls,
  environmentCalls,
  pathCalls,
  fileTimeCalls,
  zoneCalls,
  ...environmentInternals,
];

/** These come after every other area's, so that a call of theirs does not load the late part. */
export const rareSystem: NativeGroup<NetParts>[] = [
  ...unsupportedSystem,
  nativeLibrary("libSystem.Native", (rt: NetParts) => loadRareCalls().rareNatives(rt)),
];

export const ownProcessFacts = replacements("System.Diagnostics.ProcessManager", (rt: NetParts) =>
  loadRareCalls().processFacts(rt),
);
