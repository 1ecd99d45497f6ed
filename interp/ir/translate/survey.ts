// What one look through a method's IL finds, before it is translated.
import type { Instruction } from "../../../metadata/index.ts";

export class Survey {
  /** By index. */
  readonly addressedArgs: boolean[] = [];
  readonly assignedArgs: boolean[] = [];
  readonly addressedLocals: boolean[] = [];
  /** The offsets that branches lead forward to, and those that they lead back to. Either may repeat. */
  readonly targets: number[] = [];
  readonly loops: number[] = [];
  hasLocalloc = false;

  constructor(instructions: readonly Instruction[]) {
    for (let i = 0; i < instructions.length; i++) {
      const { opcode, operand, offset } = instructions[i];
      const { name, operand: kind } = opcode;
      if (kind === "none") this.hasLocalloc ||= name === "localloc";
      else if (kind === "branch8" || kind === "branch32") this.addBranch(offset, operand as number);
      else if (kind === "switch") for (const target of operand as number[]) this.addBranch(offset, target);
      else if (name === "ldloca.s" || name === "ldloca") this.addressedLocals[operand as number] = true;
      else if (name === "ldarga.s" || name === "ldarga") this.addressedArgs[operand as number] = true;
      else if (name === "starg.s" || name === "starg") this.assignedArgs[operand as number] = true;
    }
  }

  private addBranch(from: number, to: number): void {
    (to <= from ? this.loops : this.targets).push(to);
  }
}
