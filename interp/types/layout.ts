// Where fields lie: ECMA-335 II.10.1.2 and II.10.7.
import { TypeAttributes } from "../../metadata/index.ts";
import { typeLoadError } from "../errors.ts";
import { alignUp, Offset } from "../memory/layout.ts";
import type { Field } from "./field.ts";
import type { Type } from "./type.ts";

/** Of an object with its header, or of a value type without one. */
export interface Layout {
  readonly size: number;
  readonly alignment: number;
  readonly references: readonly number[];
}

const maxSize = 1 << 28;
const maxPacking = 128;
const headerOnly: Layout = { size: Offset.Data, alignment: 4, references: [] };

export function computeLayout(type: Type): Layout {
  if (type.kind !== "class") return headerOnly;
  const fields = type.fields.filter((field) => !field.isStatic);
  const { isValueType } = type;
  if (isValueType && type.storage !== "struct") {
    for (const field of fields) field.assignedOffset = 0;
    return { size: type.size, alignment: type.size, references: [] };
  }
  const base: Layout = isValueType ? { size: 0, alignment: 1, references: [] } : baseLayout(type);
  const kind = type.flags & TypeAttributes.LayoutMask;
  const given = kind === TypeAttributes.AutoLayout && !isValueType ? undefined : type.def!.explicitLayout();
  if (kind === TypeAttributes.AutoLayout && !isValueType) {
    // References first, so that a vtable's bitmap covers them.
    fields.sort((a, b) => Number(b.storage === "ref") - Number(a.storage === "ref"));
  }
  const references = new Set(base.references);
  // Explicit offsets count from the start of the instance, whatever its base class holds.
  const start = isValueType ? 0 : Offset.Data;
  if (given && (given.packing > maxPacking || given.packing & (given.packing - 1))) {
    throw typeLoadError(`Could not load type '${type}': its packing size of ${given.packing} is not valid.`);
  }
  let { size, alignment } = base;
  for (const field of fields) {
    const held = field.storage === "ref" ? type.system.object : field.type;
    const inner = held.references;
    const fieldAlignment = Math.max(Math.min(held.alignment, given?.packing || 8), inner.length > 0 ? 4 : 1);
    const offset =
      kind === TypeAttributes.ExplicitLayout ? start + explicitOffset(field) : alignUp(size, fieldAlignment);
    const isOverBase = (at: number): boolean => offset + at < base.size && !base.references.includes(offset + at);
    if (inner.length > 0 && (offset % 4 !== 0 || inner.some(isOverBase)))
      throw misplacedReference(type, offset - start);
    if (held === type.system.void || (held.kind === "byref" && !isValueType)) {
      throw typeLoadError(`The field ${field} cannot be of type ${held}.`);
    }
    field.assignedOffset = offset;
    for (const at of inner) references.add(offset + at);
    size = Math.max(size, offset + held.size);
    alignment = Math.max(alignment, fieldAlignment);
  }
  if (kind === TypeAttributes.ExplicitLayout) checkOverlaps(type, fields, references);
  const length = isValueType ? type.def!.inlineLength?.() : undefined;
  if (length !== undefined) {
    if (length <= 0 || fields.length !== 1 || kind === TypeAttributes.ExplicitLayout) {
      throw typeLoadError(`The inline array ${type} needs a positive length, one field and no explicit layout.`);
    }
    return repeated(type, { size: alignUp(size, alignment), alignment, references: [...references] }, length);
  }
  const least = base.size + (given?.size ?? 0);
  size =
    isValueType && given?.size && least >= size
      ? least
      : Math.max(alignUp(size, isValueType ? alignment : 4), least, 1);
  size += type.system.library.hiddenBytes(type);
  if (references.size > 0) size = alignUp(size, 4);
  if (size > maxSize) throw typeLoadError(`${type} is too large.`);
  return { size, alignment, references: [...references].sort((a, b) => a - b) };
}

function repeated(type: Type, { size, alignment, references }: Layout, length: number): Layout {
  if (size * length > maxSize) throw typeLoadError(`${type} is too large.`);
  const starts = references.length > 0 ? Array.from({ length }, (_, i) => i * size) : [];
  return { size: size * length, alignment, references: starts.flatMap((start) => references.map((at) => start + at)) };
}

function baseLayout(type: Type): Layout {
  if (type.depth === 0) return headerOnly;
  const parent = type.parent!;
  if (parent.kind !== "class" || parent.isInterface || parent.flags & TypeAttributes.Sealed) {
    throw typeLoadError(`${type} cannot derive from ${parent}.`);
  }
  return parent.layout;
}

function explicitOffset(field: Field): number {
  const offset = field.def.explicitOffset();
  if (offset === undefined) throw typeLoadError(`Missing field layout info for ${field}.`);
  return offset;
}

function checkOverlaps(type: Type, fields: readonly Field[], references: ReadonlySet<number>): void {
  for (const field of fields) {
    if (field.storage === "ref") continue;
    const start = field.assignedOffset;
    for (const at of references) {
      const overlaps = at + 4 > start && at < start + field.type.size;
      if (overlaps && !field.type.references.includes(at - start)) throw misplacedReference(type, at);
    }
  }
}

function misplacedReference(type: Type, offset: number): unknown {
  return typeLoadError(
    `Could not load type '${type}' because it contains an object field at offset ${offset} that is incorrectly aligned or overlapped by a non-object field.`,
  );
}
