/** Modes that make rare events constant, to flush out faults. */
export type StressMode = "gc" | "compile" | "suspend";

export interface RuntimeOptions {
  /** Never compile to WebAssembly. */
  readonly interpreter: boolean;
  readonly stress: readonly StressMode[];
  /** Folders searched for assemblies before any other. */
  readonly assemblyPath: readonly string[];
  /** In bytes, like the sizes below. */
  readonly nurserySize: number;
  readonly maxHeapSize: number;
  readonly stackSize: number;
}

export const defaultOptions: RuntimeOptions = {
  interpreter: false,
  stress: [],
  assemblyPath: [],
  nurserySize: 4 << 20,
  maxHeapSize: Infinity,
  stackSize: 16 << 20,
};
