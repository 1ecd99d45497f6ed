// The caller's mistakes, and how their messages show a value.
import type { Type } from "../../../interp/types/type.ts";
import { description, isOpaque, proxiedBy } from "./opaque.ts";

/** A fault of the caller's. `checked` makes it a real error that names the function. */
export class Misuse {
  constructor(
    readonly kind: new (message: string) => Error,
    readonly message: string,
  ) {}
}

export const typeError = (message: string): Misuse => new Misuse(TypeError, message);
export const rangeError = (message: string): Misuse => new Misuse(RangeError, message);

export function mismatch(argument: string, wanted: string, given: unknown): Misuse {
  return typeError(`${argument} must be ${wanted}, not ${describe(given)}`);
}

export function notMember(argument: string, actual: Type, member: { name: string; owner: Type }): Misuse {
  return typeError(`${argument} is a ${actual}, but ${member.name} is a member of ${member.owner}`);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  const handle = proxiedBy(value);
  if (handle) return `the proxy of ${describe(handle)} (handleOf gives its handle)`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);

  if (isOpaque(value)) return value[description]();
  if (Array.isArray(value)) return "an array";
  const { name = "Object" } = value.constructor ?? {};
  return name === "Object" || name === "" ? "an object" : `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}
