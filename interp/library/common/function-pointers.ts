// A function pointer is a method's id. That of a delegate is a method made to call it, so `calli` can use it too.
import { argumentError, notSupported } from "../../errors.ts";
import { raw } from "../../execute/natives.ts";
import { call } from "../../execute/steps.ts";
import { HandleKind } from "../../memory/handles.ts";
import { signatureOf } from "../../types/synthetic.ts";
import type { Type } from "../../types/type.ts";
import type { LibraryParts } from "./class-library.ts";

export class FunctionPointers {
  /** Weak handles: as in .NET, a pointer does not keep its delegate alive. */
  private readonly handles = new Map<number, number>();

  constructor(private readonly rt: LibraryParts) {}

  /** 0 for null. */
  pointerTo(delegate: number): number {
    const { objects, heap, wrappers, natives } = this.rt;
    if (delegate === 0) return 0;
    const known = objects.get(delegate, "delegate_trampoline");
    // A clone has its original's field.
    if (this.delegateAt(known) === delegate) return known;
    const invoke = objects.typeOf(delegate).method("Invoke");
    const { returnType, params } = invoke.signature;
    const method = wrappers.make(`callback${this.handles.size}`, invoke, signatureOf(false, returnType, params));
    method.wrapped = undefined;
    const forward = (...args: unknown[]): unknown => {
      const target = this.delegateAt(method.id);
      if (target === 0) throw argumentError("A function pointer was called after its delegate was collected.");
      return call(invoke, target, ...args);
    };
    natives.provide(method, raw(forward));
    this.handles.set(method.id, heap.handles.create(delegate, HandleKind.WeakTrackResurrection));
    objects.set(delegate, "delegate_trampoline", method.id);
    return method.id;
  }

  /** The delegate that `pointerTo` gave this pointer for, or 0. */
  delegateAt(pointer: number): number {
    return this.rt.heap.handles.get(this.handles.get(pointer) ?? 0);
  }

  /** A delegate of this type that calls the pointer; 0 for 0. */
  delegateFor(pointer: number, type: Type): number {
    const { objects, types, delegates } = this.rt;
    const original = this.delegateAt(pointer);
    if (pointer === 0 || objects.isInstance(original, type)) return original;
    if (!types.methods[pointer]) throw notSupported("pointers to native code");
    const delegate = objects.newObject(type);
    delegates.initialize(delegate, types.methods[pointer], 0);
    return delegate;
  }
}
