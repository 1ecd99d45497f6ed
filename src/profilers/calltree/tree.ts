// One thread's calls. The tree follows the thread even while recording is off, and its clock then stands still, so it
// can be switched on and off in the middle of any call.

class CallNode<Method> {
  calls = 0;
  /** In milliseconds, with its callees. */
  time = 0;
  /** When its running call began. */
  since = 0;
  readonly children = new Map<Method, CallNode<Method>>();

  constructor(
    readonly method: Method | undefined,
    readonly parent: CallNode<Method> | undefined,
  ) {}
}

export interface Row<Method> {
  readonly method: Method;
  readonly depth: number;
  readonly calls: number;
  readonly total: number;
  readonly self: number;
}

export class CallTree<Method> {
  name: string | undefined;
  private readonly root = new CallNode<Method>(undefined, undefined);
  private top = this.root;

  enter(method: Method, now: number, isCounted: boolean): void {
    let node = this.top.children.get(method);
    if (!node) this.top.children.set(method, (node = new CallNode(method, this.top)));
    if (isCounted) node.calls++;
    node.since = now;
    this.top = node;
  }

  leave(now: number): void {
    const { top } = this;
    if (!top.parent) return;
    top.time += now - top.since;
    this.top = top.parent;
  }

  /** Depth first, the slowest callee first. Calls in progress count up to `now`. It does not recurse: trees can be deep. */
  rows(now: number): Row<Method>[] {
    for (let node = this.top; node.parent; node = node.parent) {
      node.time += now - node.since;
      node.since = now;
    }
    const rows: Row<Method>[] = [];
    const pending: [CallNode<Method>, number][] = [[this.root, -1]];
    const recorded = this.recordedNodes();
    while (pending.length > 0) {
      const [{ method, calls, time, children }, depth] = pending.pop()!;
      const callees = [...children.values()].filter((child) => recorded.has(child)).sort((a, b) => b.time - a.time);
      const self = Math.max(0, time - callees.reduce((sum, callee) => sum + callee.time, 0));
      if (method !== undefined) rows.push({ method, depth, calls, total: time, self });
      for (const callee of callees.reverse()) pending.push([callee, depth + 1]);
    }
    return rows;
  }

  /** Those that ran while recording was on, and their callers. */
  private recordedNodes(): Set<CallNode<Method>> {
    const all = [this.root];
    for (const node of all) for (const child of node.children.values()) all.push(child);
    const recorded = new Set<CallNode<Method>>();
    for (const node of all.reverse()) {
      if (node.parent && (node.calls > 0 || node.time > 0 || recorded.has(node))) recorded.add(node).add(node.parent);
    }
    return recorded;
  }
}
