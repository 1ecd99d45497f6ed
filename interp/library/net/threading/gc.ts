// The internal calls of System.GC that differ from those of Mono's library. Programs expect three generations, so the
// old one is shown as generation 2, and a collection of generation 1 is a major one.
import { ManagedError } from "../../../errors.ts";
import { assembled } from "../../../execute/natives.ts";
import { Generation } from "../../../memory/heap.ts";
import { Assembler } from "../../../types/assembler.ts";
import { MemoryPressure } from "../../common/core/gc.ts";
import { internalCalls, type NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";

const oldest = 2;
/** The share of the available memory at which .NET takes the load to be high. */
const highLoad = 0.9;

export const netGc = internalCalls("System.GC", (rt) => {
  const { heap, objects, types, collector, options, memory } = rt;
  const pressure = new MemoryPressure(heap);
  return {
    GetMaxGeneration: () => oldest,
    GetGeneration: (object: number) => (heap.generationOf(object) === Generation.Old ? oldest : 0),
    GetCollectionCount: (generation: number) =>
      generation > oldest ? 0 : collector.counts[generation === 0 ? Generation.Young : Generation.Old],
    GetTotalAllocatedBytes: () => heap.totalAllocated,
    AddPressure: (bytes: bigint) => pressure.add(Number(bytes)),
    RemovePressure: (bytes: bigint) => pressure.add(-Number(bytes)),
    _GetGCMemoryInfo(...results: number[]) {
      const available = Math.min(options.maxHeapSize, memory.high - heap.old.start);
      const committed = heap.old.end - heap.nursery.start;
      const size = heap.old.end - heap.old.start + heap.nursery.allocated;
      const values = [Math.floor(available * highLoad), heap.used, available, committed, size, size - heap.used];
      values.forEach((value, i) => objects.write(results[i], types.core("System.Int64"), value));
    },
    // The old generation never moves.
    AllocPinnedArray(type: number, length: number) {
      if (length < 0) throw new ManagedError("System.OverflowException");
      return heap.newSequence(rt.vtables.of(objects.typeFromObject(type)), length, Generation.Old);
    },
  };
});

/** GCLatencyMode.Interactive and GCLargeObjectHeapCompactionMode.Default. */
const usualMode = 1;

/** Both modes are hints, which this collector has no use for. */
export function gcSettings(): NativeTable {
  let latency = usualMode;
  let compaction = usualMode;
  return {
    get_LatencyMode: () => latency,
    SetGCLatencyMode(mode: number) {
      latency = mode;
      return 0;
    },
    get_LargeObjectHeapCompactionMode: () => compaction,
    SetLOHCompactionMode: (mode: number) => void (compaction = mode),
  };
}

export const gcReplacements = (): NativeTable => ({
  "GetGCMemoryInfo(GCKind)": assembled(({ owner }) =>
    new Assembler().add("call", owner.method("GetGCMemoryInfo", 0)).add("ret").finish(),
  ),
  StartNoGCRegion: refusal("regions without garbage collection"),
  EndNoGCRegion: refusal("regions without garbage collection"),
  _RegisterForFullGCNotification: refusal("notifications of full collections"),
  _CancelFullGCNotification: refusal("notifications of full collections"),
  _WaitForFullGCApproach: refusal("notifications of full collections"),
  _WaitForFullGCComplete: refusal("notifications of full collections"),
});
