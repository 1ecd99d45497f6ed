// How a P/Invoke's arguments look to a JavaScript function: the table in docs/embedding.md.
import type { RawValue } from "../../../../interp/objects/objects.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { TypeAttributes } from "../../../../metadata/index.ts";
import { text } from "../arguments.ts";
import { checked } from "../checked.ts";
import type { MonoObject } from "../mono-object.ts";
import { addressOf, rooted } from "../objects.ts";
import type { Session } from "../session.ts";
import {
  type Dialect,
  instanceFields,
  readPlain,
  toPlain,
  writeElements,
  writeFields,
} from "../values/plain-values.ts";
import { callCore } from "./invocation.ts";
import { callManaged, newHostDelegate, type Passed, passPlain } from "./plain-calls.ts";

export class NativeDialect implements Dialect {
  private readonly delegates = new WeakMap<object, MonoObject>();

  constructor(readonly session: Session) {}

  object(address: number, type: Type): unknown {
    const { session } = this;
    const { objects, types } = session.rt;
    const isHandle = ["SafeHandle", "CriticalHandle"].some((name) =>
      type.extends(types.core(`System.Runtime.InteropServices.${name}`)),
    );
    if (isHandle) return objects.get(address, "handle");
    const handle = rooted(session, address)!;
    if (!type.isDelegate) return handle;
    const invoke = checked(`a ${type}`, (self: MonoObject, args: unknown[]): unknown => {
      return session.run(
        callManaged(this, session.rt.objects.typeOf(addressOf(self, "the delegate")).method("Invoke"), self, args),
      );
    });
    const callable = (...args: unknown[]): unknown => invoke(handle, args);
    this.delegates.set(callable, handle);
    return callable;
  }

  struct(address: number, type: Type): unknown {
    const fields = Object.fromEntries(
      instanceFields(type).map((field) => [field.name, readPlain(this, address + field.offset, field.type)]),
    );
    return type.fullName === "System.Runtime.InteropServices.HandleRef" ? Object.values(fields).at(-1) : fields;
  }

  handleOf(value: unknown): MonoObject | undefined {
    return typeof value === "function" ? this.delegates.get(value) : undefined;
  }

  delegate(type: Type, callee: (...args: never[]) => unknown): number {
    return newHostDelegate(this, type, callee);
  }
}

/** Arrays, classes with a layout and StringBuilders are copied out, and copied back after the call. */
export function passNative(dialect: Dialect, type: Type, raw: RawValue, argument: string): Passed {
  const address = raw as number;
  if (type.storage !== "ref" || address === 0) return passPlain(dialect, type, raw, argument);
  const actual = dialect.session.rt.objects.typeOf(address);
  if (actual.kind === "szarray") {
    const value = toPlain(dialect, type, raw) as unknown[];
    return { value, writeBack: () => void writeElements(dialect, address, value, argument) };
  }
  if (actual.fullName === "System.Text.StringBuilder") return passBuilder(dialect.session, address, argument);
  const hasLayout = (actual.flags & TypeAttributes.LayoutMask) !== 0 && actual.module.assembly !== actual.system.corlib;
  if (!hasLayout || actual.isValueType || actual.findField("handle")?.owner.name === "SafeHandle")
    return passPlain(dialect, type, raw, argument);
  const value = dialect.struct(address, actual) as Record<string, unknown>;
  return { value, writeBack: () => void writeFields(dialect, address, value, argument) };
}

function passBuilder(session: Session, builder: number, argument: string): Passed {
  const call = (name: string, params: string[], ...args: unknown[]): number =>
    callCore(session, "System.Text.StringBuilder", name, params, builder, ...args) as number;
  const holder = { value: session.rt.objects.readString(call("ToString", [])), capacity: call("get_Capacity", []) };
  const writeBack = (): void => {
    const content = text(holder.value, `${argument}.value`);
    call("set_Length", ["Int32"], 0);
    call("Append", ["String"], content);
  };
  return { value: holder, writeBack };
}
