// The slow paths of instructions, which both tiers call. Each takes and gives 32-bit integers, and may throw a
// `ManagedError`. None runs a collection or leaves the machine at another position.
import { invalidProgram, ManagedError, nullReference, outOfMemory } from "../errors.ts";
import { ballotSize } from "../ir/ops/objects.ts";
import { alignUp, CastAnswer, LocalStack, VTable } from "../memory/layout.ts";
import type { Runtime } from "../runtime.ts";
import type { Thread } from "./thread.ts";

export type Helpers = ReturnType<typeof createHelpers>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type is the object itself
export function createHelpers(rt: Runtime) {
  const { heap, vtables, types, memory, raw } = rt;
  const localStacks = new WeakMap<Thread, number>();
  const localCapacity = (): number => rt.scheduler.current.stackEnd - rt.scheduler.current.stackStart;
  return {
    newObject: (vtable: number): number => heap.newObject(vtable),
    newUnusual: (vtable: number): number => rt.objects.newObject(vtables.typeOf(vtable)),
    newSequence(vtable: number, length: number): number {
      if (length >= 0) return heap.newSequence(vtable, length);
      throw vtables.typeOf(vtable) === types.string ? outOfMemory() : new ManagedError("System.OverflowException");
    },
    castAnswer: (vtable: number, type: number): number =>
      vtables.isInstance(vtable, types.types[type]) ? CastAnswer.Yes : CastAnswer.No,
    fillSlot: (vtable: number, method: number): number => vtables.fillSlot(vtable, types.methods[method]),
    fillMethod: (vtable: number, method: number): number => vtables.fillMethod(vtable, types.methods[method]),
    typeObject(vtable: number): number {
      const object = rt.objects.typeObject(vtables.typeOf(vtable));
      memory.setWord(vtable + VTable.TypeObject, object);
      return object;
    },
    checkFunction(id: number, shape: number): number {
      const method = types.methods[id];
      if (!method)
        throw id === 0 ? nullReference() : invalidProgram("calli was given something that is not a function pointer.");
      if (rt.code.shapes.of(method.signature).id === shape) return 1;
      throw invalidProgram(`calli was given ${method}, which has another signature.`);
    },
    vote(ballot: number, key: number): number {
      const { words } = rt.code;
      let at = ballot;
      while (at < ballot + 2 * ballotSize && words[at] !== key && words[at] !== 0) at += 2;
      if (at === ballot + 2 * ballotSize) return 0;
      words[at] = key;
      return (words[at + 1] = (words[at + 1] + 1) & 0xfffffff);
    },
    mayUseClass: (type: number): number => Number(rt.classes.mayUse(types.types[type])),
    allocateLocal(size: number): number {
      const { i32 } = memory;
      const { statics } = rt.scheduler.current;
      const used = i32[(statics + LocalStack.Used) >> 2];
      const end = used + alignUp(size >>> 0, 8);
      if (end > localCapacity()) throw new ManagedError("System.StackOverflowException");
      const base = (i32[(statics + LocalStack.Base) >> 2] ||= raw.allocateUnlimited(localCapacity() + 8, 0));
      localStacks.set(rt.scheduler.current, localStacks.get(rt.scheduler.current) ?? base);
      i32[base >> 2] = localCapacity();
      i32[(statics + LocalStack.Used) >> 2] = end;
      memory.zero(base + 8 + used, size);
      return base + 8 + used;
    },
    /** For when the running thread ends. */
    releaseLocals(): void {
      const base = localStacks.get(rt.scheduler.current);
      if (base !== undefined) raw.freeUnlimited(base, localCapacity() + 8);
    },
    endCatch: (): void => rt.scheduler.current.onCatchEnd?.(),
    probe(index: number): number {
      rt.code.probes[index]();
      return 1;
    },
  };
}
