// Checks the options of a runtime to come. A mistake changes nothing: what was registered for that runtime stays.
import type { Host } from "../../../../interp/host.ts";
import { checkOptions, defaultOptions } from "../../../../interp/options.ts";
import type { Grants } from "../../../host/sandbox.ts";
import { callback, flag, isOrdinaryObject, texts } from "../arguments.ts";
import { hostMembers } from "../host/adapted-host.ts";
import { mismatch, rangeError, typeError } from "../misuse.ts";
import { nextSession, type Session } from "../session.ts";
import type { InitOptions } from "../types.ts";

type Check = (value: never, argument: string) => unknown;

const checkGrants: Record<keyof Grants, Check> = {
  allowRead: paths,
  allowWrite: paths,
  allowEnv: (value, argument) => typeof value === "boolean" || texts(value, argument),
};

/** `checkOptions` has the ranges of the numbers. */
const checks: Record<keyof InitOptions, Check> = {
  library(value: unknown, argument) {
    if (value !== "mono" && value !== "net") throw mismatch(argument, '"mono" or "net"', value);
  },
  interpreter: flag,
  stress(value, argument) {
    const unknown = texts(value, argument).find((mode) => !["gc", "compile", "suspend"].includes(mode));
    if (unknown !== undefined) throw rangeError(`${argument} may hold "gc", "compile" and "suspend", not "${unknown}"`);
  },
  assemblyPath: paths,
  nurserySize: numeric,
  maxHeapSize: numeric,
  stackSize: numeric,
  maxUnmanagedMemory: numeric,
  maxSteps: numeric,
  timeout: numeric,
  maxThreads: numeric,
  maxHandles: numeric,
  maxTypes: numeric,
  deterministic: numeric,
  signal(value: Partial<AbortSignal> | null, argument) {
    if (typeof value?.addEventListener !== "function") throw mismatch(argument, "an AbortSignal", value);
  },
  stdin(value: unknown, argument) {
    if (typeof value !== "string" && typeof value !== "function" && !(value instanceof Uint8Array))
      throw mismatch(argument, "a string, a Uint8Array or a function", value);
  },
  stdout: callback,
  stderr: callback,
  sandbox: (value, argument) => typeof value === "boolean" || checkEach(value, argument, checkGrants),
  host(value: Partial<Host>, argument) {
    if (!isOrdinaryObject(value) || hostMembers.every((name) => value[name] === undefined))
      throw typeError(`${argument} must be an object with some of ${hostMembers.join(", ")}`);
  },
};

function numeric(value: unknown, argument: string): void {
  if (typeof value !== "number") throw mismatch(argument, "a number", value);
}

function paths(value: readonly string[], argument: string): void {
  if (texts(value, argument).includes("")) throw rangeError(`${argument} holds an empty path`);
}

/** Gives the members that are not undefined. */
function checkEach<Given extends object>(given: Given, argument: string, known: Record<string, Check>): Given {
  if (!isOrdinaryObject(given)) throw mismatch(argument, "an object", given);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(known, name))
      throw typeError(`${argument}.${name} is not an option; there are ${Object.keys(known).join(", ")}`);
    known[name](value as never, `${argument}.${name}`);
  }
  return Object.fromEntries(entries) as Given;
}

/** Adds to the options of the next runtime to start, whose session becomes the current one. */
export function configureNext(given: InitOptions): Session {
  const options = checkEach(given, "options", checks);
  try {
    checkOptions({ ...defaultOptions, ...options });
  } catch (error) {
    throw error instanceof RangeError ? rangeError(`options.${error.message}`) : error;
  }
  const session = nextSession();
  session.configure(options);
  return session;
}
