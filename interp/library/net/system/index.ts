import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { clockCalls } from "./clocks.ts";
import { terminalCalls } from "./console.ts";
import { descriptorCalls } from "./descriptor-calls.ts";
import { environmentCalls, environmentInternals } from "./environment.ts";
import { fileTimeCalls } from "./file-times.ts";
import { cHeap } from "./memory.ts";
import { pathCalls } from "./path-calls.ts";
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
