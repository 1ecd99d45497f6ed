// The interpreter is generated from the IR table, in two forms. Each operation has a function of its own, and the quick
// paths of the common ones are also cases of one loop, which leaves what is rare, fails or calls a helper to the function.
//
// The loop is several times faster once the engine has optimised it, but that takes a few hundred milliseconds, and starts
// again whenever a case runs for the first time. So a short program uses only the functions, and a longer one has
// `warmUp` run every case before it changes over.
import { InternalError } from "../errors.ts";
import type { CodeSpace } from "../ir/code-space.ts";
import { Global } from "../memory/layout.ts";
import type { Memory } from "../memory/memory.ts";
import { type QuickCase, warmUp } from "./warm-up.ts";

/** What a slow path gives, when not the next position. */
export const enum Next {
  /** The machine is unwinding, or the frame at `base` has returned. */
  Leave = -1,
  /** Go on from the machine's position. */
  Reload = -2,
}

export type SlowPath = (fp: number, pc: number, base: number) => number;

export interface GeneratedInterpreter {
  readonly interpret: (fp: number, pc: number, base: number) => void;
  /** By operation. */
  readonly slowPaths: SlowPath[];
  /** The cases of the main loop, in the order in which they lie there. */
  readonly quickCases: () => readonly QuickCase[];
}

/** About three times what it takes to start up and print a line. */
const shortRun = 100_000;

export class Interpreter {
  private instructionsLeft = shortRun;

  constructor(
    private readonly generated: GeneratedInterpreter,
    private readonly memory: Memory,
    private readonly space: CodeSpace,
    private readonly onLongRun: () => void,
  ) {}

  /** Returns when the frame at `base` does, or when the machine is unwinding. */
  run(fp: number, pc: number, base: number): void {
    const { generated } = this;
    while (this.instructionsLeft > 0) {
      if (--this.instructionsLeft === 0) {
        this.onLongRun();
        warmUp(generated, this.memory, this.space);
      }
      pc = (generated.slowPaths[this.space.words[pc]] ?? notCode)(fp, pc, base);
      if (pc === Next.Leave) return;
      if (pc !== Next.Reload) continue;
      fp = this.memory.i32[Global.Frame];
      pc = this.memory.i32[Global.Pc];
    }
    generated.interpret(fp, pc, base);
  }
}

/** The path for a place that holds no instruction. Callees and return addresses come from linear memory. */
export function notCode(): never {
  throw new InternalError("Something that is not code was called or returned to");
}
