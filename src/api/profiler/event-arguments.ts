// From the virtual machine's form of each kind of argument to the public one.
import type { InternalArguments } from "../../../interp/observe/events.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { ArgumentKind } from "../../../profiler-api/events.ts";
import {
  type Handle,
  MonoAssembly,
  MonoClass,
  MonoImage,
  MonoJitInfo,
  MonoMethod,
  MonoProfilerCallContext,
  MonoSampleContext,
  MonoVTable,
} from "../core/handle-kinds.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { borrowed } from "../core/objects.ts";
import { inside } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import { contextOf, domainOf, fresh, wrap } from "../core/wrapping.ts";
import type { PublicArguments } from "./callbacks.ts";

type Converters = { [Kind in ArgumentKind]: (value: InternalArguments[Kind]) => PublicArguments[Kind] };

/** `lent` takes the handles that must be made stale when the callbacks have returned. */
export function createConverters(session: Session, lent: Handle[]): Converters {
  const same = <Value>(value: Value): Value => value;
  const lend = <Lent extends Handle>(handle: Lent): Lent => (lent.push(handle), handle);
  // Calls are the most frequent events, and an array is quicker than the session's maps.
  const methods: MonoMethod[] = [];
  const method = (target: Method): MonoMethod => (methods[target.id] ??= wrap(MonoMethod, session, target));
  const object = (address: number): MonoObject => borrowed(session, address)!;
  return {
    number: same,
    boolean: same,
    string: same,
    bytes: same,
    numbers: same,
    context: () => contextOf(session),
    domain: () => domainOf(session),
    method: (target) => method(target!),
    target: (target) => (target ? method(target) : null),
    jitInfo: (body) => wrap(MonoJitInfo, session, body),
    class: (type) => wrap(MonoClass, session, type),
    vtable: (type) => wrap(MonoVTable, session, type),
    image: (module) => wrap(MonoImage, session, module),
    assembly: (assembly) => wrap(MonoAssembly, session, assembly),
    callContext: (frame) =>
      frame ? lend(fresh(MonoProfilerCallContext, session, { frame, fp: session.rt.machine.fp })) : null,
    object,
    optionalObject: object,
    objects: (addresses) => addresses.map(object),
    // Nothing is left at an old address, so its handle leads to the object and only reports that address.
    moves: (addresses) =>
      addresses.map((address, i) => {
        const handle = object(addresses[i | 1]);
        if (i % 2 === 0) handle[inside].formerAddress = address;
        return handle;
      }),
    rootKey: (key) => (typeof key === "number" ? key : wrap(MonoVTable, session, key)),
    sampleContext: (thread) => lend(fresh(MonoSampleContext, session, thread)),
  };
}
