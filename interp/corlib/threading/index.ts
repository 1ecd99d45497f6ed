import { internalCalls } from "../../run/natives.ts";

export const threading = [
  internalCalls("System.Threading.Monitor", ({ memory }) => ({
    Enter: () => {},
    Exit: () => {},
    try_enter_with_atomic_var: (_object: number, _timeout: number, taken: number) => void (memory.u8[taken] = 1),
  })),
  internalCalls("System.GC", ({ heap, objects }) => ({
    _SuppressFinalize: (object: number) => heap.lifetimes.suppressFinalizer(object),
    get_ephemeron_tombstone: () => (heap.lifetimes.tombstone ||= objects.newPermanent("System.Object")),
  })),
  internalCalls("System.Threading.Thread", ({ objects }) => ({
    GetCurrentThread: () =>
      objects.assign(objects.newObject("System.Threading.Thread"), {
        internal_thread: objects.newObject("System.Threading.InternalThread"),
      }),
  })),
];
