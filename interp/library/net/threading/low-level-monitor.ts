// The mutex and condition variable under CoreLib's wait subsystem, which implements every WaitHandle and Thread.Sleep.
import { activationsOf } from "../../../execute/frames.ts";
import type { Steps } from "../../../execute/steps.ts";
import { describeThread } from "../../../execute/thread.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { forever } from "../../common/interruptions.ts";
import type { ManagedThread } from "../../common/managed-thread.ts";
import { nativeLibrary } from "../../common/native-tables.ts";

type Wake = (isWoken: true) => void;

interface LowLevelMonitor {
  isHeld: boolean;
  readonly entering: Set<Wake>;
  readonly waiting: Set<Wake>;
}

/** By the value of WaitableObjectType. */
const kindNames = ["a ManualResetEvent", "an AutoResetEvent", "a Semaphore", "a Mutex"];

function describeWaitable({ objects, library }: LibraryParts, waitable: number): string {
  const ownership = objects.get(waitable, "_ownershipInfo");
  const owner = ownership && objects.get(ownership, "_thread");
  const holder = owner && library.threads.ofObject(owner).thread;
  return kindNames[objects.get(waitable, "_type")] + (holder ? `, held by ${describeThread(holder)}` : "");
}

/** Reads what the wait subsystem has recorded for a thread. */
function describeWait(rt: LibraryParts, managed: ManagedThread, monitor: number): string {
  const { objects, memory, library } = rt;
  const waitInfo = objects.get(library.threads.objectOf(managed), "_waitInfo");
  const isOwn = waitInfo !== 0 && memory.word(objects.fieldAddress(waitInfo, "_waitMonitor")) === monitor;
  if (!isOwn) return "a lock of the class library";
  // A Lock keeps its waiters in an event of its own.
  for (const { method } of activationsOf(rt, managed.thread))
    if (method.owner.fullName === "System.Threading.Lock") return "a Lock";
  const waited = objects
    .wordsOf(objects.get(waitInfo, "_waitedObjects"))
    .slice(0, objects.get(waitInfo, "_waitedCount"));
  const names = waited.map((waitable) => describeWaitable(rt, waitable));
  return names.join(objects.get(waitInfo, "_isWaitForAll") ? " and " : " or ") || "a sleep without end";
}

export const lowLevelMonitor = nativeLibrary("libSystem.Native", (rt) => {
  const { threads, interruptions } = rt.library;
  const monitors = new Map<number, LowLevelMonitor>();
  let lastId = 0;

  function waitIn(queue: Set<Wake>, id: number, timeout: number): Steps<true | undefined> {
    const managed = threads.current;
    return interruptions.wait<true>({
      waitsFor: () => describeWait(rt, managed, id),
      timeout,
      isFirm: true,
      enlist(wake) {
        queue.add(wake);
        return () => queue.delete(wake);
      },
    });
  }

  function acquire(id: number): Steps<unknown> | undefined {
    const monitor = monitors.get(id)!;
    if (monitor.isHeld) return waitIn(monitor.entering, id, forever);
    monitor.isHeld = true;
    return undefined;
  }

  /** The first thread in line gets it directly. */
  function release(id: number): void {
    const monitor = monitors.get(id)!;
    const [next] = monitor.entering;
    if (next) next(true);
    else monitor.isHeld = false;
  }

  function* wait(id: number, timeout: number): Steps<number> {
    release(id);
    const isSignalled = yield* waitIn(monitors.get(id)!.waiting, id, timeout);
    yield* acquire(id) ?? [];
    return isSignalled ? 1 : 0;
  }

  return {
    SystemNative_LowLevelMonitor_Create() {
      monitors.set(++lastId, { isHeld: false, entering: new Set(), waiting: new Set() });
      return lastId;
    },
    SystemNative_LowLevelMonitor_Destroy: (id: number) => void monitors.delete(id),
    SystemNative_LowLevelMonitor_Acquire: acquire,
    SystemNative_LowLevelMonitor_Release: release,
    SystemNative_LowLevelMonitor_Wait: (id: number) => wait(id, forever),
    SystemNative_LowLevelMonitor_TimedWait: wait,
    SystemNative_LowLevelMonitor_Signal_Release(id: number) {
      const [first] = monitors.get(id)!.waiting;
      first?.(true);
      release(id);
    },
    SystemNative_TryGetUInt32OSThreadId: () => threads.current.id,
  };
});
