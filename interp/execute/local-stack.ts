// The second stack of each thread, from which `localloc` takes. `LocalStack` in memory/layout.ts gives its words.
import { ManagedError } from "../errors.ts";
import { alignUp, LocalStack } from "../memory/layout.ts";
import type { ExecutionParts } from "./parts.ts";
import type { Thread } from "./thread.ts";

const header = 8;
const capacityOf = ({ stackStart, stackEnd }: Thread): number => stackEnd - stackStart;

export class LocalStacks {
  /** Compiled code finds the address among the thread's statics, but a program could spoil that copy. */
  private readonly bases = new Map<Thread, number>();

  constructor(private readonly rt: ExecutionParts) {}

  /** Zeroed memory, on the running thread. */
  allocate(size: number): number {
    const { memory, raw, scheduler } = this.rt;
    const thread = scheduler.current;
    const capacity = capacityOf(thread);
    const used = memory.word(thread.statics + LocalStack.Used);
    const end = used + alignUp(size >>> 0, 8);
    if (end > capacity) throw new ManagedError("System.StackOverflowException");
    let base = this.bases.get(thread);
    if (base === undefined) {
      this.bases.set(thread, (base = raw.allocateUnlimited(header + capacity, 0)));
      memory.setWord(thread.statics + LocalStack.Base, base);
      memory.setWord(base, capacity);
    }
    memory.setWord(thread.statics + LocalStack.Used, end);
    memory.zero(base + header + used, size);
    return base + header + used;
  }

  /** As roots, they are scanned like frames: .NET's library keeps the arguments of a reflective call here. */
  pins(pin: (word: number) => void): void {
    const { memory } = this.rt;
    for (const [thread, base] of this.bases) {
      const used = Math.min(memory.word(thread.statics + LocalStack.Used), capacityOf(thread));
      for (let at = 0; at < used; at += 4) pin(memory.word(base + header + at));
    }
  }

  /** For when a thread ends. */
  release(thread: Thread): void {
    const base = this.bases.get(thread);
    if (this.bases.delete(thread)) this.rt.raw.freeUnlimited(base!, header + capacityOf(thread));
  }
}
