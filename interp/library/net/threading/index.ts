import { gc } from "../../common/core/gc.ts";
import { monitor } from "../../common/core/monitor.ts";
import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { netMonitor, netThread } from "./thread.ts";

export const netThreading: NativeGroup<NetParts>[] = [netThread, netMonitor, monitor, gc];
