// What running code needs of the floors above it.
import type { ManagedError } from "../errors.ts";
import type { Body } from "../ir/body.ts";
import type { IrParts } from "../ir/parts.ts";
import type { Loader } from "../loading/loader.ts";
import type { RuntimeOptions } from "../options.ts";
import type { MethodCode } from "../types/definitions.ts";
import type { Method } from "../types/method.ts";
import type { ClassInitializer } from "./class-initializer.ts";
import type { Factories } from "./factories.ts";
import type { LocalStacks } from "./local-stack.ts";
import type { Machine } from "./machine.ts";
import type { LibraryNatives, Natives } from "./natives.ts";
import type { ParkStep } from "./steps.ts";
import type { Thread } from "./thread.ts";

/** The threads, as the one that is running sees them. */
export interface Scheduling {
  readonly current: Thread;
  /** Told of each piece of work that may be slow, though it costs no steps. */
  readonly slowWork: { count(): void };
  /** Stops the running thread. Once woken, it runs `resume` before anything else. */
  park(arrange: ParkStep["arrange"], resume: (result: unknown) => void): void;
}

/** Each takes the frame and position of the instruction that asks, and may move the machine. */
export interface Promoting {
  hotMethod(fp: number, pc: number): void;
  hotLoop(fp: number, pc: number): void;
  runCompiled(slot: number, fp: number): void;
}

/** The abort of the running thread. */
export interface Aborts {
  /** For when it leaves code that an abort must not cut short. */
  throwDueAbort(): void;
  resetAbort(): void;
  isAbort(exception: number): boolean;
}

export interface LibraryExecution {
  /** Drops what else the library keeps of an exception's earlier throws. */
  restartTrace?(exception: number, thrower: Method | undefined): void;
  /** IL for a method that was declared without any, for the runtime to write. */
  generatedCode?(method: Method): MethodCode | undefined;
  readonly natives: LibraryNatives;
  readonly interruptions: Aborts;
  /** An error of the runtime's, as this library's own runtime would word it. */
  reword(error: ManagedError): ManagedError;
  /** The static method that makes a string in place of one of String's constructors. */
  stringFactory(constructor: Method): Method;
}

export interface ExecutionParts extends IrParts {
  readonly options: RuntimeOptions;
  readonly loader: Loader;
  readonly machine: Machine;
  readonly natives: Natives;
  readonly classes: ClassInitializer;
  readonly factories: Factories;
  readonly localStacks: LocalStacks;
  readonly library: LibraryExecution;
  readonly scheduler: Scheduling;
  /** Makes a method callable, and returns its entry. */
  readonly tiers: { prepare(method: Method): number };
  readonly promotion: Promoting;
  readonly instrumentation: { leftByException(body: Body, exception: number): void };
}
