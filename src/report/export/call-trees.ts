import { formatAddress } from "../model/addresses.ts";
import type { Method, Profile } from "../model/profile.ts";
import { sum } from "../model/ranking.ts";
import type { Stack } from "../model/stacks.ts";
import type { CallEdge, MethodSummary, ThreadTree, TreeNode } from "./summary-types.ts";

/** Numbers methods by name, in the order they are first asked for. */
export class MethodTable {
  readonly rows: MethodSummary[] = [];
  private readonly indices = new Map<string, number>();

  indexOf({ name }: Method): number {
    if (!this.indices.has(name)) {
      this.indices.set(name, this.rows.length);
      this.rows.push({ name, calls: 0, selfTime: 0, totalTime: 0, selfSamples: 0, totalSamples: 0, allocatedBytes: 0 });
    }
    return this.indices.get(name)!;
  }
}

export function threadName({ threads }: Profile, id: number): string {
  return threads.get(id)?.name || `Thread ${formatAddress(id)}`;
}

interface Branch {
  self: number;
  children: Map<number, Branch>;
}

/** One tree for each thread, heaviest first, from the weights of stacks. Empty stacks are left out. */
export function buildTrees(profile: Profile, weights: Iterable<[Stack, number]>, table: MethodTable): ThreadTree[] {
  const roots = new Map<number, Branch>();
  const branches = new Map<Stack, Branch>();
  const at = (siblings: Map<number, Branch>, key: number): Branch =>
    siblings.get(key) ?? siblings.set(key, { self: 0, children: new Map() }).get(key)!;
  for (const [stack, weight] of weights) {
    if (stack.method === null) continue;
    const unseen: Stack[] = [];
    let known = stack;
    for (; known.parent && !branches.has(known); known = known.parent) unseen.push(known);
    let branch = branches.get(known) ?? at(roots, stack.thread);
    for (const step of unseen.reverse())
      branches.set(step, (branch = at(branch.children, table.indexOf(step.method!))));
    branch.self += weight;
  }
  const trees = [...roots].map(([id, root]) => {
    const nodes = flatten(root);
    return { thread: threadName(profile, id), total: sum(nodes, (node) => node.self), nodes };
  });
  return trees.sort((a, b) => b.total - a.total);
}

// No walk of a tree recurses: a profiled program's stack can be deeper than ours.
function flatten(root: Branch): TreeNode[] {
  const nodes: TreeNode[] = [];
  const waiting = [...root.children].map(([method, branch]) => ({ parent: -1, method, branch })).reverse();
  for (let next; (next = waiting.pop());) {
    const { self, children } = next.branch;
    const parent = nodes.push({ parent: next.parent, method: next.method, self, total: self }) - 1;
    for (const [method, branch] of [...children].reverse()) waiting.push({ parent, method, branch });
  }
  for (const node of nodes.toReversed()) if (node.parent >= 0) nodes[node.parent].total += node.total;
  return nodes;
}

/** Calls `enter` for each node, and `leave` once its descendants are done. */
export function walk({ nodes }: ThreadTree, enter: (node: TreeNode) => void, leave: (node: TreeNode) => void): void {
  let open = -1;
  const closeTo = (ancestor: number): void => {
    for (; open !== ancestor; open = nodes[open].parent) leave(nodes[open]);
  };
  nodes.forEach((node, index) => {
    closeTo(node.parent);
    enter(node);
    open = index;
  });
  closeTo(-1);
}

/** Fills in the methods' and edges' figures. Under recursion, only the outermost occurrence adds to a total. */
export class CallGraph {
  private readonly byEnds = new Map<string, CallEdge>();

  constructor(private readonly table: MethodTable) {}

  get edges(): CallEdge[] {
    return [...this.byEnds.values()];
  }

  addCalls(stacks: Iterable<Stack>): void {
    for (const { parent, method, calls } of stacks) {
      const callee = this.table.indexOf(method!);
      this.table.rows[callee].calls += calls;
      if (parent?.method) this.edge(this.table.indexOf(parent.method), callee).calls += calls;
    }
  }

  addTree(tree: ThreadTree, measure: "time" | "samples"): void {
    const [self, total] =
      measure === "time" ? (["selfTime", "totalTime"] as const) : (["selfSamples", "totalSamples"] as const);
    const depths = new Map<MethodSummary | CallEdge, number>();
    const deepen = (key: MethodSummary | CallEdge, step: number): number =>
      depths.set(key, (depths.get(key) ?? 0) + step).get(key)!;
    const visit = (node: TreeNode, step: 1 | -1): void => {
      const method = this.table.rows[node.method];
      const edge = node.parent >= 0 && this.edge(tree.nodes[node.parent].method, node.method);
      if (step === 1) method[self] += node.self;
      if (deepen(method, step) === 0) method[total] += node.total;
      if (edge && deepen(edge, step) === 0) edge[measure] += node.total;
    };
    walk(
      tree,
      (node) => visit(node, 1),
      (node) => visit(node, -1),
    );
  }

  private edge(caller: number, callee: number): CallEdge {
    const key = `${caller} ${callee}`;
    if (!this.byEnds.has(key)) this.byEnds.set(key, { caller, callee, calls: 0, time: 0, samples: 0 });
    return this.byEnds.get(key)!;
  }
}
