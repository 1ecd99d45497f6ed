import { activationsOf } from "../../execute/frames.ts";
import type { Method } from "../../types/method.ts";
import type { LibraryParts } from "./class-library.ts";

/** The methods on the stack, from the one that called the running native outwards. */
export function* callers(rt: LibraryParts): Generator<Method, void> {
  for (const { method, ilOffset } of activationsOf(rt)) if (ilOffset >= 0) yield method;
}
