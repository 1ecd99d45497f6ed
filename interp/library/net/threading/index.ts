import { gc } from "../../common/core/gc.ts";
import { monitor } from "../../common/core/monitor.ts";
import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { eventPipe } from "./event-pipe.ts";
import { abortOnOverflow, firstChanceNotices, netExit } from "./exit.ts";
import { netGc } from "./gc.ts";
import { lowLevelMonitor } from "./low-level-monitor.ts";
import { eventLoop, isInWorkQueue } from "./thread-pool.ts";
import { netMonitor, netThread } from "./thread.ts";

export const netThreading: NativeGroup<NetParts>[] = [
  netThread,
  netMonitor,
  monitor,
  lowLevelMonitor,
  netGc,
  gc,
  netExit,
  ...eventPipe,
  ...eventLoop,
];

/** Has the scheduler and the search for handlers follow .NET's rules. */
export function attachThreading(rt: NetParts): void {
  rt.scheduler.mustGoOn = () => rt.scheduler.threads.size > 1 && isInWorkQueue(rt);
  rt.scheduler.onOverflow = () => abortOnOverflow(rt);
  rt.machine.exceptions.firstChance = firstChanceNotices(rt);
}
