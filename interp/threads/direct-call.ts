// The host's call of a method whose arguments and result are numbers and references. It does what `tryCall` under
// `Coroutines` does, with the frame's layout worked out beforehand and no generator: those cost a microsecond a call.
import type { ThrownObject } from "../errors.ts";
import { type Coroutine, writeRegister } from "../execute/coroutines.ts";
import type { CallStep, Steps } from "../execute/steps.ts";
import type { RawValue } from "../objects/objects.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { ThreadParts } from "./parts.ts";

export class DirectMethod {
  private readonly call: CallStep;
  private readonly slots: readonly { word: number; type: Type; isWord: boolean }[];
  /** Of the call that is about to open. Nothing runs in between. */
  private args: readonly RawValue[] = [];
  /** What the coroutine's generator would be. It has no state, so calls share it. */
  private readonly ending: Steps<unknown>;

  /** Undefined for a method that takes or gives a struct or a byref. */
  static for(rt: ThreadParts, method: Method): DirectMethod | undefined {
    const { params, returnType } = method.signature;
    const fits = [returnType, ...params].every(({ storage, kind }) => storage !== "struct" && kind !== "byref");
    return fits ? new DirectMethod(rt, method) : undefined;
  }

  private constructor(
    private readonly rt: ThreadParts,
    method: Method,
  ) {
    const { hasThis, params, returnType } = method.signature;
    const types = hasThis ? [method.thisType, ...params] : params;
    const givesObject = returnType.storage === "ref";
    this.call = { kind: "call", method, args: [], onException: "catch" };
    this.slots = rt.code.shapes.of(method.signature).args.map(({ word }, i) => ({
      word,
      type: types[i],
      isWord: types[i].storage === "ref" || types[i].storage === "i32",
    }));
    // Other threads may run before the host gets the outcome, so the thread keeps its object.
    this.ending = {
      next(result: unknown) {
        if (givesObject) rt.scheduler.current.outcome = result as number;
        return { done: true, value: { result } };
      },
      throw(error: ThrownObject) {
        rt.scheduler.current.outcome = error.object;
        return { done: true, value: { error } };
      },
      return: () => ({ done: true, value: undefined }),
    } as unknown as Steps<unknown>;
  }

  /** Arguments, with `this` first, are what `Objects.write` takes. An exception comes out as a `ThrownObject`. */
  invoke(args: readonly RawValue[]): RawValue {
    this.args = args;
    return this.rt.scheduler.hostCalls.run(this.open) as RawValue;
  }

  private readonly open = (finish: (outcome: unknown) => void): void => {
    const { rt, slots, call, args } = this;
    const { machine } = rt;
    const { i32 } = rt.memory;
    const { fp, pc } = machine;
    const frame = machine.coroutines.frameAbove(fp, pc);
    for (let i = 0; i < slots.length; i++) {
      const { word, type, isWord } = slots[i];
      if (isWord) i32[frame + word] = args[i] as number;
      else writeRegister(rt, frame + word, type, args[i]);
    }
    const coroutine: Coroutine = { steps: this.ending, fp, pc, pins: [], finish, call };
    rt.scheduler.current.coroutines.push(coroutine);
    machine.coroutines.enter(coroutine, call, frame);
  };
}
