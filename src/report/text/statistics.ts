import { BUFFER_HEADER_SIZE, Tag } from "../log/format.ts";
import type { Profile } from "../model/profile.ts";
import { type Lines, right } from "./layout.ts";

/** The tags that mprof-report counts, in its order, under Mono's names for their families and variants. */
const families: Record<string, Record<string, number>> = {
  ALLOC: { ALLOC_NO_BT: Tag.alloc, ALLOC_BT: Tag.allocWithStack },
  GC: {
    GC_EVENT: Tag.gcEvent,
    GC_RESIZE: Tag.gcResize,
    GC_MOVE: Tag.gcMoves,
    GC_HANDLE_CREATED: Tag.handleCreated,
    GC_HANDLE_DESTROYED: Tag.handleDestroyed,
    GC_HANDLE_CREATED_BT: Tag.handleCreatedWithStack,
    GC_HANDLE_DESTROYED_BT: Tag.handleDestroyedWithStack,
    GC_FINALIZE_START: Tag.finalizeStart,
    GC_FINALIZE_END: Tag.finalizeEnd,
    GC_FINALIZE_OBJECT_START: Tag.finalizeObjectStart,
    GC_FINALIZE_OBJECT_END: Tag.finalizeObjectEnd,
  },
  METADATA: { END_LOAD: Tag.metadataLoad, END_UNLOAD: Tag.metadataUnload },
  METHOD: { LEAVE: Tag.leave, ENTER: Tag.enter, EXC_LEAVE: Tag.exceptionLeave, JIT: Tag.jit },
  EXCEPTION: { THROW_NO_BT: Tag.throw, THROW_BT: Tag.throwWithStack, CLAUSE: Tag.clause },
  MONITOR: { MONITOR_NO_BT: Tag.monitor, MONITOR_BT: Tag.monitorWithStack },
  HEAP: { HEAP_START: Tag.heapStart, HEAP_END: Tag.heapEnd, HEAP_OBJECT: Tag.heapObject, HEAP_ROOT: Tag.heapRoots },
  SAMPLE: {
    SAMPLE_HIT: Tag.sampleHit,
    SAMPLE_USYM: Tag.nativeSymbol,
    SAMPLE_COUNTERS_DESC: Tag.counterDescriptions,
    SAMPLE_COUNTERS: Tag.counterValues,
  },
  RUNTIME: { JITHELPER: Tag.codeBuffer },
  META: { SYNC_POINT: Tag.syncPoint, AOT_ID: Tag.aotId },
};

export function* statisticsReport({ statistics: { buffers, events } }: Profile): Lines {
  yield "\nMlpd statistics";
  yield `\tBuffer count ${buffers}\toverhead ${buffers * BUFFER_HEADER_SIZE} (${BUFFER_HEADER_SIZE} bytes per header)`;
  yield "\nEvent details:";
  for (const [family, variants] of Object.entries(families)) {
    for (const [variant, tag] of Object.entries(variants)) {
      const { count, smallest, largest, bytes } = events[tag];
      if (count === 0) continue;
      yield (
        `\t${right(`TYPE_${family}`, 16)}\t${right(`TYPE_${variant}`, 26)}\tcount ${right(count, 6)}` +
        `\tmin ${right(smallest, 3)}\tmax ${right(largest, 6)}\tbytes ${bytes}`
      );
    }
  }
}
