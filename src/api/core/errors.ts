import type { MonoObject } from "./mono-object.ts";

/** An exception that managed code threw, or that the runtime raised on its behalf. */
export class ManagedException extends Error {
  override readonly name = "ManagedException";
  /** @internal Whether managed code that gets it back adds to its stack trace, or starts a new one. */
  keepsTrace = true;

  /** @internal */
  constructor(
    /** The exception object. Null only where none could be made, as inside a collection. */
    readonly exception: MonoObject | null,
    /** Such as "System.InvalidOperationException". */
    readonly className: string,
    readonly managedMessage: string,
    readonly managedStackTrace: string = "",
    options?: ErrorOptions,
  ) {
    super(managedMessage ? `${className}: ${managedMessage}` : className, options);
  }
}

/** The runtime can run no more managed code: the program called Environment.Exit, or something ended it. */
export class RuntimeTerminated extends Error {
  override readonly name = "RuntimeTerminated";

  /** @internal */
  constructor(
    readonly exitCode: number,
    /** Undefined if the program asked to exit. */
    readonly reason: string | undefined,
  ) {
    super(reason ?? `The program exited with status ${exitCode}.`);
  }
}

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

/** Handles describe themselves through this method. */
export const description = Symbol.for("nodejs.util.inspect.custom");

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Uint8Array) return "a Uint8Array";
  if (description in value && "session" in value) return (value[description] as () => string)();
  return Array.isArray(value) ? "an array" : "an object";
}
