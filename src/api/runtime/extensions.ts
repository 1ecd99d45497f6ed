// Functions beyond Mono, mostly for what C does with pointers.
import { bytes, callback, integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoDomain } from "../core/handle-kinds.ts";
import { rangeError, typeError } from "../core/misuse.ts";
import type { MonoArray } from "../core/mono-object.ts";
import { addressOf, rootsOf } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession } from "../core/session.ts";
import { arrayTypeOf } from "../core/values/instances.ts";
import { checkDomain } from "../core/wrapping.ts";

/**
 * Runs `work`, and then releases the objects that it was the first to get from the current runtime, but for the one that
 * it returns. A long synchronous loop needs this, since JavaScript cannot tell meanwhile which handles it has dropped.
 */
export const withHandleScope = checked("withHandleScope", <Result>(work: () => Result): Result => {
  if (callback(work, "work").constructor.name === "AsyncFunction")
    throw typeError("work must not be async: the scope would end at its first await, and an await needs no scope");
  return rootsOf(currentSession()).inScope(work);
});

function plainBytes(array: MonoArray): Uint8Array {
  const type = arrayTypeOf(array);
  if (type.element!.references.length > 0) throw typeError(`array is a ${type}, which holds references`);
  return sessionOf(array).rt.objects.bytesOf(addressOf(array));
}

/** A copy of the elements of an array that holds no references. */
export const getArrayBytes = checked("getArrayBytes", (array: MonoArray): Uint8Array => plainBytes(array).slice());

/** Overwrites the elements of an array that holds no references, from a byte offset on. */
export const setArrayBytes = checked("setArrayBytes", (array: MonoArray, source: ArrayBufferView, offset = 0): void => {
  const target = plainBytes(array);
  if (!ArrayBuffer.isView(source)) throw typeError("source must be a typed array or a DataView");
  if (source.byteLength > target.length - integer(offset, "offset", 0, target.length))
    throw rangeError(`source has ${source.byteLength} bytes, but array has room for ${target.length - offset}`);
  target.set(new Uint8Array(source.buffer, source.byteOffset, source.byteLength), offset);
});

/** A copy of the runtime's memory, for what a pointer or an IntPtr leads to. */
export const readMemory = checked("readMemory", (domain: MonoDomain, address: number, size: number): Uint8Array => {
  const { memory } = checkDomain(domain).rt;
  if (!memory.holds(integer(address, "address"), integer(size, "size")))
    throw rangeError(`address ${address} does not lead to ${size} bytes of the runtime's memory`);
  return memory.bytes(address, size).slice();
});

/** Writes through a pointer. Like unsafe code, and nothing else in this API, it can spoil the heap. */
export const writeMemory = checked("writeMemory", (domain: MonoDomain, address: number, data: Uint8Array): void => {
  const { memory } = checkDomain(domain).rt;
  if (!memory.holds(integer(address, "address"), bytes(data, "data").length))
    throw rangeError(`address ${address} does not lead to ${data.length} bytes of the runtime's memory`);
  memory.u8.set(data, address);
});

/** Throws an InternalError if the current runtime's heap breaks an invariant. */
export const verifyHeap = checked("verifyHeap", (): void => currentSession().unrestricted.collector.verify());
