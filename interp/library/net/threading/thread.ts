import type { Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";
import type { ThreadObjects } from "../../common/threads.ts";

const normalPriority = 2;

export const netThreadObjects = ({ objects }: LibraryParts): ThreadObjects => ({
  bind(object, { id, isPooled }) {
    objects.assign(object, { managed_id: id, thread_id: id, priority: normalPriority, threadpool_thread: isPooled });
  },
  idOf: (object) => objects.get(object, "managed_id"),
});

export const netThread = internalCalls("System.Threading.Thread", ({ library: { threads } }) => ({
  GetCurrentThread: () => threads.objectOf(threads.current),
  FreeInternal: (self: number) => threads.forget(threads.ofObject(self)),
}));

export const netMonitor = internalCalls("System.Threading.Monitor", ({ memory: { u8 }, library: { monitors } }) => {
  function* contend(object: number, timeout: number, taken: number): Steps {
    u8[taken] = Number(yield* monitors.contend(object, timeout));
  }
  return {
    InternalExit: (object: number) => monitors.exit(object),
    try_enter_with_atomic_var: (object: number, timeout: number, _mayInterrupt: boolean, taken: number) =>
      monitors.tryEnter(object) ? void (u8[taken] = 1) : contend(object, timeout, taken),
  };
});
