// Static fields. Each gets its memory when code first mentions it.
import { MONO_ROOT_SOURCE_STATIC } from "../../profiler-api/constants.ts";
import { ManagedError, outOfMemory, typeLoadError } from "../errors.ts";
import { alignUp, Global } from "../memory/layout.ts";
import type { Field } from "../types/field.ts";
import type { ObjectParts } from "./parts.ts";

/** Each thread has this many bytes for its thread statics. */
export const threadStaticsSize = 0x10000;

export class Statics {
  /** The offsets of the references among a thread's statics. */
  readonly threadSlots: number[] = [];
  private threadBytes = 8;

  constructor(private readonly rt: ObjectParts) {}

  /** A field's address or, for a thread static, its offset. */
  locate(field: Field): number {
    return (field.location ||= this.allocate(field));
  }

  /** For a thread static, on the running thread. It does not run the static constructor. */
  addressOf(field: Field): number {
    return this.locate(field) + (field.def.isThreadStatic() ? this.rt.memory.i32[Global.ThreadStatics] : 0);
  }

  private allocate(field: Field): number {
    const { rt } = this;
    if (field.isLiteral)
      throw new ManagedError("System.MissingFieldException", `${field} is a constant, and has no storage.`);
    if (field.owner.isOpen) throw typeLoadError(`${field} belongs to a type with generic parameters.`);
    const { size, references } = field.storage === "ref" ? rt.types.object : field.type;
    if (field.def.isThreadStatic()) {
      const offset = this.threadBytes;
      if (offset + size > threadStaticsSize) throw outOfMemory();
      this.threadBytes += alignUp(size, 8);
      for (const at of references) this.threadSlots.push(offset + at);
      return offset;
    }
    const data = field.def.initialData(size);
    if (data && references.length > 0)
      throw typeLoadError(`${field} holds references, so it cannot have initial data.`);
    const address = rt.raw.permanent(size);
    if (data) rt.memory.u8.set(data, address);
    for (const at of references) rt.heap.staticSlots.push(address + at);
    if (references.length > 0)
      rt.events.gc_root_register?.(address, size, MONO_ROOT_SOURCE_STATIC, field.owner, field.name);
    return address;
  }
}
