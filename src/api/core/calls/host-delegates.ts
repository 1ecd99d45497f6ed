// Delegates that lead to JavaScript functions. Each is closed over a boxed key, so one method serves a whole type.
import { HandleKind } from "../../../../interp/memory/handles.ts";
import { Offset } from "../../../../interp/memory/layout.ts";
import type { RawValue } from "../../../../interp/objects/objects.ts";
import { Method } from "../../../../interp/types/method.ts";
import { signatureOf, SyntheticDefinition } from "../../../../interp/types/synthetic.ts";
import type { Type } from "../../../../interp/types/type.ts";
import type { Session } from "../session.ts";
import { type HostCall, hostFunction } from "./host-functions.ts";

interface Entry {
  readonly begin: (args: RawValue[]) => HostCall;
  /** A weak GC handle to the key's box. */
  readonly handle: number;
}

export class HostDelegates {
  private readonly methods = new Map<Type, Method>();
  private readonly entries = new Map<number, Entry>();
  /** For each function, its key by the id of a delegate type. */
  private readonly keys = new WeakMap<object, Map<number, number>>();
  private lastKey = 0;
  private sweepAt = 64;

  constructor(private readonly session: Session) {}

  /** The address of a new delegate. `begin` takes the arguments of its Invoke method. */
  create(type: Type, callee: object, begin: Entry["begin"]): number {
    const { objects, delegates } = this.session.unrestricted;
    const delegate = objects.newObject(type);
    delegates.initialize(delegate, this.methodFor(type), this.boxFor(type, callee, begin));
    return delegate;
  }

  /** The delegates of one function share a box, which makes them equal: so an event's handler can be removed. */
  private boxFor(type: Type, callee: object, begin: Entry["begin"]): number {
    const { objects, types, heap } = this.session.rt;
    const keys = this.keys.get(callee) ?? new Map<number, number>();
    const known = heap.handles.get(this.entries.get(keys.get(type.id) ?? 0)?.handle ?? 0);
    if (known !== 0) return known;
    if (this.entries.size >= this.sweepAt) this.sweep();
    const box = objects.boxValue(types.int32, ++this.lastKey);
    this.entries.set(this.lastKey, { begin, handle: heap.handles.create(box, HandleKind.WeakTrackResurrection) });
    this.keys.set(callee, keys.set(type.id, this.lastKey));
    return box;
  }

  private methodFor(type: Type): Method {
    let method = this.methods.get(type);
    if (method) return method;
    const { types, natives, memory } = this.session.rt;
    const { params, returnType } = type.method("Invoke").signature;
    const signature = signatureOf(false, returnType, [types.object, ...params]);
    this.methods.set(type, (method = new Method(types.object, new SyntheticDefinition("HostFunction", signature))));
    const begin = ([key, ...args]: RawValue[]): HostCall =>
      this.entries.get(memory.word((key as number) + Offset.Data))!.begin(args);
    return natives.provide(method, hostFunction(this.session, `the function of a ${type}`, begin));
  }

  /** Lets go of the functions whose delegates have died. */
  private sweep(): void {
    const { handles } = this.session.rt.heap;
    for (const [key, { handle }] of this.entries) {
      if (handles.get(handle) !== 0) continue;
      handles.free(handle);
      this.entries.delete(key);
    }
    this.sweepAt = Math.max(64, 2 * this.entries.size);
  }
}
