// What the virtual machine throws through its own code. The first three are not Errors: they are part of ordinary
// running, and capturing a JavaScript stack for each would cost more than handling it.

/** A managed exception that is yet to be constructed, by the corlib constructor that takes these strings. */
export class ManagedError {
  readonly args: readonly (string | null)[];

  constructor(
    readonly className: string,
    ...args: (string | null)[]
  ) {
    this.args = args;
  }

  toString(): string {
    return [this.className, ...this.args].join(": ");
  }
}

/** For `newobj` of an abstract class, which each library reports with another exception. */
export class AbstractClassError extends ManagedError {
  constructor(name: string) {
    super("System.MemberAccessException", `Cannot create an abstract class: ${name}`);
  }
}

/** A managed exception that exists. Its address holds only until the next collection. */
export class ThrownObject {
  constructor(
    readonly object: number,
    readonly keepTrace = false,
  ) {}
}

/** Ends the run. Managed code cannot catch it, and its finally blocks do not run. */
export class Termination {
  constructor(
    readonly exitCode: number,
    /** Why, unless the program asked for it. */
    readonly message?: string,
  ) {}
}

/** A bug in the virtual machine, or memory that unsafe code has spoiled. */
export class InternalError extends Error {
  override readonly name = "InternalError";
  /** Where the managed thread stood, a line for each call, as far as that could be told. */
  managedStack: string | undefined = undefined;
}

/** For a value from linear memory that is not what it was used as, such as "an array". */
export function spoiled(what: string): never {
  throw new InternalError(`Something that is not ${what} was used as one`);
}

export const invalidProgram = (message: string): ManagedError =>
  new ManagedError("System.InvalidProgramException", message);

export const typeLoadError = (message: string): ManagedError => new ManagedError("System.TypeLoadException", message);

export const notSupported = (feature: string): ManagedError =>
  new ManagedError("System.NotSupportedException", `cilvm does not support ${feature}.`);

export const argumentError = (message: string, parameter: string | null = null): ManagedError =>
  new ManagedError("System.ArgumentException", message, parameter);

export const argumentNull = (parameter: string): ManagedError =>
  new ManagedError("System.ArgumentNullException", parameter);

export const nullReference = (): ManagedError =>
  new ManagedError("System.NullReferenceException", "Object reference not set to an instance of an object");

export const outOfMemory = (): ManagedError => new ManagedError("System.OutOfMemoryException", "Out of memory");
