import { gc, gcHandle } from "../../common/core/gc.ts";
import { monitor } from "../../common/core/monitor.ts";
import { asyncDelegates } from "./async-delegates.ts";
import { shutdown } from "./exit.ts";
import { threadPool } from "./thread-pool.ts";
import { internalThread, thread, timer } from "./thread.ts";
import { unhandled } from "./unhandled.ts";
import { waitHandles } from "./wait-handles.ts";

export const threading = [
  ...asyncDelegates,
  gc,
  gcHandle,
  internalThread,
  monitor,
  shutdown,
  thread,
  threadPool,
  timer,
  unhandled,
  waitHandles,
];
