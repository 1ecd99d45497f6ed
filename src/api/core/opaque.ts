// Host code sees nothing of a handle, an object or a pointer but its `kind`. The rest is under these symbols, which the
// package does not export.
import type { MonoClass } from "./handle-kinds.ts";
import type { MonoObject } from "./mono-object.ts";
import type { Session } from "./session.ts";

/** Gives the state. It is a getter of a private field, so nothing that copies, compares or prints walks the runtime. */
export const inside = Symbol("inside");

/** A number that tells handles apart for whatever compares them by their properties, as test frameworks do. */
export const serial = Symbol("serial");

/** The method that gives a line for messages and for `console.log`. */
export const description = Symbol.for("nodejs.util.inspect.custom");

export interface Opaque {
  readonly [inside]: { readonly session: Session | undefined };
  [description](): string;
}

export const isOpaque = (value: unknown): value is Opaque =>
  typeof value === "object" && value !== null && inside in value;

/** The session of what has been checked already. */
export const sessionOf = (handle: Opaque): Session => handle[inside].session!;

/** The key under which a proxy of the high-level layer gives its MonoObject or MonoClass. */
export const proxied = Symbol("proxied");

/** The handle behind a proxy. Undefined for anything else. */
export const proxiedBy = (value: unknown): MonoObject | MonoClass | undefined =>
  (value as { [proxied]?: MonoObject | MonoClass } | null | undefined)?.[proxied];
