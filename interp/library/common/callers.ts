import { activationsOf } from "../../execute/frames.ts";
import type { Assembly } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import type { LibraryParts } from "./class-library.ts";

/** The methods on the stack, from the one that called the running native outwards. */
export function* callers(rt: LibraryParts): Generator<Method, void> {
  for (const { method, ilOffset } of activationsOf(rt)) if (ilOffset >= 0) yield method;
}

/** The assembly on whose behalf the class library is asking. */
export function requestingAssembly(rt: LibraryParts): Assembly {
  for (const { module } of callers(rt)) if (module.assembly !== rt.types.corlib) return module.assembly;
  return rt.types.corlib;
}
