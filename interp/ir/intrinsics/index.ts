// Methods of the class library that become IR at their call sites. Some have no other implementation.
import type { Method } from "../../types/method.ts";
import type { Translator } from "../translator.ts";
import type { Value } from "../value.ts";
import { monitorIntrinsics } from "./monitors.ts";
import { numberIntrinsics } from "./numbers.ts";
import { objectIntrinsics } from "./objects.ts";
import { reflectionIntrinsics } from "./reflection.ts";
import { sequenceIntrinsics } from "./sequences.ts";
import { atomicIntrinsics } from "./atomics.ts";

/** Gives the result, or null if there is none. Undefined declines, and must come before any code is emitted. */
export type Intrinsic = (t: Translator, args: Value[], method: Method) => Value | null | undefined;

/** By the short name of a top-level class of mscorlib, then by method name. */
export type Intrinsics = Record<string, Record<string, Intrinsic>>;

const table = new Map<string, Map<string, Intrinsic>>();
for (const group of [
  numberIntrinsics,
  objectIntrinsics,
  reflectionIntrinsics,
  sequenceIntrinsics,
  atomicIntrinsics,
  monitorIntrinsics,
]) {
  for (const [className, methods] of Object.entries(group))
    table.set(className, new Map([...(table.get(className) ?? []), ...Object.entries(methods)]));
}

export function findIntrinsic({ owner, name }: Method): Intrinsic | undefined {
  const found = table.get(owner.name)?.get(name);
  return found && owner.module.assembly === owner.system.corlib && owner.namespace.startsWith("System")
    ? found
    : undefined;
}
