// The errors that the API throws, beside TypeError, RangeError and BadImageError.
import type { MonoObject } from "./mono-object.ts";

/** An exception that managed code threw, or that the runtime raised on its behalf. */
export class ManagedException extends Error {
  override readonly name = "ManagedException";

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

/** A profiler could not be found, loaded or started. The message is one line. */
export class ProfilerLoadError extends Error {
  override readonly name = "ProfilerLoadError";
}
