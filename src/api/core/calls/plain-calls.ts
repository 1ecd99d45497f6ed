// Calls in both directions with ordinary JavaScript values. A `ref` or `out` parameter is a { value } holder.
import { type Steps, tryCall } from "../../../../interp/execute/steps.ts";
import { Offset } from "../../../../interp/memory/layout.ts";
import type { RawValue } from "../../../../interp/objects/objects.ts";
import type { Signature } from "../../../../interp/types/definitions.ts";
import type { Method } from "../../../../interp/types/method.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { mismatch, typeError } from "../misuse.ts";
import type { MonoObject } from "../mono-object.ts";
import type { Holder } from "../types.ts";
import { type Dialect, fromPlain, isRecord, readPlain, toPlain, writePlain } from "../values/plain-values.ts";
import { HostDelegates } from "./host-delegates.ts";
import type { HostCall } from "./host-functions.ts";
import { CallPlans, receiver } from "./invocation.ts";

/** Calls exactly this method. */
export function* callManaged(
  dialect: Dialect,
  method: Method,
  self: MonoObject | null,
  given: readonly unknown[],
): Steps<unknown> {
  const { session } = dialect;
  const { target, hasThis, params, returnType } = session.service(CallPlans).of(method);
  if (given.length !== params.length) throw typeError(`it takes ${params.length} arguments, not ${given.length}`);
  const args = params.map((type, i) => {
    const [value, argument] = [given[i], `argument ${i + 1}`];
    if (type.kind !== "byref") return fromPlain(dialect, type, value, argument);
    if (!isRecord(value)) throw mismatch(argument, `a { value } holder for ${type}`, value);
    const variable = session.rt.objects.newVector(type.element!, 1) + Offset.ArrayData;
    if (value.value !== undefined) writePlain(dialect, variable, type.element!, value.value, `${argument}.value`);
    return variable;
  });
  const result = yield* tryCall<RawValue>(target, ...(hasThis ? [receiver(session, method, self)] : []), ...args);
  params.forEach(({ kind, element }, i) => {
    if (kind === "byref") (given[i] as Holder<unknown>).value = readPlain(dialect, args[i] as number, element!);
  });
  if (returnType.storage === "void") return undefined;
  return returnType.kind === "byref"
    ? readPlain(dialect, result as number, returnType.element!)
    : toPlain(dialect, returnType, result);
}

/** How one argument reaches the host, and how the host's changes to it come back. */
export interface Passed {
  readonly value: unknown;
  writeBack?(): void;
}

export function passPlain(dialect: Dialect, type: Type, raw: RawValue, argument: string): Passed {
  if (type.kind !== "byref") return { value: toPlain(dialect, type, raw) };
  if (raw === 0) return { value: null };
  const before = readPlain(dialect, raw as number, type.element!);
  const holder = { value: before };
  const writeBack = (): void => {
    if (holder.value !== before || typeof before === "object")
      writePlain(dialect, raw as number, type.element!, holder.value, `${argument}.value`);
  };
  return { value: holder, writeBack };
}

export function callHost(
  dialect: Dialect,
  { params, returnType }: Signature,
  callee: HostCall["callee"],
  raw: readonly RawValue[],
  pass = passPlain,
): HostCall {
  const passed = params.map((type, i) => pass(dialect, type, raw[i], `argument ${i + 1}`));
  const finish = (result: unknown): unknown => {
    for (const argument of passed) argument.writeBack?.();
    return returnType.storage === "void" ? undefined : fromPlain(dialect, returnType, result, "its result");
  };
  return { callee, args: passed.map(({ value }) => value), finish };
}

export function newHostDelegate(dialect: Dialect, type: Type, callee: HostCall["callee"]): number {
  const { signature } = type.method("Invoke");
  return dialect.session
    .service(HostDelegates)
    .create(type, callee, (raw) => callHost(dialect, signature, callee, raw));
}
