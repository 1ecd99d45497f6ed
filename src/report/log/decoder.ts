import { readCounterDescriptions, readCounterValues } from "./counters.ts";
import { BadData, Cursor, EndOfData, narrow } from "./cursor.ts";
import { MetadataKind, NAMED_CODE_BUFFER, OBJECT_ALIGNMENT, Tag } from "./format.ts";
import type { BufferHeader } from "./header.ts";
import type { Calls, Frames, LogVisitor, MetadataEvent } from "./visitor.ts";

/** How many events of one tag there were, and their sizes in bytes. */
export interface EventSizes {
  count: number;
  smallest: number;
  largest: number;
  bytes: number;
}

export interface LogStatistics {
  buffers: number;
  /** By tag. */
  events: EventSizes[];
}

const BATCH = 1024;

/** A tag and two numbers of up to four bytes. */
const LONGEST_SHORT_CALL = 9;

function measure(sizes: EventSizes, size: number): void {
  if (sizes.count++ === 0 || size < sizes.smallest) sizes.smallest = size;
  if (size > sizes.largest) sizes.largest = size;
  sizes.bytes += size;
}

/** Turns the bytes of buffers into calls of a visitor. The layouts are in docs/log-format.md. */
export class BufferDecoder {
  readonly statistics: LogStatistics = {
    buffers: 0,
    events: Array.from({ length: 256 }, () => ({ count: 0, smallest: 0, largest: 0, bytes: 0 })),
  };
  private readonly cursor = new Cursor();
  private firstClock: bigint | undefined;
  private time = 0;
  private eventStart = 0;
  private pointerBase = 0;
  private objectBase = 0;
  private lastMethod = 0;
  private readonly calls: Calls = {
    tags: new Uint8Array(BATCH),
    times: new Float64Array(BATCH),
    methods: new Float64Array(BATCH),
  };
  private readonly addresses: number[] = [];
  private readonly frames: number[] = [];

  constructor(private readonly visitor: LogVisitor) {}

  /** Decodes up to the first event that cannot be read, and gives its place in `events` and the reason. */
  decode(header: BufferHeader, events: Uint8Array, offset: number): { at: number; error: Error } | undefined {
    this.cursor.reset(events);
    this.firstClock ??= header.clock;
    this.time = narrow(header.clock - this.firstClock);
    this.pointerBase = header.pointerBase;
    this.objectBase = header.objectBase;
    this.lastMethod = header.methodBase;
    this.statistics.buffers++;
    this.visitor.buffer(this.time, header, offset);
    try {
      this.decodeTo(events);
      return undefined;
    } catch (error) {
      if (error instanceof EndOfData || error instanceof BadData) return { at: this.eventStart, error };
      throw error;
    } finally {
      this.visitor.bufferEnd(this.time);
    }
  }

  private decodeTo(bytes: Uint8Array): void {
    const { cursor } = this;
    for (this.decodeCalls(bytes); cursor.position < bytes.length; this.decodeCalls(bytes)) {
      const start = (this.eventStart = cursor.position);
      const tag = cursor.byte();
      const time = this.time + cursor.unsigned();
      this.event(tag, time);
      this.time = time;
      measure(this.statistics.events[tag], cursor.position - start);
    }
  }

  /**
   * Decodes the entries and exits that come next, in batches. Nearly all of a large log is these, so the loop reads
   * the bytes itself. It leaves to `event` whatever has a long number or lies near the end.
   */
  private decodeCalls(bytes: Uint8Array): void {
    const { events } = this.statistics;
    const { tags, times, methods } = this.calls;
    const safeEnd = bytes.length - LONGEST_SHORT_CALL;
    for (let count = tags.length; count === tags.length;) {
      let at = this.cursor.position;
      let { time, lastMethod } = this;
      for (count = 0; count < tags.length && at <= safeEnd; count++) {
        const tag = bytes[at];
        if (tag !== Tag.enter && tag !== Tag.leave) break;
        let next = at + 1;
        let byte = bytes[next++];
        let elapsed = byte & 0x7f;
        for (let shift = 7; byte >= 0x80 && shift < 28; shift += 7) elapsed |= ((byte = bytes[next++]) & 0x7f) << shift;
        if (byte >= 0x80) break;
        byte = bytes[next++];
        let step = byte & 0x7f;
        let bits = 7;
        for (; byte >= 0x80 && bits < 28; bits += 7) step |= ((byte = bytes[next++]) & 0x7f) << bits;
        if (byte >= 0x80) break;
        tags[count] = tag;
        times[count] = time += elapsed;
        methods[count] = lastMethod += (step << (32 - bits)) >> (32 - bits);
        measure(events[tag], next - at);
        at = next;
      }
      if (count === 0) return;
      this.cursor.position = at;
      this.time = times[count - 1];
      this.lastMethod = methods[count - 1];
      this.visitor.calls(this.calls, count);
    }
  }

