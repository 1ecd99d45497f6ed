// Writes the blocks, loops and branches of one function.
import type { Block } from "../../ir/decode.ts";
import { type Bytes, noResult, Wasm } from "./encoding.ts";
import type { Item } from "./structure.ts";

/** The blocks that a branch to a scope leads to. With several, the selector says which. */
type Scope = readonly Block[];

const nowhere: Scope = [];

export class Flow {
  private readonly scopes: Scope[] = [];
  /** The block that control reaches by running off the end of the present one. */
  private fallthrough: Block | undefined = undefined;

  constructor(
    private readonly out: Bytes,
    private readonly selector: () => number,
    private readonly emitBlock: (block: Block) => void,
  ) {}

  /** Returns its level, for `depthOf`. */
  open(opcode: number, type: number = noResult, scope: Scope = nowhere): number {
    this.out.byte(opcode).byte(type);
    return this.scopes.push(scope) - 1;
  }

  close(): void {
    this.scopes.pop();
    this.out.byte(Wasm.End);
  }

  depthOf(level: number): number {
    return this.scopes.length - 1 - level;
  }

  /** `isLabelled` tells the blocks that some branch names from those that are only fallen into. */
  emit(items: readonly Item[], isLabelled: (block: Block, previous: Block) => boolean, choices?: Scope): void {
    const needsScope = items.map((item, i) => {
      const previous = items[i - 1];
      if (!previous) return choices !== undefined;
      const block = item.entries[0];
      return !!(item.body ?? previous.body) || choices?.includes(block) || isLabelled(block, previous.entries[0]);
    });
    for (let i = items.length - 1; i >= 0; i--) if (needsScope[i]) this.open(Wasm.Block, noResult, items[i].entries);
    if (choices) {
      this.out.op(Wasm.LocalGet, this.selector()).op(Wasm.BrTable, choices.length - 1);
      for (const choice of choices) this.out.unsigned(this.depthOf(this.levelOf(choice)));
    }
    items.forEach((item, i) => {
      if (needsScope[i]) this.close();
      if (!item.body) {
        const following = items[i + 1]?.entries;
        this.fallthrough = following?.length === 1 ? following[0] : undefined;
        return this.emitBlock(item.entries[0]);
      }
      this.open(Wasm.Loop, noResult, item.entries);
      this.emit(item.body, isLabelled, item.entries.length > 1 ? item.entries : undefined);
      this.close();
    });
  }

  private levelOf(target: Block): number {
    let level = this.scopes.length - 1;
    while (!this.scopes[level].includes(target)) level--;
    return level;
  }

  private branch(opcode: number, target: Block): void {
    const level = this.levelOf(target);
    const scope = this.scopes[level];
    if (scope.length > 1) this.out.i32(scope.indexOf(target)).op(Wasm.LocalSet, this.selector());
    this.out.op(opcode, this.depthOf(level));
  }

  goTo(target: Block): void {
    if (target !== this.fallthrough) this.branch(Wasm.Br, target);
  }

  branchIf(target: Block): void {
    this.branch(Wasm.BrIf, target);
  }

  /** The last target is the default. `pushIndex` must leave the stack otherwise as it was. */
  branchTable(targets: readonly Block[], pushIndex: () => void): void {
    // A target that needs the selector set is reached through a block of its own.
    const indirect = [...new Set(targets)].filter((target) => this.scopes[this.levelOf(target)].length > 1);
    for (const target of indirect) this.open(Wasm.Block, noResult, [target]);
    pushIndex();
    this.out.op(Wasm.BrTable, targets.length - 1);
    for (const target of targets) this.out.unsigned(this.depthOf(this.levelOf(target)));
    for (const target of indirect.reverse()) {
      this.close();
      this.branch(Wasm.Br, target);
    }
  }
}
