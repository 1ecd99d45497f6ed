// Arranges a flow graph as nested loops, each a sequence in which every other branch goes forward.
// A strongly connected component is a loop; without the edges to its entries, its inside is arranged the same way.
import type { Block } from "../../ir/decode.ts";

/** One block, or a loop. */
export interface Item {
  /** More than one only where the graph is irreducible. A variable then says which is wanted. */
  readonly entries: readonly Block[];
  /** Undefined for one block. */
  readonly body: readonly Item[] | undefined;
}

/** `successors` should list the likelier successor last, so that it comes first. */
export function structure(entry: Block, count: number, successors: (block: Block) => readonly Block[]): Item[] {
  return new Arrangement(count, successors).arrange([entry], 0);
}

class Arrangement {
  /** These go by block index. An edge is followed only to a block of the region that is being arranged. */
  private readonly regions: Int32Array;
  /** The order of Tarjan's visits, from 1; 0 before the visit, and -1 once the block's component is known. */
  private readonly numbers: Int32Array;
  private readonly lows: Int32Array;
  private readonly edgesSeen: Int32Array;
  /** The last region in which an earlier component was seen to lead to it. */
  private readonly reachedIn: Int32Array;
  private lastRegion = 0;

  constructor(
    count: number,
    private readonly successors: (block: Block) => readonly Block[],
  ) {
    this.regions = new Int32Array(count);
    this.numbers = new Int32Array(count);
    this.lows = new Int32Array(count);
    this.edgesSeen = new Int32Array(count);
    this.reachedIn = new Int32Array(count).fill(-1);
  }

  arrange(roots: readonly Block[], region: number): Item[] {
    const { regions, reachedIn } = this;
    const components = this.componentsOf(roots, region);
    const items: Item[] = [];
    for (let i = 0; i < roots.length; i++) reachedIn[roots[i].index] = region;
    for (let i = components.length - 1; i >= 0; i--) {
      const component = components[i];
      const entries = component.length === 1 ? component : component.filter(({ index }) => reachedIn[index] === region);
      let isLoop = component.length > 1;
      for (let k = 0; k < component.length; k++) {
        const targets = this.successors(component[k]);
        for (let n = 0; n < targets.length; n++) {
          if (regions[targets[n].index] !== region) continue;
          reachedIn[targets[n].index] = region;
          isLoop ||= targets[n] === component[k];
        }
      }
      items.push({ entries, body: isLoop ? this.arrangeLoop(component, entries) : undefined });
    }
    return items;
  }

  private arrangeLoop(component: readonly Block[], entries: readonly Block[]): Item[] {
    const inside = ++this.lastRegion;
    for (const { index } of component) {
      this.regions[index] = inside;
      this.numbers[index] = this.edgesSeen[index] = 0;
    }
    for (const { index } of entries) this.regions[index] = -1;
    return this.arrange(entries, inside);
  }

  /** Tarjan's algorithm, without recursion. The components come in reverse topological order. */
  private componentsOf(roots: readonly Block[], region: number): Block[][] {
    const { regions, numbers, lows, edgesSeen } = this;
    const components: Block[][] = [];
    const open: Block[] = [];
    const path: Block[] = [];
    let visits = 0;
    const enter = (block: Block): void => {
      numbers[block.index] = lows[block.index] = ++visits;
      open.push(block);
      path.push(block);
    };
    for (const root of roots) {
      if (numbers[root.index] === 0) enter(root);
      while (path.length > 0) {
        const block = path[path.length - 1];
        const { index } = block;
        const targets = this.successors(block);
        if (edgesSeen[index] < targets.length) {
          const target = targets[edgesSeen[index]++];
          const number = regions[target.index] === region ? numbers[target.index] : -1;
          if (number === 0) enter(target);
          else if (number > 0) lows[index] = Math.min(lows[index], number);
          continue;
        }
        path.pop();
        if (lows[index] !== numbers[index]) {
          const parent = path[path.length - 1].index;
          lows[parent] = Math.min(lows[parent], lows[index]);
          continue;
        }
        const members = open.splice(open.lastIndexOf(block));
        for (let i = 0; i < members.length; i++) numbers[members[i].index] = -1;
        components.push(members);
      }
    }
    return components;
  }
}
