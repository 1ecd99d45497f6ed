// Checks of the arguments that are plain JavaScript values.
import { mismatch, rangeError } from "./misuse.ts";
import { isOpaque } from "./opaque.ts";
import type { Out } from "./types.ts";

export function text(value: unknown, argument: string): string {
  if (typeof value !== "string") throw mismatch(argument, "a string", value);
  return value;
}

export function optionalText(value: unknown, argument: string): string | undefined {
  return value === null || value === undefined ? undefined : text(value, argument);
}

export function flag(value: unknown, argument: string): boolean {
  if (typeof value !== "boolean") throw mismatch(argument, "a boolean", value);
  return value;
}

export function integer(value: unknown, argument: string, least = 0, most = 0xffffffff): number {
  if (typeof value !== "number") throw mismatch(argument, "a number", value);
  if (!Number.isInteger(value) || value < least || value > most)
    throw rangeError(`${argument} must be an integer from ${least} to ${most}, not ${value}`);
  return value;
}

/** A position among `count` things. */
export function position(value: unknown, argument: string, count: number): number {
  if (count === 0 && typeof value === "number")
    throw rangeError(`${argument} ${value} is out of range: there are none`);
  return integer(value, argument, 0, count - 1);
}

export function list<Item>(value: readonly Item[], argument: string): readonly Item[] {
  if (!Array.isArray(value)) throw mismatch(argument, "an array", value);
  return value;
}

export function texts(value: readonly string[], argument: string): string[] {
  return Array.from(list(value, argument), (item, i) => text(item, `${argument}[${i}]`));
}

export function bytes(value: unknown, argument: string): Uint8Array {
  if (!(value instanceof Uint8Array)) throw mismatch(argument, "a Uint8Array", value);
  return value;
}

export function callback<Callback>(value: Callback, argument: string): Callback {
  if (typeof value !== "function") throw mismatch(argument, "a function", value);
  return value;
}

/** Whether it could be a holder or a set of options: an object that is no array and no handle. */
export const isOrdinaryObject = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isOpaque(value);

/** Where the caller wants no result, this gives a holder that nobody reads. */
export function out<Value>(holder: Out<Value>, argument: string): { value?: Value | null } {
  if (holder === null || holder === undefined) return {};
  if (!isOrdinaryObject(holder)) throw mismatch(argument, "a { value } holder or null", holder);
  return holder;
}
