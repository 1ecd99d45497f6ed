import { TypeAttributes } from "../../../../metadata/index.ts";
import { argumentError, ManagedError } from "../../../errors.ts";
import type { HandleKind } from "../../../memory/handles.ts";
import { isByRefLike } from "../../../types/annotations.ts";
import { findImplementation } from "../../../types/overrides.ts";
import { isPlainData } from "../../common/intrinsics/arrays.ts";
import { fromHandle } from "../../common/mirrors.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { quotaError } from "../../common/quotas.ts";

export const netRuntimeHelpers = internalCalls("System.Runtime.CompilerServices.RuntimeHelpers", (rt) => {
  const { objects, types, heap, memory, statics } = rt;
  return {
    InternalGetHashCode: (object: number) => object && heap.hashCode(object),
    InternalBox: (type: number, address: number) => objects.box(objects.typeFromObject(type), address),
    SizeOf: (type: number) => objects.typeFromObject(type).size,
    GetSpanDataFrom(handle: number, elementType: number, count: number) {
      const field = fromHandle(types.fields, handle);
      const element = fromHandle(types.types, elementType);
      if (!isPlainData(field)) throw argumentError("The field is invalid for initializing array or span.");
      if (!element.isValueType || element.storage === "struct")
        throw argumentError("Only array or span of primitive or enum types can be initialized from static data.");
      memory.setWord(count, Math.floor(field.type.size / element.size));
      return statics.locate(field);
    },
    *GetUninitializedObjectInternal(handle: number) {
      const given = fromHandle(types.types, handle);
      const type = given.nullableOf ?? given;
      if (type.kind !== "class" || type === types.void || type === types.string || type.isDelegate)
        throw argumentError("Type is not supported.");
      if (type.isAbstract) throw new ManagedError("System.MemberAccessException", "Cannot create an abstract class.");
      if (type.isOpen)
        throw new ManagedError(
          "System.MemberAccessException",
          "Cannot create a type for which Type.ContainsGenericParameters is true.",
        );
      if (isByRefLike(type))
        throw new ManagedError("System.NotSupportedException", "Cannot create boxed ByRef-like values.");
      if (!(type.flags & TypeAttributes.BeforeFieldInit)) yield* rt.classes.initialize(type);
      return objects.newObject(type);
    },
    PrepareMethod(handle: number) {
      if (fromHandle(types.methods, handle).isAbstract) throw argumentError("Abstract methods cannot be prepared.");
    },
  };
});

export const netBuffer = internalCalls("System.Buffer", ({ memory, types }) => ({
  ZeroMemoryInternal: (address: number, size: number) => memory.zero(address, size),
  BulkMoveWithWriteBarrier(to: number, from: number, count: number, handle: number) {
    const size = count * types.typeWithId(handle).size;
    memory.copy(to, from, size);
    memory.dirty(to, size);
  },
}));

/** The library tags the low bit of a handle, so it gets each doubled. */
export const netHandles = internalCalls(
  "System.Runtime.InteropServices.GCHandle",
  ({ heap: { handles }, options }) => ({
    InternalAlloc(object: number, kind: HandleKind) {
      if (handles.count >= options.maxHandles) throw quotaError(options.maxHandles, "handles");
      return handles.create(object, kind) << 1;
    },
    InternalFree: (handle: number) => handles.free(handle >>> 1),
    InternalGet: (handle: number) => handles.get(handle >>> 1),
    InternalSet: (handle: number, object: number) => handles.set(handle >>> 1, object),
  }),
);

/** Streams use these to skip the old asynchronous pattern where no subclass takes part in it. */
export const netStreams = internalCalls("System.IO.Stream", ({ objects, types }) => {
  const stream = types.core("System.IO.Stream");
  const overrides = (self: number, verb: string): boolean =>
    [`Begin${verb}`, `End${verb}`].some(
      (name) => findImplementation(objects.typeOf(self), stream.method(name)).owner !== stream,
    );
  return {
    HasOverriddenBeginEndRead: (self: number) => overrides(self, "Read"),
    HasOverriddenBeginEndWrite: (self: number) => overrides(self, "Write"),
  };
});
