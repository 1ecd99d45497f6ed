import { ManagedError } from "../../errors.ts";

/** For a program that asks for more than `maxThreads` or `maxHandles` allows. */
export const quotaError = (limit: number, things: "threads" | "handles"): ManagedError =>
  new ManagedError("System.OutOfMemoryException", `The program reached its limit of ${limit} ${things}.`);
