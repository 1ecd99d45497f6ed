// BeginInvoke and EndInvoke: ECMA-335 II.14.6.3. Each argument, and the result, waits in an array of one element.
import { argumentError, ManagedError, ThrownObject } from "../../../errors.ts";
import { raw } from "../../../execute/natives.ts";
import { call, pin, type Steps, tryCall } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { anyDelegate, internalCalls } from "../../common/native-tables.ts";

const asyncResultName = "System.Runtime.Remoting.Messaging.AsyncResult";

const heldBy = (type: Type): Type => (type.kind === "byref" ? type.element! : type);

function newCell(rt: LibraryParts, type: Type, value: unknown): number {
  return rt.objects.vectorFrom(type.isValueType || type.storage === "ref" ? type : rt.types.intPtr, [value]);
}

function* beginInvoke(rt: LibraryParts, delegate: number, args: readonly unknown[]): Steps<number> {
  const { objects, types } = rt;
  const { params } = objects.typeOf(delegate).method("Invoke").signature;
  const targets = objects.get(delegate, "delegates");
  if (targets !== 0 && objects.lengthOf(targets) > 1) throw argumentError("The delegate must have only one target.");
  const cells = params.map((type, i) =>
    newCell(rt, heldBy(type), type.kind === "byref" ? objects.read(args[i] as number, type.element!) : args[i]),
  );
  const result = objects.assign(objects.newObject(asyncResultName), {
    async_delegate: delegate,
    async_callback: args[params.length],
    async_state: args[params.length + 1],
    object_data: objects.assign(objects.newObject("System.MonoAsyncCall"), {
      out_args: objects.vectorFrom(types.object, cells),
    }),
  });
  yield* call(types.core("System.Threading.ThreadPool").method("UnsafeQueueCustomWorkItem"), result, false);
  return result;
}

function* runCall(rt: LibraryParts, result: number): Steps<number> {
  const { objects } = rt;
  const delegate = pin(rt, objects.get(result, "async_delegate"));
  const record = pin(rt, objects.get(result, "object_data"));
  const invoke = objects.typeOf(delegate).method("Invoke");
  const { params, returnType } = invoke.signature;
  const args = objects.wordsOf(objects.get(record, "out_args")).map((cell, i) => {
    const address = pin(rt, cell) + Offset.ArrayData;
    return params[i].kind === "byref" ? address : objects.read(address, params[i]);
  });
  try {
    const value = yield* tryCall(invoke, delegate, ...args);
    if (returnType.storage !== "void") objects.set(record, "res", newCell(rt, returnType, value));
  } catch (error) {
    if (!(error instanceof ThrownObject)) throw error;
    objects.set(record, "msg", error.object);
    rt.library.interruptions.resetAbort();
  }
  yield* call(rt.types.core(asyncResultName).method("SyncProcessMessage"), result, 0);
  return 0;
}

function* endInvoke(rt: LibraryParts, delegate: number, args: readonly number[]): Steps<unknown> {
  const { objects } = rt;
  const result = args.at(-1)!;
  const resultType = rt.types.core(asyncResultName);
  const begunOn = objects.isInstance(result, resultType) ? objects.get(result, "async_delegate") : 0;
  if (begunOn === 0)
    throw new ManagedError(
      "System.Runtime.Remoting.RemotingException",
      "The async result object is null or of an unexpected type.",
    );
  if (begunOn !== delegate)
    throw new ManagedError(
      "System.InvalidOperationException",
      "The IAsyncResult object provided does not match this delegate.",
    );
  if (objects.get(result, "endinvoke_called"))
    throw new ManagedError("System.InvalidOperationException", "Delegate EndInvoke method called more than once");
  objects.set(result, "endinvoke_called", true);
  yield* call(resultType.method("EndInvoke"), result);
  const record = objects.get(result, "object_data");
  const exception = objects.get(record, "msg");
  if (exception !== 0) throw new ThrownObject(exception, true);
  const { params, returnType } = objects.typeOf(delegate).method("Invoke").signature;
  let next = 0;
  objects.wordsOf(objects.get(record, "out_args")).forEach((cell, i) => {
    const held = heldBy(params[i]);
    if (held !== params[i]) objects.write(args[next++], held, objects.read(cell + Offset.ArrayData, held));
  });
  if (returnType.storage === "void") return undefined;
  return objects.read(objects.get(record, "res") + Offset.ArrayData, returnType);
}

export const asyncDelegates = [
  internalCalls(anyDelegate, (rt) => ({
    BeginInvoke: raw((self: number, ...args: unknown[]) => beginInvoke(rt, self, args)),
    EndInvoke: (self: number, ...args: number[]) => endInvoke(rt, self, args),
  })),
  internalCalls(asyncResultName, (rt) => ({ Invoke: (self: number) => runCall(rt, self) })),
];
