// The part of a type that running code reads from linear memory. Slots and caches are filled on first use.
import { ManagedError, spoiled, typeLoadError } from "../errors.ts";
import { alignUp, CastAnswer, displayDepth, Offset, References, VTable } from "../memory/layout.ts";
import { isAssignable } from "../types/casting.ts";
import type { Method } from "../types/method.ts";
import { findImplementation } from "../types/overrides.ts";
import type { Type } from "../types/type.ts";
import { checkArguments, checkDefinition } from "../types/validation.ts";
import type { ObjectParts } from "./parts.ts";

const cacheEntrySize = 8;
const bitmapWords = 31;

export class VTables {
  /** By selector, the method or the cast that it asks about. */
  readonly selectors = new Array<Method | Type>(1);
  private readonly i32: Int32Array;
  private readonly emptyCache: number;
  private readonly finalizers = new Map<Type, Method | undefined>();
  private readonly checked = new Set<Type>();

  constructor(private readonly rt: ObjectParts) {
    this.i32 = rt.memory.i32;
    this.emptyCache = rt.raw.permanent(cacheEntrySize);
  }

  of(type: Type): number {
    return type.vtableAddress || this.create(type);
  }

  typeOf(vtable: number): Type {
    const type = this.rt.types.types[this.i32[(vtable + VTable.TypeId) >> 2]];
    if (!type || type.vtableAddress !== vtable) spoiled("an object");
    return type;
  }

  private create(type: Type): number {
    const { events } = this.rt;
    events.vtable_loading?.(type);
    try {
      return (type.vtableAddress = this.build(type));
    } finally {
      (type.vtableAddress ? events.vtable_loaded : events.vtable_failed)?.(type);
    }
  }

  private build(type: Type): number {
    const { rt } = this;
    if (type.isOpen) throw typeLoadError(`${type} has generic parameters, so it can have no instances.`);
    const isString = type === rt.types.string;
    const { element } = type;
    const headerSize = type.isValueType ? Offset.Data : 0;
    const { layout } = type;
    if (type.def) this.check(type);
    const references = type.rank > 0 ? this.elementReferences(type) : this.fieldReferences(type, headerSize);
    const vtable = rt.raw.permanent(VTable.Slots + 4 * this.slotCount(type));
    const set = (offset: number, value: number): void => rt.memory.setWord(vtable + offset, value);
    set(VTable.TypeId, type.id);
    set(VTable.Size, isString ? Offset.StringData + 2 : alignUp(layout.size + headerSize, 8));
    set(VTable.References, references);
    set(VTable.Cache, this.emptyCache);
    set(VTable.UnboxId, type.underlying.id);
    set(VTable.Rank, type.rank);
    if (isString) {
      set(VTable.LengthOffset, Offset.StringLength);
      set(VTable.ElementSize, 2);
    } else if (element && type.rank > 0) {
      set(VTable.Size, dataOffset(type));
      set(VTable.LengthOffset, Offset.ArrayLength);
      set(VTable.ElementSize, element.size);
      if (element.storage === "ref" && element !== rt.types.object) {
        set(VTable.ElementId, element.id);
        set(VTable.ElementSelector, this.castSelector(element));
      }
    }
    for (let at: Type | undefined = type; at; at = at.parent) {
      if (at.depth < displayDepth) set(VTable.Display + 4 * at.depth, at.id);
    }
    return vtable;
  }

  /** The core library is trusted, which saves time at every start. */
  private check(type: Type): void {
    checkArguments(type);
    for (let at: Type | undefined = type; at; at = at.parent) {
      const { definition } = at;
      if (this.checked.has(definition) || definition.module.assembly === this.rt.types.corlib) return;
      checkDefinition(definition);
      this.checked.add(definition);
    }
  }

  private fieldReferences(type: Type, headerSize: number): number {
    const offsets = type.layout.references.map((offset) => offset + headerSize);
    const bits = offsets.map((offset) => (offset - Offset.Data) / 4);
    if (bits.every((bit) => bit < bitmapWords)) return bits.reduce((bitmap, bit) => bitmap | (1 << bit), 0);
    this.rt.heap.referenceLists.set(type.id, offsets);
    return References.Listed;
  }

