// The constructors of strings and arrays allocate their own object, so `newobj` calls a static method in their place.
import { ManagedError } from "../errors.ts";
import type { Method } from "../types/method.ts";
import { signatureOf } from "../types/synthetic.ts";
import type { Type } from "../types/type.ts";
import type { ExecutionParts } from "./parts.ts";

export class Factories {
  constructor(private readonly rt: ExecutionParts) {}

  /** Undefined for an ordinary constructor. */
  of(constructor: Method): Method | undefined {
    const { rt } = this;
    const { owner, signature } = constructor;
    if (owner === rt.types.string) return rt.library.stringFactory(constructor);
    if (owner.rank === 0) return undefined;
    const factory = rt.wrappers.make("new", constructor, signatureOf(false, owner, signature.params));
    return rt.natives.provide(factory, (...args: number[]) => this.newArray(owner, args));
  }

  private newArray(type: Type, args: readonly number[]): number {
    const { objects, memory } = this.rt;
    if (args.length === type.rank) return objects.newArray(type, args);
    if (type.kind === "array") {
      const [lowerBounds, lengths] = [0, 1].map((parity) => args.filter((_, i) => i % 2 === parity));
      if (lengths.some((length, i) => lowerBounds[i] + length > 0x80000000))
        throw new ManagedError("System.ArgumentOutOfRangeException");
      return objects.newArray(type, lengths, lowerBounds);
    }
    const outer = objects.newArray(type, [args[0]]);
    for (let i = 0; i < args[0]; i++)
      memory.storeReference(objects.elementAddress(outer, i), objects.newArray(type.element!, [args[1]]));
    return outer;
  }
}
