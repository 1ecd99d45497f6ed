// A function pointer is a method's id. That of a delegate is a method made to call it, so `calli` can use it too.
import { argumentError, notSupported } from "../../errors.ts";
import { raw } from "../../execute/natives.ts";
import { call, type Steps } from "../../execute/steps.ts";
import { HandleKind } from "../../memory/handles.ts";
import type { RawValue } from "../../objects/objects.ts";
import type { Signature } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import { signatureOf } from "../../types/synthetic.ts";
import type { Type } from "../../types/type.ts";
import type { LibraryParts } from "./class-library.ts";

/** A function whose signature is not that of the delegate that it calls. */
export interface Adapter {
  readonly signature: Signature;
  call(delegate: number, args: readonly RawValue[]): Steps<unknown>;
}

export class FunctionPointers {
  /** Weak handles: as in .NET, a pointer does not keep its delegate alive. */
  private readonly handles = new Map<number, number>();

  constructor(private readonly rt: LibraryParts) {}

  /** 0 for null. */
  pointerTo(delegate: number, adapter?: Adapter): number {
    const { objects, heap, wrappers, natives } = this.rt;
    if (delegate === 0) return 0;
    const known = objects.get(delegate, "delegate_trampoline");
    // A clone has its original's field.
    if (this.delegateAt(known) === delegate) return known;
    const invoke = objects.typeOf(delegate).method("Invoke");
    const { returnType, params } = adapter?.signature ?? invoke.signature;
    const method = wrappers.make(`callback${this.handles.size}`, invoke, signatureOf(false, returnType, params));
    method.wrapped = undefined;
    const forward = (...args: RawValue[]): unknown => {
      const target = this.delegateAt(method.id);
      if (target === 0) throw argumentError("A function pointer was called after its delegate was collected.");
      return adapter ? adapter.call(target, args) : call(invoke, target, ...args);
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

  /** A delegate of this type that calls the pointer, or else `through` in its place; 0 for 0. */
  delegateFor(pointer: number, type: Type, through?: Method): number {
    const { objects, types, delegates } = this.rt;
    const original = this.delegateAt(pointer);
    if (pointer === 0 || objects.isInstance(original, type)) return original;
    if (!types.methods[pointer]) throw notSupported("pointers to native code");
    const delegate = objects.newObject(type);
    delegates.initialize(delegate, through ?? types.methods[pointer], 0);
    return delegate;
  }
}