  // Arguments are evaluated from left to right, which is the order of the fields.
  private event(tag: number, time: number): void {
    const { cursor, visitor } = this;
    switch (tag) {
      case Tag.alloc:
      case Tag.allocWithStack:
        return visitor.alloc(time, this.pointer(), this.object(), cursor.unsigned(), this.stack(tag !== Tag.alloc));
      case Tag.enter:
      case Tag.leave:
      case Tag.exceptionLeave:
        this.calls.tags[0] = tag;
        this.calls.times[0] = time;
        this.calls.methods[0] = this.method();
        return visitor.calls(this.calls, 1);
      case Tag.jit:
        return visitor.jit(time, this.method(), this.pointer(), cursor.unsigned(), cursor.text());
      case Tag.codeBuffer: {
        const kind = cursor.byte();
        const [code, size] = [this.pointer(), cursor.unsigned()];
        return visitor.codeBuffer(kind, code, size, kind === NAMED_CODE_BUFFER ? cursor.text() : null);
      }
      case Tag.metadataLoad:
        return visitor.metadata(time, this.metadata("load"));
      case Tag.metadataUnload:
        return visitor.metadata(time, this.metadata("unload"));
      case Tag.metadataName:
        return visitor.metadata(time, this.metadata("name"));

      case Tag.gcEvent:
        return visitor.gcEvent(time, cursor.byte(), cursor.byte());
      case Tag.gcResize:
        return visitor.gcResize(time, cursor.unsigned());
      case Tag.gcMoves:
        return visitor.gcMoves(this.list(() => this.object()));
      case Tag.handleCreated:
      case Tag.handleCreatedWithStack: {
        const [kind, handle, object] = [cursor.unsigned(), cursor.unsigned(), this.object()];
        return visitor.handleCreated(time, kind, handle, object, this.stack(tag !== Tag.handleCreated));
      }
      case Tag.handleDestroyed:
      case Tag.handleDestroyedWithStack: {
        const [kind, handle] = [cursor.unsigned(), cursor.unsigned()];
        return visitor.handleDestroyed(time, kind, handle, this.stack(tag !== Tag.handleDestroyed));
      }
      case Tag.finalizeStart:
      case Tag.finalizeEnd:
        return visitor.finalize?.(time, tag === Tag.finalizeEnd, null);
      case Tag.finalizeObjectStart:
      case Tag.finalizeObjectEnd: {
        const object = this.object();
        return visitor.finalize?.(time, tag === Tag.finalizeObjectEnd, object);
      }

      case Tag.heapStart:
        return visitor.heapStart(time);
      case Tag.heapEnd:
        return visitor.heapEnd();
      case Tag.heapObject:
        return this.heapObject();
      case Tag.heapRoots: {
        const roots: number[] = [];
        for (let left = cursor.count(); left > 0; left--) roots.push(this.pointer(), this.object());
        return visitor.heapRoots(roots);
      }
      case Tag.rootRegister:
        return visitor.rootRegister({
          start: this.pointer(),
          size: cursor.unsigned(),
          source: cursor.byte(),
          key: this.pointer(),
          name: cursor.text(),
        });
      case Tag.rootUnregister:
        return visitor.rootUnregister(this.pointer());

      case Tag.throw:
      case Tag.throwWithStack:
        return visitor.throw(time, this.object(), this.stack(tag !== Tag.throw));
      case Tag.clause: {
        const [kind, index, method] = [cursor.byte(), cursor.unsigned(), this.method()];
        this.object();
        return visitor.clause(time, kind, index, method);
      }
      case Tag.monitor:
      case Tag.monitorWithStack:
        return visitor.monitor(time, cursor.byte(), this.object(), this.stack(tag !== Tag.monitor));

      case Tag.sampleHit: {
        const thread = this.pointer();
        const addresses = this.list(() => this.pointer());
        return visitor.sample(time, thread, addresses, this.methods().reverse());
      }
      case Tag.nativeSymbol: {
        const address = this.pointer();
        cursor.unsigned();
        return visitor.nativeSymbol(address, cursor.text());
      }
      case Tag.counterDescriptions:
        return visitor.counterDescriptions(readCounterDescriptions(cursor));
      case Tag.counterValues:
        return visitor.counterValues(time, readCounterValues(cursor));

      case Tag.syncPoint: {
        const kind = cursor.byte();
        return visitor.syncPoint?.(kind);
      }
      case Tag.aotId: {
        const id = cursor.text();
        return visitor.aotId?.(id);
      }
      default:
        throw new BadData(`the unknown event 0x${tag.toString(16)}`);
    }
  }

  private metadata(action: MetadataEvent["action"]): MetadataEvent {
    const { cursor } = this;
    const event = { action, kind: cursor.byte(), id: this.pointer(), name: "", owner: 0, class: 0 };
    switch (event.kind) {
      case MetadataKind.class:
      case MetadataKind.assembly:
        return { ...event, owner: this.pointer(), name: cursor.text() };
      case MetadataKind.image:
        event.name = cursor.text();
        if (action === "load") cursor.text();
        return event;
      case MetadataKind.domain:
      case MetadataKind.thread:
        return action === "name" ? { ...event, name: cursor.text() } : event;
      case MetadataKind.context:
        return { ...event, owner: this.pointer() };
      case MetadataKind.vtable:
        return { ...event, owner: this.pointer(), class: this.pointer() };
      default:
        throw new BadData(`the unknown metadata kind ${event.kind}`);
    }
  }

  private heapObject(): void {
    const { cursor } = this;
    const object = this.object();
    const vtable = this.pointer();
    const size = cursor.unsigned();
    cursor.byte();
    const references = this.list(() => {
      cursor.unsigned();
      return this.object();
    });
    this.visitor.heapObject(object, vtable, size, references);
  }

  private pointer(): number {
    return this.pointerBase + this.cursor.signed();
  }

  private object(): number {
    return (this.objectBase + this.cursor.signed()) * OBJECT_ALIGNMENT;
  }

  private method(): number {
    return (this.lastMethod += this.cursor.signed());
  }

  private stack(present: boolean): Frames {
    return present ? this.methods() : null;
  }

  private methods(): number[] {
    const { frames } = this;
    const count = this.cursor.count();
    for (let i = 0; i < count; i++) frames[i] = this.method();
    if (frames.length !== count) frames.length = count;
    return frames;
  }

  private list(item: () => number): number[] {
    const { addresses } = this;
    const count = this.cursor.count();
    for (let i = 0; i < count; i++) addresses[i] = item();
    if (addresses.length !== count) addresses.length = count;
    return addresses;
  }
}
