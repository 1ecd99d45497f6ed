// Arranges a flow graph as nested loops, each a sequence in which every other branch goes forward.
// A strongly connected component is a loop; without the edges to its entries, its inside is arranged the same way.

export interface Loop<Node> {
  /** More than one only where the graph is irreducible. A variable then says which is wanted. */
  readonly entries: readonly Node[];
  readonly body: readonly Item<Node>[];
}

export type Item<Node> = { readonly node: Node } | Loop<Node>;

/** `successors` should list the likelier successor last, so that it comes first. */
export function structure<Node>(entry: Node, successors: (node: Node) => readonly Node[]): Item<Node>[] {
  const arrange = (roots: readonly Node[], follows: (node: Node) => boolean): Item<Node>[] => {
    const next = (node: Node): Node[] => successors(node).filter(follows);
    const components = stronglyConnected(roots, next);
    const reached = new Set(roots);
    return components.map((component): Item<Node> => {
      const [node] = component;
      const isLoop = component.length > 1 || next(node).includes(node);
      const entries = component.filter((member) => reached.has(member));
      for (const member of component) for (const target of next(member)) reached.add(target);
      if (!isLoop) return { node };
      const inside = new Set(component);
      for (const member of entries) inside.delete(member);
      return { entries, body: arrange(entries, (target) => inside.has(target)) };
    });
  };
  return arrange([entry], () => true);
}

/** Tarjan's algorithm, without recursion. The components come in topological order. */
function stronglyConnected<Node>(roots: readonly Node[], next: (node: Node) => Node[]): Node[][] {
  interface Visit {
    readonly node: Node;
    readonly number: number;
    readonly targets: Node[];
    position: number;
    low: number;
    isOpen: boolean;
  }
  const visits = new Map<Node, Visit>();
  const components: Node[][] = [];
  const open: Visit[] = [];
  const path: Visit[] = [];
  const enter = (node: Node): void => {
    const visit = { node, number: visits.size, targets: next(node), position: 0, low: visits.size, isOpen: true };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };
  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.position < visit.targets.length) {
        const target = visit.targets[visit.position++];
        const seen = visits.get(target);
        if (!seen) enter(target);
        else if (seen.isOpen) visit.low = Math.min(visit.low, seen.number);
        continue;
      }
      path.pop();
      if (path.length > 0) path[path.length - 1].low = Math.min(path[path.length - 1].low, visit.low);
      if (visit.low !== visit.number) continue;
      const members = open.splice(open.lastIndexOf(visit));
      for (const member of members) member.isOpen = false;
      components.push(members.map(({ node }) => node));
    }
  }
  return components.reverse();
}
