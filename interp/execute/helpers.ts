// The slow paths of instructions, which both tiers call. Each takes and gives 32-bit integers, and may throw a
// `ManagedError`. None runs a collection or leaves the machine at another position.
import { invalidProgram, ManagedError, nullReference, outOfMemory } from "../errors.ts";
import { ballotSize } from "../ir/ops/objects.ts";
import { CastAnswer, VTable } from "../memory/layout.ts";
import type { Method } from "../types/method.ts";
import type { ExecutionParts } from "./parts.ts";

export type Helpers = ReturnType<typeof createHelpers>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type is the object itself
export function createHelpers(rt: ExecutionParts) {
  const { heap, vtables, types, memory, localStacks } = rt;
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
      functionAt(rt, id, shape);
      return 1;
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
    allocateLocal: (size: number): number => localStacks.allocate(size),
    endCatch: (): void => rt.scheduler.current.onCatchEnd?.(),
    probe(index: number): number {
      rt.code.probes[index]();
      return 1;
    },
  };
}

/** The method that `calli` is to call, which must have the shape of the call. */
export function functionAt(rt: ExecutionParts, id: number, shape: number): Method {
  const method = rt.types.methods[id];
  if (!method)
    throw id === 0 ? nullReference() : invalidProgram("calli was given something that is not a function pointer.");
  if (rt.code.shapes.of(method.signature).id === shape) return method;
  throw invalidProgram(`calli was given ${method}, which has another signature.`);
}
