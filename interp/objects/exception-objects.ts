// The fields of an exception, read and written without running managed code.
import { Offset } from "../memory/layout.ts";
import type { ObjectParts } from "./parts.ts";

/** Runs no constructor, for when there is no stack or memory to run one with. */
export function newUnconstructed(rt: ObjectParts, className: string, message: string, hResult?: number): number {
  const exception = rt.objects.newObject(className);
  setExceptionMessage(rt, exception, message);
  if (hResult !== undefined) rt.objects.set(exception, rt.types.known.exceptionResult, hResult);
  return exception;
}

/** The message that it was constructed with. An override of the property may give another. */
export function exceptionMessage({ objects, types }: ObjectParts, exception: number): string | null {
  return objects.readString(objects.get(exception, types.known.exceptionMessage));
}

export function setExceptionMessage({ objects, types }: ObjectParts, exception: number, message: string): void {
  objects.set(exception, types.known.exceptionMessage, message);
}

export function innerException({ objects, types }: ObjectParts, exception: number): number {
  return objects.get(exception, types.known.exceptionInner);
}

/** The positions in the IR that it has passed, innermost first. */
export function exceptionTrace({ objects, types }: ObjectParts, exception: number): number[] {
  return objects.wordsOf(objects.get(exception, types.known.exceptionTrace));
}

export function setExceptionTrace(rt: ObjectParts, exception: number, trace: readonly number[]): void {
  const { objects, types, memory } = rt;
  const vector = objects.newVector(types.intPtr, trace.length);
  for (let i = 0; i < trace.length; i++) memory.i32[((vector + Offset.ArrayData) >> 2) + i] = trace[i];
  memory.storeReference(exception + types.known.exceptionTrace.offset, vector);
}
