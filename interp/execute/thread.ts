import type { Coroutine } from "./coroutines.ts";
import type { SuspendedSearch } from "./exceptions.ts";

/** The position below a thread's first frame. */
export const bottom = -1;

/** A green thread. Its stack grows upwards in linear memory, after its thread statics. */
export class Thread {
  /** A frozen thread never runs again, but what it refers to stays alive. */
  state: "ready" | "parked" | "frozen" | "ended" = "ready";
  isQueued = false;
  monitorsOwned = 0;
  /** How many calls from the host are in progress on it. */
  hostCalls = 0;
  /** What the last of them ended with, in case it is an address. */
  outcome = 0;
  /** For a report of a deadlock. Undefined while it only waits for work. */
  waitsFor: (() => string) | undefined = undefined;
  name: string | undefined = undefined;
  /** The bytes that it had allocated when it last gave way. */
  allocated = 0;
  /** Its position while another thread runs. */
  fp: number;
  pc: number = bottom;
  /** What it does before it next runs managed code. */
  action: (() => void) | undefined = undefined;
  /** Innermost last, like the list below. */
  coroutines: Coroutine[] = [];
  /** The exceptions whose filters it is running. */
  readonly searches: SuspendedSearch[] = [];
  /** Called when it leaves a catch handler. It may throw. */
  onCatchEnd: (() => void) | undefined = undefined;
  /** While set, it is called before each of the thread's steps. It may throw. */
  onStep: (() => void) | undefined = undefined;

  constructor(
    readonly id: number,
    readonly statics: number,
    readonly stackStart: number,
    readonly stackEnd: number,
  ) {
    this.fp = stackStart >> 2;
  }
}

export const describeThread = ({ id, name }: Thread): string =>
  name === undefined ? `thread ${id}` : `thread ${id} ${JSON.stringify(name)}`;
