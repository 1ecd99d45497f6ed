// What can be told about an object from linear memory alone.
import { HeaderBit, Offset, References, VTable } from "./layout.ts";

/** The bytes that an object takes, a multiple of eight. */
export function objectSize(i32: Int32Array, object: number, vtable = i32[object >> 2] & ~HeaderBit.Mask): number {
  const lengthOffset = i32[(vtable + VTable.LengthOffset) >> 2];
  const fixed = i32[(vtable + VTable.Size) >> 2];
  if (lengthOffset === 0) return fixed;
  return (fixed + Math.imul(i32[(object + lengthOffset) >> 2], i32[(vtable + VTable.ElementSize) >> 2]) + 7) & ~7;
}

/** By type id, the offsets of the references in an instance or element, where a vtable says that they are listed. */
export type ReferenceLists = Map<number, readonly number[]>;

export interface SlotVisitor {
  visit(slot: number): void;
}

/** Visits the address of each reference in an object. Of an array, it may skip those outside `from`..`to`. */
export function visitReferences(
  i32: Int32Array,
  lists: ReferenceLists,
  object: number,
  visitor: SlotVisitor,
  from = 0,
  to = 0x7fffffff,
): void {
  const vtable = i32[object >> 2] & ~HeaderBit.Mask;
  const references = i32[(vtable + VTable.References) >> 2];
  if (references >= 0) {
    for (let bits = references, slot = object + Offset.Data; bits !== 0; bits >>= 1, slot += 4) {
      if (bits & 1) visitor.visit(slot);
    }
    return;
  }
  const data = object + i32[(vtable + VTable.Size) >> 2];
  const length = i32[(object + Offset.ArrayLength) >> 2];
  if (references === References.EveryElement) {
    const end = Math.min(data + 4 * length, to);
    for (let slot = Math.max(data, from); slot < end; slot += 4) visitor.visit(slot);
    return;
  }
  const offsets = lists.get(i32[(vtable + VTable.TypeId) >> 2])!;
  if (references === References.Listed) {
    for (const offset of offsets) visitor.visit(object + offset);
    return;
  }
  const size = i32[(vtable + VTable.ElementSize) >> 2];
  const end = Math.min(data + size * length, to);
  for (let element = from > data ? from - ((from - data) % size) : data; element < end; element += size) {
    for (let i = 0; i < offsets.length; i++) visitor.visit(element + offsets[i]);
  }
}
