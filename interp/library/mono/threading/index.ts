import { asyncDelegates } from "./async-delegates.ts";
import { shutdown } from "./exit.ts";
import { gc, gcHandle } from "./gc.ts";
import { monitor } from "./monitor.ts";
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
