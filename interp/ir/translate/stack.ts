import type { Value } from "./value.ts";

/** The evaluation stack during translation. It is no plain array, since V8 frees an array's store when it is emptied. */
export class Stack {
  /** Lowering it leaves the values in place until the next push. */
  length = 0;
  private readonly values: Value[] = [];

  /** From the bottom. */
  get(index: number): Value {
    return this.values[index];
  }

  set(index: number, value: Value): void {
    this.values[index] = value;
  }

  push(value: Value): void {
    this.values[this.length++] = value;
  }

  pop(): Value | undefined {
    return this.length > 0 ? this.values[--this.length] : undefined;
  }

  includes(value: Value): boolean {
    for (let i = 0; i < this.length; i++) if (this.values[i] === value) return true;
    return false;
  }
}
