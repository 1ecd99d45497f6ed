// Native code that calls managed code or waits is written as a generator, so that it never holds the host's stack:
//
//   *Greet(self) { const name = yield* call(toString, self); … }
//
// The objects that it allocates, and those that its calls return, stay alive and in place until it ends, as do a
// native's arguments. It must `pin` any other address that it keeps across a `yield*`.
import { ManagedError, ThrownObject } from "../errors.ts";
import { Offset } from "../memory/layout.ts";
import type { RawValue } from "../objects/objects.ts";
import type { Method } from "../types/method.ts";
import { findImplementation } from "../types/overrides.ts";
import type { Type } from "../types/type.ts";
import type { ExecutionParts } from "./parts.ts";

export type Steps<Result = void> = Generator<Step, Result, unknown>;

export interface CallStep {
  readonly kind: "call";
  readonly method: Method;
  readonly args: readonly unknown[];
  /** What becomes of an exception that the call does not handle. */
  readonly onException: "pass" | "catch" | "catch before unwinding";
  /** Runs on top of the thrower's frames, once an exception is known to leave the call. It must not throw. */
  readonly beforeUnwinding?: (exception: number) => Steps;
}

/** Stops the thread until `wake` is called. That may be at once, and only the first call counts. */
export interface ParkStep {
  readonly kind: "park";
  readonly arrange: (wake: (result?: unknown) => void) => void;
}

/** Goes on once every compiled frame has been saved, so that a collection can run. */
export interface UnwindStep {
  readonly kind: "unwind";
}

export type Step = CallStep | ParkStep | UnwindStep;

/**
 * Calls exactly this method. Arguments, with `this` first, are what `Objects.write` takes, and the result is what
 * `Objects.read` gives; a struct's address holds until the next step. An exception passes by, closing the generator.
 */
export function* call<Result extends RawValue = number>(method: Method, ...args: unknown[]): Steps<Result> {
  return (yield { kind: "call", method, args, onException: "pass" }) as Result;
}

/** Like `call`, but an exception is thrown into the generator, as a `ThrownObject`. */
export function* tryCall<Result extends RawValue = number>(method: Method, ...args: unknown[]): Steps<Result> {
  return (yield { kind: "call", method, args, onException: "catch" }) as Result;
}

/** The method and the `this` that a virtual call on an object leads to. */
export function dispatch(rt: ExecutionParts, method: Method, object: number): [method: Method, self: number] {
  const target = findImplementation(rt.objects.typeOf(object), method);
  return [target, target.owner.isValueType ? object + Offset.Data : object];
}

export function* park<Result = void>(arrange: (wake: (result: Result) => void) => void): Steps<Result> {
  return (yield { kind: "park", arrange } as ParkStep) as Result;
}

export function* unwind(): Steps {
  yield { kind: "unwind" };
}

/** Keeps an object alive and in place until the running generator ends. */
export function pin(rt: ExecutionParts, object: number): number {
  rt.heap.log!.push(object);
  return object;
}

/** Allocates an object and runs a constructor of it. */
export function* construct(rt: ExecutionParts, constructor: Method, ...args: unknown[]): Steps<number> {
  const object = rt.objects.newObject(constructor.owner);
  yield* call(constructor, constructor.owner.isValueType ? object + Offset.Data : object, ...args);
  return object;
}

/** The exception object for what native code threw. Anything that is not a managed exception is thrown on. */
export function* exceptionObject(rt: ExecutionParts, error: unknown): Steps<number> {
  if (error instanceof ThrownObject) return pin(rt, error.object);
  if (!(error instanceof ManagedError)) throw error;
  const { className, args } = rt.library.reword(error);
  const type: Type = rt.types.findCore(className) ?? rt.types.core("System.Exception");
  const strings = args.map(() => "String");
  return yield* construct(rt, type.method(".ctor", strings), ...args);
}
