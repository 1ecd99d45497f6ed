import { ElementType, TypeAttributes } from "../../../../metadata/index.ts";
import { HandleKind } from "../../../memory/handles.ts";
import { Generation, type Heap } from "../../../memory/heap.ts";
import { Offset } from "../../../memory/layout.ts";
import { collectNow } from "../../../threads/collecting.ts";
import { internalCalls } from "../native-tables.ts";
import { quotaError } from "../quotas.ts";

/** So much memory outside the heap is worth a major collection. */
const pressureAllowance = 256 << 20;

/** The memory that objects hold outside the heap. */
export class MemoryPressure {
  private bytes = 0;

  constructor(private readonly heap: Heap) {}

  add(bytes: number): void {
    this.bytes = Math.max(0, this.bytes + bytes);
    if (this.bytes < pressureAllowance) return;
    this.bytes = 0;
    this.heap.request(Generation.Old);
  }
}

export const gc = internalCalls("System.GC", (rt) => {
  const { heap, objects } = rt;
  const { lifetimes } = heap;
  const pressure = new MemoryPressure(heap);
  return {
    GetMaxGeneration: () => Generation.Old,
    GetGeneration: (object: number) => heap.generationOf(object),
    GetCollectionCount: (generation: number) => rt.collector.counts[generation] ?? 0,
    InternalCollect: (generation: number) => collectNow(rt, generation > 0 ? Generation.Old : Generation.Young),
    *GetTotalMemory(collectsFirst: boolean) {
      if (collectsFirst) yield* collectNow(rt, Generation.Old);
      return heap.used;
    },
    GetAllocatedBytesForCurrentThread: () => rt.scheduler.allocatedByCurrent,
    RecordPressure: (bytes: bigint) => pressure.add(Number(bytes)),
    WaitForPendingFinalizers: () => rt.library.finalizer.waitForPending(),
    _SuppressFinalize: (object: number) => lifetimes.suppressFinalizer(object),
    _ReRegisterForFinalize(object: number) {
      if (rt.vtables.finalizerOf(objects.typeOf(object))) lifetimes.registerFinalizer(object);
    },
    register_ephemeron_array: (array: number) => lifetimes.registerEphemerons(array),
    get_ephemeron_tombstone: () => (lifetimes.tombstone ||= objects.newPermanent("System.Object")),
  };
});

/** What the class library passes or expects in place of a kind or an address. */
const retarget = -1;
const notBlittable = -1;
const notPinned = -2;

export const gcHandle = internalCalls("System.Runtime.InteropServices.GCHandle", (rt) => {
  const { objects, options } = rt;
  const { handles } = rt.heap;
  return {
    CheckCurrentDomain: (handle: number) => handles.kindOf(handle) !== undefined,
    GetTarget: (handle: number) => handles.get(handle),
    GetTargetHandle(object: number, handle: number, kind: number) {
      if (kind === retarget) {
        handles.set(handle, object);
        return handle;
      }
      if (handles.count >= options.maxHandles) throw quotaError(options.maxHandles, "handles");
      return handles.create(object, kind);
    },
    FreeHandle: (handle: number) => handles.free(handle),
    GetAddrOfPinnedObject(handle: number) {
      if (handles.kindOf(handle) !== HandleKind.Pinned) return notPinned;
      const object = handles.get(handle);
      if (object === 0) return 0;
      const type = objects.typeOf(object);
      if (type.primitive === ElementType.String) return object + Offset.StringData;
      if (type.rank > 0) return objects.elementAddress(object, 0);
      const isAutomatic = (type.flags & TypeAttributes.LayoutMask) === TypeAttributes.AutoLayout;
      return isAutomatic ? notBlittable : object + Offset.Data;
    },
  };
});
