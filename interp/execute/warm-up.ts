// Runs every case of the interpreter's main loop before the engine optimises it, so that it does so only once.
import type { CodeSpace } from "../ir/code-space.ts";
import { Op } from "../ir/op.generated.ts";
import { MadeUp } from "../ir/ops/made-up.ts";
import { Global, Region } from "../memory/layout.ts";
import type { Memory } from "../memory/memory.ts";
import { type GeneratedInterpreter, Next } from "./interpreter.ts";

/** One of the operations that share a case, and what to give it. */
export type QuickCase = readonly [op: number, ...operands: MadeUp[]];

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

/** The inputs are the registers that hold `values`, and every branch leads to `stop`. */
function instructionFor([op, ...operands]: QuickCase, values: readonly number[], stop: number): number[] {
  let register = 0;
  const wordsFor = (operand: MadeUp): number | number[] => {
    switch (operand) {
      case MadeUp.Input:
        return (register += 2);
      case MadeUp.Output:
        return 8;
      case MadeUp.Address:
        return anything;
      case MadeUp.Sample:
        return values[1] || 1;
      case MadeUp.Zero:
        return 0;
      case MadeUp.Target:
        return stop;
      case MadeUp.Arguments:
        return [1, 2, 8, 16];
      case MadeUp.Targets:
        return [2, stop, stop];
    }
  };
  return [op, ...operands.flatMap(wordsFor)];
}

/** Runs each quick path on made-up operands, in memory that nothing else uses. */
export function warmUp(
  { interpret, slowPaths, quickCases }: GeneratedInterpreter,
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
  // Its count towards optimising grows with how far into the function a case lies, so the generator puts this case first.
  const idle = new Array<number[]>(500).fill([Op.enter, 1, 0]).flat();
  for (let i = 0; i < 8; i++) run(idle, [], 0);
  answers.push(stop, Next.Reload);
  const cases = quickCases();
  for (const quickCase of cases) {
    for (const values of quickCase.includes(MadeUp.Arguments, 1) ? [[0]] : samples)
      run(instructionFor(quickCase, values, stop), values, values[1] === 1 ? fp : 0);
  }
  // If that count ran out within one long call, V8 would first optimise the function for that call alone.
  // The last case makes it run out soonest.
  run(instructionFor(cases[cases.length - 1], samples[0], stop), samples[0], 0);
  for (let i = 0; i < 3000; i++) interpret(fp, start, 0);
  slowPaths.splice(0, real.length, ...real);
  i32.set(globals);
}
