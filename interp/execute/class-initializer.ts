// Static constructors: ECMA-335 II.10.5.3.
import { ThrownObject } from "../errors.ts";
import type { StaticConstructors } from "../ir/translate/parts.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { ExecutionParts } from "./parts.ts";
import { construct, exceptionObject, park, type Steps, tryCall } from "./steps.ts";
import { describeThread, type Thread } from "./thread.ts";

interface Initialization {
  readonly constructor: Method;
  /** The address of a word that is nonzero once the constructor has returned. */
  readonly flag: number;
  runner: Thread | undefined;
  readonly waiters: (() => void)[];
  /** A handle to the TypeInitializationException. */
  failure: number;
}

export class ClassInitializer implements StaticConstructors {
  private readonly states = new Map<Type, Initialization | undefined>();
  private readonly waitingFor = new Map<Thread, Initialization>();

  constructor(private readonly rt: ExecutionParts) {}

  /** Undefined for a type that has nothing left to run. */
  private pending(type: Type): Initialization | undefined {
    if (!this.states.has(type)) {
      const constructor = type.methodsNamed(".cctor").find((method) => method.isStatic);
      this.states.set(
        type,
        constructor && { constructor, flag: this.rt.raw.permanent(4), runner: undefined, waiters: [], failure: 0 },
      );
    }
    return this.states.get(type);
  }

  pendingFlag(type: Type): number {
    return this.pending(type)?.flag ?? 0;
  }

  isInitialized(type: Type): boolean {
    return this.pending(type) === undefined;
  }

  /** Also true while the constructor runs on this thread, or on one that is waiting for this thread. */
  mayUse(type: Type): boolean {
    let state = this.pending(type);
    if (!state) return true;
    for (; state?.runner; state = this.waitingFor.get(state.runner))
      if (state.runner === this.rt.scheduler.current) return true;
    return false;
  }

  /** Runs the static constructor, or waits for it, if that is still needed. */
  *initialize(type: Type): Steps {
    const { rt } = this;
    const thread = rt.scheduler.current;
    while (!this.mayUse(type)) {
      const state = this.pending(type)!;
      if (state.failure) throw new ThrownObject(rt.heap.handles.get(state.failure));
      if (!state.runner) yield* this.run(type, state);
      else {
        this.waitingFor.set(thread, state);
        thread.waitsFor = () => `the static constructor of ${type}, on ${describeThread(state.runner ?? thread)}`;
        yield* park((wake) => state.waiters.push(wake));
        thread.waitsFor = undefined;
        this.waitingFor.delete(thread);
      }
      if (thread.onStep) rt.library.interruptions.throwDueAbort();
    }
  }

  private *run(type: Type, state: Initialization): Steps {
    const { rt } = this;
    state.runner = rt.scheduler.current;
    try {
      yield* tryCall(state.constructor);
      rt.memory.setWord(state.flag, 1);
      this.states.set(type, undefined);
    } catch (error) {
      const inner = yield* exceptionObject(rt, error);
      const constructor = rt.types.core("System.TypeInitializationException").method(".ctor", ["String", "Exception"]);
      const name = type.namespace ? `${type.namespace}.${type.name}` : type.name;
      state.failure = rt.heap.handles.create(yield* construct(rt, constructor, name, inner));
      if (rt.library.interruptions.isAbort(inner)) throw new ThrownObject(inner, true);
    } finally {
      state.runner = undefined;
      for (const wake of state.waiters.splice(0)) wake();
    }
  }
}
