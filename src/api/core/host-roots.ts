// The objects that host code holds. Each has a slot in linear memory, which the collector updates, and one handle.
//
// A weak reference never clears during a synchronous run and is slow to make, so a new handle is held strongly. It is
// weakened at the next microtask, and its slot is freed once JavaScript's collector finds the handle dead.
import type { RootSource } from "../../../interp/memory/collector.ts";
import type { SlotVisitor } from "../../../interp/memory/object-shape.ts";
import type { Runtime } from "../../../interp/runtime/runtime.ts";
import { ManagedException } from "./errors.ts";
import type { MonoObject } from "./mono-object.ts";
import { Expired, type ObjectState } from "./objects.ts";
import { inside, proxiedBy } from "./opaque.ts";
import type { Session } from "./session.ts";

const slotsPerBlock = 1024;

interface Root {
  /** 0 once it is freed. */
  slot: number;
  /** Its key in `byAddress`. */
  address: number;
  strong: MonoObject | undefined;
  weak: WeakRef<MonoObject> | undefined;
}

export class HostRoots implements RootSource {
  /** The borrowed handles of the callbacks that are running, innermost last. */
  readonly loans: ObjectState[] = [];
  /** The roots made in the innermost handle scope. */
  private scope: Root[] | undefined = undefined;
  private readonly rt: Runtime;
  private readonly byAddress = new Map<number, Root>();
  /** Those that point into the nursery: all that a minor collection needs to see, and all that can move. */
  private readonly young = new Set<Root>();
  private readonly strong = new Set<Root>();
  private readonly spareSlots: number[] = [];
  private registry: FinalizationRegistry<Root> | undefined = undefined;
  private isWeakeningDue = false;

  constructor(private readonly session: Session) {
    const { collector } = (this.rt = session.rt);
    collector.roots.push(this);
    collector.afterCollection.unshift(() => this.followMoves());
  }

  find(address: number): MonoObject | undefined {
    const root = this.byAddress.get(address);
    const handle = root?.strong ?? root?.weak!.deref();
    if (root && !handle) this.free(root);
    return handle;
  }

  add(handle: MonoObject, address: number, isScoped: boolean): MonoObject {
    const root: Root = { slot: this.newSlot(), address, strong: handle, weak: undefined };
    this.rt.memory.setWord((handle[inside].slot = root.slot), address);
    this.byAddress.set(address, root);
    this.strong.add(root);
    if (this.rt.heap.nursery.contains(address)) this.young.add(root);
    if (isScoped) this.scope?.push(root);
    if (!this.isWeakeningDue) weakenSoon(this.session);
    this.isWeakeningDue = true;
    return handle;
  }

  private newSlot(): number {
    if (this.spareSlots.length === 0) {
      const block = this.rt.raw.permanent(4 * slotsPerBlock);
      for (let i = slotsPerBlock - 1; i >= 0; i--) this.spareSlots.push(block + 4 * i);
    }
    return this.spareSlots.pop()!;
  }

  free(root: Root): void {
    if (root.slot === 0) return;
    this.byAddress.delete(root.address);
    this.young.delete(root);
    this.strong.delete(root);
    this.spareSlots.push(root.slot);
    root.slot = 0;
  }

  /** Releases the handles that `work` makes, but for the one that it returns or throws. */
  inScope<Result>(work: () => Result): Result {
    const outer = this.scope;
    const made: Root[] = (this.scope = []);
    let kept: unknown;
    try {
      const result = work();
      kept = proxiedBy(result) ?? result;
      return result;
    } catch (error) {
      if (error instanceof ManagedException) kept = error.exception;
      throw error;
    } finally {
      this.scope = outer;
      for (const root of made) {
        if (root.strong === kept) outer?.push(root);
        else {
          const state = root.strong![inside];
          state.slot = 0;
          state.lent = Expired.Scoped;
          this.free(root);
        }
      }
    }
  }

  weaken(): void {
    const registry = (this.registry ??= registryFor(this.session));
    this.isWeakeningDue = false;
    for (const root of this.strong) {
      registry.register(root.strong!, root);
      root.weak = new WeakRef(root.strong!);
      root.strong = undefined;
    }
    this.strong.clear();
  }

  pins(pin: (word: number) => void): void {
    for (const { lent } of this.loans) pin(lent);
  }

  slots(visitor: SlotVisitor): void {
    const isMinor = "isMinor" in visitor && visitor.isMinor;
    for (const { slot } of isMinor ? this.young : this.byAddress.values()) visitor.visit(slot);
  }

  private followMoves(): void {
    const { memory, heap } = this.rt;
    for (const root of this.young) this.byAddress.delete(root.address);
    for (const root of this.young) {
      this.byAddress.set((root.address = memory.word(root.slot)), root);
      if (!heap.nursery.contains(root.address)) this.young.delete(root);
    }
  }
}

// The engine keeps these two callbacks alive, so they reach the runtime only through the session, which lets go of it.
function weakenSoon(session: Session): void {
  queueMicrotask(() => session.roots?.weaken());
}

function registryFor(session: Session): FinalizationRegistry<Root> {
  return new FinalizationRegistry((root) => session.roots?.free(root));
}