  private elementReferences(array: Type): number {
    const element = array.element!;
    if (element.storage === "ref") return References.EveryElement;

    if (element.references.length === 0 || element === this.rt.types.known.ephemeron) return References.None;
    this.rt.heap.referenceLists.set(array.id, element.references);
    return References.ListedPerElement;
  }

  // Each method of a class has a slot of its own, so a slot's number is known without matching any overrides.
  private slotCount(type: Type | undefined): number {
    let count = 0;
    for (; type; type = type.parent) count += type.def?.methodCount ?? 0;
    return count;
  }

  /** Where a vtable keeps the target of a class's virtual method that is not generic. */
  slotOffset(method: Method): number {
    return VTable.Slots + 4 * (this.slotCount(method.owner.parent) + method.def.index);
  }

  methodSelector(method: Method): number {
    return (method.selector ||= this.selectors.push(method) - 1);
  }

  castSelector(type: Type): number {
    return (type.castSelector ||= this.selectors.push(type) - 1);
  }

  /** What a virtual call on an object of exactly `type` enters. It takes `this` boxed. */
  target(type: Type, method: Method): Method {
    if (!method.owner.isInterface && !isAssignable(type, method.owner)) {
      throw new ManagedError("System.InvalidCastException", `${method} was called on an object of ${type}.`);
    }
    const found = findImplementation(type, method);
    if (found.isAbstract) throw typeLoadError(`${type} has no implementation of ${method}.`);
    return found.owner.isValueType ? this.rt.wrappers.unboxing(found) : found;
  }

  fillSlot(vtable: number, method: Method): number {
    const { id } = this.target(this.typeOf(vtable), method);
    return (this.i32[(vtable + this.slotOffset(method)) >> 2] = id);
  }

  fillMethod(vtable: number, method: Method): number {
    return this.remember(vtable, method.selector, this.target(this.typeOf(vtable), method).id);
  }

  /** Whether an object with this vtable is a `type`. */
  isInstance(vtable: number, type: Type): boolean {
    const { i32 } = this;
    const selector = this.castSelector(type);
    const entry = this.entryFor(vtable, selector);
    if (i32[entry] === selector) return i32[entry + 1] === CastAnswer.Yes;
    const answer = isAssignable(this.typeOf(vtable), type);
    this.remember(vtable, selector, answer ? CastAnswer.Yes : CastAnswer.No);
    return answer;
  }

  private entryFor(vtable: number, selector: number): number {
    const { i32 } = this;
    return (
      (i32[(vtable + VTable.Cache) >> 2] + ((selector * cacheEntrySize) & i32[(vtable + VTable.CacheMask) >> 2])) >> 2
    );
  }

  /** The cache doubles until nothing collides, so that a lookup is one probe. Doubling never adds a collision. */
  private remember(vtable: number, selector: number, answer: number): number {
    const { i32 } = this;
    let entry = this.entryFor(vtable, selector);
    while (entry << 2 === this.emptyCache || (i32[entry] !== 0 && i32[entry] !== selector)) {
      const cache = i32[(vtable + VTable.Cache) >> 2];
      const size = i32[(vtable + VTable.CacheMask) >> 2] + cacheEntrySize;
      const grown = Math.max(2 * size, 4 * cacheEntrySize);
      i32[(vtable + VTable.Cache) >> 2] = this.rt.raw.allocateUnlimited(grown, grown);
      i32[(vtable + VTable.CacheMask) >> 2] = grown - cacheEntrySize;
      for (let old = cache >> 2; old < (cache + size) >> 2; old += 2) {
        if (i32[old] !== 0) i32.copyWithin(this.entryFor(vtable, i32[old]), old, old + 2);
      }
      if (cache !== this.emptyCache) this.rt.raw.freeUnlimited(cache, size);
      entry = this.entryFor(vtable, selector);
    }
    i32[entry] = selector;
    return (i32[entry + 1] = answer);
  }

  /** The type's override of Object.Finalize. */
  finalizerOf(type: Type): Method | undefined {
    if (type.isValueType || type.rank > 0) return undefined;
    if (!this.finalizers.has(type)) {
      const base = this.rt.types.object.method("Finalize");
      const found = findImplementation(type, base);
      this.finalizers.set(type, found === base ? undefined : found);
    }
    return this.finalizers.get(type);
  }
}

/** Where an array's elements start. */
export function dataOffset(array: Type): number {
  return Offset.ArrayData + (array.kind === "array" ? 8 * array.rank : 0);
}
