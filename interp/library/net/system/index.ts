import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { bootCalls } from "./boot.ts";
import { cHeap } from "./memory.ts";

export const netSystem: NativeGroup<NetParts>[] = [cHeap, ...bootCalls];
