/** Modes that make rare events constant, to flush out faults. */
export type StressMode = "gc" | "compile" | "suspend";

/** docs/limits.md says what happens at each limit. `Infinity` is none. */
export interface RuntimeOptions {
  /** Mono's class library, for programs of the .NET Framework, or that of .NET 10. */
  readonly library: "mono" | "net";
  /** Never compile to WebAssembly. */
  readonly interpreter: boolean;
  readonly stress: readonly StressMode[];
  /** Folders searched for assemblies before any other. */
  readonly assemblyPath: readonly string[];
  /** In bytes, like the sizes below. */
  readonly nurserySize: number;
  readonly maxHeapSize: number;
  /** Of the main thread, and the most that another may ask for. */
  readonly stackSize: number;
  readonly maxUnmanagedMemory: number;
  /** Calls and backward branches, of all threads together. */
  readonly maxSteps: number;
  /** Seconds of real time, counted while a call into the runtime is in progress. */
  readonly timeout: number;
  /** Alive at once, the main thread included. */
  readonly maxThreads: number;
  /** GC handles, and as many wait handles. */
  readonly maxHandles: number;
  readonly maxTypes: number;
  readonly signal: AbortSignal | undefined;
  /** The seed of a repeatable run. */
  readonly deterministic: number | undefined;
}

export const defaultOptions: RuntimeOptions = {
  library: "mono",
  interpreter: false,
  stress: [],
  assemblyPath: [],
  nurserySize: 4 << 20,
  maxHeapSize: Infinity,
  stackSize: 16 << 20,
  maxUnmanagedMemory: Infinity,
  maxSteps: Infinity,
  timeout: Infinity,
  maxThreads: Infinity,
  maxHandles: Infinity,
  maxTypes: Infinity,
  signal: undefined,
  deterministic: undefined,
};

const ranges = {
  nurserySize: [64 << 10, 256 << 20],
  maxHeapSize: [1 << 20, Infinity],
  stackSize: [64 << 10, 512 << 20],
  maxUnmanagedMemory: [0, Infinity],
  maxSteps: [1, Infinity],
  maxThreads: [1, Infinity],
  maxHandles: [1, Infinity],
  maxTypes: [1, Infinity],
  deterministic: [0, 2 ** 32 - 1],
} as const;

/** Throws a RangeError that names the first option with a value that no runtime can have. */
export function checkOptions(options: RuntimeOptions): void {
  for (const [name, [least, most]] of Object.entries(ranges)) {
    const value = options[name as keyof typeof ranges];
    if (value === undefined && name === "deterministic") continue;
    if (typeof value === "number" && value === Math.floor(value) && value >= least && value <= most) continue;
    const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new RangeError(`${name} must be a whole number ${range}, not ${value}`);
  }
  if (typeof options.timeout !== "number" || !(options.timeout > 0))
    throw new RangeError(`timeout must be a number of seconds above 0, not ${options.timeout}`);
}
