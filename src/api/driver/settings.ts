import type { RuntimeOptions } from "../../../interp/options.ts";
import type { InitOptions } from "../core/types.ts";

/** A mistake on the command line, or in a file or variable that adds to it. */
export class UsageError extends Error {}

/** What the command line asks for. */
export class Settings {
  readonly runtime: { -readonly [Name in keyof RuntimeOptions]?: RuntimeOptions[Name] } = {};
  /** Descriptions for `mono_profiler_load`, in order. */
  readonly profilers: string[] = [];
  /** Something to print in place of running a program. */
  show: "help" | "trace help" | "version" | "version number" | undefined;
  trace: string | undefined;
  config: string | undefined;
  isSandboxed = false;
  readonly grants = { allowRead: [] as string[], allowWrite: [] as string[], allowEnv: false as boolean | string[] };
  debug = false;
  stats = false;
  verbosity = 0;
  /** The program, then its arguments. */
  command: readonly string[] = [];

  get options(): InitOptions {
    return this.isSandboxed ? { ...this.runtime, sandbox: this.grants } : this.runtime;
  }

  /** Whether anything is asked for that extras.ts provides. */
  get hasExtras(): boolean {
    return this.profilers.length > 0 || this.debug || this.verbosity > 0 || (this.trace ?? this.config) !== undefined;
  }
}

export interface Flag {
  /** Its spellings, the main one first. */
  readonly names: readonly string[];
  /** "=X" must have a value, "[=X]" may, and " X" takes it after "=" or as the next argument. */
  readonly value?: string;
  readonly help: string;
  /** `value` is undefined only where it is optional. */
  apply(settings: Settings, value: string | undefined): void;
}
