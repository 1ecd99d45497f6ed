// The functions that the host gives to methods marked InternalCall.
import { ManagedError } from "../../../../interp/errors.ts";
import type { NativeFunction } from "../../../../interp/execute/natives.ts";
import { Offset } from "../../../../interp/memory/layout.ts";
import type { RawValue } from "../../../../interp/objects/objects.ts";
import type { Method } from "../../../../interp/types/method.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { MethodImplAttributes } from "../../../../metadata/index.ts";
import type { MonoObject } from "../mono-object.ts";
import { MonoPointer } from "../mono-pointer.ts";
import { classPath, signatureDescription } from "../names.ts";
import { addressOf, borrowed } from "../objects.ts";
import type { Session } from "../session.ts";
import type { HostFunction } from "../types.ts";
import { fromHost, toHost } from "../values.ts";
import { type HostCall, hostFunction } from "./host-functions.ts";

const normalise = (name: string): string => name.replace(/\s+/g, "").replaceAll("+", "/");

export class InternalCalls {
  private readonly functions = new Map<string, HostFunction>();
  /** Counts registrations, so that a later one reaches a method that has run already. */
  private version = 0;

  constructor(private readonly session: Session) {
    session.whenCreated((rt) => rt.natives.resolvers.push((method) => this.resolve(method)));
  }

  add(name: string, implementation: HostFunction): void {
    this.functions.set(normalise(name), implementation);
    this.version++;
  }

  /** A name with a signature wins over one without. On a generic class, the signature may be open or closed. */
  find(method: Method): HostFunction | undefined {
    const name = `${classPath(method.owner)}::${method.name}`;
    const overloads = [method, method.definition].map(({ signature }) => `${name}(${signatureDescription(signature)})`);
    return [...overloads, name].map((key) => this.functions.get(normalise(key))).find((found) => found);
  }

  private resolve(method: Method): NativeFunction | undefined {
    if (!(method.def.implFlags & MethodImplAttributes.InternalCall)) return undefined;
    let callee = this.find(method);
    if (!callee) return undefined;
    let { version } = this;
    const { session } = this;
    const { hasThis, params, returnType } = method.signature;
    const types = hasThis ? [method.thisType, ...params] : params;
    const isPlain = types.map((type) => type.kind !== "byref" && type.storage !== "ref" && type.storage !== "struct");
    const finish = (result: unknown): unknown => resultFrom(session, returnType, result);
    if (returnType.kind === "byref")
      throw new ManagedError(
        "System.NotSupportedException",
        `${method} returns a reference, which the host cannot give.`,
      );
    return hostFunction(session, `${classPath(method.owner)}::${method.name}`, (raw: RawValue[]): HostCall => {
      if (version !== this.version) [callee, version] = [this.find(method), this.version];
      const args: unknown[] = raw;
      const self = raw[0] as number;
      for (let i = Number(hasThis); i < args.length; i++) if (!isPlain[i]) args[i] = lend(session, types[i], raw[i]);
      if (hasThis && method.owner.isValueType)
        return onStruct(session, method.owner, self, { callee: callee!, args, finish });
      if (hasThis) args[0] = borrowed(session, self);
      return { callee: callee!, args, finish };
    });
  }
}

function lend(session: Session, type: Type, raw: RawValue): unknown {
  if (type.kind !== "byref") return toHost(session, type, raw, borrowed);
  const anchor = borrowed(session, raw as number);
  return anchor && new MonoPointer(anchor, 0, type.element!);
}

/** `this` is lent as a boxed copy, which is copied back. */
function onStruct(session: Session, type: Type, self: number, call: HostCall): HostCall {
  const { objects } = session.rt;
  const box: MonoObject = borrowed(session, objects.box(type, self))!;
  call.args[0] = box;
  const finish = (result: unknown): unknown => {
    objects.write(self, type, objects.read(addressOf(box) + Offset.Data, type));
    return call.finish(result);
  };
  return { ...call, finish };
}

function resultFrom(session: Session, type: Type, result: unknown): unknown {
  if (type.storage === "void") return undefined;
  const mayBeNull = result === undefined && (type.storage === "ref" || type.nullableOf);
  return fromHost(session, type, mayBeNull ? null : result, "its result");
}
