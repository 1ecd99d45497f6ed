// The interpreter is generated from the IR table, in two forms. Each operation has a function of its own, and the quick
// paths of the common ones are also cases of one loop, which leaves what is rare, fails or calls a helper to the function.
//
// The loop is several times faster once the engine has optimised it, but that takes a few hundred milliseconds, and starts
// again whenever a case runs for the first time. So a short program uses only the functions, and a longer one has
// `warmUp` run every case before it changes over.
import { InternalError } from "../errors.ts";
import type { CodeSpace } from "../ir/code-space.ts";
import { Op } from "../ir/op.generated.ts";
import { Global, Region } from "../memory/layout.ts";
import type { Memory } from "../memory/memory.ts";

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
  /** For each operation of the main loop, a character for each operand: its kind, ">" for an output, "*" for a list. */
  readonly quickOperands: () => readonly (string | null)[];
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

/** Every word of the unused memory around this address holds it, so it passes for any object, array or vtable. */
const anything = 2 * Region.NullLimit;
const least = -0x80000000;
const samples = [
  [anything, 1, anything],
  [anything, anything, anything],
  [0, 0, 0],
  [least, least, least],
  [least, 40, 1],
  [1, least, -1],
  [-1, -1, -1],
];

/** Runs each quick path on made-up operands, in memory that nothing else uses. */
function warmUp(
  { interpret, slowPaths, quickOperands }: GeneratedInterpreter,
  { i32 }: Memory,
  space: CodeSpace,
): void {
  const globals = i32.slice(0, Region.NullLimit / 4);
  const real = slowPaths.slice();
  const fp = anything;
  // A return finds its result's register and its caller's size just before where it lands.
  const stop = space.size + 2;
  const start = stop + 1;
  const run = (instruction: readonly number[], values: readonly number[], base: number): void => {
    i32.fill(anything, Region.NullLimit / 4, fp);
    i32.set([stop, 0, ...values.flatMap((value) => [value, value])], fp);
    i32[Global.Allocation] = anything;
    i32[Global.AllocationLimit] = i32[Global.Budget] = i32[Global.StackLimit] = Region.Entries;
    space.words.set([8, 0, Op.prepare, ...instruction, Op.prepare], space.size);
    interpret(fp, start, base);
  };
  const answers: number[] = [];
  slowPaths.fill(() => Next.Leave);
  slowPaths[Op.prepare] = () => {
    i32.set([fp, stop], Global.Frame);
    return answers.pop() ?? Next.Leave;
  };
  // V8 gathers feedback only once a function has run for a while, and must not optimise this one before it has it all.
  // Its count towards optimising grows with how far into the function a case lies, so this uses the first case.
  const idle = new Array<number[]>(500).fill([Op.enter, 1, 0]).flat();
  for (let i = 0; i < 8; i++) run(idle, [], 0);
  answers.push(stop, Next.Reload);
  quickOperands().forEach((kinds, op) => {
    if (kinds === null) return;
    const isCall = op === Op.call || op === Op.call_indirect || op === Op.tail_call;
    const isArithmetic = !isCall && /^>?i#@?$/.test(kinds) && op > Op.add_i;
    for (const values of isCall ? [[0]] : samples) {
      let register = 0;
      const operands = [...kinds].flatMap((kind) => {
        if (kind === "*") return isCall ? [1, 2, 8, 16] : [2, stop, stop];
        if (kind === "#") return isCall ? 0 : isArithmetic ? values[1] || 1 : anything;
        return kind === "@" ? stop : kind === ">" ? 8 : (register += 2);
      });
      run([op, ...operands], values, values[1] === 1 ? fp : 0);
    }
  });
  // If that count ran out within one long call, V8 would first optimise the function for that call alone.
  run([Op.d_to_f, 8, 8], [], 0);
  for (let i = 0; i < 3000; i++) interpret(fp, start, 0);
  slowPaths.splice(0, real.length, ...real);
  i32.set(globals);
}
