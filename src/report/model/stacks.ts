import type { Method } from "./profile.ts";

/** A call stack, as a node of a tree with one node for each distinct stack. A root is the empty stack of a thread. */
export class Stack {
  /** Of calls that entered this very stack. */
  calls = 0;
  selfTime = 0;
  children: Map<Method, Stack> | undefined;
  private lastChild: Stack | undefined;

  private constructor(
    readonly parent: Stack | null,
    readonly method: Method | null,
    readonly thread: number,
    /** Whether an event carried it; if not, it was followed through entries and exits. */
    readonly recorded: boolean,
  ) {}

  static root(thread: number, recorded: boolean): Stack {
    return new Stack(null, null, thread, recorded);
  }

  child(method: Method): Stack {
    if (this.lastChild?.method === method) return this.lastChild;
    let child = (this.children ??= new Map()).get(method);
    if (child === undefined) this.children.set(method, (child = new Stack(this, method, this.thread, this.recorded)));
    return (this.lastChild = child);
  }

  /** The innermost `limit` methods, innermost first. */
  methods(limit = Infinity): Method[] {
    const methods: Method[] = [];
    for (let { method, parent } = this as Stack; method && parent && methods.length < limit;) {
      methods.push(method);
      ({ method, parent } = parent);
    }
    return methods;
  }

  /** Every stack below this one, each after its parent. */
  *descendants(): Generator<Stack> {
    for (const open: Stack[] = [this]; open.length > 0;) {
      for (const child of open.pop()!.children?.values() ?? []) {
        yield child;
        open.push(child);
      }
    }
  }
}

export interface Tally {
  count: number;
  bytes: number;
}

/** How often something happened at each stack. */
export class Sites extends Map<Stack, Tally> {
  add(stack: Stack | null, bytes = 0, count = 1): void {
    if (stack === null) return;
    const tally = this.get(stack);
    if (tally === undefined) {
      this.set(stack, { count, bytes });
    } else {
      tally.count += count;
      tally.bytes += bytes;
    }
  }
}
