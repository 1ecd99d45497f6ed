// EventPipe carries events out of the process, and none of its sessions ever starts here. An EventListener does not need
// one: CoreLib hands it each EventSource's events by itself. Only the runtime's own events would come through a session.
import type { Thread } from "../../../execute/thread.ts";
import { bytesAt } from "../../common/c-strings.ts";
import { internalCalls, type NativeTable } from "../../common/native-tables.ts";
import { refusing } from "../../common/refusals.ts";

const guidSize = 16;

/** EVENT_ACTIVITY_CTRL_*. */
const enum Control {
  Get = 1,
  Set,
  Create,
  Swap,
  CreateAndSwap,
}

/** RuntimeCounters.JIT_METHODS_JITTED. */
const methodsCompiled = 7;

const pipe = internalCalls("System.Diagnostics.Tracing.EventPipeInternal", (rt) => {
  const providers = new Map<string, number>();
  const activities = new WeakMap<Thread, Uint8Array>();
  let lastHandle = 0;

  function newGuid(): Uint8Array {
    const guid = new Uint8Array(guidSize);
    rt.host.fillRandom(guid);
    return guid;
  }

  return {
    CreateProvider(name: string) {
      providers.set(name, ++lastHandle);
      return lastHandle;
    },
    GetProvider: (name: number) => providers.get(rt.objects.readChars(name)) ?? 0,
    DeleteProvider(handle: number) {
      for (const [name, known] of providers) if (known === handle) providers.delete(name);
    },
    DefineEvent: () => ++lastHandle,
    WriteEventData() {},
    /** No session. */
    Enable: () => 0n,
    EventActivityIdControl(control: Control, address: number) {
      const thread = rt.scheduler.current;
      const argument = bytesAt(rt, address, guidSize);
      const before = activities.get(thread) ?? new Uint8Array(guidSize);
      if (control === Control.Set || control === Control.Swap) activities.set(thread, argument.slice());
      if (control === Control.CreateAndSwap) activities.set(thread, newGuid());
      if (control !== Control.Set) argument.set(control === Control.Create ? newGuid() : before);
      return 0;
    },
    // JitInfo asks also for bytes of IL and for time. The documentation gives 0 where there is no JIT compiler to count them.
    GetRuntimeCounterValue: (counter: number) => (counter === methodsCompiled ? rt.tiers.preparedCount : 0),
  };
});

/** Each would write one event to the sessions. */
const runtimeEvents = internalCalls(
  "System.Diagnostics.Tracing.NativeRuntimeEventSource",
  (): NativeTable => new Proxy({}, { get: () => () => {} }),
);

export const eventPipe = [
  pipe,
  runtimeEvents,
  internalCalls(pipe.owners, refusing("EventPipe sessions", "Disable GetSessionInfo GetNextEvent SignalSession")),
];
