import { AddressIndex } from "./addresses.ts";
import type { Heapshot, HeapType, ManagedType } from "./profile.ts";
import type { Root } from "./roots.ts";

const PATHS_PER_TYPE = 10;

/** The objects whose shortest ways from a root pass through the same types. */
interface PathNode {
  root: string;
  parent: PathNode | null;
  type: HeapType | null;
  next: Map<HeapType, PathNode>;
  count: number;
  bytes: number;
}

/** Adds up one heapshot by type. With `graph`, it holds objects and references until the heapshot ends. */
export class HeapshotBuilder {
  readonly heapshot: Heapshot;
  private readonly objects = new AddressIndex();
  private readonly types: HeapType[] = [];
  private readonly sizes: number[] = [];
  // An object's references can come in several events, so they form a list: its last, then each one's predecessor.
  private readonly lastReference: number[] = [];
  private readonly previousReference: number[] = [];
  private readonly targets: number[] = [];
  private readonly roots: number[] = [];

  constructor(
    time: number,
    private readonly graph: boolean,
  ) {
    this.heapshot = { time, complete: false, types: new Map(), roots: 0 };
  }

  /** A size of 0 adds references to an earlier object. */
  addObject(address: number, type: ManagedType, size: number, references: readonly number[]): void {
    const heapType = size > 0 ? this.count(type, size) : null;
    if (!this.graph) return;
    let object = this.objects.find(address);
    if (object < 0) {
      if (heapType === null) return;
      object = this.objects.add(address);
      this.types.push(heapType);
      this.sizes.push(size);
      this.lastReference.push(-1);
    }
    for (const target of references) {
      this.previousReference.push(this.lastReference[object]);
      this.lastReference[object] = this.targets.push(target) - 1;
    }
  }

  private count(type: ManagedType, size: number): HeapType {
    let heapType = this.heapshot.types.get(type);
    if (heapType === undefined) {
      heapType = { type, count: 0, bytes: 0, rootReferences: 0, referrers: new Map(), paths: [] };
      this.heapshot.types.set(type, heapType);
    }
    heapType.count++;
    heapType.bytes += size;
    return heapType;
  }

  /** Slots and their objects in turn. */
  addRoots(roots: readonly number[]): void {
    for (const address of roots) this.roots.push(address);
  }

  /**
   * The counts of roots are mprof-report's, from `reportedRoots`, which takes in the collections since the last
   * heapshot. Paths start only at this heapshot's own roots.
   */
  finish(reportedRoots: Map<number, number>, rootAt: (slot: number) => Root): void {
    this.heapshot.complete = true;
    for (const [address, times] of reportedRoots) {
      const object = this.objects.find(address);
      this.heapshot.roots += times;
      if (object >= 0) this.types[object].rootReferences += times;
    }
    this.types.forEach(({ type }, object) =>
      this.eachTarget(object, (target) => {
        const { referrers } = this.types[target];
        referrers.set(type, (referrers.get(type) ?? 0) + 1);
      }),
    );
    const rooted: [Root, number][] = [];
    for (let i = 0; i < this.roots.length; i += 2) {
      const object = this.objects.find(this.roots[i + 1]);
      if (object >= 0) rooted.push([rootAt(this.roots[i]), object]);
    }
    this.keepHeaviest(this.findPaths(rooted));
  }

  private eachTarget(object: number, action: (target: number) => void): void {
    for (let at = this.lastReference[object]; at >= 0; at = this.previousReference[at]) {
      const target = this.objects.find(this.targets[at]);
      if (target >= 0) action(target);
    }
  }

  // Static fields are searched first: what one holds would stay alive without the stack slots that also point to it.
  private findPaths(rooted: [Root, number][]): PathNode[] {
    const nodes: PathNode[] = [];
    const starts = new Map<string, PathNode>();
    const pathOf: (PathNode | null)[] = this.types.map(() => null);
    const queue = new Int32Array(this.types.length);
    let [head, tail] = [0, 0];
    const reach = (object: number, from: PathNode): void => {
      if (pathOf[object] !== null) return;
      const node = extend(from, this.types[object], nodes);
      node.count++;
      node.bytes += this.sizes[object];
      pathOf[object] = node;
      queue[tail++] = object;
    };
    for (const statics of [true, false]) {
      for (const [{ name, isStatic }, object] of rooted) {
        if (isStatic !== statics) continue;
        if (!starts.has(name)) starts.set(name, pathNode(name, null, null));
        reach(object, starts.get(name)!);
      }
      for (; head < tail; head++) this.eachTarget(queue[head], (target) => reach(target, pathOf[queue[head]]!));
    }
    return nodes;
  }

  private keepHeaviest(nodes: PathNode[]): void {
    for (const node of nodes.sort((a, b) => b.bytes - a.bytes)) {
      const { paths } = node.type!;
      if (paths.length === PATHS_PER_TYPE) continue;
      const types: ManagedType[] = [];
      for (let step = node; step.type; step = step.parent!) types.push(step.type.type);
      paths.push({ root: node.root, types: types.reverse(), count: node.count, bytes: node.bytes });
    }
  }
}

function pathNode(root: string, parent: PathNode | null, type: HeapType | null): PathNode {
  return { root, parent, type, next: new Map(), count: 0, bytes: 0 };
}

// A type that is already on the path leads back to its place there, so a list or a tree of any depth is one path.
function extend(from: PathNode, type: HeapType, nodes: PathNode[]): PathNode {
  let node: PathNode | null | undefined = from.next.get(type);
  if (node) return node;
  for (node = from; node && node.type !== type;) node = node.parent;
  if (!node) nodes.push((node = pathNode(from.root, from, type)));
  from.next.set(type, node);
  return node;
}
