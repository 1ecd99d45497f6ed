import { gc } from "../../common/core/gc.ts";
import { monitor } from "../../common/core/monitor.ts";
import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { netGc } from "./gc.ts";
import { lowLevelMonitor } from "./low-level-monitor.ts";
import { isInWorkQueue } from "./thread-pool.ts";
import { netMonitor, netThread } from "./thread.ts";

export const netThreading: NativeGroup<NetParts>[] = [netThread, netMonitor, monitor, lowLevelMonitor, ...netGc, gc];

/** Has the scheduler follow .NET's rules. */
export function attachThreading(rt: NetParts): void {
  rt.scheduler.mustGoOn = () => rt.scheduler.threads.size > 1 && isInWorkQueue(rt);
}
