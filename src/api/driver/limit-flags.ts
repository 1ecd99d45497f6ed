// The flags that limit a run, or make it repeatable.
import { checkOptions, defaultOptions, type RuntimeOptions } from "../../../interp/options.ts";
import { type Flag, type Settings, UsageError } from "./settings.ts";

type NumericOption = {
  [Name in keyof RuntimeOptions]: number extends RuntimeOptions[Name] ? Name : never;
}[keyof RuntimeOptions];

function parseNumber(text: string): number {
  if (!/^(\d+(_\d+)*\.?\d*|\.\d+)(e\d+)?$/i.test(text)) throw new UsageError(`'${text}' is not a number`);
  return Number(text.replaceAll("_", ""));
}

function parseSize(text: string): number {
  const [, digits, unit] = /^(\d+)(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  if (!digits) throw new UsageError(`'${text}' is not a size, such as 65536, 512k, 64m or 1g`);
  return Number(digits) * 1024 ** (unit ? 1 + "kmg".indexOf(unit.toLowerCase()) : 0);
}

function set({ runtime }: Settings, option: NumericOption, value: number): void {
  try {
    checkOptions({ ...defaultOptions, [option]: value });
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message.replace(option, "it")) : error;
  }
  runtime[option] = value;
}

/** SGen's other parameters only tune it, and are ignored. */
export function applyGcParams(settings: Settings, parameters: string): void {
  for (const parameter of parameters.split(",")) {
    const [name, value = ""] = parameter.trim().split("=");
    if (name === "max-heap-size") set(settings, "maxHeapSize", parseSize(value));
    else if (name === "nursery-size") set(settings, "nurserySize", parseSize(value));
    else if (name !== "" && !tuningParameters.test(name)) throw new UsageError(`unknown parameter '${name}'`);
  }
}

const tuningParameters =
  /^(major|minor|mode|soft-heap-limit|evacuation-threshold|stack-mark|save-target-ratio|default-allowance-ratio|alloc-ratio|promotion-age|wbarrier|bridge-.*|toggleref-test|dynamic-nursery|workers|(no-)?(lazy-sweep|concurrent-sweep|cementing|precleaning|dynamic-nursery|allow-synchronous-major))$/;

function limit(name: string, unit: "N" | "SIZE" | "SECONDS", option: NumericOption, help: string): Flag {
  const parse = unit === "SIZE" ? parseSize : parseNumber;
  return { names: [name], value: `=${unit}`, help, apply: (settings, value) => set(settings, option, parse(value!)) };
}

export const limitFlags: readonly Flag[] = [
  limit("--max-steps", "N", "maxSteps", "End the run after N calls and backward branches"),
  limit("--timeout", "SECONDS", "timeout", "End the run after this time"),
  {
    names: ["--gc-params"],
    value: "=PARAMETERS",
    help: "max-heap-size=SIZE and nursery-size=SIZE; a SIZE is bytes, or ends in k, m or g",
    apply: (settings, parameters) => applyGcParams(settings, parameters!),
  },
  limit("--stack-size", "SIZE", "stackSize", "The largest stack of a thread"),
  limit("--max-threads", "N", "maxThreads", "The most threads alive at once"),
  limit("--max-handles", "N", "maxHandles", "The most GC handles, and the most wait handles"),
  limit("--max-types", "N", "maxTypes", "The most types loaded"),
  limit("--max-unmanaged-memory", "SIZE", "maxUnmanagedMemory", "The most memory outside the heap"),
  {
    names: ["--deterministic"],
    value: "[=SEED]",
    help: "Use a virtual clock, and seeded entropy and scheduling",
    apply: (settings, seed = "0") => set(settings, "deterministic", parseNumber(seed)),
  },
];
